package org.sonotherm.eos.steam;

import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.sonotherm.eos.VirialCoefficient;

/** Virial coefficients from formulas in T that are differentiated automatically. */
final class Coefficients {
  private Coefficients() {}

  /** T as the free variable. */
  static UnivariateDerivative2 kelvin(double temperature) {
    return new UnivariateDerivative2(temperature, 1, 0);
  }

  static VirialCoefficient of(double temperature, UnivariateDerivative2 b) {
    return new VirialCoefficient(
        temperature, b.getValue(), b.getFirstDerivative(), b.getSecondDerivative());
  }
}
