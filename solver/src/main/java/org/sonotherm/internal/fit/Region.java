package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.sonotherm.internal.fit.surface.Derivatives;
import org.sonotherm.internal.fit.surface.Surface;
import org.sonotherm.internal.fit.surface.SurfaceField;
import org.sonotherm.internal.model.Hull;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;

/** Where a fitted surface is offered: under the sound speeds, down to the start values. */
final class Region {
  private static final int EDGE_DENSITIES = 33;

  private Region() {}

  /** The states of a minimum's surface, over the region of its rows. */
  static SurfaceField of(Minimum minimum) {
    List<Observation> used = minimum.observations();
    Sufficiency.require(used);
    Domain sound = hull(Observation.of(used, Source.SOUND));
    Domain all =
        Hull.clipped(hull(used), new Chebyshev(sound.minTemperature(), sound.maxTemperature()));
    Domain domain = new Domain(all.lower(), sound.upper());
    Surface surface = minimum.estimate().surface();
    Anchors anchors = new Anchors(minimum.rows());
    List<Double> densities = new ArrayList<>();
    for (int k = 0; k < EDGE_DENSITIES; k++) {
      double temperature = temperature(domain, k / (EDGE_DENSITIES - 1.0));
      Point place = new Point(temperature, domain.upperPressure(temperature));
      double near = anchors.density(place);
      densities.add(
          surface
              .at(temperature)
              .state(place.pressure(), near)
              .map(Derivatives::density)
              .orElse(near));
    }
    return new SurfaceField(surface, domain, densities);
  }

  /** So many by so many points over a domain, its edges included, closer at low pressure. */
  static List<Point> grid(Domain domain, int count) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double temperature = temperature(domain, i / (count - 1.0));
      double low = domain.lowerPressure(temperature);
      double span = domain.upperPressure(temperature) - low;
      for (int j = 0; j < count; j++) {
        points.add(new Point(temperature, low + span * Math.pow(j / (count - 1.0), 2)));
      }
    }
    return points;
  }

  private static double temperature(Domain domain, double share) {
    return domain.minTemperature() + share * (domain.maxTemperature() - domain.minTemperature());
  }

  private static Domain hull(List<Observation> observations) {
    return Hull.of(observations.stream().map(Observation::place).toList());
  }
}
