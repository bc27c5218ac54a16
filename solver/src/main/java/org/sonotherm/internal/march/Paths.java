package org.sonotherm.internal.march;

import org.sonotherm.internal.numerics.Lagrange;

/**
 * The temperatures of a march's nodes as it advances. The advance is the pressure in Pa above the
 * start line, negative on the way down. Between known advances the paths are Lagrange polynomials.
 */
final class Paths {
  private final Lagrange lagrange;
  private final double[][] known;

  /** Paths through given temperatures, one row of nodes for each advance. */
  Paths(double[] advances, double[][] temperatures, int window) {
    this.lagrange = new Lagrange(advances, window);
    this.known = temperatures;
  }

  /** Paths at constant temperatures. */
  static Paths isotherms(double[] temperatures) {
    return new Paths(new double[] {0}, new double[][] {temperatures}, 1);
  }

  boolean inclined() {
    return known.length > 1;
  }

  /** The nodes' temperatures in K, rising. The caller must not change them. */
  double[] temperatures(double advance) {
    return inclined() ? lagrange.at(advance).apply(known) : known[0];
  }

  /** (∂T/∂p)_φ in K/Pa. */
  double[] drifts(double advance) {
    return inclined() ? lagrange.slopeAt(advance).apply(known) : new double[known[0].length];
  }
}
