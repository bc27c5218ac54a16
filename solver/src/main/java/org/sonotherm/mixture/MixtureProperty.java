package org.sonotherm.mixture;

/**
 * A property that only a mixture has. An excess property is the real mixture's less the ideal
 * one's, whose V, C_p, ∂V/∂T and ∂V/∂p are the mole-fraction averages of the pure liquids'.
 */
public enum MixtureProperty implements DerivedSystem.OwnProperty {
  /** V^E, in m³/mol. */
  EXCESS_VOLUME,
  /** κ_s^E, in 1/Pa. */
  EXCESS_ISENTROPIC_COMPRESSIBILITY,
  /** w^E, in m/s. */
  EXCESS_SOUND_SPEED,
  /** κ_T^E, in 1/Pa. */
  EXCESS_ISOTHERMAL_COMPRESSIBILITY,
  /** α_p^E, in 1/K. */
  EXCESS_EXPANSIVITY,
  /** C_p^E, in J/(mol K). */
  EXCESS_HEAT_CAPACITY,
  /** Δκ_s = κ_s − Σ φ_i κ_s,i with volume fractions φ, in 1/Pa. It is no excess property. */
  ISENTROPIC_COMPRESSIBILITY_DEVIATION,
  /** The first component's partial molar volume, in m³/mol. At x1 = 0 it is infinitely dilute. */
  PARTIAL_MOLAR_VOLUME_1,
  /** The second component's, which is infinitely dilute at x1 = 1. */
  PARTIAL_MOLAR_VOLUME_2,
  /** K_S,m^E = V κ_s − V_id κ_s,id, the excess molar isentropic compression, in m³/(mol Pa). */
  EXCESS_MOLAR_ISENTROPIC_COMPRESSION,
  /** The first component's partial molar volume less its molar volume when pure, in m³/mol. */
  EXCESS_PARTIAL_MOLAR_VOLUME_1,
  /** The same of the second component. */
  EXCESS_PARTIAL_MOLAR_VOLUME_2;

  /** Whether it is zero for both pure liquids, and so has a Redlich–Kister correlation. */
  public boolean vanishesWhenPure() {
    return switch (this) {
      case PARTIAL_MOLAR_VOLUME_1,
          PARTIAL_MOLAR_VOLUME_2,
          EXCESS_PARTIAL_MOLAR_VOLUME_1,
          EXCESS_PARTIAL_MOLAR_VOLUME_2 ->
          false;
      default -> true;
    };
  }
}
