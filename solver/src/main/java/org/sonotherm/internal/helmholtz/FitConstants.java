package org.sonotherm.internal.helmholtz;

import java.util.List;

/** The constants that steer the fit, its prior, its checks and its advice. */
final class FitConstants {
  /** The surface is first found from at most so many points of each set. */
  static final int SAMPLE = 600;

  /** The states of more rows than this take some milliseconds, which repays sharing them out. */
  static final int SIDE_BY_SIDE = 2000;

  /** The first guess takes at most so many. */
  static final int GUESS_SAMPLE = 60;

  /** Most fits settle in 8 to 20 rounds. */
  static final int MOST_ROUNDS = 60;

  /** From the sample's surface, all the points need few rounds more. */
  static final int MOST_FULL_ROUNDS = 6;

  /**
   * At first no scatter is taken as less than the first guess's own error, and that floor falls by
   * a factor each time the surface comes near. Precise data would otherwise make a valley too
   * narrow and curved to follow.
   */
  static final double FIRST_FLOOR = 1e-2;

  static final double FLOOR_FALL = 5;

  /** Where the last steps fail to converge, they are tried again with these floors. */
  static final List<Double> LAST_FLOORS = List.of(0.0, 1e-6, 1e-5, 1e-4, 1e-3);

  /**
   * The screening's series follows each quantity freely, and so shows its scatter. The fit may find
   * at most so many times that. More is a conflict between the quantities, or the pull of the
   * smoothness, and must not pass for noise that takes a few good values' weight away.
   */
  static final double MOST_SCATTER = 2;

  /** Updates of the variances in each round. */
  static final int UPDATES = 3;

  /** The rounds end with a step of less than so many squared standard deviations. */
  static final double SETTLED = 0.3;

  /** Or, with very many rows, with one that moves their fitted values by 1 % of the scatter. */
  static final double SETTLED_PER_ROW = 1e-4;

  /** The last steps end with one of a thirtieth of a standard deviation. */
  static final double CONVERGED = 1e-3;

  static final int MOST_STEPS = 40;
  static final int MOST_HALVINGS = 12;

  /**
   * What it costs a step to leave a row without a stable state; or its share of the whole sum, for
   * which a bold early step would otherwise give up a whole corner of the data.
   */
  static final double LOST_ROW = 100;

  static final double LOST_SHARE = 0.3;

  /** The basis follows the densities when an end of their range moves by this share of it. */
  static final double RANGE_SLACK = 0.03;

  /** The covariance's modes end where the rest is less than this share of any variance. */
  static final double NEGLIGIBLE = 1e-4;

  /**
   * A liquid near its critical point is less smooth than its colder states suggest. How far the
   * surface moves under a prior so many times as wide therefore counts as the method's error too.
   * On noisy transcritical argon, 89 % of the c_p lie within 2u with 10 here, and 93 % with 30; for
   * ordinary liquids u grows by under a tenth.
   */
  static final double WIDENING = 30;

  /** Published errors reach so many stated uncertainties, one time in twenty. */
  static final double TAIL = 5;

  /** Start values hold for this share of their range beyond it, or this share of T if more. */
  static final double REACH_BY_RANGE = 0.1;

  static final double REACH_BY_TEMPERATURE = 0.02;

  /** Terms up to this total degree are left free. */
  static final int FREE_DEGREE = 2;

  /** The highest degree, the number of terms, and how many are added in one round. */
  static final int MOST_DEGREE = 22;

  static final int MOST_TERMS = 200;

  static final int MOST_NEW_TERMS = 40;

  /** Each degree usually divides a term by this, beyond what the width of its range does. */
  static final double USUAL_FALL = 1.5;

  /** A term counts as seen when the data take this share of its variance away. */
  static final double SEEN = 0.1;

  /** Terms down to this fraction of the narrowest one seen are kept, and may yet be seen. */
  static final double KEPT = 0.05;

  /** Exact values that the surface misses by more than this are not of one smooth liquid. */
  static final double MOST_EXACT_SCATTER = 1e-3;

  /** Better start values are so many times as good as the best present ones. */
  static final double BETTER = 3;

  /** The relative uncertainties that a careful laboratory reaches: for ρ, and for c_p. */
  static final double BEST_DENSITY = 1e-5;

  static final double BEST_HEAT_CAPACITY = 1e-3;

  /** And the usual ones under pressure. */
  static final double COMPRESSED_DENSITY = 2e-4;

  static final double COMPRESSED_HEAT_CAPACITY = 5e-3;

  /**
   * Advice proposes so many values along a line or at one state, and judges them on a square grid.
   */
  static final int ADDED_ON_LINE = 10;

  static final int ADDED_AT_STATE = 3;

  static final int PROBES = 7;

  /** A surface stores the densities at so many places on its upper edge. */
  static final int EDGE_DENSITIES = 33;

  /** A relative miss counts as no more than this, and so does a point without a state. */
  static final double WORST_GUESS = 0.3;

  /** In J/(kg K), where no heat capacity was measured. */
  static final double USUAL_CV = 1500;

  /** The first guess's degree, its steps in pressure, and the ridge that keeps it determined. */
  static final int GUESS_DEGREE = 4;

  static final int GUESS_SLICES = 16;

  /** Keeps a polynomial determined when its points are too few. */
  static final double GUESS_RIDGE = 1e-3;

  /** A finished surface is checked on square grids of so many points each way. */
  static final int STABILITY_GRID = 25;

  static final int UNCERTAINTY_GRID = 4;

  /** A surface that is unstable over more of its domain than this is no answer. */
  static final double MOST_UNSTABLE = 0.1;

  /** Nor is one whose c_p is more uncertain than this at most places. */
  static final double MOST_UNCERTAIN = 0.15;

  private FitConstants() {}
}
