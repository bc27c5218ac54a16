package org.sonotherm.settings;

/** How a march estimates derivatives with respect to temperature. */
public sealed interface Scheme {
  /** One setting for all liquids. */
  Scheme DEFAULT = new Default();

  /** The paper's rational functions at all pressures. */
  Scheme PUBLISHED = new Published(0, Double.POSITIVE_INFINITY);

  /** A rational function with one pole for exact values, a smoothing polynomial for measured. */
  record Default() implements Scheme {}

  /**
   * The paper's scheme: its rational functions (Eqs. 19–21) between two pressures, and Lagrange
   * polynomials elsewhere. The saturation route uses the rational functions throughout.
   *
   * @param rationalFrom the lower pressure, in Pa
   * @param rationalTo the upper pressure, in Pa
   */
  record Published(double rationalFrom, double rationalTo) implements Scheme {}
}
