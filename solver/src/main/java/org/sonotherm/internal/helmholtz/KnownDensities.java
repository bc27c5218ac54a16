package org.sonotherm.internal.helmholtz;

import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.liquid.Point;

/** Places of known density, from which the liquid's root is found at places nearby. */
final class KnownDensities {
  private final Linearisation linear;
  private final Rows known;
  private final double[] temperatures;
  private final double[] pressures;
  private final double temperatureSpan;
  private final double pressureSpan;

  KnownDensities(Linearisation linear) {
    this.linear = linear;
    this.known = new Rows(Samples.thinned(ObservedSet.pooled(linear.sets()), FitConstants.SAMPLE));
    this.temperatures = known.numbers(Observation::temperature);
    this.pressures = known.numbers(Observation::pressure);
    this.temperatureSpan = Math.max(1, known.temperatures().width());
    this.pressureSpan = Math.max(1, known.pressures().width());
  }

  /** The density at the nearest place, in kg/m³. */
  double near(Point place) {
    double least = Double.POSITIVE_INFINITY;
    int nearest = 0;
    for (int k = 0; k < temperatures.length; k++) {
      double across = (temperatures[k] - place.temperature()) / temperatureSpan;
      double along = (pressures[k] - place.pressure()) / pressureSpan;
      if (across * across + along * along < least) {
        least = across * across + along * along;
        nearest = k;
      }
    }
    return linear.density(known.get(nearest));
  }
}
