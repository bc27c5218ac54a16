package org.sonotherm.eos.steam;

/** A measured value with its standard uncertainty, in the same SI unit. */
public record Measured(double value, double uncertainty) {
  /** Refuses what is not a number, and a negative uncertainty. */
  public Measured {
    if (!Double.isFinite(value) || !Double.isFinite(uncertainty) || uncertainty < 0) {
      throw new IllegalArgumentException("not a measurement: " + value + " ± " + uncertainty);
    }
  }
}
