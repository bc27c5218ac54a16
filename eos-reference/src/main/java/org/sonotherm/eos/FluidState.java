package org.sonotherm.eos;

import org.sonotherm.eos.internal.Units;
import org.sonotherm.eos.internal.helmholtz.Derivatives;
import org.sonotherm.eos.internal.helmholtz.Isotherm;
import org.sonotherm.eos.internal.solve.Root;

/** One state of a fluid. Formulas are those of Table 6.3 of Wagner and Pruß (2002). */
public final class FluidState {
  private final double temperature;
  private final double pressure;
  private final double density;
  private final Phase phase;
  private final double gasConstant;
  private final Derivatives ideal;
  private final Derivatives residual;

  FluidState(Isotherm isotherm, double temperature, double pressure, Root root, Phase phase) {
    this.temperature = temperature;
    this.pressure = pressure;
    this.density = root.density();
    this.phase = phase;
    this.gasConstant = isotherm.thermalEnergy() / temperature;
    this.ideal = isotherm.ideal(density);
    this.residual = root.residual();
  }

  /** T, in K. */
  public double temperature() {
    return temperature;
  }

  /** p, in Pa. */
  public double pressure() {
    return pressure;
  }

  /** ρ, in kg/m³. */
  public double density() {
    return density;
  }

  /** The phase that the state belongs to. */
  public Phase phase() {
    return phase;
  }

  /** Z = p/(ρ R T). */
  public double compressionFactor() {
    return pressure / (density * gasConstant * temperature);
  }

  /** u = R T τ φ_τ, in J/kg. */
  public double internalEnergy() {
    return gasConstant * temperature * (ideal.t() + residual.t());
  }

  /** h = u + p/ρ, in J/kg. */
  public double enthalpy() {
    return internalEnergy() + pressure / density;
  }

  /** s = (u − a)/T, in J/(kg K). */
  public double entropy() {
    return (internalEnergy() - helmholtzEnergy()) / temperature;
  }

  /** a = R T φ, in J/kg. */
  public double helmholtzEnergy() {
    return gasConstant * temperature * (ideal.value() + residual.value());
  }

  /** g = a + p/ρ, in J/kg. */
  public double gibbsEnergy() {
    return helmholtzEnergy() + pressure / density;
  }

  /** c_v = −R τ² φ_ττ, in J/(kg K). */
  public double cv() {
    return -gasConstant * (ideal.tt() + residual.tt());
  }

  /** c_p = c_v + T (∂p/∂T)_ρ² / (ρ² (∂p/∂ρ)_T), in J/(kg K). */
  public double cp() {
    double slope = residual.temperatureSlope();
    return cv() + gasConstant * slope * slope / residual.densitySlope();
  }

  /** w = √((c_p/c_v) (∂p/∂ρ)_T), in m/s. */
  public double soundSpeed() {
    return Math.sqrt(gasConstant * temperature * residual.densitySlope() * cp() / cv());
  }

  /** α_p = −(∂ρ/∂T)_p / ρ, in 1/K. */
  public double expansivity() {
    return residual.temperatureSlope() / (temperature * residual.densitySlope());
  }

  /** κ_T = (∂ρ/∂p)_T / ρ, in 1/Pa. */
  public double isothermalCompressibility() {
    return 1 / (density * gasConstant * temperature * residual.densitySlope());
  }

  /** κ_s = 1/(ρ w²), in 1/Pa. */
  public double isentropicCompressibility() {
    return isothermalCompressibility() * cv() / cp();
  }

  /** (∂p/∂T)_ρ, in Pa/K. */
  public double thermalPressureCoefficient() {
    return density * gasConstant * residual.temperatureSlope();
  }

  /** δ_T = (∂h/∂p)_T = (1 − T α_p)/ρ, in m³/kg. */
  public double isothermalThrottling() {
    return (residual.d() + residual.dd() + residual.dt()) / (density * residual.densitySlope());
  }

  /** μ = (∂T/∂p)_h = −δ_T/c_p, in K/Pa. */
  public double jouleThomson() {
    return -isothermalThrottling() / cp();
  }

  /** β_s = (∂T/∂p)_s = T α_p/(ρ c_p), in K/Pa. */
  public double isentropicTemperaturePressure() {
    return temperature * expansivity() / (density * cp());
  }

  /** Whether (∂p/∂ρ)_T and c_v are positive, and the energy is a number. */
  boolean locallyStable() {
    return residual.densitySlope() > 0 && cv() > 0 && Double.isFinite(helmholtzEnergy());
  }

  @Override
  public String toString() {
    return "%s at %s, %s, %s"
        .formatted(
            phase, Units.kelvin(temperature), Units.megapascal(pressure), Units.density(density));
  }
}
