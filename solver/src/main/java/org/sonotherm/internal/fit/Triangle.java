package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;

/**
 * Condenses any number of least-squares equations into no more than they have columns, by
 * Householder QR in batches. The sum of squares stays the same for all values of the unknowns.
 */
final class Triangle {
  /** A batch is so many times as long as wide: enough to pay for the triangle, and still cached. */
  private static final int BATCH = 6;

  private final int width;
  private final List<double[]> rows = new ArrayList<>();

  private int count;

  Triangle(int width) {
    this.width = width;
  }

  void add(double[] row) {
    count++;
    rows.add(row);
    if (rows.size() >= BATCH * width) {
      condense();
    }
  }

  /** The number of equations added. */
  int count() {
    return count;
  }

  /** The equations: upper triangular, if more were added than they have columns. */
  List<double[]> rows() {
    if (rows.size() > width) {
      condense();
    }
    return rows;
  }

  private void condense() {
    var qr = new QRDecompositionHouseholderColumn_DDRM();
    // A column of zeros is reported as a failure, but is carried through correctly.
    qr.decompose(new DMatrixRMaj(rows.toArray(double[][]::new)));
    double[] upper = qr.getR(null, true).data;
    rows.clear();
    for (int i = 0; i < width; i++) {
      rows.add(Arrays.copyOfRange(upper, i * width, (i + 1) * width));
    }
  }
}
