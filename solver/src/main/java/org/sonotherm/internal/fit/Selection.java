package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.check.Screening;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.Words;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.start.VapourPressure;

/**
 * The measurements that the fit uses: those at or near the temperatures at which there are both
 * sound speeds and densities. Others would only stretch the surface where nothing determines it.
 */
final class Selection {
  /** Data count within this share of the shared range beyond it, or this share of T if more. */
  private static final double REACH_BY_RANGE = 0.25;

  private static final double REACH_BY_TEMPERATURE = 0.08;

  /** Start values count up to so many times the highest pressure of the sound speeds. */
  private static final double REACH_IN_PRESSURE = 2;

  private final List<IdentityHashMap<Measurement, Observation>> byPoint = new ArrayList<>();
  private final Problem problem;
  private final List<DataSet> sets;
  private final Chebyshev soundRange;
  private final Chebyshev window;
  private final double highestPressure;
  private final Optional<VapourPressure> line;
  private final List<Double> usualStated = new ArrayList<>();
  private final List<List<Observation>> bySet = new ArrayList<>();
  private final Map<Source, Integer> setCounts = new EnumMap<>(Source.class);

  Selection(Problem problem) {
    this.problem = problem;
    this.sets =
        Stream.concat(problem.sound().stream(), problem.start().stream())
            .filter(set -> !set.points().isEmpty())
            .toList();
    List<Measurement> sound = Isotherms.pooled(problem.sound());
    this.soundRange = Isotherms.range(sound);
    this.window = window(soundRange, Isotherms.range(Isotherms.pooled(problem.densities())));
    this.highestPressure =
        REACH_IN_PRESSURE * sound.stream().mapToDouble(Isotherms::pressure).max().orElseThrow();
    boolean needsLine =
        sets.stream()
            .anyMatch(
                set ->
                    set.points().stream()
                        .anyMatch(
                            at -> Isotherms.saturated(set.quantity(), at) && within(set, at)));
    this.line = needsLine ? Optional.of(VapourPressure.of(problem)) : Optional.empty();
    for (int set = 0; set < sets.size(); set++) {
      observe(set);
    }
  }

  Problem problem() {
    return problem;
  }

  List<DataSet> sets() {
    return sets;
  }

  Source source(int set) {
    return Source.of(sets.get(set).quantity());
  }

  /** The saturation line, if any observation needs it. */
  Optional<VapourPressure> line() {
    return line;
  }

  /** The median of a set's stated relative uncertainties; zero if it states none. */
  double usualStated(int set) {
    return usualStated.get(set);
  }

  /** Whether other measured sets of the same quantity might disagree with this one. */
  boolean hasRivals(int set) {
    return !problem.exact() && setCounts.getOrDefault(source(set), 0) > 1;
  }

  /** A set's observations, in an order that does not depend on that of its rows. */
  List<Observation> observations(int set) {
    return bySet.get(set);
  }

  /** The observation of a set's measurement; empty if it is not used. */
  Optional<Observation> observation(int set, Measurement point) {
    return Optional.ofNullable(byPoint.get(set).get(point));
  }

  /** The observations, with at most so many from each set. */
  List<Observation> sample(int most) {
    return bySet.stream().flatMap(set -> thinned(set, most).stream()).toList();
  }

  /** At most so many items, one from each of equal stretches of a list, and the same every time. */
  static <T> List<T> thinned(List<T> items, int most) {
    if (items.size() <= most) {
      return items;
    }
    // The same place in each stretch could keep step with a grid, and pick one isobar only.
    SplittableRandom random = new SplittableRandom(0);
    double stretch = (double) items.size() / most;
    return IntStream.range(0, most)
        .mapToObj(k -> items.get(random.nextInt((int) (k * stretch), (int) ((k + 1) * stretch))))
        .toList();
  }

  /** The middle one of some values; zero if there are none. */
  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int count = sorted.length;
    return count == 0 ? 0 : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }

  private Chebyshev window(Chebyshev sound, Chebyshev density) {
    double low = Math.max(sound.low(), density.low());
    double high = Math.min(sound.high(), density.high());
    if (low > high) {
      throw new BadDataException(
          "The sound speeds ("
              + Words.kelvin(sound.low())
              + " to "
              + Words.kelvin(sound.high())
              + ") and the densities of "
              + Screening.names(problem.densities())
              + " ("
              + Words.kelvin(density.low())
              + " to "
              + Words.kelvin(density.high())
              + ") do not overlap. Check the units of temperature, or add densities at the"
              + " temperatures of the sound speeds.");
    }
    double reach = Math.max(REACH_BY_RANGE * (high - low), REACH_BY_TEMPERATURE * high);
    return new Chebyshev(low - reach, high + reach);
  }

  /** The saturation line is vouched for only up to the hottest sound speed, which may wander. */
  private boolean within(DataSet set, Measurement point) {
    double slack = 0.01 * (soundRange.high() - soundRange.low());
    return point.temperature() >= window.low()
        && point.temperature() <= window.high()
        && point.pressure().orElse(0) <= highestPressure
        && !(Isotherms.saturated(set.quantity(), point)
            && point.temperature() > soundRange.high() + slack);
  }

  private void observe(int index) {
    DataSet set = sets.get(index);
    List<Measurement> points =
        set.points().stream().filter(point -> within(set, point)).sorted(Isotherms.ORDER).toList();
    ToDoubleFunction<Measurement> stated =
        point -> problem.stated().of(set.quantity(), point) / point.value();
    double usual = median(points.stream().mapToDouble(stated).filter(part -> part > 0));
    List<Observation> observations = new ArrayList<>();
    IdentityHashMap<Measurement, Observation> ofPoint = new IdentityHashMap<>();
    for (Measurement point : points) {
      double temperature = point.temperature();

      double own = stated.applyAsDouble(point);
      Observation observation =
          new Observation(
              index,
              set.quantity(),
              point,
              point.pressure().orElseGet(() -> line.orElseThrow().pressure(temperature)),
              Isotherms.saturated(set.quantity(), point)
                  ? line.orElseThrow().slope(temperature)
                  : 0,
              own > 0 && !problem.exact() ? own / usual : 1);
      observations.add(observation);
      ofPoint.put(point, observation);
    }
    usualStated.add(usual);
    bySet.add(observations);
    byPoint.add(ofPoint);
    if (!observations.isEmpty()) {
      setCounts.merge(source(index), 1, Integer::sum);
    }
  }
}
