package org.sonotherm.internal.estimation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.internal.numerics.Vectors;

/**
 * The rows [Z X y] of observations that share a scatter and some random effects. Rows keep their
 * numbers when some are left out.
 */
public final class Group {

  final StandardDeviation scatter;
  final List<RandomEffect> effects;

  /** The rate at which the logarithm of the scatter grows with the covariate. */
  final VarianceComponent growth;

  private final IntFunction<double[]> rows;

  /** Gives Z, and perhaps what follows it. That is much quicker if the rows are not kept. */
  private final IntFunction<double[]> effectRows;

  private final double[] shapes;
  private final double[] covariates;
  private final BitSet leftOut;

  private double condensedAt;
  private double @Nullable [][] condensed;

  private Group(
      StandardDeviation scatter,
      List<RandomEffect> effects,
      VarianceComponent growth,
      IntFunction<double[]> rows,
      IntFunction<double[]> effectRows,
      double[] shapes,
      double[] covariates,
      BitSet leftOut) {
    this.scatter = scatter;
    this.effects = effects;
    this.growth = growth;
    this.rows = rows;
    this.effectRows = effectRows;
    this.shapes = shapes;
    this.covariates = covariates;
    this.leftOut = leftOut;
  }

  /**
   * The group of one or more observations.
   *
   * @param growth has one parameter: the slope of ln(scatter) in the design's covariate
   */
  public static <T> Group of(
      List<T> observations, Design<T> design, ErrorModel<T> errors, VarianceComponent growth) {
    List<RandomEffect> effects = errors.effects();
    int count = observations.size();
    IntFunction<double[]> rows =
        index -> {
          double[] equation = design.equation().apply(observations.get(index));
          double[] row = new double[effects.size() + equation.length];
          errors.columns(observations.get(index), row);
          System.arraycopy(equation, 0, row, effects.size(), equation.length);
          return row;
        };
    IntFunction<double[]> effectRows =
        index -> {
          double[] row = new double[effects.size()];
          errors.columns(observations.get(index), row);
          return row;
        };
    if ((long) count * rows.apply(0).length <= EstimationConstants.MOST_KEPT) {
      double[][] kept = new double[count][];
      Arrays.setAll(kept, rows);
      rows = index -> kept[index];
      effectRows = rows;
    }
    double[] shapes = new double[count];
    double[] covariates = new double[count];
    for (int i = 0; i < count; i++) {
      shapes[i] = design.shape().applyAsDouble(observations.get(i));
      covariates[i] = design.covariate().applyAsDouble(observations.get(i));
    }
    double median = Vectors.median(covariates);
    Arrays.setAll(covariates, i -> covariates[i] - median);
    return new Group(
        errors.scatter(), effects, growth, rows, effectRows, shapes, covariates, new BitSet());
  }

  /** The number of rows, with those left out. */
  public int size() {
    return shapes.length;
  }

  /** Whether a row counts. */
  public boolean uses(int row) {
    return !leftOut.get(row);
  }

  /** The number of rows that count. */
  int used() {
    return size() - leftOut.cardinality();
  }

  /** This group with exactly these rows left out. */
  Group without(BitSet others) {
    return others.equals(leftOut)
        ? this
        : new Group(scatter, effects, growth, rows, effectRows, shapes, covariates, others);
  }

  /** A row, unweighted. The caller must not change it. */
  double[] row(int index) {
    return rows.apply(index);
  }

  /** A row that begins with Z, and may end there. The caller must not change it. */
  double[] effectRow(int index) {
    return effectRows.apply(index);
  }

  double covariate(int index) {
    return covariates[index];
  }

  /** A row's random error as a multiple of the scatter, at some rate of growth. */
  double shape(int index, double rate) {
    return rate == 0 ? shapes[index] : shapes[index] * Math.exp(rate * covariates[index]);
  }

  /** The rows that count, evenly thinned to at most about so many. */
  List<Integer> sample(int most) {
    return Samples.thinned(IntStream.range(0, size()).filter(this::uses).boxed().toList(), most);
  }

  /** No more rows than columns, with the same sum of squares as the rows over their shapes. */
  synchronized double[][] condensed(double rate) {
    if (condensed == null || condensedAt != rate) {
      condensed = new Condensation(this, rate).rows();
      condensedAt = rate;
    }
    return condensed;
  }
}
