package org.sonotherm.internal.smooth;

import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;

/** Carries measurements that lie beside a start line onto it. */
public interface Reduction {
  /** For measurements that are fitted where they are. */
  Reduction NONE = (quantity, point) -> 0;

  /** What to add to a measured value. */
  double correction(Quantity quantity, Measurement point);

  /** The derivative with respect to pressure that a function of temperature alone cannot know. */
  default double byPressure(Quantity quantity, Measurement point) {
    return 0;
  }
}
