package org.sonotherm.eos.steam;

import java.util.List;

/**
 * B or φ° from measurements, in m³/kg. Equation numbers are Duška and Hrubý's.
 *
 * @param temperature in K, the mean of the isotherm's
 * @param standardUncertainty what the measurements' own uncertainties contribute, Eq. 7
 * @param truncation the size of what the series leaves out, as IAPWS-95 estimates it
 * @param uncertainty the half-width to quote: Eq. 3, or Eq. 8 plus the truncation
 * @param terms how many coefficients were fitted
 * @param used the labels of the points that count
 * @param leftOut the labels of the points that are too dense for the series
 * @param consistent false if the residuals are larger than the stated uncertainties allow; the
 *     uncertainties are then scaled up to match
 */
public record Reduced(
    double temperature,
    double value,
    double standardUncertainty,
    double truncation,
    double uncertainty,
    int terms,
    List<String> used,
    List<String> leftOut,
    boolean consistent) {
  /** Copies the lists. */
  public Reduced {
    used = List.copyOf(used);
    leftOut = List.copyOf(leftOut);
  }
}
