package org.sonotherm.data;

/**
 * A total standard uncertainty (k = 1) stated for all measurements of a quantity: u = absolute +
 * relative × value.
 *
 * @param absolute in the quantity's SI unit
 * @param relative as a fraction of the value
 */
public record StatedUncertainty(double absolute, double relative) {
  /** Refuses parts that are negative or not finite. */
  public StatedUncertainty {
    if (absolute < 0 || relative < 0 || !Double.isFinite(absolute + relative)) {
      throw new BadDataException("An uncertainty must be a finite number, zero or more.");
    }
  }

  /** The same uncertainty at every value, in the quantity's SI unit. */
  public static StatedUncertainty ofAbsolute(double uncertainty) {
    return new StatedUncertainty(uncertainty, 0);
  }

  /** A fraction of the value: 1e-4 is 0.01 %. */
  public static StatedUncertainty ofRelative(double fraction) {
    return new StatedUncertainty(0, fraction);
  }

  /** The standard uncertainty of this value. */
  public double of(double value) {
    return absolute + relative * Math.abs(value);
  }
}
