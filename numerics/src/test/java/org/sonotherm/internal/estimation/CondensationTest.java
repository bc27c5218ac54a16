package org.sonotherm.internal.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.internal.estimation.VarianceComponent.Parameter;

/** A condensed group R must have the cross products of its weighted rows A: Rᵀ R = Aᵀ A. */
class CondensationTest {
  private static final int BLOCKS = 6;

  /** An offset of all rows and one of each block, and then X and y. */
  private static double[] row(int index) {
    Random random = new Random(1000L * index);
    double[] row = new double[BLOCKS + 4];
    row[0] = 1;
    row[1 + index % BLOCKS] = 1;
    IntStream.range(BLOCKS + 1, row.length).forEach(k -> row[k] = random.nextGaussian());
    return row;
  }

  private static double shape(int index) {
    return 1 + index % 5;
  }

  private static Group group(int size) {
    ErrorTerm<Integer> offsets =
        new ErrorTerm<>() {
          @Override
          public List<RandomEffect> effects() {
            return Collections.nCopies(BLOCKS + 1, RandomEffect.free(StandardDeviation.fixed(1)));
          }

          @Override
          public void columns(Integer index, double[] row, int from) {
            System.arraycopy(row(index), 0, row, from, BLOCKS + 1);
          }
        };
    return Group.of(
        IntStream.range(0, size).boxed().toList(),
        new Design<Integer>(
            i -> IntStream.range(BLOCKS + 1, BLOCKS + 4).mapToDouble(k -> row(i)[k]).toArray(),
            CondensationTest::shape,
            i -> 0),
        new ErrorModel<>(StandardDeviation.fixed(1), List.of(offsets)),
        VarianceComponent.of(Parameter.normal(1)));
  }

  /** A short group, one stretch, whole stretches, a ragged one, and rows that are not kept. */
  @ParameterizedTest
  @ValueSource(ints = {7, 300, 1000, 1001, 200_001})
  void crossProductsAreThoseOfTheRowsThatCount(int size) {
    BitSet leftOut = new BitSet();
    leftOut.set(3);
    leftOut.set(size / 2 + 1);
    RealMatrix rows =
        MatrixUtils.createRealMatrix(
            IntStream.range(0, size)
                .filter(i -> !leftOut.get(i))
                .mapToObj(i -> Elimination.scaled(row(i), 1 / shape(i)))
                .toArray(double[][]::new));
    RealMatrix expected = rows.transposeMultiply(rows);

    Group group = group(size).without(leftOut);
    RealMatrix triangle = MatrixUtils.createRealMatrix(group.condensed(0));

    assertThat(triangle.getRowDimension()).isLessThanOrEqualTo(Math.min(size - 2, BLOCKS + 4));
    assertThat(triangle.transposeMultiply(triangle).subtract(expected).getFrobeniusNorm())
        .isLessThan(1e-11 * expected.getFrobeniusNorm());
    assertThat(group.effectRow(5)).startsWith(1, 0, 0, 0, 0, 0, 1);
  }

  @Test
  void anInterruptOfTheCallerStopsAllStretches() {
    Group group = group(5000);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> group.condensed(0)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
