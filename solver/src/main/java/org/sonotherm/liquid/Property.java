package org.sonotherm.liquid;

/** A derived property. */
public enum Property {
  /** w, in m/s. */
  SOUND_SPEED,
  /** ρ, in kg/m³. */
  DENSITY,
  /** c_p, in J/(kg K). */
  ISOBARIC_HEAT_CAPACITY,
  /** c_v, in J/(kg K). */
  ISOCHORIC_HEAT_CAPACITY,
  /** α_p = −(∂ρ/∂T)_p / ρ, in 1/K. */
  EXPANSIVITY,
  /** κ_T = (∂ρ/∂p)_T / ρ, in 1/Pa. */
  ISOTHERMAL_COMPRESSIBILITY,
  /** κ_s = 1 / (ρ w²), in 1/Pa. */
  ISENTROPIC_COMPRESSIBILITY,
  /** c_p / c_v. */
  HEAT_CAPACITY_RATIO,
  /** (∂p/∂T)_ρ = α_p / κ_T, in Pa/K. */
  THERMAL_PRESSURE_COEFFICIENT,
  /** T (∂p/∂T)_ρ − p, in Pa. */
  INTERNAL_PRESSURE,
  /** (∂T/∂p)_h = (T α_p − 1) / (ρ c_p), in K/Pa. */
  JOULE_THOMSON_COEFFICIENT,
  /** B/A = 2 ρ w (∂w/∂p)_s. */
  NONLINEARITY,
  /** h less its value at the liquid's {@link Liquid#datum() datum}, in J/kg. */
  ENTHALPY,
  /** s less its value at the liquid's {@link Liquid#datum() datum}, in J/(kg K). */
  ENTROPY
}
