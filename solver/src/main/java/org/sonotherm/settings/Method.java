package org.sonotherm.settings;

/** How properties are derived from the sound speeds. */
public enum Method {
  /** Integration in pressure from a start line, after Bijedić and Neimarlija. */
  MARCH,
  /** One Helmholtz surface a(T, ρ) fitted to all measurements at once. */
  FIT
}
