package org.sonotherm.internal.smooth;

import org.ejml.data.DMatrixRMaj;
import org.sonotherm.internal.numerics.Vectors;

/**
 * What is expected of a series before its data are seen: terms beyond the linear ones are normal
 * about zero, with widths A r_T^i r_p^j that shrink geometrically as a smooth function's do. A and
 * the two rates are themselves learnt from the data, starting from broad beliefs about them.
 *
 * @param logSize ln A, for the terms of second order, as a fraction of the function's value
 * @param logRateT ln r_T
 * @param logRateP ln r_p
 */
record Smoothness(double logSize, double logRateT, double logRateP) {
  /** Liquids' properties curve by tenths of a per cent, and each order is a fifth of the last. */
  static final Smoothness EXPECTED = new Smoothness(Math.log(5e-3), Math.log(0.2), Math.log(0.2));

  /** The search starts from a supple function, so that it does not mistake shape for scatter. */
  static final Smoothness SUPPLE = new Smoothness(Math.log(3e-2), Math.log(0.3), Math.log(0.3));

  /** The standard deviations of the three beliefs: a factor of 10 in A, and of 2 in the rates. */
  private static final double[] BELIEF = {2.3, 0.7, 0.7};

  /** Far wider than any constant or linear term. */
  private static final double FREE = 100;

  private static final double SLOWEST_RATE = Math.log(0.8);

  /** The prior standard deviation of a term's coefficient. */
  double width(Form form, int term) {
    if (isFree(form, term)) {
      return FREE;
    }
    return Math.exp(Vectors.dot(exponents(form, term), new double[] {logSize, logRateT, logRateP}));
  }

  /**
   * One step of Fisher scoring towards the highest marginal likelihood.
   *
   * @param determined for each term, the share of it that the data rather than the prior fix
   */
  Smoothness improved(Form form, double[] coefficients, double[] determined) {
    double[] now = {logSize, logRateT, logRateP};
    double[] expected = {EXPECTED.logSize, EXPECTED.logRateT, EXPECTED.logRateP};
    double[] score = new double[3];
    DMatrixRMaj information = new DMatrixRMaj(3, 3);
    for (int a = 0; a < 3; a++) {
      information.set(a, a, 1 / (BELIEF[a] * BELIEF[a]));
      score[a] = (expected[a] - now[a]) * information.get(a, a);
    }
    for (int term = 0; term < form.size(); term++) {
      if (isFree(form, term)) {
        continue;
      }
      double[] exponents = exponents(form, term);
      double ratio = coefficients[term] / width(form, term);
      Vectors.add(score, ratio * ratio - determined[term], exponents);
      double weight = determined[term] + ratio * ratio;
      for (int a = 0; a < 3; a++) {
        for (int b = 0; b < 3; b++) {
          information.add(a, b, weight * exponents[a] * exponents[b]);
        }
      }
    }
    double[] step = Symmetric.times(Symmetric.inverse(information), score);
    return new Smoothness(
        logSize + step[0],
        Math.min(SLOWEST_RATE, logRateT + step[1]),
        Math.min(SLOWEST_RATE, logRateP + step[2]));
  }

  /** The squared distance from what is expected, in the beliefs' standard deviations. */
  double surprise() {
    return Math.pow((logSize - EXPECTED.logSize) / BELIEF[0], 2)
        + Math.pow((logRateT - EXPECTED.logRateT) / BELIEF[1], 2)
        + Math.pow((logRateP - EXPECTED.logRateP) / BELIEF[2], 2);
  }

  /** The largest change in the logarithm of a width of middling order. */
  double distance(Smoothness other) {
    double rates =
        Math.max(Math.abs(logRateT - other.logRateT), Math.abs(logRateP - other.logRateP));
    return Math.max(Math.abs(logSize - other.logSize), 4 * rates);
  }

  private static boolean isFree(Form form, int term) {
    return form.orderInTemperature(term) + form.orderInPressure(term) < 2;
  }

  private static double[] exponents(Form form, int term) {
    int shift = form.isCurve() ? 0 : 1;
    return new double[] {
      1, form.orderInTemperature(term) - 2 + shift, form.orderInPressure(term) - shift
    };
  }
}
