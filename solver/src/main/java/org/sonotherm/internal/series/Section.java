package org.sonotherm.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.ErrorModes.Shift;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.liquid.Correlation;

/**
 * Some regressions at one composition: a series in T and p for each, and their joint errors. Every
 * composition has the same errors in the same order, so what they share cancels in a difference.
 */
public final class Section {
  /**
   * One independent error.
   *
   * @param change in the coefficients of all the series, one after another, in relative terms
   * @param common whether it is a smooth one that all instruments could share
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  public record Change(Source source, double[] change, boolean common) {}

  private final List<Regression> regressions;
  private final double composition;
  private final List<Series> series;
  private final int size;
  private final Supplier<List<Change>> changes = new Once<>(this::findChanges);

  /** The errors that move one coefficient, by their numbers, and how far each moves it. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  private record Column(int[] errors, double[] changes) {}

  /** The same numbers by coefficient. Most errors move the coefficients of only one series. */
  private final Supplier<List<Column>> columns = new Once<>(this::findColumns);

  /** The section of some regressions at a composition. */
  public Section(List<Regression> regressions, double composition) {
    this.regressions = regressions;
    this.composition = composition;
    this.series = regressions.stream().map(one -> one.series(composition)).toList();
    this.size = regressions.stream().mapToInt(one -> one.form().size()).sum();
  }

  /** The best estimates, in the order of the regressions. */
  public List<Series> series() {
    return series;
  }

  /** The best estimates written out, given their names and each quantity over its unit. */
  public List<Correlation> describe(List<String> names, List<String> values) {
    return IntStream.range(0, series.size())
        .mapToObj(k -> series.get(k).describe(names.get(k), values.get(k)))
        .toList();
  }

  /** The errors. */
  public List<Change> changes() {
    return changes.get();
  }

  /** The series with a multiple of a change in their coefficients. */
  public List<Series> moved(double factor, double[] change) {
    List<Series> moved = new ArrayList<>();
    int from = 0;
    for (Regression one : regressions) {
      int to = from + one.form().size();
      double scale = factor * one.expansion().scale(composition);
      moved.add(series.get(moved.size()).plus(scale, Arrays.copyOfRange(change, from, to)));
      from = to;
    }
    return moved;
  }

  /** The series moved by the sum of all errors, each times its own factor. */
  public List<Series> moved(ToDoubleFunction<Change> factor) {
    double[] sum = new double[size];
    changes().forEach(one -> Vectors.add(sum, factor.applyAsDouble(one), one.change()));
    return moved(1, sum);
  }

  /** The series under one random draw of the measurements' errors. */
  public List<Series> drawn(RandomGenerator random) {
    return moved(one -> one.source() == Source.METHOD ? 0 : random.nextGaussian());
  }

  /** A change of one unit in each coefficient in turn. */
  public List<Change> units() {
    List<Change> units = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      double[] change = new double[size];
      change[k] = 1;
      units.add(new Change(Source.METHOD, change, false));
    }
    return units;
  }

  /** What each error does to a state, given its fields' response to each of the {@link #units}. */
  public List<Shift> shifts(double[][] responses) {
    List<Change> errors = changes();
    List<Column> all = columns.get();
    double[][] sums = new double[BaseState.FIELDS][];
    for (int field = 0; field < sums.length; field++) {
      sums[field] = new double[errors.size()];
      for (int k = 0; k < size; k++) {
        if (responses[k][field] != 0) {
          add(sums[field], responses[k][field], all.get(k));
        }
      }
    }
    List<Shift> shifts = new ArrayList<>(errors.size());
    for (int mode = 0; mode < errors.size(); mode++) {
      shifts.add(new Shift(errors.get(mode).source(), BaseState.of(sums, mode)));
    }
    return shifts;
  }

  private static void add(double[] sums, double response, Column column) {
    int[] errors = column.errors;
    double[] changes = column.changes;
    for (int i = 0; i < errors.length; i++) {
      sums[errors[i]] += response * changes[i];
    }
  }

  private List<Column> findColumns() {
    double[][] errors = changes().stream().map(Change::change).toArray(double[][]::new);
    List<Column> found = new ArrayList<>();
    int[] moving = new int[errors.length];
    double[] amounts = new double[errors.length];
    for (int k = 0; k < size; k++) {
      int count = 0;
      for (int mode = 0; mode < errors.length; mode++) {
        if (errors[mode][k] != 0) {
          moving[count] = mode;
          amounts[count++] = errors[mode][k];
        }
      }
      found.add(new Column(Arrays.copyOf(moving, count), Arrays.copyOf(amounts, count)));
    }
    return found;
  }

  /** A sample has one error in its composition, which moves all that was measured on it. */
  private List<Change> findChanges() {
    List<Change> found = new ArrayList<>();
    Map<Double, double[]> ofCompositions = new TreeMap<>();
    int from = 0;
    for (Regression one : regressions) {
      UnaryOperator<double[]> here = one.expansion().at(composition);
      double scale = one.expansion().scale(composition);
      for (Regression.Mode mode : one.modes()) {
        double[] change = new double[size];
        place(here.apply(mode.change()), scale, change, from);
        found.add(new Change(mode.source(), change, mode.common()));
      }
      for (Map.Entry<Double, double[]> mode : one.compositionModes().entrySet()) {
        double[] change = ofCompositions.computeIfAbsent(mode.getKey(), key -> new double[size]);
        place(here.apply(mode.getValue()), scale, change, from);
      }
      from += one.form().size();
    }
    ofCompositions.values().forEach(one -> found.add(new Change(Source.METHOD, one, false)));
    return found;
  }

  private static void place(double[] own, double scale, double[] all, int from) {
    for (int k = 0; k < own.length; k++) {
      all[from + k] = own[k] / scale;
    }
  }
}
