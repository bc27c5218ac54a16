package org.sonotherm.internal.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.model.Observation.Instrument;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.liquid.Domain;
import org.sonotherm.mixture.Sample;

/** An immutable list of observations, with the ways in which the solver selects and groups them. */
public final class Rows extends AbstractList<Observation> {
  private final List<Observation> all;

  /** These observations. */
  public Rows(List<Observation> all) {
    this.all = List.copyOf(all);
  }

  /** The rows of a pure liquid, numbered in their order. Each data set has its own instrument. */
  public static Rows ofDataSets(List<DataSet> sets) {
    List<Observation> rows = new ArrayList<>();
    for (DataSet set : sets) {
      add(rows, Sample.of(1, set), new Instrument(rows.size(), set.name(), set.quantity()));
    }
    return new Rows(rows);
  }

  /** The rows of some samples, likewise. Samples that name the same instrument share it. */
  public static Rows ofSamples(List<Sample> samples) {
    Function<Sample, List<Object>> key = one -> List.of(one.dataSet().quantity(), one.instrument());
    Map<List<Object>, Instrument> instruments = new HashMap<>();
    List<Observation> rows = new ArrayList<>();
    for (Sample sample : samples) {
      Stream<String> names =
          samples.stream()
              .filter(other -> key.apply(other).equals(key.apply(sample)))
              .map(
                  other ->
                      other.instrument().isEmpty() ? other.dataSet().name() : other.instrument());
      Instrument instrument =
          instruments.computeIfAbsent(
              key.apply(sample),
              first -> new Instrument(rows.size(), listed(names), sample.dataSet().quantity()));
      add(rows, sample, instrument);
    }
    return new Rows(rows);
  }

  private static void add(List<Observation> rows, Sample sample, Instrument instrument) {
    for (Measurement point : sample.dataSet().points()) {
      double pressure = point.pressure().orElse(0);
      rows.add(
          new Observation(
              rows.size(), instrument, point, sample.x1(), sample.x1Uncertainty(), pressure, 0, 0));
    }
  }

  /** The rows of several lists, one after the other. */
  public static Rows joined(List<Rows> parts) {
    return new Rows(parts.stream().flatMap(Rows::stream).toList());
  }

  @Override
  public Observation get(int index) {
    return all.get(index);
  }

  @Override
  public int size() {
    return all.size();
  }

  /** Those that pass a test. */
  public Rows where(Predicate<Observation> test) {
    return new Rows(all.stream().filter(test).toList());
  }

  /** Those that belong to one line of the budget. */
  public Rows from(Source source) {
    return where(at -> at.source() == source);
  }

  /** Those in one part of the range of composition. */
  public Rows in(Part part) {
    return where(at -> part.holds(at.composition()));
  }

  /** Those of the composition that is nearest to a given one. */
  public Rows nearest(double composition) {
    ToDoubleFunction<Observation> distance = at -> Math.abs(at.composition() - composition);
    double least = Interval.spanning(all, distance).low();
    return where(at -> distance.applyAsDouble(at) == least);
  }

  /** Each row changed. */
  public Rows map(UnaryOperator<Observation> change) {
    return new Rows(all.stream().map(change).toList());
  }

  /** The groups that share a key, in the order of their first rows. */
  public List<Rows> by(Function<Observation, Object> key) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Rows::new)
        .toList();
  }

  /** Groups, in rising order of some number, that each span at most a given width of it. */
  public List<Rows> clusters(ToDoubleFunction<Observation> number, double width) {
    return Samples.clusters(all, number, width).stream().map(Rows::new).toList();
  }

  /** The isotherms, from cold to hot. Their temperatures may wander a little. */
  public List<Rows> isotherms() {
    Interval range = temperatures();
    double width = Math.max(StateConstants.ISOTHERM_WIDTH * range.width(), 5e-4 * range.low());
    return clusters(Observation::temperature, width);
  }

  /** The number of distinct temperatures. */
  public int temperatureCount() {
    return clusters(Observation::temperature, StateConstants.SAME_TEMPERATURE).size();
  }

  /** These rows in another order. */
  public Rows sorted(Comparator<Observation> order) {
    return new Rows(all.stream().sorted(order).toList());
  }

  /** Their ids. */
  public Set<Integer> ids() {
    return all.stream().map(Observation::id).collect(Collectors.toSet());
  }

  /** Their measurements, in the order in which they were given. */
  public List<Measurement> points() {
    return sorted(Comparator.comparingInt(Observation::id)).stream()
        .map(Observation::point)
        .toList();
  }

  /** The measurements with the least and the greatest of some number. */
  public List<Measurement> ends(ToDoubleFunction<Observation> number) {
    Rows rising = sorted(Comparator.comparingDouble(number));
    return List.of(rising.get(0).point(), rising.get(size() - 1).point());
  }

  /** The symbol of the first row's quantity. */
  public String symbol() {
    return all.get(0).quantity().symbol();
  }

  /** One number of each row. */
  public double[] numbers(ToDoubleFunction<Observation> number) {
    return all.stream().mapToDouble(number).toArray();
  }

  /** The median of one number of each row; zero if there are no rows. */
  public double median(ToDoubleFunction<Observation> number) {
    return Vectors.median(numbers(number));
  }

  /** The range of temperature. */
  public Interval temperatures() {
    return Interval.spanning(all, Observation::temperature);
  }

  /** The range of pressure. */
  public Interval pressures() {
    return Interval.spanning(all, Observation::pressure);
  }

  /** The distinct compositions, rising. */
  public double[] compositions() {
    return all.stream().mapToDouble(Observation::composition).distinct().sorted().toArray();
  }

  /** The names of their instruments, for a message. */
  public String names() {
    return listed(all.stream().map(at -> at.instrument().name()));
  }

  private static String listed(Stream<String> names) {
    return names.distinct().limit(5).collect(Collectors.joining(", "));
  }

  /** Those that lie above the line of their lowest pressures. */
  public Rows aboveLine() {
    if (isEmpty()) {
      return this;
    }

    Domain hull =
        Hull.widened(
            all.stream().map(Observation::place).toList(), StateConstants.SAME_TEMPERATURE);
    return where(
        at ->
            !at.saturated()
                && !Pressures.near(at.pressure(), hull.lowerPressure(at.temperature())));
  }

  /**
   * The range that values are brought into before they set a weight (winsorising), so that one with
   * a misplaced decimal point does not get a weight that is a hundred times too large.
   */
  public Interval plausibleValues() {
    double[] values = all.stream().mapToDouble(Observation::value).sorted().toArray();
    int tail = values.length < 4 ? 0 : 1 + values.length / 20;
    return new Interval(
        values[tail] / StateConstants.WINSORISING_FACTOR,
        values[values.length - 1 - tail] * StateConstants.WINSORISING_FACTOR);
  }
}
