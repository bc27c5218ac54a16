package org.sonotherm.compare;

import org.sonotherm.liquid.Point;

/**
 * A derived value beside another for the same state, both in their quantity's SI unit.
 *
 * @param point the state
 * @param derived the inversion's value
 * @param reference the value that it is compared with
 */
public record Deviation(Point point, double derived, double reference) {
  /** (derived − reference) / reference. */
  public double relative() {
    return (derived - reference) / reference;
  }
}
