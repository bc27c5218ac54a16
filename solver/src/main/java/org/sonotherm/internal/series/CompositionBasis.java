package org.sonotherm.internal.series;

/**
 * How one quantity varies with composition: as a weighted sum of functions of T and p. The first
 * functions are those of the pure liquids, and the others are departures from their average, of
 * rising order.
 */
public interface CompositionBasis {
  /** The function of the measured value that is summed. */
  Transform transform();

  /** The compositions of the pure liquids. */
  double[] ends();

  /** The weight of each function at a composition. Those of the pure liquids add up to one. */
  double[] weights(double composition);

  /** What is expected of a departure, by its number from 0. */
  default Departure departure(int number) {
    return new Departure(
        number, SeriesConstants.USUAL_EXCESS * Math.pow(SeriesConstants.EXCESS_DECAY, number), 0);
  }

  /** Whether the quantity varies with composition at all. */
  default boolean varies() {
    return weights(0).length > 1;
  }

  /** The place from 0 to 1 of a composition, on a scale on which the quantity varies evenly. */
  default double fraction(double composition) {
    return composition;
  }

  /** The composition at such a place. */
  default double composition(double fraction) {
    return fraction;
  }

  /**
   * What is expected of one departure before the data are seen.
   *
   * @param usual its size, as a fraction of the value
   * @param ofMean the standard deviation of its mean over T and p, likewise, if the other
   *     departures tell nothing of that. Else zero, and the data scale it with them
   */
  record Departure(int order, double usual, double ofMean) {}

  /** The basis of a pure liquid, which is a single function. */
  record Constant(Transform transform) implements CompositionBasis {
    @Override
    public double[] ends() {
      return new double[] {1};
    }

    @Override
    public double[] weights(double composition) {
      return new double[] {1};
    }
  }
}
