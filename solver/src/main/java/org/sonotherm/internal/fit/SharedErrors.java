package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.Stated;
import org.sonotherm.internal.numerics.Chebyshev;

/**
 * The errors that several points share, each of which is an unknown of the fit. Without them the
 * surface would bend to follow such errors, and its second derivatives would be far off.
 */
final class SharedErrors {
  /** The kinds of shared error. The first three are those of {@link Stated#commonErrors}. */
  enum Kind {
    VALUE,
    THERMOMETER,
    GAUGE,
    /** A set's unstated offset from the other sets of its quantity. */
    SET_OFFSET,
    /** An isotherm is one run of an apparatus, and has an offset from the set's other runs. */
    RUN_OFFSET,
    /** The part of that offset which grows with pressure. */
    RUN_TILT;

    /** Whether its size is stated, so that its unit is one standard uncertainty. */
    boolean stated() {
      return this == VALUE || this == THERMOMETER || this == GAUGE;
    }

    boolean ofRun() {
      return this == RUN_OFFSET || this == RUN_TILT;
    }
  }

  /** One shared error of a set; of one of its isotherms, or with a run of zero of them all. */
  record Shared(int set, Kind kind, int run) {}

  /** A pinned mean may move by this share of its standard uncertainty. */
  private static final double PIN = 0.02;

  private static final int LEAST_RUNS = 3;
  private static final int LEAST_PER_RUN = 3;

  /** A surface cannot follow more isotherms than this one by one, so they act as scatter. */
  private static final int MOST_RUNS = 40;

  private final List<Shared> all = new ArrayList<>();
  private final Map<Shared, Integer> indices = new HashMap<>();

  /** For each set, the lowest temperature of each of its isotherms, if it is made of such. */
  private final List<double[]> runs = new ArrayList<>();

  /** For each set, the number of points in each of those isotherms. */
  private final List<int[]> runSizes = new ArrayList<>();

  private final List<Chebyshev> pressures = new ArrayList<>();
  private final List<double[]> pins = new ArrayList<>();

  SharedErrors(Selection selection) {
    Stated stated = selection.problem().stated();
    for (int set = 0; set < selection.sets().size(); set++) {
      List<Observation> observations = selection.observations(set);
      pressures.add(
          Chebyshev.spanning(observations.stream().mapToDouble(Observation::pressure).toArray()));
      List<List<Measurement>> isotherms =
          selection.problem().exact() ? List.of() : runs(observations);
      runs.add(isotherms.stream().mapToDouble(run -> Isotherms.range(run).low()).toArray());
      runSizes.add(isotherms.stream().mapToInt(List::size).toArray());
      addIf(selection.usualStated(set) > 0, new Shared(set, Kind.VALUE, 0));
      addIf(
          observations.stream().anyMatch(it -> stated.ofTemperature(it.point()) > 0),
          new Shared(set, Kind.THERMOMETER, 0));
      addIf(
          observations.stream().anyMatch(it -> stated.ofPressure(it.point()) > 0),
          new Shared(set, Kind.GAUGE, 0));
      addIf(selection.hasRivals(set), new Shared(set, Kind.SET_OFFSET, 0));
      for (int run = 0; run < runs.get(set).length; run++) {
        addIf(true, new Shared(set, Kind.RUN_OFFSET, run));
        addIf(true, new Shared(set, Kind.RUN_TILT, run));
      }
    }
    if (!Sufficiency.redundant(selection.sample(Integer.MAX_VALUE))) {
      for (Source source : Source.values()) {
        Stream.of(Kind.values()).filter(Kind::stated).forEach(kind -> pin(selection, source, kind));
      }
    }
  }

  /**
   * Sums of the errors, as weights on all of them, that the fit holds at zero. With start values on
   * a single line, only the smoothness could tell that all sets of a quantity are off together, and
   * it is not trusted to correct a measurement. The uncertainties still count such errors in full.
   */
  List<double[]> pins() {
    return pins;
  }

  /** The errors, in their order among the unknowns. */
  List<Shared> all() {
    return all;
  }

  /**
   * The relative change that one unit of each error makes in an observation.
   *
   * @param stated the changes that the three stated errors make
   * @param shape the observation's random error as a multiple of its set's scatter
   */
  Row.Shifts shifts(Observation observation, double[] stated, double shape) {
    int set = observation.set();
    int found = Arrays.binarySearch(runs.get(set), observation.temperature());
    int run = found >= 0 ? found : -found - 2;
    Row.Shifts shifts = new Row.Shifts(Kind.values().length);
    for (Kind kind : Kind.values()) {
      Integer index = indices.get(new Shared(set, kind, kind.ofRun() ? run : 0));
      if (index != null) {
        shifts.add(
            index,
            switch (kind) {
              case VALUE -> stated[0];
              case THERMOMETER -> stated[1];
              case GAUGE -> stated[2];
              case SET_OFFSET -> 1;
              case RUN_OFFSET -> shape;
              case RUN_TILT -> shape * pressures.get(set).reduce(observation.pressure());
            });
      }
    }
    return shifts;
  }

  /**
   * Whether an error tells how large its kind is. A stated one does not, nor does that of a lone
   * point, whose temperature may have slipped.
   */
  boolean telling(Shared error) {
    return error.kind().ofRun()
        ? runSizes.get(error.set())[error.run()] > 1
        : !error.kind().stated();
  }

  boolean has(Shared error) {
    return indices.containsKey(error);
  }

  /**
   * Pins the weighted mean of one kind of error, unless a set that lacks it already holds the rest.
   */
  private void pin(Selection selection, Source source, Kind kind) {
    double[] weights = new double[all.size()];
    for (int set = 0; set < selection.sets().size(); set++) {
      if (selection.source(set) == source && !selection.observations(set).isEmpty()) {
        Integer index = indices.get(new Shared(set, kind, 0));
        if (index == null) {
          return;
        }
        weights[index] = kind == Kind.VALUE ? 1 / selection.usualStated(set) : 1;
      }
    }
    double length = MathArrays.safeNorm(weights);
    if (length > 0) {
      pins.add(MathArrays.scale(1 / (PIN * length), weights));
    }
  }

  private void addIf(boolean present, Shared error) {
    if (present) {
      indices.put(error, all.size());
      all.add(error);
    }
  }

  private static List<List<Measurement>> runs(List<Observation> observations) {
    List<Measurement> points = observations.stream().map(Observation::point).toList();
    if (points.size() < LEAST_RUNS * LEAST_PER_RUN) {
      return List.of();
    }
    List<List<Measurement>> isotherms = Isotherms.of(points);
    long places =
        isotherms.stream()
            .mapToLong(run -> run.stream().map(Measurement::pressure).distinct().count())
            .sum();
    int count = isotherms.size();
    if (count < LEAST_RUNS || count > MOST_RUNS || places < (long) LEAST_PER_RUN * count) {
      return List.of();
    }
    return isotherms;
  }
}
