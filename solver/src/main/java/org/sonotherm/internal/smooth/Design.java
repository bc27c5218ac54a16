package org.sonotherm.internal.smooth;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonotherm.internal.numerics.Vectors;

/**
 * The linear model of some observations: the terms of a form, for each group an offset by a
 * constant fraction, and for each isotherm an offset and a tilt in pressure. An isotherm is
 * measured in one run, and its points share that run's errors; a series that followed them would
 * swing wildly between the isotherms. Rows are weighted as if every group had a scatter of 1.
 */
final class Design {
  private final Form form;
  private final int groups;
  private final int firstRun;
  private final int size;
  private final int[] counts;
  private final double[] stated;
  private final double scale;
  private final double power;
  private final DMatrixRMaj[] grams;

  /** Sums of squares are taken about a rough solution, or they would cancel to rounding error. */
  private final double[] origin;

  private final double[][] products;
  private final double[] squares;

  Design(Form form, List<Observation> observations, int groups, int runs) {
    this.form = form;
    this.groups = groups;
    this.firstRun = form.size() + (groups > 1 ? groups : 0);
    this.size = firstRun + 2 * runs;
    this.counts = new int[groups];
    this.stated = new double[groups];
    this.scale =
        observations.stream().mapToDouble(Observation::sensitivity).average().orElseThrow();
    this.power = scale / observations.stream().mapToDouble(Observation::y).average().orElseThrow();
    this.grams = new DMatrixRMaj[groups];
    this.products = new double[groups][size];
    this.squares = new double[groups];
    Arrays.setAll(grams, group -> new DMatrixRMaj(size, size));
    double[] right = new double[size];
    for (Observation observation : observations) {
      double[] row = row(observation);
      addOuterProduct(grams[observation.group()], row);
      Vectors.add(right, observation.y() / observation.spread(), row);
      counts[observation.group()]++;
      stated[observation.group()] = observation.stated() / observation.shape();
    }
    DMatrixRMaj ridge = CommonOps_DDRM.identity(size);
    CommonOps_DDRM.scale(1e-6, ridge);
    for (DMatrixRMaj gram : grams) {
      mirror(gram);
      CommonOps_DDRM.addEquals(ridge, gram);
    }
    this.origin = Symmetric.times(Symmetric.inverse(ridge), right);
    for (Observation observation : observations) {
      double[] row = row(observation);
      double residual = observation.y() / observation.spread() - Vectors.dot(row, origin);
      Vectors.add(products[observation.group()], residual, row);
      squares[observation.group()] += residual * residual;
    }
  }

  Form form() {
    return form;
  }

  /** The number of unknowns: the form's terms in units of {@link #scale}, then the offsets. */
  int size() {
    return size;
  }

  /** The index of the first unknown that belongs to an isotherm; all later ones do. */
  int firstRun() {
    return firstRun;
  }

  int groups() {
    return groups;
  }

  int count(int group) {
    return counts[group];
  }

  /** A group's stated relative uncertainty, or zero. */
  double stated(int group) {
    return stated[group];
  }

  /** The change in y for a relative change of 1 in a typical value. */
  double scale() {
    return scale;
  }

  /** d ln y / d ln(value). */
  double power() {
    return power;
  }

  DMatrixRMaj gram(int group) {
    return grams[group];
  }

  double origin(int unknown) {
    return origin[unknown];
  }

  /** Xᵀ r for a group's residuals r about the origin. */
  double[] products(int group) {
    return products[group];
  }

  /** A group's sum of squared residuals, a step away from the origin. */
  double squares(int group, double[] step) {
    double quadratic = Vectors.dot(step, Symmetric.times(grams[group], step));
    return Math.max(0, squares[group] - 2 * Vectors.dot(step, products[group]) + quadratic);
  }

  double[] row(Observation observation) {
    double[] row = new double[size];
    Vectors.add(
        row,
        scale / observation.spread(),
        form.terms(observation.temperature(), observation.pressure(), 0, 0));
    if (groups > 1) {
      row[form.size() + observation.group()] = 1 / observation.shape();
    }
    if (observation.run() >= 0) {
      row[firstRun + 2 * observation.run()] = 1 / observation.shape();
      row[firstRun + 2 * observation.run() + 1] =
          form.pressures().reduce(observation.pressure()) / observation.shape();
    }
    return row;
  }

  private static void addOuterProduct(DMatrixRMaj lower, double[] row) {
    double[] data = lower.data;
    for (int i = 0; i < row.length; i++) {
      double factor = row[i];
      int start = i * row.length;
      for (int j = 0; j <= i; j++) {
        data[start + j] += factor * row[j];
      }
    }
  }

  private static void mirror(DMatrixRMaj lower) {
    for (int i = 0; i < lower.numRows; i++) {
      for (int j = 0; j < i; j++) {
        lower.unsafe_set(j, i, lower.unsafe_get(i, j));
      }
    }
  }
}
