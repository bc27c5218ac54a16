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
    int series = orders + ionic();
    double[] weights = new double[1 + series + (solute.slopeBreak().isPresent() ? 3 : 0)];
    weights[0] = 1;
    double[] terms = Chebyshev.basis(new Interval(0, 1), solute.abscissa(z), orders - 1);
    for (int k = 0; k < series; k++) {
      weights[1 + k] = z * terms[k < orders ? k : k - orders + 1];
    }
    if (solute.slopeBreak().isPresent()) {
      Interval gap =
          new Interval(
              reduced(solute.slopeBreak().get().low()), reduced(solute.slopeBreak().get().high()));
      double across = gap.reduce(gap.clamp(z));
      // Rises from 0 to 1 across the gap, with no slope at either sample.
      double ramp = (2 + 3 * across - across * across * across) / 4;
      weights[1 + series] = ramp * gap.width() / 2;
      weights[2 + series] = ramp * (z - gap.at(0.5));
      weights[3 + series] = ramp * Math.pow(z - gap.at(0.5), 2);
    }
    return weights;
  }

  private double reduced(double composition) {
    return solute.massFraction(composition) / solute.massFraction(1);
  }

  /**
   * An electrolyte's terms in m^(3/2) and m² are there by Debye and Hückel's theory, whether or not
   * the data can see them. So they stand a second time, with the size that theory gives them.
   */
  private int ionic() {
    return solute.electrolyte() && orders == MixtureConstants.SOLUTE_ORDERS ? 2 : 0;
  }

  /** The more dilute the solutions, the smaller is each order beside the last. */
  @Override
  public Departure departure(int number) {
    double highest = solute.massFraction(1);
    int beyond = number - orders - ionic();
    if (number >= orders && beyond < 0) {
      double root = Math.sqrt(highest / solute.molarMass());
      double law =
          MixtureConstants.limitingLaw(transform)
              * Math.pow(root, 3)
              * (beyond == -2 ? 1 : SeriesConstants.EXCESS_DECAY * Math.min(1, root));
      return new Departure(beyond + 3, law, law);
    }
    int order = number < orders ? number : Math.max(0, beyond - 1);
    double decay = Math.min(SeriesConstants.EXCESS_DECAY, solute.abscissa(highest));
    double usual = MixtureConstants.SOLUTE_EFFECT * highest * Math.pow(decay, order);
    // A slope may be any, and a shortened series is tried with all its terms.
    boolean slope = number == 0 || beyond == 1;
    return new Departure(
        order,
        usual,
        slope
            ? MixtureConstants.MOST_SOLUTE_EFFECT * highest
            : orders < MixtureConstants.SOLUTE_ORDERS ? usual : 0);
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
