package org.sonotherm.eos;

import java.util.Optional;
import org.sonotherm.eos.internal.Units;
import org.sonotherm.eos.internal.file.FluidDefinition;
import org.sonotherm.eos.internal.lines.Ancillaries;

/**
 * Compares a file's ancillary equations with its equation of state. The solvers choose the phase by
 * the former, and a mistyped coefficient in either shows as a disagreement.
 */
final class AncillaryCheck {
  private static final int TEMPERATURES = 20;

  private AncillaryCheck() {}

  /** What is wrong, if anything. */
  static Optional<String> fault(FluidDefinition fluid) {
    SaturationLine line = new SaturationLine(fluid, new Validity(fluid, true));
    Ancillaries estimates = fluid.ancillaries();
    double low = fluid.triple().temperature();
    double high = SaturationLine.ESTIMATES_END * fluid.critical().temperature();
    for (int i = 0; i < TEMPERATURES; i++) {
      double temperature = low + (high - low) * i / TEMPERATURES;
      Saturation own;
      try {
        own = line.atTemperature(temperature);
      } catch (FluidException e) {
        return Optional.of(
            "the equation has no phase equilibrium near its ancillary densities at "
                + Units.kelvin(temperature));
      }
      double pressure = estimates.pressure().at(temperature);
      if (!agree(pressure, own.pressure(), StateFinder.PRESSURE_MARGIN)) {
        return disagreement(
            temperature, "p_sat", Units.megapascal(pressure), Units.megapascal(own.pressure()));
      }
      double density = estimates.liquidDensity().at(temperature);
      if (!agree(density, own.liquid().density(), StateFinder.DENSITY_MARGIN)) {
        return disagreement(
            temperature,
            "rho_liquid",
            Units.density(density),
            Units.density(own.liquid().density()));
      }
    }
    return Optional.empty();
  }

  /** Within half the margin, which leaves room for the temperatures in between. */
  private static boolean agree(double estimate, double own, double margin) {
    return Math.abs(estimate / own - 1) < (margin - 1) / 2;
  }

  private static Optional<String> disagreement(
      double temperature, String key, String estimate, String own) {
    return Optional.of(
        "at %s the ancillary %s gives %s but the equation gives %s"
            .formatted(Units.kelvin(temperature), key, estimate, own));
  }
}
