package org.sonotherm.internal.fit;

import java.util.List;
import java.util.Optional;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.fit.surface.Response;
import org.sonotherm.internal.fit.surface.Surface;
import org.sonotherm.internal.model.Source;
import org.sonotherm.liquid.Point;

/**
 * A measurement as the fit uses it.
 *
 * @param set the index of its data set
 * @param pressure in Pa: its own, or the saturation pressure
 * @param slope dp/dT of the saturation line in Pa/K, for a point that lies on it; else zero
 * @param shape its stated relative uncertainty as a multiple of the usual one in its set
 */
record Observation(
    int set, Quantity quantity, Measurement point, double pressure, double slope, double shape) {
  /** Those of some observations that belong to one line of the budget. */
  static List<Observation> of(List<Observation> observations, Source source) {
    return observations.stream().filter(point -> Source.of(point.quantity()) == source).toList();
  }

  double temperature() {
    return point.temperature();
  }

  Point place() {
    return new Point(temperature(), pressure);
  }

  /** What a surface gives for it; empty where the surface has no stable state near a density. */
  Optional<Response> response(Surface surface, double density) {
    return surface
        .at(temperature())
        .state(pressure, density)
        .map(
            state ->
                switch (quantity) {
                  case SOUND_SPEED -> Response.soundSpeed(state);
                  case DENSITY -> Response.density(state);
                  case SATURATION_HEAT_CAPACITY -> Response.heatCapacity(state, slope);
                  default -> Response.heatCapacity(state, 0);
                })
        .filter(response -> response.value() > 0);
  }
}
