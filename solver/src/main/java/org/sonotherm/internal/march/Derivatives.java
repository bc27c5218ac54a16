package org.sonotherm.internal.march;

import java.util.Arrays;

/** Estimates derivatives along a front, from the values at its nodes. */
interface Derivatives {
  /** d(value)/dT at each of some rising temperatures. */
  double[] slopes(double[] temperatures, double[] values);

  /** The slopes of ρ or α_p along a front that has the shape of the saturation line. */
  default double[] saturatedSlopes(double[] temperatures, double[] values) {
    return slopes(temperatures, values);
  }

  /** γ_σ from p_σ, by way of T ln p_σ, which is nearly straight. */
  default double[] pressureSlopes(double[] temperatures, double[] pressures) {
    double[] straight = new double[pressures.length];
    Arrays.setAll(straight, i -> temperatures[i] * Math.log(pressures[i]));
    double[] slopes = slopes(temperatures, straight);
    Arrays.setAll(
        slopes, i -> pressures[i] * (slopes[i] - Math.log(pressures[i])) / temperatures[i]);
    return slopes;
  }
}
