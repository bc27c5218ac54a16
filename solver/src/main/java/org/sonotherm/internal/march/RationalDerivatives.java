package org.sonotherm.internal.march;

import java.util.Arrays;
import org.sonotherm.internal.numerics.RationalFit;

/**
 * The paper's rational functions, Eqs. 19–21.
 *
 * @param fallback serves wherever a rational function has a pole among the nodes
 */
record RationalDerivatives(Derivatives fallback) implements Derivatives {

  @Override
  public double[] slopes(double[] temperatures, double[] values) {
    return RationalFit.of(temperatures, values)
        .map(fit -> Arrays.stream(temperatures).map(fit::slope).toArray())
        .orElseGet(() -> fallback.slopes(temperatures, values));
  }

  /** Eq. 21 fits logarithms. Water's α_p changes sign, and is then fitted as it is. */
  @Override
  public double[] saturatedSlopes(double[] temperatures, double[] values) {
    if (Arrays.stream(values).anyMatch(value -> value <= 0)) {
      return slopes(temperatures, values);
    }
    double[] slopes = slopes(temperatures, Arrays.stream(values).map(Math::log).toArray());
    Arrays.setAll(slopes, i -> slopes[i] * values[i]);
    return slopes;
  }

  @Override
  public double[] pressureSlopes(double[] temperatures, double[] pressures) {
    return saturatedSlopes(temperatures, pressures);
  }
}
