package org.sonotherm.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;

/** The Gauss–Newton step from an estimate, and what the linearised problem says of its errors. */
final class Posterior {
  /**
   * What the data say of one standard deviation.
   *
   * @param freedom the number of independent values that measure it
   * @param squares the sum of their squares, in units of its present value
   */
  record Evidence(double freedom, double squares) {}

  private final Linearisation linear;
  private final Weights weights;
  private final int size;
  private final double[] step;
  private final double decrement;

  /** R⁻¹, upper triangular, by rows. The unknowns' covariance is R⁻¹ R⁻ᵀ. */
  private final double[] root;

  Posterior(Linearisation linear, Weights weights) {
    this.linear = linear;
    this.weights = weights;
    this.size = linear.estimate().size();
    Triangle triangle = new Triangle(size + 1);
    for (int set = 0; set < weights.sets(); set++) {
      equations(set).forEach(triangle::add);
    }
    for (int k = 0; k < size; k++) {
      double[] equation = priorEquation(k);
      equation[size] = -weights.deviation(k, linear.estimate().unknown(k));
      triangle.add(equation);
    }
    weights.pinEquations(linear.estimate()).forEach(triangle::add);
    // Two empty equations make sure that even the prior alone is condensed.
    triangle.add(new double[size + 1]);
    triangle.add(new double[size + 1]);
    List<double[]> rows = triangle.rows();
    double[] upper = new double[size * size];
    this.step = new double[size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(rows.get(i), 0, upper, i * size, size);
      step[i] = rows.get(i)[size];
    }
    this.decrement = squares(step);
    TriangularSolver_DDRM.solveU(upper, step, size);
    this.root = inverse(upper);
  }

  /** EJML inverts a lower triangle, and the transpose of that inverse is the one wanted. */
  private double[] inverse(double[] upper) {
    DMatrixRMaj matrix = DMatrixRMaj.wrap(size, size, upper);
    CommonOps_DDRM.transpose(matrix);
    TriangularSolver_DDRM.invertLower(matrix.data, size);
    CommonOps_DDRM.transpose(matrix);
    return matrix.data;
  }

  Linearisation linearisation() {
    return linear;
  }

  Weights weights() {
    return weights;
  }

  /** The change in the unknowns that minimises the linearised sum of squares. */
  double[] step() {
    return step;
  }

  /** The fall in that sum which the step promises: its squared length in standard deviations. */
  double decrement() {
    return decrement;
  }

  /** The same problem with the surface's prior some times as wide. */
  Posterior loosened(double factor) {
    return new Posterior(linear, weights.loosened(linear.estimate().terms(), factor));
  }

  /** The evidence on a set's scatter. */
  Evidence onScatter(int set) {
    double freedom = linear.count(set);
    double squares = 0;
    for (double[] equation : equations(set)) {
      freedom -= leverage(equation);
      squares += Math.pow(remainder(equation), 2);
    }
    return new Evidence(Math.max(freedom, 0), squares);
  }

  /** The evidence on the width of an unknown's prior. */
  Evidence onWidth(int unknown) {
    double variance = squares(Arrays.copyOfRange(root, unknown * size, (unknown + 1) * size));
    double width = weights.width(unknown);
    double deviation =
        weights.deviation(unknown, linear.estimate().unknown(unknown) + step[unknown]);
    return new Evidence(Math.max(1 - variance / (width * width), 0), deviation * deviation);
  }

  /** The residual that the step leaves in an equation. */
  double remainder(double[] equation) {
    double remainder = equation[size];
    for (int k = 0; k < size; k++) {
      remainder -= equation[k] * step[k];
    }
    return remainder;
  }

  /** The variance of the fitted value of an equation. */
  double leverage(double[] equation) {
    return squares(whitened(equation));
  }

  /** An equation in those combinations of the unknowns whose errors are independent and unit. */
  double[] whitened(double[] equation) {
    double[] whitened = new double[size];
    for (int i = 0; i < size; i++) {
      double factor = equation[i];
      if (factor != 0) {
        for (int j = i; j < size; j++) {
          whitened[j] += factor * root[i * size + j];
        }
      }
    }
    return whitened;
  }

  /** The change in the unknowns that a change in those combinations stands for. */
  double[] coloured(double[] whitened) {
    DMatrixRMaj change = DMatrixRMaj.wrap(size, 1, whitened);
    return CommonOps_DDRM.mult(DMatrixRMaj.wrap(size, size, root), change, null).data;
  }

  /** The weighted equations of a set. */
  List<double[]> equations(int set) {
    return linear.equations(set, weights.scatter(set));
  }

  /** The equation that holds an unknown to its prior. */
  double[] priorEquation(int unknown) {
    double[] equation = new double[size + 1];
    equation[unknown] = 1 / weights.width(unknown);
    return equation;
  }

  private static double squares(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return sum;
  }
}
