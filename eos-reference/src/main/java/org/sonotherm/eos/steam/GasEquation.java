package org.sonotherm.eos.steam;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.sonotherm.eos.VirialCoefficient;
import org.sonotherm.eos.VirialSeries;
import org.sonotherm.eos.internal.helmholtz.Monomial;

/**
 * The seven-term gas equation, Eqs. 3.2 and 3.3 of Wagner and Pruß (2002): φʳ = Σ n δ^d τ^t with
 * IAPWS-95's ideal part. It holds from 273 K to 1273 K, and to 55 kg/m³.
 */
public final class GasEquation {
  static final double MIN_TEMPERATURE = 273;
  static final double MAX_TEMPERATURE = 1273;
  private static final double MAX_DENSITY = 55;
  private static final int HIGHEST_POWER = 4;

  /** Table 3.1. */
  private static final List<Monomial> TERMS =
      List.of(
          new Monomial(0.4748659259, 1, 0.25),
          new Monomial(-1.124370553, 1, 1.25),
          new Monomial(-0.8118627401, 1, 3.5),
          new Monomial(-0.6213018501e-3, 1, 12),
          new Monomial(0.1924430993, 2, 1.5),
          new Monomial(-0.8322867662e-1, 2, 13.5),
          new Monomial(1.391052230, 4, 8.75));

  private GasEquation() {}

  /** The equation at a temperature in K, where it is a virial series that ends with B_5. */
  public static VirialSeries isotherm(double temperature) {
    Water.requireWithin("the gas equation", temperature, MIN_TEMPERATURE, MAX_TEMPERATURE);
    List<VirialCoefficient> series = new ArrayList<>();
    for (int d = 1; d <= HIGHEST_POWER; d++) {
      series.add(coefficient(temperature, d));
    }
    return new VirialSeries(Water.IAPWS95, temperature, series, MAX_DENSITY);
  }

  /** B_(d+1) = d Σ n τ^t / ρ_c^d, over the terms in δ^d. */
  static VirialCoefficient coefficient(double temperature, int d) {
    UnivariateDerivative2 tau =
        Coefficients.kelvin(temperature).reciprocal().multiply(Water.IAPWS95.criticalTemperature());
    UnivariateDerivative2 sum = tau.getField().getZero();
    for (Monomial term : TERMS) {
      if (term.d() == d) {
        sum = sum.add(tau.pow(term.t()).multiply(term.n()));
      }
    }
    return Coefficients.of(
        temperature, sum.multiply(d / Math.pow(Water.IAPWS95.criticalDensity(), d)));
  }
}
