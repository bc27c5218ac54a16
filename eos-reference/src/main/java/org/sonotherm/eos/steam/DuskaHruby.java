package org.sonotherm.eos.steam;

import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.OutOfRangeException;
import org.sonotherm.eos.VirialCoefficient;
import org.sonotherm.eos.internal.Units;

/**
 * The second virial coefficient of M. Duška and J. Hrubý as a function of the internal energy.
 * {@link SecondVirialModel#DUSKA_HRUBY} gives it, with φ°, as a function of temperature.
 */
public final class DuskaHruby {
  private static final double B1 = 0.5125;
  private static final double B2 = -0.00999;
  private static final double B3 = 3.22e-7;
  private static final double BETA1 = 3.0136;
  private static final double BETA2 = 0.21825;

  /** The relative step in T of the central difference for dc_v°/dT, good to about 1e-8. */
  private static final double STEP = 1e-4;

  private DuskaHruby() {}

  /** The paper's u at a temperature in K: the ideal gas's on IAPWS-95's scale, in J/kg. */
  public static double internalEnergy(double temperature) {
    return Water.idealGas(temperature).internalEnergy();
  }

  /** B in m³/kg at u in J/kg, which must lie between the values at 253.15 K and 1073.15 K. */
  public static double secondVirial(double internalEnergy) {
    double least = internalEnergy(SecondVirialModel.DUSKA_HRUBY.minTemperature());
    double most = internalEnergy(SecondVirialModel.DUSKA_HRUBY.maxTemperature());
    if (!(internalEnergy >= least && internalEnergy <= most)) {
      throw new OutOfRangeException(
          "B(u) holds from %s to %s J/kg, not at %s J/kg"
              .formatted(Units.number(least), Units.number(most), Units.number(internalEnergy)));
    }
    return ofEnergy(new UnivariateDerivative2(internalEnergy, 0, 0)).getValue();
  }

  /** Eq. 29: the derivatives by T follow from du/dT = c_v°. */
  static VirialCoefficient at(double temperature) {
    double step = STEP * temperature;
    double rise = Water.idealGas(temperature + step).cv() - Water.idealGas(temperature - step).cv();
    UnivariateDerivative2 energy =
        new UnivariateDerivative2(
            internalEnergy(temperature), Water.idealGas(temperature).cv(), rise / (2 * step));
    return Coefficients.of(temperature, ofEnergy(energy));
  }

  /** Eqs. 27 and 28. */
  private static UnivariateDerivative2 ofEnergy(UnivariateDerivative2 energy) {
    Fluid water = Water.IAPWS95;
    UnivariateDerivative2 reduced =
        energy.divide(water.gasConstant() * water.criticalTemperature());
    UnivariateDerivative2 xi = reduced.subtract(BETA1).reciprocal().negate().add(BETA2);
    return xi.pow(-2)
        .multiply(B2)
        .add(xi.pow(-4).multiply(B3))
        .add(B1)
        .divide(water.criticalDensity());
  }
}
