package org.sonotherm.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonotherm.internal.fit.Posterior.Evidence;

/**
 * Standard deviations whose logarithms are linear in a few parameters, each of which has a normal
 * prior about zero. The parameters are chosen by marginal likelihood, with MacKay's iteration.
 */
final class WidthLaw {
  /** The evidence on the standard deviation that has these features. */
  record Witness(List<Double> features, Evidence evidence) {}

  /** The features of a law that has one standard deviation for all. */
  static final List<Double> CONSTANT = List.of(1.0);

  private static final int NEWTON_STEPS = 20;
  private static final double LAST_STEP = 1e-3;

  private final double[] spreads;
  private final double[] parameters;

  /** The law before any evidence, with the standard deviation of each parameter's prior. */
  WidthLaw(double... spreads) {
    this(spreads, new double[spreads.length]);
  }

  private WidthLaw(double[] spreads, double[] parameters) {
    this.spreads = spreads;
    this.parameters = parameters;
  }

  /** The standard deviation that has these features. */
  double width(List<Double> features) {
    return Math.exp(dot(parameters, features));
  }

  double parameter(int index) {
    return parameters[index];
  }

  /** This law with something added to one parameter. */
  WidthLaw shifted(int index, double change) {
    double value = parameters[index] + change;
    return bounded(index, value, value);
  }

  /** This law with one parameter held between bounds. */
  WidthLaw bounded(int index, double least, double most) {
    double[] bounded = parameters.clone();
    bounded[index] = Math.max(least, Math.min(most, bounded[index]));
    return new WidthLaw(spreads, bounded);
  }

  /** The law that maximises its prior times Π σ^(−freedom) exp(−squares / 2σ²). */
  WidthLaw updated(List<Witness> witnesses) {
    int size = parameters.length;
    double[] change = new double[size];
    for (int count = 0; count < NEWTON_STEPS; count++) {
      DMatrixRMaj curvature = new DMatrixRMaj(size, size);
      DMatrixRMaj slope = new DMatrixRMaj(size, 1);
      for (int a = 0; a < size; a++) {
        double precision = 1 / (spreads[a] * spreads[a]);
        curvature.set(a, a, precision);
        slope.set(a, -precision * (parameters[a] + change[a]));
      }
      for (Witness witness : witnesses) {
        List<Double> features = witness.features();
        double squares = witness.evidence().squares() * Math.exp(-2 * dot(change, features));
        for (int a = 0; a < size; a++) {
          slope.plus(a, (squares - witness.evidence().freedom()) * features.get(a));
          for (int b = 0; b < size; b++) {
            curvature.add(a, b, 2 * squares * features.get(a) * features.get(b));
          }
        }
      }
      DMatrixRMaj step = new DMatrixRMaj(size, 1);
      CommonOps_DDRM.solve(curvature, slope, step);
      double longest =
          witnesses.stream()
              .mapToDouble(witness -> Math.abs(dot(step.data, witness.features())))
              .max()
              .orElse(0);
      Arrays.setAll(change, a -> change[a] + step.get(a) / Math.max(1, longest));
      if (longest < LAST_STEP) {
        break;
      }
    }
    Arrays.setAll(change, a -> parameters[a] + change[a]);
    return new WidthLaw(spreads, change);
  }

  private static double dot(double[] values, List<Double> features) {
    double sum = 0;
    for (int a = 0; a < values.length; a++) {
      sum += values[a] * features.get(a);
    }
    return sum;
  }
}
