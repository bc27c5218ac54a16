package org.sonotherm.eos;

/** Liquid and vapour in equilibrium. */
public record Saturation(FluidState liquid, FluidState vapour) {
  /** T, in K. */
  public double temperature() {
    return liquid.temperature();
  }

  /** p_σ, in Pa. */
  public double pressure() {
    return liquid.pressure();
  }

  /** h″ − h′, in J/kg. */
  public double enthalpyOfVaporisation() {
    return vapour.enthalpy() - liquid.enthalpy();
  }

  /** dp_σ/dT by Clapeyron's equation, in Pa/K. */
  public double pressureSlope() {
    return (vapour.entropy() - liquid.entropy()) / (1 / vapour.density() - 1 / liquid.density());
  }

  /** The liquid's c_σ = T ds′/dT = c_p − T α_p (dp_σ/dT)/ρ, in J/(kg K). */
  public double liquidHeatCapacity() {
    return heatCapacityAlongLine(liquid);
  }

  /** The vapour's c_σ = T ds″/dT, in J/(kg K). It is often negative. */
  public double vapourHeatCapacity() {
    return heatCapacityAlongLine(vapour);
  }

  private double heatCapacityAlongLine(FluidState side) {
    return side.cp() - temperature() * side.expansivity() * pressureSlope() / side.density();
  }
}
