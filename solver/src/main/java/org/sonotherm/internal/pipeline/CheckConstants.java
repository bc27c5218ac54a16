package org.sonotherm.internal.pipeline;

import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Interval;

/** The limits beyond which data or a result get a warning or a flag. */
final class CheckConstants {
  /** A scatter this many times the stated uncertainty is no chance. */
  static final double UNDERSTATED = 2;

  /** No apparatus for the speed of sound or the density scatters this much. */
  static final double IMPLAUSIBLE_SCATTER = 0.01;

  /** A smooth curve may pass through fewer points than this, and leave next to no residual. */
  static final int LEAST_FOR_SCATTER = 9;

  /** B/A is about 4 to 13 in liquids. A wrong unit of pressure takes it beyond these. */
  static final Interval NONLINEARITY = new Interval(2, 30);

  /** In J/(m³ K). Liquid hydrogen has 0.68e6, and an organic liquid in calories 0.3e6 to 0.5e6. */
  static final double LEAST_HEAT_CAPACITY_PER_VOLUME = 0.55e6;

  /** In m/s. A fluid with a lower sound speed may be thin enough to hold less heat than that. */
  static final double DENSE_SOUND_SPEED = 700;

  /** The result misses a row beyond so many standard deviations: once in 16,000 rows by chance. */
  static final double MISS = 4;

  /**
   * Where nothing is integrated, no other quantity can correct a sound speed, and κ_s has twice its
   * error. There the result must lie within its expanded uncertainty: so many times the stated one.
   */
  static final double DIRECT_COVERAGE = 2;

  /**
   * A state is flagged if a missed row is at most so many times as far from it as the nearest row.
   */
  static final double FLAG_REACH = 3;

  /** Of a larger data set, a sample of so many rows is checked. */
  static final int MOST_CHECKED = 2000;

  /** A line shows its scatter if it has rows at so many places. */
  static final int LEAST_ON_LINE = 5;

  /** A plain polynomial through one line has at most so many terms. */
  static final int MOST_PLAIN_TERMS = 7;

  /** A warning names at most so many data sets. */
  static final int MOST_NAMED = 6;

  /** The solutions of so many compositions are kept for use again. */
  static final int KEPT_COMPOSITIONS = 256;

  private CheckConstants() {}

  /**
   * The range of the relative scatter that a miss is measured by. No miss counts below 0.2 % in w
   * or ρ, by which laboratories often differ. One of 1 % counts whatever the scatter, since a plain
   * fit mistakes a steep curve for scatter. For c_p both are ten times as large. A dilute solution
   * differs so little from its solvent that 0.05 % counts.
   */
  static Interval scatter(Source source, boolean ofSolution) {
    return source == Source.HEAT_CAPACITY
        ? new Interval(5e-3, 2.5e-2)
        : new Interval(ofSolution ? 1.25e-4 : 5e-4, 2.5e-3);
  }
}
