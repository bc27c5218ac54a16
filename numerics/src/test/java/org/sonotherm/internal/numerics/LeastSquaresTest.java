package org.sonotherm.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
  @Test
  void straightLineHasTheTextbookSolutionCovarianceAndLeverages() {
    LeastSquares line =
        LeastSquares.of(new DMatrixRMaj(new double[][] {{1, -1}, {1, 0}, {1, 1}})).orElseThrow();
    assertThat(line.solve(new double[] {1, 2, 6}))
        .containsExactly(new double[] {3, 2.5}, within(1e-14));
    DMatrixRMaj root = line.covarianceRoot();
    assertThat(CommonOps_DDRM.multTransB(root, root, null).data)
        .containsExactly(new double[] {1.0 / 3, 0, 0, 0.5}, within(1e-14));
  }

  @Test
  void dependentColumnsAndTooFewRowsDetermineNothing() {
    assertThat(LeastSquares.of(new DMatrixRMaj(new double[][] {{1, 2}, {2, 4}, {3, 6}}))).isEmpty();
    assertThat(LeastSquares.of(new DMatrixRMaj(new double[][] {{1, 2}}))).isEmpty();
  }

  /**
   * Sixth differences of a quintic vanish, so the binomial residual leaves the solution all ones.
   */
  @Test
  void refinementRecoversTheDigitsThatALargeResidualCosts() {
    int[] binomial = {1, -6, 15, -20, 15, -6, 1};
    DMatrixRMaj design = new DMatrixRMaj(7, 6);
    double[] observed = new double[7];
    for (int i = 0; i < 7; i++) {
      observed[i] = 1e4 * binomial[i];
      for (int k = 0; k < 6; k++) {
        design.set(i, k, Math.pow(30 + i, k));
        observed[i] += design.get(i, k);
      }
    }
    LeastSquares problem = LeastSquares.of(design).orElseThrow();
    assertThat(Math.abs(problem.solve(observed)[0] - 1)).isGreaterThan(1e-6);
    assertThat(problem.solveRefined(observed))
        .containsExactly(new double[] {1, 1, 1, 1, 1, 1}, within(1e-11));
  }
}
