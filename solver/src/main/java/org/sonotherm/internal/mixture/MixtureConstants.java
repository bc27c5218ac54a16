package org.sonotherm.internal.mixture;

import java.util.List;
import org.sonotherm.internal.series.Transform;

/** The constants that steer the work on a binary mixture or a solution. */
final class MixtureConstants {
  /** With fewer, the shape of an excess property cannot be told from an error of one sample. */
  static final int LEAST_COMPOSITIONS = 3;

  /** The number of Redlich–Kister terms that are fitted. The data choose how many count. */
  static final int ORDERS = 10;

  /** Where the molar volumes differ by less than this factor, mole and volume fraction agree. */
  static final double SAME_VOLUME = 1.2;

  /** Beyond this factor, w and ρ may change steeply at the smaller molecule's end. */
  static final double UNLIKE_VOLUMES = 2;

  /**
   * The factors by which that end may be spread. In water most of the rise of w is over by a mole
   * fraction of 0.03 to 0.15, which these bring to about the middle of the range.
   */
  static final List<Double> END_SPREADS = List.of(25.0, 125.0);

  /**
   * A gap in composition suggests two phases beyond this width in both mole and mass fraction,
   * unless the other gaps are half as wide. Three evenly spaced mixtures leave 0.25.
   */
  static final double WIDEST_GAP = 0.3;

  /** The step in x1 for the slope of the volume, whose error it makes about 1e-6 of V^E. */
  static final double SLOPE_STEP = 2e-4;

  /** So many compositions are kept for use again, each with its states at so many places. */
  static final int MOST_KEPT = 256;

  static final int KEPT_PLACES = 32;

  /** Every row of a table refers to the pure liquids or the solvent, so those keep more places. */
  static final int KEPT_PLACES_OF_ENDS = 1024;

  /** Fewer are kept if they would hold more Monte Carlo trials than this between them. */
  static final int KEPT_TRIALS = 30_000;

  /** Mole fractions nearer than this are one sample's, rounded in two ways. */
  static final double SAME_SAMPLE = 1e-4;

  /** This share of a sample's points is more than a ragged edge of the range accounts for. */
  static final double CLEARLY_MORE_POINTS = 0.05;

  /**
   * A correlation is fitted on so many isotherms and isobars, or twice the isotherms on one isobar.
   */
  static final int GRID_LINES = 5;

  /** A step in a field of a state, in its standard deviations: linear, and far above rounding. */
  static final double GRADIENT_STEP = 1e-2;

  /**
   * A Redlich–Kister correlation is fitted at so many evenly spaced compositions, and as many
   * measured ones.
   */
  static final int CORRELATED_COMPOSITIONS = 20;

  /** It needs values at so many, which is more than lie beside one or two measured mixtures. */
  static final int LEAST_CORRELATED = 5;

  /** It has at most so many orders in composition, and this degree in T and p. */
  static final int CORRELATION_ORDERS = 8;

  static final int CORRELATION_DEGREE = 3;

  /** What it leaves over is significant beyond so many times its own standard uncertainty. */
  static final double CORRELATION_COVERAGE = 2;

  /** No reader needs a correlation to follow more closely than this share of the rms value. */
  static final double CLOSE_ENOUGH = 2e-3;

  /** The composition of a solution's highest molality, which leaves room for margins below 1. */
  static final double HIGHEST_SOLUTION = 0.9;

  /** The number of terms in a solute's apparent properties. The data choose how many count. */
  static final int SOLUTE_ORDERS = 7;

  /**
   * The usual relative change in w, ρ or c_p over the mass fraction: in water, glycine has 0.45,
   * 0.42 and 0.9.
   */
  static final double SOLUTE_EFFECT = 0.3;

  /** A heavy salt has nearly this in ρ, and so has any solute in c_p. */
  static final double MOST_SOLUTE_EFFECT = 1;

  /**
   * Over the mass ratio, the larger of those in w and ρ is above this. In mmol/kg it is below
   * 0.002.
   */
  static final double LEAST_SOLUTE_EFFECT = 0.003;

  /** Nor is it above this, unless the change is so small that it may be scatter. */
  static final double IMPLAUSIBLE_EFFECT = 20;

  static final double CLEAR_CHANGE = 2e-3;

  /**
   * A thousandth of the range of molality is near enough to zero for a limit, and far above
   * rounding.
   */
  static final double DILUTE_STEP = 1e-3;

  /**
   * The logarithm of a Bayes factor beyond which the data clearly want a break or the other form:
   * "very strong" evidence to Kass and Raftery (1995). In 600 smooth synthetic solutions, no break
   * had more than 2.
   */
  static final double CLEAR_EVIDENCE = 5;

  /**
   * An electrolyte's series has the wider prior, and so loses by up to 3 where the data cannot tell
   * the forms apart. So this is as clear for it, in each solvent.
   */
  static final double EVIDENCE_OF_IONS = CLEAR_EVIDENCE - 3;

  /** Debye and Hückel's slope of V_φ for a 1:1 salt in water at 298 K, in m³ kg^½ / mol^(3/2). */
  static final double LEAST_LIMITING_SLOPE = 1.87e-6;

  /**
   * Up to this mass ratio of solute to solvent, the V_φ of a solute that forms no ions changes by
   * less than the share below of M / ρ. Of 99 published series, one with wrong densities has 0.34,
   * and no other without ions over 0.06. A salt in an organic solvent may have 0.25.
   */
  static final double DILUTE_MASS_RATIO = 0.1;

  static final double MOST_VOLUME_CHANGE = 0.15;

  /** A break is looked for in at most so many gaps. */
  static final int MOST_BREAKS = 24;

  private MixtureConstants() {}

  /**
   * Half the relative change in a quantity over m^(3/2), with m in mol/kg, of a 2:1 salt in water.
   * Its S_V is 9.7 cm³/mol, and w and c_p change twice as much as ρ.
   */
  static double limitingLaw(Transform transform) {
    return transform == Transform.RECIPROCAL ? 0.005 : 0.01;
  }
}
