package org.sonotherm.internal.estimation;

/** The constants that steer the estimation. None depends on what is being estimated. */
final class EstimationConstants {
  /** The search for the variances ends when a round gains less log-likelihood than this. */
  static final double CONVERGED = 0.01;

  /** It ends here at the latest, and is then told of. Most searches take 5 to 15 rounds. */
  static final int MOST_ROUNDS = 200;

  /** A step that was halved for reversing grows again by this factor in each round. */
  static final double RECOVERY = 1.2;

  /** The rows are weighted afresh at most so often. Once or twice is the rule. */
  static final int MOST_REWEIGHTINGS = 8;

  /**
   * Rows are weighted afresh only for a change of more than this in the logarithm of a standard
   * deviation. Weights that are 30 % off cost a least-squares estimate under 10 % of its precision.
   */
  static final double LEAST_REWEIGHTING = 0.3;

  /** So many rows of a group tell how its scatter varies to within about 3 %. */
  static final int SAMPLE = 600;

  /**
   * Student's t over the normal quantile, at the 95 % that two standard uncertainties promise, is 1
   * + 1.25 / (ν − 1) to within 3 % for ν of 2 or more.
   */
  static final double STUDENT = 1.25;

  /**
   * With fewer degrees of freedom the prior takes over: a scatter is at most doubled, or raised to
   * twice the expected one.
   */
  static final double MOST_CORRECTION = 2;

  /** Real scatter has longer tails than a normal distribution, so nothing nearer is an outlier. */
  static final double LEAST_DEVIATIONS = 6;

  /** The chance of a sound point passing for an outlier, by Student's distribution. */
  static final double FALSE_ALARM = 2e-4;

  /** A point beyond so many robust standard deviations is set aside, to be judged by the rest. */
  static final double SUSPICIOUS = 4.5;

  /** Up to this many points, one outlier drags the fit so far that it need not stand out. */
  static final int FEW_POINTS = 30;

  /** Outliers are a minority: at most this share of the rows. */
  static final double MOST_OUTLIERS = 1.0 / 3;

  /**
   * Where a function extrapolates, a miss may be its own, since its prior is only roughly right. In
   * the test of an outlier the variance of its prediction therefore counts so many times.
   */
  static final double PREDICTION_DOUBT = 4;

  /** A wrong block makes its neighbours look wrong too, so the worst so many are each tried. */
  static final int BLOCKS_TRIED = 4;

  /** The search for a wrong pair of blocks begins from each of the worst so many. */
  static final int PAIRS_BEGUN = 10;

  /** A fit that other rows are tested against needs at least so many rows. */
  static final int LEAST_KEPT = 4;

  /** Among more rows than this, the leverage of each is neglected. */
  static final int MANY_ROWS = 2400;

  /** Least trimmed squares has all but settled after so many steps (Rousseeuw and Van Driessen). */
  static final int CONCENTRATION_STEPS = 2;

  /**
   * When groups conflict, the search is restarted at most so often. Each restart takes one of the
   * errors that were found to be too large as correctly stated.
   */
  static final int RESTARTS = 4;

  /** In a restart, all other errors begin at so many times their stated size. */
  static final double RESTART_FACTOR = 10;

  /** A restart has found its own maximum within so many rounds. */
  static final int RESTART_ROUNDS = 10;

  /** Among more groups than this, the majority leaves no doubt which are wrong. */
  static final int MOST_GROUPS_FOR_RESTARTS = 40;

  /**
   * One update of a component takes at most so many of Newton's steps, and ends at one this short.
   * The next round goes on from there.
   */
  static final int NEWTON_STEPS = 30;

  static final double LAST_STEP = 1e-3;

  /** Keeps the division finite for rows that the fit passes through. */
  static final double LEAST_FREEDOM = 1e-9;

  /** Rows of more numbers than this in all, 16 MB, are not kept but made again when needed. */
  static final int MOST_KEPT = 2_000_000;

  /**
   * A group is condensed in two stages if it has over so many rows for each column. The second
   * stage costs as much as one more row for each column, which fewer rows would not repay.
   */
  static final int TALL = 8;

  /** A stretch of the first stage has so many rows for each column, so the second adds 2 %. */
  static final int STRETCH = 50;

  private EstimationConstants() {}
}
