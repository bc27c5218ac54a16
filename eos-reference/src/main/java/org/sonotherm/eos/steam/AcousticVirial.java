package org.sonotherm.eos.steam;

import org.sonotherm.eos.Branch;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.OutOfRangeException;
import org.sonotherm.eos.VirialCoefficient;
import org.sonotherm.eos.internal.Units;

/**
 * Steam's speed of sound at low pressure, w² = A0 + A1 p + A2 p², from its second virial
 * coefficient alone: Eqs. 11–18 of Duška and Hrubý. A2 lacks the third coefficient's part, which is
 * not small.
 *
 * @param temperature in K
 * @param a0 in m²/s²
 * @param a1 in m²/(s² Pa)
 * @param a2 in m²/(s² Pa²)
 */
public record AcousticVirial(double temperature, double a0, double a1, double a2) {
  /** The relation for this B, with IAPWS-95's ideal gas. */
  public static AcousticVirial of(VirialCoefficient second) {
    double temperature = second.temperature();
    FluidState ideal = Water.idealGas(temperature);
    double thermalEnergy = Water.IAPWS95.gasConstant() * temperature;
    double k = ideal.cp() / ideal.cv();
    double m = k - 1;
    double b = second.value();
    double bt = temperature * second.slope();
    double btt = temperature * temperature * second.curvature();
    double a2b =
        -(k + 1) * b * b
            + m * (2 * k - 1) * (2 * k - 1) * bt * bt
            + m * m * m * btt * btt
            + m * m * (2 * b * bt + b * btt + (4 * k - 2) * bt * btt);
    return new AcousticVirial(
        temperature,
        k * thermalEnergy,
        k * (2 * b + 2 * bt * m + btt * m * m / k),
        a2b / thermalEnergy);
  }

  /** w in m/s at a pressure in Pa, by Eq. 11 without its correction. */
  public double soundSpeed(double pressure) {
    vapour(pressure);
    double square = square(pressure);
    if (!(square > 0)) {
      throw new OutOfRangeException(
          "the acoustic series gives no speed of sound at " + Units.megapascal(pressure));
    }
    return Math.sqrt(square);
  }

  /** Δw² of Eq. A4 in m²/s²: what IAPWS-95's higher coefficients add at a pressure in Pa. */
  public double correction(double pressure) {
    double full = vapour(pressure).soundSpeed();
    return full * full - of(Water.IAPWS95.secondVirial(temperature)).square(pressure);
  }

  private FluidState vapour(double pressure) {
    return Water.steam(temperature, pressure, Branch.VAPOUR);
  }

  private double square(double pressure) {
    return a0 + pressure * (a1 + pressure * a2);
  }
}
