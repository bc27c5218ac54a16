package org.sonotherm.internal.mixture;

import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.CompositionBasis;
import org.sonotherm.internal.series.SeriesConstants;
import org.sonotherm.internal.series.Transform;

/**
 * The solvent, and a series in the solute's mass fraction z:
 *
 * <pre>y = y_solvent + z Σ A_k T_k(z), or for an electrolyte with T_k(√z)</pre>
 *
 * <p>That is a series in m, m², … or in m, m^(3/2), m², …, but one that still converges in a
 * concentrated solution. With y = 1/ρ or c_p, the sum is the apparent property per mass, less the
 * solvent's own value.
 *
 * <p>Beyond a break come a step, a slope and a curvature of their own. The step lets the break lie
 * anywhere between the two samples that enclose it.
 */
record SoluteBasis(Transform transform, Solute solute, int orders) implements CompositionBasis {

  @Override
  public double[] ends() {
    return new double[] {0};
  }

  @Override
  public double[] weights(double composition) {
    double z = reduced(composition);
    double[] weights = new double[1 + orders + (solute.slopeBreak().isPresent() ? 3 : 0)];
    weights[0] = 1;
    double[] terms = Chebyshev.basis(new Interval(0, 1), solute.abscissa(z), orders - 1);
    for (int k = 0; k < orders; k++) {
      weights[1 + k] = z * terms[k];
    }
    if (solute.slopeBreak().isPresent()) {
      Interval gap =
          new Interval(
              reduced(solute.slopeBreak().get().low()), reduced(solute.slopeBreak().get().high()));
      double across = gap.reduce(gap.clamp(z));
      // Rises from 0 to 1 across the gap, with no slope at either sample.
      double ramp = (2 + 3 * across - across * across * across) / 4;
      weights[1 + orders] = ramp * gap.width() / 2;
      weights[2 + orders] = ramp * (z - gap.at(0.5));
      weights[3 + orders] = ramp * Math.pow(z - gap.at(0.5), 2);
    }
    return weights;
  }

  private double reduced(double composition) {
    return solute.massFraction(composition) / solute.massFraction(1);
  }

  /**
   * The more dilute the solutions, the smaller is each order beside the last. An electrolyte's low
   * orders are there by Debye and Hückel's theory, whether or not the data can see them. So are all
   * terms of a shortened series.
   */
  @Override
  public Departure departure(int number) {
    int order = number < orders ? number : Math.max(0, number - orders - 1);
    double highest = solute.massFraction(1);
    double decay = Math.min(SeriesConstants.EXCESS_DECAY, solute.abscissa(highest));
    double usual = MixtureConstants.SOLUTE_EFFECT * highest * Math.pow(decay, order);
    boolean certain =
        number < orders
            && (orders < MixtureConstants.SOLUTE_ORDERS || (solute.electrolyte() && number <= 2));
    return new Departure(
        order,
        usual,
        number == 0 || number == orders + 1
            ? MixtureConstants.MOST_SOLUTE_EFFECT * highest
            : certain ? usual : 0);
  }

  @Override
  public double fraction(double composition) {
    return solute.massFraction(composition);
  }

  @Override
  public double composition(double fraction) {
    return fraction / (1 - fraction) / (solute.scale() * solute.molarMass());
  }
}
