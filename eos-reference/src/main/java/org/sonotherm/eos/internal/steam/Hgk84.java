package org.sonotherm.eos.internal.steam;

import java.util.List;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.util.CombinatoricsUtils;
import org.sonotherm.eos.internal.helmholtz.Derivatives;
import org.sonotherm.eos.internal.helmholtz.Equation;
import org.sonotherm.eos.internal.helmholtz.Isotherm;
import org.sonotherm.eos.internal.helmholtz.Monomial;
import org.sonotherm.eos.internal.helmholtz.Reducing;

/**
 * The equation of Haar, Gallagher and Kell (1984), differentiated automatically. Equation numbers
 * are those of Dobbins, Mohammed and Sullivan (1988). Inside, as there, the density r is in g/cm³
 * and energies are in J/g.
 *
 * @param reducing T0, the density 1 g/cm³, and R
 */
public record Hgk84(
    Reducing reducing, Base base, List<SeriesTerm> series, List<Bump> bumps, Ideal ideal)
    implements Equation {
  private static final DSFactory SECOND_ORDER = new DSFactory(2, 2);
  private static final double GRAMS_PER_KILOGRAM = 1000;

  /** log ln(T/T0) + Σ c (T0/T)^j, in cm³/g; the terms are monomials with n = c and t = j. */
  public record Volume(double log, List<Monomial> terms) {
    DerivativeStructure at(DerivativeStructure tau) {
      DerivativeStructure sum = tau.log().multiply(-log);
      for (Monomial term : terms) {
        sum = sum.add(tau.pow(term.t()).multiply(term.n()));
      }
      return sum;
    }
  }

  /** The hard-body base function, with the excluded volume b and the second virial B̄. */
  public record Base(double alpha, double beta, double gamma, Volume excluded, Volume virial) {
    DerivativeStructure at(DerivativeStructure tau, DerivativeStructure r) {
      DerivativeStructure y = excluded.at(tau).multiply(r).divide(4);
      // With x = 1/(1 − y) − 1 the constants cancel exactly, which keeps the limit r → 0.
      DerivativeStructure x = y.divide(y.negate().add(1));
      return x.log1p()
          .add(x.multiply(alpha + 2))
          .add(x.square().multiply((alpha + beta + 1) / 2))
          .add(virial.at(tau).multiply(r))
          .subtract(y.multiply(4 * gamma));
    }
  }

  /** (g/k) (T0/T)^l (1 − exp(−r))^k, Eq. 12. */
  public record SeriesTerm(double g, int k, int l) {}

  /** g d^l exp(−α d^k − β e²), with d = r/density − 1 and e = T/temperature − 1. */
  public record Bump(
      double g, int k, int l, double density, double temperature, double alpha, double beta) {
    DerivativeStructure at(DerivativeStructure kelvin, DerivativeStructure r) {
      DerivativeStructure d = r.divide(density).subtract(1);
      DerivativeStructure e = kelvin.divide(temperature).subtract(1);
      DerivativeStructure exponent = d.pow(k).multiply(-alpha).subtract(e.square().multiply(beta));
      return d.pow(l).multiply(exponent.exp()).multiply(g);
    }
  }

  /**
   * The ideal gas at the standard pressure in Pa: −1 − (C1/t + C2) ln t − Σ Ci t^(i−6) + entropy −
   * energy/T, with t = T/scale.
   */
  public record Ideal(
      double scale, double energy, double entropy, double standardPressure, List<Double> c) {
    DerivativeStructure at(DerivativeStructure kelvin) {
      DerivativeStructure t = kelvin.divide(scale);
      DerivativeStructure sum = t.reciprocal().multiply(c.get(0)).add(c.get(1)).multiply(t.log());
      for (int i = 3; i <= c.size(); i++) {
        sum = sum.add(t.pow(i - 6).multiply(c.get(i - 1)));
      }
      return sum.negate().add(entropy - 1).subtract(kelvin.reciprocal().multiply(energy));
    }
  }

  @Override
  public double gasConstant() {
    return reducing.gasConstant();
  }

  @Override
  public Isotherm isotherm(double temperature) {
    DerivativeStructure tau = SECOND_ORDER.variable(0, reducing.temperature() / temperature);
    DerivativeStructure kelvin = tau.reciprocal().multiply(reducing.temperature());
    return new Isotherm() {
      @Override
      public double thermalEnergy() {
        return gasConstant() * temperature;
      }

      @Override
      public Derivatives ideal(double density) {
        DerivativeStructure r = SECOND_ORDER.variable(1, density / reducing.density());
        double scale = reducing.density() * gasConstant() / ideal.standardPressure();
        return scaled(r.multiply(kelvin).multiply(scale).log().add(ideal.at(kelvin)), tau, r);
      }

      @Override
      public Derivatives residual(double density) {
        DerivativeStructure r = SECOND_ORDER.variable(1, density / reducing.density());
        DerivativeStructure energy = r.getField().getZero();
        for (Bump bump : bumps) {
          energy = energy.add(bump.at(kelvin, r));
        }
        return scaled(smoothPart(tau, r).add(reduce(energy, tau)), tau, r);
      }
    };
  }

  /**
   * The density series without the four bumps, Eqs. 13 and 14: row n − 2 holds B_n in (m³/kg)^(n−1)
   * and its first two derivatives by T.
   */
  public double[][] densitySeries(double temperature, int highest) {
    DSFactory factory = new DSFactory(2, highest + 1);
    DerivativeStructure tau =
        factory.variable(0, temperature).reciprocal().multiply(reducing.temperature());
    DerivativeStructure phi = smoothPart(tau, factory.variable(1, 0));
    double[][] rows = new double[highest - 1][3];
    for (int n = 2; n <= highest; n++) {
      double divisor =
          CombinatoricsUtils.factorialDouble(n - 2) * Math.pow(reducing.density(), n - 1);
      for (int order = 0; order <= 2; order++) {
        rows[n - 2][order] = phi.getPartialDerivative(order, n - 1) / divisor;
      }
    }
    return rows;
  }

  private DerivativeStructure smoothPart(DerivativeStructure tau, DerivativeStructure r) {
    DerivativeStructure filling = r.negate().expm1().negate();
    DerivativeStructure energy = r.getField().getZero();
    for (SeriesTerm term : series) {
      energy =
          energy.add(
              filling.pow(term.k()).multiply(tau.pow(term.l())).multiply(term.g() / term.k()));
    }
    return base.at(tau, r).add(reduce(energy, tau));
  }

  /** An energy in J/g over R T. */
  private DerivativeStructure reduce(DerivativeStructure energy, DerivativeStructure tau) {
    return energy
        .multiply(tau)
        .multiply(GRAMS_PER_KILOGRAM / (gasConstant() * reducing.temperature()));
  }

  private static Derivatives scaled(
      DerivativeStructure phi, DerivativeStructure tau, DerivativeStructure r) {
    double t = tau.getValue();
    double d = r.getValue();
    return new Derivatives(
        phi.getValue(),
        d * phi.getPartialDerivative(0, 1),
        d * d * phi.getPartialDerivative(0, 2),
        t * phi.getPartialDerivative(1, 0),
        t * t * phi.getPartialDerivative(2, 0),
        d * t * phi.getPartialDerivative(1, 1));
  }
}
