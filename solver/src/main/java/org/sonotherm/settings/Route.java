package org.sonotherm.settings;

/** The paths along which a march integrates. */
public enum Route {
  /** Told from the start values and the domain of the sound speeds. */
  AUTO,
  /** Isotherms upwards from a start isobar, Eqs. 1–3. */
  ISOTHERMS,
  /** Inclined paths downwards from a start isobar, Eqs. 4–7, and isotherms to any data above it. */
  INCLINED,
  /** Isotherms upwards from the saturation line, Eqs. 9–18. */
  SATURATION
}
