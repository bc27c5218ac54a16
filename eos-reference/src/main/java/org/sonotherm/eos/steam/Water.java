package org.sonotherm.eos.steam;

import org.sonotherm.eos.Branch;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;
import org.sonotherm.eos.OutOfRangeException;
import org.sonotherm.eos.internal.Units;

/** IAPWS-95, which the steam formulations share, and the check of their ranges. */
final class Water {
  static final String ID = "water-iapws95";

  /** Without its limits: each formulation enforces its own. */
  static final Fluid IAPWS95 = Fluids.named(ID).extrapolated();

  /** The pressure, in Pa, at which ideal-gas properties that do not depend on it are taken. */
  private static final double ANY_PRESSURE = 1;

  private Water() {}

  static FluidState idealGas(double temperature) {
    return IAPWS95.idealGas(temperature, ANY_PRESSURE);
  }

  /** The state on a vapour branch, within IAPWS-95's limit of pressure. */
  static FluidState steam(double temperature, double pressure, Branch branch) {
    if (pressure > IAPWS95.limits().maxPressure()) {
      throw new OutOfRangeException(
          Units.megapascal(pressure) + " is far beyond the pressures of steam; check its unit");
    }
    return IAPWS95.at(temperature, pressure, branch);
  }

  static void requireWithin(String subject, double temperature, double least, double most) {
    if (!(temperature >= least && temperature <= most)) {
      throw new OutOfRangeException(
          "%s holds from %s to %s, not at %s"
              .formatted(
                  subject, Units.kelvin(least), Units.kelvin(most), Units.kelvin(temperature)));
    }
  }
}
