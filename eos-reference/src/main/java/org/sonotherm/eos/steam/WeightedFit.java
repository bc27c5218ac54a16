package org.sonotherm.eos.steam;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.sonotherm.internal.numerics.LeastSquares;

/** The weighted linear regression of Duška and Hrubý's Eqs. 4–8, in powers of one variable. */
final class WeightedFit {
  /** The probability of one standard deviation, for Eq. 8. */
  private static final double ONE_SIGMA = 0.6826894921370859;

  private final double[] x;
  private final double[] uncertainties;
  private final int[] powers;
  private final LeastSquares problem;

  private WeightedFit(double[] x, double[] uncertainties, int[] powers, LeastSquares problem) {
    this.x = x;
    this.uncertainties = uncertainties;
    this.powers = powers;
    this.problem = problem;
  }

  /**
   * The fit of Σ a_j x^power_j to values of these uncertainties; empty if x does not determine it.
   */
  static Optional<WeightedFit> of(double[] x, double[] uncertainties, int[] powers) {
    DMatrixRMaj design = new DMatrixRMaj(x.length, powers.length);
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < powers.length; j++) {
        design.set(i, j, Math.pow(x[i], powers[j]) / uncertainties[i]);
      }
    }
    return LeastSquares.of(design).map(qr -> new WeightedFit(x, uncertainties, powers, qr));
  }

  /** Eq. 4. */
  double[] coefficients(double[] y) {
    double[] weighted = new double[y.length];
    Arrays.setAll(weighted, i -> y[i] / uncertainties[i]);
    return problem.solve(weighted);
  }

  double value(double[] coefficients, double at) {
    double sum = 0;
    for (int j = 0; j < powers.length; j++) {
      sum += coefficients[j] * Math.pow(at, powers[j]);
    }
    return sum;
  }

  /** The sum of the squared residuals of Eq. 6, each over its variance. */
  double chiSquare(double[] y, double[] coefficients) {
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      double residual = (y[i] - value(coefficients, x[i])) / uncertainties[i];
      sum += residual * residual;
    }
    return sum;
  }

  /** √V_jj of Eq. 7. */
  double standardUncertainty(int j) {
    return Isotherms.inQuadrature(
        CommonOps_DDRM.extractRow(problem.covarianceRoot(), j, null).getData());
  }

  /** √χ²_α(m) of Eq. 8. */
  double coverageFactor() {
    return Math.sqrt(
        new ChiSquaredDistribution(powers.length).inverseCumulativeProbability(ONE_SIGMA));
  }
}
