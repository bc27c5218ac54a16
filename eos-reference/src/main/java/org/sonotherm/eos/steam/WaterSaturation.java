package org.sonotherm.eos.steam;

import org.sonotherm.eos.internal.file.Catalogue;
import org.sonotherm.eos.internal.lines.Ancillaries;

/**
 * The explicit saturation equations 2.5–2.7 of Wagner and Pruß (2002), from the triple point to the
 * critical point. Temperatures are in K. They are close to IAPWS-95's own phase equilibrium, but
 * not the same.
 */
public final class WaterSaturation {
  private static final Ancillaries EQUATIONS = Catalogue.definition(Water.ID).ancillaries();

  private WaterSaturation() {}

  /** p_σ by Eq. 2.5, in Pa. */
  public static double pressure(double temperature) {
    return EQUATIONS.pressure().at(checked(temperature));
  }

  /** dp_σ/dT by Eq. 2.5a, in Pa/K. */
  public static double pressureSlope(double temperature) {
    return EQUATIONS.pressure().slope(checked(temperature));
  }

  /** ρ′ by Eq. 2.6, in kg/m³. */
  public static double liquidDensity(double temperature) {
    return EQUATIONS.liquidDensity().at(checked(temperature));
  }

  /** ρ″ by Eq. 2.7, in kg/m³. */
  public static double vapourDensity(double temperature) {
    return EQUATIONS.vapourDensity().at(checked(temperature));
  }

  private static double checked(double temperature) {
    Water.requireWithin(
        "water's saturation equation",
        temperature,
        Water.IAPWS95.tripleTemperature(),
        Water.IAPWS95.criticalTemperature());
    return temperature;
  }
}
