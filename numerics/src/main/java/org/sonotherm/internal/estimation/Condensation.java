package org.sonotherm.internal.estimation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Reduces a group's rows, each over its shape, to a triangle with the same sum of squares.
 *
 * <p>A tall group is first reduced in stretches, side by side, and with its sparsest effects in
 * front. An effect such as one isotherm's offset is zero in most rows. A row skips the zeros that
 * lead it, but those behind a full column are filled in by that column's rotation.
 */
final class Condensation {
  private final Group group;
  private final double rate;
  private final int width;

  /** The thread that is interrupted to cancel the work, whichever threads do it. */
  private final Thread caller = Thread.currentThread();

  Condensation(Group group, double rate) {
    this.group = group;
    this.rate = rate;
    this.width = group.row(0).length;
  }

  /** The triangle's rows. The stretches are of one size, so nothing depends on the cores. */
  double[][] rows() {
    if (group.size() <= EstimationConstants.TALL * width) {
      return stretch(0, group.size(), IntStream.range(0, width).toArray());
    }
    int[] order = sparsestFirst();
    int length = EstimationConstants.STRETCH * width;
    List<double[][]> stretches =
        IntStream.rangeClosed(0, (group.size() - 1) / length)
            .parallel()
            .mapToObj(k -> stretch(k * length, Math.min(group.size(), (k + 1) * length), order))
            .toList();
    Triangle all = new Triangle(width);
    for (double[][] stretch : stretches) {
      for (double[] reordered : stretch) {
        double[] row = new double[width];
        for (int k = 0; k < width; k++) {
          row[order[k]] = reordered[k];
        }
        all.add(row);
      }
    }
    return all.rows();
  }

  /** The triangle of some consecutive rows, with their columns in a given order. */
  private double[][] stretch(int from, int to, int[] order) {
    Triangle triangle = new Triangle(width);
    double[] weighted = new double[width];
    for (int i = from; i < to; i++) {
      if (caller.isInterrupted()) {
        throw new CancellationException();
      }
      if (group.uses(i)) {
        double[] row = group.row(i);
        double weight = 1 / group.shape(i, rate);
        for (int k = 0; k < width; k++) {
          weighted[k] = weight * row[order[k]];
        }
        triangle.add(weighted);
      }
    }
    return triangle.rows();
  }

  /** The columns of Z by how many of a sample of the rows fill them, and then all others. */
  private int[] sparsestFirst() {
    int[] filled = new int[width];
    int effects = group.effects.size();
    Arrays.fill(filled, effects, width, Integer.MAX_VALUE);
    for (int index : group.sample(EstimationConstants.SAMPLE)) {
      double[] row = group.effectRow(index);
      for (int k = 0; k < effects; k++) {
        filled[k] += row[k] == 0 ? 0 : 1;
      }
    }
    return IntStream.range(0, width)
        .boxed()
        .sorted(Comparator.comparingInt(k -> filled[k]))
        .mapToInt(k -> k)
        .toArray();
  }
}
