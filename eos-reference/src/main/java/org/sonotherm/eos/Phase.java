package org.sonotherm.eos;

/** What a state is. */
public enum Phase {
  /** Below the critical temperature, at or above the saturation pressure. */
  LIQUID,
  /** At or below the saturation pressure, or above T_c and below the critical pressure. */
  VAPOUR,
  /** Above both the critical temperature and the critical pressure. */
  SUPERCRITICAL,
  /** A liquid where the vapour or a solid is stable. */
  METASTABLE_LIQUID,
  /** A vapour where the liquid or a solid is stable. */
  METASTABLE_VAPOUR
}
