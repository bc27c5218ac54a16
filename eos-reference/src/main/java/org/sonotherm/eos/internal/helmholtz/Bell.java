package org.sonotherm.eos.internal.helmholtz;

/** The factor exp(−sharpness (x − centre)²). */
public record Bell(double sharpness, double centre) {
  /** ln f. */
  double exponent(double x) {
    return -sharpness * (x - centre) * (x - centre);
  }

  /** x F′/F for F = x^power f. */
  double first(double x, double power) {
    return power - 2 * sharpness * x * (x - centre);
  }

  /** x² F″/F for F = x^power f. */
  double second(double x, double power) {
    double own = first(x, 0);
    return power * (power - 1) + own * (2 * power + own) - 2 * sharpness * x * x;
  }
}
