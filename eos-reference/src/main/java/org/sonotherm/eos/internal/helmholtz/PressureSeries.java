package org.sonotherm.eos.internal.helmholtz;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;

/**
 * The series Z = 1 + Σ B′_n p^(n−1) that belongs to Z = 1 + Σ B_n ρ^(n−1). Each coefficient carries
 * its first two derivatives by T.
 */
public final class PressureSeries {
  private final double temperature;
  private final UnivariateDerivative2[] coefficients;

  /**
   * Reverts the density series B_2, B_3, … With x = p/(R T) = ρ Z, Lagrange's inversion theorem
   * gives [x^k] Z = [ρ^(k−1)] Z′(ρ) Z(ρ)^(−k) / k, to any order.
   */
  public PressureSeries(
      double gasConstant, double temperature, List<UnivariateDerivative2> densitySeries) {
    this.temperature = temperature;
    int count = densitySeries.size();
    UnivariateDerivative2 thermalEnergy =
        new UnivariateDerivative2(temperature, 1, 0).multiply(gasConstant);
    UnivariateDerivative2[] quotient = new UnivariateDerivative2[count];
    for (int i = 0; i < count; i++) {
      quotient[i] = densitySeries.get(i).multiply(i + 1);
    }
    coefficients = new UnivariateDerivative2[count];
    for (int k = 1; k <= count; k++) {
      for (int i = 0; i < count; i++) { // long division by Z, in place
        for (int j = 0; j < i; j++) {
          quotient[i] = quotient[i].subtract(quotient[j].multiply(densitySeries.get(i - j - 1)));
        }
      }
      coefficients[k - 1] = quotient[k - 1].divide(k).divide(thermalEnergy.pow(k));
    }
  }

  /** B′_2, B′_3, … in Pa^−(n−1). */
  public List<Double> values() {
    return Arrays.stream(coefficients).map(UnivariateDerivative2::getValue).toList();
  }

  /** The residual Helmholtz energy that is equivalent to the series at a pressure in Pa. */
  public Derivatives residual(double pressure) {
    UnivariateDerivative2 excess = new UnivariateDerivative2(0, 0, 0);
    UnivariateDerivative2 gibbs = excess; // g^r(T, p)/(R T)
    double byLogPressure = 0;
    for (int k = 1; k <= coefficients.length; k++) {
      UnivariateDerivative2 term = coefficients[k - 1].multiply(Math.pow(pressure, k));
      excess = excess.add(term);
      gibbs = gibbs.add(term.divide(k));
      byLogPressure += k * term.getValue();
    }
    double d = excess.getValue();
    double z = 1 + d;
    double densitySlope = z * z / (z - byLogPressure);
    double temperatureSlope = densitySlope * (1 + temperature * excess.getFirstDerivative() / z);
    double enthalpy = -temperature * gibbs.getFirstDerivative();
    double cp = 2 * enthalpy - temperature * temperature * gibbs.getSecondDerivative();
    double cv = cp + 1 - temperatureSlope * temperatureSlope / densitySlope;
    return new Derivatives(
        gibbs.getValue() - d + Math.log1p(d),
        d,
        densitySlope - 1 - 2 * d,
        enthalpy - d,
        -cv,
        z - temperatureSlope);
  }
}
