package org.sonotherm.internal.mixture;

import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.CompositionBasis;
import org.sonotherm.internal.series.Transform;

/**
 * The two pure liquids, and Redlich and Kister's sum written in Chebyshev's polynomials:
 *
 * <pre>y = f y_1 + (1 − f) y_2 + 4 z (1 − z) Σ A_k T_k(2 z − 1)</pre>
 *
 * <p>y is 1/ρ or c_p with f the mass fraction, so that an ideal mixture has no A_k; or it is ln w,
 * with f = z.
 *
 * @param measure gives z
 * @param volume the volume fraction, in which errors are taken to vary evenly whatever z is
 */
record RedlichKisterBasis(
    Transform transform, Binary binary, Fraction measure, Fraction.Volume volume)
    implements CompositionBasis {
  @Override
  public double[] ends() {
    return new double[] {1, 0};
  }

  @Override
  public double[] weights(double x1) {
    double z = measure.of(x1);
    double[] weights = new double[2 + MixtureConstants.ORDERS];
    weights[0] = transform == Transform.LOGARITHM ? z : binary.massFraction(x1);
    weights[1] = 1 - weights[0];
    double[] orders = Chebyshev.basis(new Interval(0, 1), z, MixtureConstants.ORDERS - 1);
    for (int k = 0; k < orders.length; k++) {
      weights[2 + k] = 4 * z * (1 - z) * orders[k];
    }
    return weights;
  }

  @Override
  public double fraction(double x1) {
    return volume.of(x1);
  }

  @Override
  public double composition(double fraction) {
    return volume.moleFraction(fraction);
  }
}
