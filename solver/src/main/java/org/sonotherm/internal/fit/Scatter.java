package org.sonotherm.internal.fit;

import java.util.List;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.model.Source;

/**
 * What is known of one data set's random error. A point's relative standard deviation is the set's
 * scatter, times its shape from the stated uncertainties, times a power of the compressibility:
 * where the liquid is soft, errors in T and p and the surface's own all weigh more.
 *
 * @param expected the scatter before the data are seen, which a set of few points mostly keeps
 * @param least the smallest scatter that is believed
 * @param level the departure from the expected scatter
 * @param softening a constant, and the power of the compressibility
 */
record Scatter(double expected, double least, WidthLaw level, WidthLaw softening) {

  private static final double EXACT_EXPECTED = 1e-6;
  private static final double LEAST_EXACT = 1e-7;
  private static final double LEAST_MEASURED = 1e-6;
  private static final double MOST_POWER = 3;

  /**
   * A set's scatter before the data are seen.
   *
   * @param stated its usual stated relative uncertainty, or zero
   */
  static Scatter of(Quantity quantity, double stated, boolean exact) {
    boolean heat = Source.of(quantity) == Source.HEAT_CAPACITY;
    double usual = heat ? 2e-3 : quantity == Quantity.DENSITY ? 5e-5 : 2e-4;
    double expected = exact ? EXACT_EXPECTED : stated > 0 ? Math.min(stated / 2, 3 * usual) : usual;
    double least = (exact ? LEAST_EXACT : LEAST_MEASURED) * (heat ? 10 : 1);
    if (stated > 0) {
      least = Math.max(LEAST_EXACT, Math.min(least, stated));
    }
    return new Scatter(
        expected, least, new WidthLaw(exact ? 3 : 1.5), new WidthLaw(1, 0.5).bounded(1, 1, 1));
  }

  /** The relative standard deviation at a point of usual shape and compressibility. */
  double value() {
    return expected * level.width(WidthLaw.CONSTANT);
  }

  /** The factor on it at a point whose compressibility is e^softness times the usual one. */
  double factor(double softness) {
    return Math.exp(softening.parameter(1) * softness);
  }

  /** This scatter, raised if need be to its least and to a floor. */
  Scatter above(double floor) {
    double bound = Math.log(Math.max(floor, least) / expected);
    return new Scatter(
        expected, least, level.bounded(0, bound, Double.POSITIVE_INFINITY), softening);
  }

  /**
   * This scatter with an allowance for being estimated from few points: nearly the standard
   * deviation of Student's distribution, the prior counting as some degrees of freedom.
   */
  Scatter cautious(double freedom) {
    double widening = Math.log1p(2 / (freedom + 1)) / 2;
    return new Scatter(expected, least, level.shifted(0, widening), softening);
  }

  Scatter updated(Posterior.Evidence evidence) {
    WidthLaw next = level.updated(List.of(new WidthLaw.Witness(WidthLaw.CONSTANT, evidence)));
    return new Scatter(expected, least, next, softening);
  }

  /** This scatter with the power that its points' residuals suggest. */
  Scatter softened(List<Residuals.Residual> residuals) {
    List<WidthLaw.Witness> witnesses =
        residuals.stream()
            .map(point -> new WidthLaw.Witness(List.of(1.0, point.softness()), point.evidence()))
            .toList();
    WidthLaw next = softening.updated(witnesses).bounded(0, 0, 0).bounded(1, 0, MOST_POWER);
    return new Scatter(expected, least, level, next);
  }
}
