package org.sonotherm.eos.steam;

import java.util.List;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.OutOfRangeException;
import org.sonotherm.eos.internal.Units;

/**
 * B from the calorimetric quantity γ = v″ T dp_σ/dT of saturated steam: Eqs. 2, 3, 9 and 10 of
 * Duška and Hrubý, with the vapour pressure of {@link WaterSaturation}.
 *
 * @param pressureUncertainty the relative standard uncertainty of p_σ
 * @param slopeUncertainty the relative standard uncertainty of dp_σ/dT
 */
public record CalorimetricReduction(double pressureUncertainty, double slopeUncertainty) {
  /** The step, in K, of the difference quotient for ∂B/∂T. */
  private static final double STEP = 1e-3;

  /** Further than this factor from IAPWS-95's ρ″, a γ is not water's or not in J/kg. */
  private static final double IMPLAUSIBLE = 1.2;

  /** B at a temperature in K from γ in J/kg. The label names the point in the result. */
  public Reduced reduce(String label, Measured temperature, Measured gamma) {
    return Isotherms.naming(label, () -> reduceChecked(label, temperature, gamma));
  }

  private Reduced reduceChecked(String label, Measured temperature, Measured gamma) {
    double t = temperature.value();
    double density = density(t, gamma.value());
    FluidState vapour = Water.IAPWS95.saturationAtTemperature(t).vapour();
    if (!(Math.abs(Math.log(density / vapour.density())) < Math.log(IMPLAUSIBLE))) {
      throw new OutOfRangeException(
          "gamma gives a vapour density of %s, where steam has %s; check its unit"
              .formatted(Units.density(density), Units.density(vapour.density())));
    }
    double higherOrders =
        vapour.compressionFactor() - 1 - Water.IAPWS95.secondVirial(t).value() * vapour.density();
    double value = secondVirial(t, gamma.value(), higherOrders);

    double byLogPressure = compressionFactor(t, density) / density;
    double byLogDensity = -byLogPressure - value;
    double step = t + STEP < Water.IAPWS95.criticalTemperature() ? STEP : -STEP;
    double byTemperature = (secondVirial(t + step, gamma.value(), higherOrders) - value) / step;
    double standard =
        Isotherms.inQuadrature(
            byLogPressure * pressureUncertainty,
            byLogDensity * slopeUncertainty,
            byLogDensity * gamma.uncertainty() / gamma.value(),
            byTemperature * temperature.uncertainty());
    double truncation = Math.abs(higherOrders / density);
    return new Reduced(
        t, value, standard, truncation, standard + truncation, 1, List.of(label), List.of(), true);
  }

  /** Eq. 10. */
  private static double secondVirial(double temperature, double gamma, double higherOrders) {
    double density = density(temperature, gamma);
    return (compressionFactor(temperature, density) - 1 - higherOrders) / density;
  }

  /** Eq. 9. */
  private static double density(double temperature, double gamma) {
    return temperature * WaterSaturation.pressureSlope(temperature) / gamma;
  }

  private static double compressionFactor(double temperature, double density) {
    return WaterSaturation.pressure(temperature)
        / (density * Water.IAPWS95.gasConstant() * temperature);
  }
}
