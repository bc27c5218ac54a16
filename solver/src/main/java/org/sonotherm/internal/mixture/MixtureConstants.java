package org.sonotherm.internal.mixture;

import java.util.List;

/** The constants that steer the work on a binary mixture. */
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

  /** A step along an error, in standard deviations: linear, and far above rounding. */
  static final double MODE_STEP = 1e-2;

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

  private MixtureConstants() {}
}
