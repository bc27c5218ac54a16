package org.sonotherm.internal.check;

import org.hipparchus.special.Beta;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.model.Words;

/** The rule for gross outliers, such as a slipped digit. */
public final class Outliers {
  /** Real scatter has longer tails than a normal distribution, so nothing nearer counts. */
  public static final double LEAST_DEVIATIONS = 6;

  /** However precise the other points are, a smaller relative miss is not gross. */
  private static final double LEAST_MISS = 4e-4;

  private static final double STATED_COVERAGE = 3;

  /** The chance of a sound point passing for an outlier, by Student's distribution. */
  private static final double FALSE_ALARM = 2e-4;

  private Outliers() {}

  /**
   * Whether a point is a gross outlier, judged against a fit that was made without it.
   *
   * @param miss the point's value less the fit's, as a fraction of the fit's
   * @param expected the standard deviation of that fraction, from the scatter and the fit's own
   *     error
   * @param stated the point's stated relative standard uncertainty, or zero
   * @param freedom the degrees of freedom behind the scatter
   */
  public static boolean gross(double miss, double expected, double stated, double freedom) {
    double size = Math.abs(miss);
    double deviations = size / expected;
    if (size < LEAST_MISS || size < STATED_COVERAGE * stated || deviations < LEAST_DEVIATIONS) {
      return false;
    }
    double degrees = Math.max(2, Math.min(freedom, 100));
    double fraction = degrees / (degrees + deviations * deviations);
    return Beta.regularizedBeta(fraction, degrees / 2, 0.5) < FALSE_ALARM;
  }

  /** The warning for one outlier, whose value misses the fit's by a fraction. */
  public static String warning(Quantity quantity, Measurement point, double miss, boolean kept) {
    return Words.place(point)
        + ": "
        + quantity.symbol()
        + " = "
        + Words.number(point.value(), 7)
        + " is "
        + Words.percent(Math.abs(miss))
        + " from what the other points give. "
        + fate(kept);
  }

  static String fate(boolean kept) {
    return kept
        ? "It looks like a gross outlier, and is kept as asked."
        : "It is left out as a gross outlier: correct the row, or keep it with --keep-outliers.";
  }
}
