package org.sonotherm.internal.smooth;

/**
 * Guards a curve through few points against luck. Now and then a supple curve happens to pass
 * through their noise, and the likeliest scatter is then a tenth of the true one, though a stiffer
 * curve with more scatter is nearly as likely. So the scatter is averaged over its posterior.
 */
final class FewPoints {
  /** With more degrees of freedom the likeliest scatter is near enough to the mean. */
  private static final double ENOUGH_FREEDOM = 8;

  private static final double STEP = 1.6;
  private static final int STEPS_DOWN = 3;
  private static final int STEPS_UP = 9;
  private static final int ROUNDS = 8;

  private FewPoints() {}

  /** The regression at the posterior mean of the variance, where that matters. */
  static Posterior cautious(Posterior likeliest, double believed) {
    Design design = likeliest.design();
    if (!design.form().isCurve() || design.groups() > 1 || likeliest.freedom(0) > ENOUGH_FREEDOM) {
      return likeliest;
    }
    double peak = likeliest.logEvidence(believed);
    double weights = 0;
    double sum = 0;
    Posterior current = likeliest;
    for (int k = -STEPS_DOWN; k <= STEPS_UP; k++) {
      double scatter = likeliest.scatter(0) * Math.pow(STEP, k);
      current = current.withScatter(scatter, ROUNDS);
      double weight = Math.exp(Math.min(100, current.logEvidence(believed) - peak));
      weights += weight;
      sum += weight * scatter * scatter;
    }
    double mean = Math.sqrt(sum / weights);
    return mean > likeliest.scatter(0) ? likeliest.withScatter(mean, 2 * ROUNDS) : likeliest;
  }
}
