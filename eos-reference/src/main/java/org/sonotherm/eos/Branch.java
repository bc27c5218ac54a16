package org.sonotherm.eos;

/** Which root of an isotherm is wanted. Above the critical temperature there is only one. */
public enum Branch {
  /** The stable phase. On the saturation line, and to 0.001 % below it, that is the liquid. */
  STABLE,
  /**
   * The liquid, or the fluid above the critical pressure. A pressure up to 0.5 % below saturation,
   * as rounding leaves it, is accepted.
   */
  LIQUID,
  /** The vapour, or any fluid above T_c. A pressure up to 0.5 % above saturation is accepted. */
  VAPOUR,
  /** The liquid, even if superheated or stretched (up to its spinodal) or supercooled. */
  METASTABLE_LIQUID,
  /** The vapour, even if supersaturated (up to its spinodal). */
  METASTABLE_VAPOUR;

  boolean liquid() {
    return this == LIQUID || this == METASTABLE_LIQUID;
  }

  boolean metastable() {
    return this == METASTABLE_LIQUID || this == METASTABLE_VAPOUR;
  }
}
