package org.sonotherm.mixture;

/**
 * A property that only a solution has. With Y for a kilogram of solvent, the apparent molar
 * quantity is (Y − Y_solvent) / m. At m = 0 it is the limit at infinite dilution.
 */
public enum SolutionProperty implements DerivedSystem.OwnProperty {
  /** V_φ, of V = (1 + m M) / ρ, in m³/mol. */
  APPARENT_VOLUME,
  /** The solute's partial molar volume V_2 = ∂V/∂m, in m³/mol. */
  PARTIAL_VOLUME,
  /** E_φ, of α_p V, in m³/(mol K). */
  APPARENT_EXPANSION,
  /** K_φ,s, of κ_s V, in m³/(mol Pa). */
  APPARENT_ISENTROPIC_COMPRESSION,
  /** K_φ,T, of κ_T V, in m³/(mol Pa). */
  APPARENT_ISOTHERMAL_COMPRESSION,
  /** C_p,φ, in J/(mol K). */
  APPARENT_HEAT_CAPACITY,
  /** V_φ less that in the pure solvent at the same molality, in m³/mol. */
  TRANSFER_VOLUME,
  /** The same of K_φ,s, in m³/(mol Pa). */
  TRANSFER_COMPRESSION,
  /** At m = 0 only, ∂V_φ/∂m, or for an electrolyte ∂V_φ/∂√m, with m in mol/kg. */
  VOLUME_SLOPE,
  /** The same of K_φ,s. */
  COMPRESSION_SLOPE
}
