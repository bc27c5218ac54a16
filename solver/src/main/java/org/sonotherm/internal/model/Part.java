package org.sonotherm.internal.model;

import org.sonotherm.internal.numerics.Interval;

/**
 * A part of a system's range of composition that needs measurements of its own.
 *
 * @param words what messages call it
 * @param compositions its range. A pure liquid's has no width, and any other's excludes its ends
 * @param leastCompositions at how many it must have been measured to be known between them
 */
public record Part(String words, Interval compositions, int leastCompositions) {
  /** Whether it is a single pure liquid. */
  public boolean isPure() {
    return compositions.width() == 0;
  }

  /** The composition that stands for it. */
  public double middle() {
    return compositions.at(0.5);
  }

  /** Whether a composition belongs to it. */
  public boolean holds(double composition) {
    return isPure()
        ? composition == compositions.low()
        : composition > compositions.low() && composition < compositions.high();
  }
}
