package org.sonotherm.report.internal.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;
import org.sonotherm.report.internal.plot.Axis;
import org.sonotherm.report.internal.text.Numbers;

/**
 * The temperatures and pressures at which a mixture's or solution's curves and tables are given.
 */
public final class Conditions {
  private static final int MOST = 6;

  /** Measured pressures this close, in MPa, are one isobar. */
  private static final double MEGAPASCAL = 0.12;

  /**
   * States that differ in one coordinate.
   *
   * @param isobaric whether they share their pressure, and not their temperature
   */
  public record Family(boolean isobaric, List<Point> states) {
    /** What sets one of them apart. */
    public String label(Point state) {
      return isobaric ? kelvin(state) : megapascal(state);
    }

    /** What they share. */
    public String shared() {
      return isobaric ? megapascal(states.get(0)) : kelvin(states.get(0));
    }

    private static String kelvin(Point state) {
      return Numbers.significant(state.temperature(), 6) + " K";
    }

    private static String megapascal(Point state) {
      return Numbers.significant(state.pressure() / 1e6, 4) + " MPa";
    }
  }

  private Conditions() {}

  /**
   * The temperatures at which a quantity was measured, at the lowest pressure. Under pressure there
   * follow the sound speeds' pressures, at the middle one of those temperatures.
   */
  public static List<Family> of(CompositionRange range, Quantity quantity) {
    return of(range, quantity, MOST);
  }

  /** The same with at most so many states in each. */
  public static List<Family> of(CompositionRange range, Quantity quantity, int most) {
    Domain domain = range.liquid().domain();
    List<Double> temperatures = temperatures(range, quantity);
    if (temperatures.isEmpty()) {
      temperatures = temperatures(range, Quantity.SOUND_SPEED);
    }
    if (temperatures.isEmpty()) {
      temperatures = List.of((domain.minTemperature() + domain.maxTemperature()) / 2);
    }
    OptionalDouble isobar = range.liquid().isobar();
    double lowest =
        isobar.orElse(temperatures.stream().mapToDouble(domain::lowerPressure).max().orElseThrow());
    Family isobaric =
        new Family(
            true,
            Levels.few(temperatures, most).stream().map(at -> new Point(at, lowest)).toList());
    if (isobar.isPresent()) {
      return List.of(isobaric);
    }
    double middle = temperatures.get(temperatures.size() / 2);
    List<Measurement> sound = measured(range, Quantity.SOUND_SPEED);
    List<Double> pressures =
        levels(sound, at -> at.pressure().orElse(0) / 1e6, MEGAPASCAL).stream()
            .filter(at -> domain.contains(middle, 1e6 * at))
            .toList();
    List<Point> states =
        Levels.few(pressures, most).stream().map(at -> new Point(middle, 1e6 * at)).toList();
    return states.isEmpty() ? List.of(isobaric) : List.of(isobaric, new Family(false, states));
  }

  /** Whether a measurement was made at a state. */
  public static boolean holds(Point state, Measurement point, Domain domain) {
    double reach = Math.max(1e6 * MEGAPASCAL, 0.01 * domain.maxPressure());
    return Math.abs(point.temperature() - state.temperature()) <= 2 * Levels.KELVIN
        && Math.abs(point.pressure().orElse(0) - state.pressure()) <= reach;
  }

  private static List<Double> temperatures(CompositionRange range, Quantity quantity) {
    Domain domain = range.liquid().domain();
    return levels(measured(range, quantity), Measurement::temperature, Levels.KELVIN).stream()
        .filter(at -> at >= domain.minTemperature() && at <= domain.maxTemperature())
        .toList();
  }

  private static List<Measurement> measured(CompositionRange range, Quantity quantity) {
    return range
        .samples(quantity)
        .filter(one -> range.isMixed(one.x1()))
        .flatMap(one -> one.dataSet().points().stream())
        .toList();
  }

  /** The measured levels, or round values where the points are scattered. */
  private static List<Double> levels(
      List<Measurement> points, ToDoubleFunction<Measurement> key, double wander) {
    List<Double> levels =
        Levels.of(points, key, wander).stream().map(Levels.Level::nominal).toList();
    Interval range = Interval.spanning(points, key);
    return levels.isEmpty() && range.width() > 0 ? Axis.roundValues(range) : levels;
  }
}
