package org.sonotherm.internal.smooth;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.sonotherm.liquid.NoSolutionException;

/** Operations on symmetric positive definite matrices. */
final class Symmetric {
  private Symmetric() {}

  static DMatrixRMaj inverse(DMatrixRMaj matrix) {
    LinearSolverChol_DDRM solver =
        new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM(true));
    require(solver.setA(matrix.copy()));
    DMatrixRMaj inverse = matrix.createLike();
    solver.invert(inverse);
    return inverse;
  }

  /** The upper triangular R with Rᵀ R = matrix. */
  static DMatrixRMaj root(DMatrixRMaj matrix) {
    CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(false);
    require(cholesky.decompose(matrix.copy()));
    return cholesky.getT(null);
  }

  static double[] times(DMatrixRMaj matrix, double[] vector) {
    return CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), null).data;
  }

  private static void require(boolean definite) {
    if (!definite) {
      throw new NoSolutionException(
          "The measurements do not determine a smooth function. Check them for points far from the"
              + " rest, and add points at other temperatures and pressures.");
    }
  }
}
