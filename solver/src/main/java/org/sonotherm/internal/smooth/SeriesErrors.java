package org.sonotherm.internal.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonotherm.internal.numerics.Vectors;

/** How errors in the observations, and the limits of the form, move a fitted series. */
final class SeriesErrors {
  /** A mode that holds less than this share of any quantity's variance is dropped. */
  private static final double NEGLIGIBLE = 0.003;

  private final Posterior posterior;
  private final Design design;
  private final List<Observation> observations;

  /** For each group, the factor by which its scatter may well exceed the estimate. */
  private final double[] allowance;

  /** Each error that is common to a group or an isotherm, as a change in the unknowns. */
  private final List<double[]> common = new ArrayList<>();

  /**
   * Prepares the modes.
   *
   * @param commonErrors an observation's relative shift in each of its group's common errors
   */
  SeriesErrors(
      Posterior posterior,
      List<Observation> observations,
      Function<Observation, double[]> commonErrors) {
    this.posterior = posterior;
    this.design = posterior.design();
    this.observations = observations;
    this.allowance = new double[design.groups()];
    // Student's t over the normal quantile, for the 95 % that two standard uncertainties promise.
    Arrays.setAll(allowance, group -> 1 + 1.5 / Math.max(1.5, posterior.freedom(group)));
    Map<List<Integer>, double[]> pulls = new LinkedHashMap<>();
    for (Observation observation : observations) {
      double[] stated = commonErrors.apply(observation);
      double[] shifts = Arrays.copyOf(stated, stated.length + 1);
      if (design.groups() > 1 && observation.stated() == 0) {
        shifts[stated.length] = posterior.offsetWidth(observation.group());
      }
      double[] row = design.row(observation);
      for (int kind = 0; kind < shifts.length; kind++) {
        if (shifts[kind] != 0) {
          double[] pull =
              pulls.computeIfAbsent(
                  List.of(observation.group(), kind), key -> new double[design.size()]);
          Vectors.add(pull, shifts[kind] * weight(observation), row);
        }
      }
    }
    pulls.values().forEach(pull -> common.add(posterior.respond(pull)));
    for (int k = design.firstRun(); k < design.size(); k++) {
      if (posterior.priorShare(k) < 1 - NEGLIGIBLE) {
        common.add(posterior.missed(k));
      }
    }
  }

  /** Changes in the coefficients, one for each independent error of the measurements. */
  List<double[]> ofMeasurements() {
    List<double[]> modes = new ArrayList<>(common);
    DMatrixRMaj noise = posterior.informationWithPrior(1e-4);
    for (int group = 0; group < design.groups(); group++) {
      double more =
          (allowance[group] * allowance[group] - 1) / Math.pow(posterior.scatter(group), 2);
      CommonOps_DDRM.addEquals(noise, more, design.gram(group));
    }
    DMatrixRMaj root = Symmetric.root(noise);
    for (int k = 0; k < design.size(); k++) {
      double[] pull = CommonOps_DDRM.extractRow(root, k, null).data;
      double[] mode = posterior.respond(pull);
      if (Vectors.dot(pull, mode) > NEGLIGIBLE) {
        modes.add(mode);
      }
    }
    return modes.stream().map(this::scaled).toList();
  }

  /** Changes in the coefficients, one for each term that the data are too coarse to fix. */
  List<double[]> ofForm() {
    List<double[]> modes = new ArrayList<>();
    for (int k = 0; k < design.form().size(); k++) {
      double resolution = 1 / Math.sqrt(informationOn(k));
      if (posterior.priorShare(k) > NEGLIGIBLE
          && posterior.width(k) > resolution * (design.form().isCurve() ? 1e-4 : 0.02)) {
        modes.add(scaled(posterior.missed(k)));
      }
    }
    return modes;
  }

  /** The change in the coefficients when every measurement is given a fresh error. */
  double[] draw(RandomGenerator random) {
    double[] pull = new double[design.size()];
    for (Observation observation : observations) {
      int group = observation.group();
      double error =
          random.nextGaussian() * allowance[group] * posterior.scatter(group) * observation.shape();
      Vectors.add(pull, error * weight(observation), design.row(observation));
    }
    double[] change = posterior.respond(pull);
    common.forEach(mode -> Vectors.add(change, random.nextGaussian(), mode));
    return scaled(change);
  }

  private double informationOn(int unknown) {
    double sum = 0;
    for (int group = 0; group < design.groups(); group++) {
      sum += design.gram(group).get(unknown, unknown) / Math.pow(posterior.scatter(group), 2);
    }
    return sum;
  }

  /** Turns an observation's relative error into its pull along its row. */
  private double weight(Observation observation) {
    return 1 / (observation.shape() * Math.pow(posterior.scatter(observation.group()), 2));
  }

  private double[] scaled(double[] unknowns) {
    double[] coefficients = new double[unknowns.length];
    Vectors.add(coefficients, design.scale(), unknowns);
    return coefficients;
  }
}
