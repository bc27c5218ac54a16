package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.model.Hull;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.HelmholtzSurface;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.liquid.Point;

/** Whether the measurements determine a surface, as far as their places tell. */
final class Sufficiency {
  /** Temperatures nearer than this, in K, are one. */
  private static final double SAME_TEMPERATURE = 0.3;

  private static final int LEAST_ISOTHERMS = 3;

  /** Start values hold for this share of their range beyond it, or this share of T if more. */
  private static final double REACH_BY_RANGE = 0.1;

  private static final double REACH_BY_TEMPERATURE = 0.02;

  /** Densities lie on one line if within this share of the sound speeds' pressures of it. */
  private static final double LINE_WIDTH = 0.01;

  private Sufficiency() {}

  /** Throws {@link NoSolutionException} with what is missing, if something is. */
  static void require(List<Observation> observations) {
    List<Observation> sound = Observation.of(observations, Source.SOUND);
    List<Observation> densities = Observation.of(observations, Source.DENSITY);
    if (temperatures(densities) < LEAST_ISOTHERMS) {
      throw Failures.undetermined(
          "the densities beside the sound speeds lie at fewer than "
              + LEAST_ISOTHERMS
              + " temperatures, so the"
              + " slope of the expansivity is unknown. Add densities at other temperatures.");
    }
    if (temperatures(densities) == LEAST_ISOTHERMS && !spread(observations, Source.DENSITY)) {
      // The smoothness alone would then decide how the curvature changes, and for water it is
      // wrong.
      throw Failures.undetermined(
          "three densities on one line do not show how their curvature changes with temperature. Add a fourth, or use the method 'march'.");
    }
    if (temperatures(sound) < LEAST_ISOTHERMS) {
      throw Failures.undetermined(
          "fewer than "
              + LEAST_ISOTHERMS
              + " isotherms of sound speeds lie near the densities' temperatures. Add densities"
              + " over a wider range of temperature.");
    }
    if (Observation.of(observations, Source.HEAT_CAPACITY).isEmpty()
        && !spread(observations, Source.DENSITY)) {
      throw Failures.undetermined(
          "there is no heat capacity beside the sound speeds, and the densities lie on a single"
              + " line. Add cp or csat, or densities on further isobars.");
    }
  }

  /** Whether the start values say more than a start line does, and so can test each other. */
  static boolean redundant(List<Observation> observations) {
    return spread(observations, Source.DENSITY) || spread(observations, Source.HEAT_CAPACITY);
  }

  /**
   * The temperatures at which the start values fix the surface: those of the densities, as far as
   * there are also heat capacities or densities off the line. Elsewhere only the smoothness does.
   */
  static HelmholtzSurface.Range supported(List<Observation> observations) {
    Chebyshev densities = reach(Observation.of(observations, Source.DENSITY));
    List<Observation> caloric = new ArrayList<>(Observation.of(observations, Source.HEAT_CAPACITY));
    caloric.addAll(offLine(observations, Source.DENSITY));
    Chebyshev heat = reach(caloric);
    double low = Math.max(densities.low(), heat.low());
    double high = Math.min(densities.high(), heat.high());
    if (low >= high) {
      throw Failures.undetermined(
          "the heat capacities and the densities have no temperature in common. Add cp or csat at"
              + " the temperatures of the densities.");
    }
    return new HelmholtzSurface.Range(low, high);
  }

  private static Chebyshev reach(List<Observation> points) {
    Chebyshev range = Isotherms.range(points.stream().map(Observation::point).toList());
    double reach =
        Math.max(REACH_BY_RANGE * (range.high() - range.low()), REACH_BY_TEMPERATURE * range.low());
    return new Chebyshev(Math.max(range.low() - reach, range.low() / 2), range.high() + reach);
  }

  private static boolean spread(List<Observation> observations, Source source) {
    return !offLine(observations, source).isEmpty();
  }

  /** The start values of a source that lie above the line of their lowest pressures. */
  private static List<Observation> offLine(List<Observation> observations, Source source) {
    List<Observation> points = Observation.of(observations, source);
    if (points.isEmpty()) {
      return points;
    }
    Chebyshev pressures =
        Chebyshev.spanning(
            Observation.of(observations, Source.SOUND).stream()
                .mapToDouble(Observation::pressure)
                .toArray());
    double width = LINE_WIDTH * (pressures.high() - pressures.low());
    // Widening each point in T gives a wandering isotherm, and a lone one, a floor as well.
    List<Point> places = new ArrayList<>();
    for (Observation point : points) {
      places.add(new Point(point.temperature() - SAME_TEMPERATURE, point.pressure()));
      places.add(new Point(point.temperature() + SAME_TEMPERATURE, point.pressure()));
    }
    Domain hull = Hull.of(places);
    return points.stream()
        .filter(at -> at.pressure() > hull.lowerPressure(at.temperature()) + width)
        .toList();
  }

  private static int temperatures(List<Observation> observations) {
    List<Measurement> points = observations.stream().map(Observation::point).toList();
    return points.isEmpty()
        ? 0
        : Isotherms.clusters(points, Measurement::temperature, SAME_TEMPERATURE).size();
  }
}
