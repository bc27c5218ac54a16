package org.sonotherm.eos;

/** A state's properties by the names that tables of check values use. */
final class Properties {
  private static final String MOLAR = "_molar";

  private Properties() {}

  static double of(Fluid fluid, FluidState state, String name) {
    if (name.endsWith(MOLAR)) {
      double perMass = of(fluid, state, name.replace(MOLAR, ""));
      return name.startsWith("rho") ? perMass / fluid.molarMass() : perMass * fluid.molarMass();
    }
    return switch (name) {
      case "p" -> state.pressure();
      case "rho" -> state.density();
      case "u" -> state.internalEnergy();
      case "h" -> state.enthalpy();
      case "s" -> state.entropy();
      case "a" -> state.helmholtzEnergy();
      case "cv" -> state.cv();
      case "cp" -> state.cp();
      case "w" -> state.soundSpeed();
      case "Z" -> state.compressionFactor();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** The saturated state of a row whose kind is sat_liquid or sat_vapour. */
  static FluidState saturated(Fluid fluid, String kind, double temperature) {
    Saturation saturation = fluid.saturationAtTemperature(temperature);
    return kind.equals("sat_liquid") ? saturation.liquid() : saturation.vapour();
  }
}
