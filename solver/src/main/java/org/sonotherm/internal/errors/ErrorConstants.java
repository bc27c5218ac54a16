package org.sonotherm.internal.errors;

import org.sonotherm.internal.estimation.VarianceComponent.Parameter;
import org.sonotherm.internal.model.Source;

/**
 * What is assumed of measurements before they are seen. The figures on published data come from
 * some 2,500 pairs of data sets on one compound, by different authors, in the ThermoML archive.
 */
public final class ErrorConstants {
  /** The prior's spread for ln(scatter): apparatus differ by factors of ten either way. */
  static final double SCATTER_SPREAD = 2;

  /**
   * Values that are declared exact are first taken to be rounded to 1e-6, whose rms error is this.
   */
  static final double EXACT_SCATTER = 3e-7;

  /**
   * On an isobar, solutions are measured for small differences, with the best instruments. In 31
   * papers on them, the median scatter is 0.14 of the usual one in w and 0.08 in ρ, and under 0.05
   * of the stated uncertainty.
   */
  static final double SCATTER_OF_SOLUTIONS = 0.1;

  /** No measurement of a liquid repeats better than this, relative to its value. */
  static final double LEAST_SCATTER = 1e-7;

  /** Sets of fewer points than this cannot show their own scatter, and share one. */
  static final int LEAST_FOR_OWN_SCATTER = 4;

  /**
   * The scatter may grow with a power of the compressibility, since errors in T and p weigh more
   * where the liquid is soft. An error in p makes that power 1 to 2.
   */
  static final Parameter SCATTER_GROWTH = Parameter.normal(0.5).between(0, 3);

  /**
   * The least offset as a share of the scatter. Even 200 points give a variance only to a tenth, so
   * an offset of √0.1 of it can never be ruled out.
   */
  static final double LEAST_OFFSET = 0.3;

  /** And as a share of the stated uncertainty: no kind of published data is offset by less. */
  static final double LEAST_STATED_OFFSET = 0.6;

  /**
   * Of published densities 14–17 % lie beyond 2u and 6–7 % beyond 4u, as for Student's distribution
   * with this many degrees of freedom.
   */
  static final double TAIL_INDEX = 1.5;

  /** In published data a drift's bend is about this share of its tilt. Higher degrees go on so. */
  static final double DRIFT_DECAY = 0.3;

  /** Terms of a drift below this share of the uncertainty are left out: all beyond degree four. */
  static final double LEAST_DRIFT = 0.005;

  /** Until the data show more, an isotherm's own error is this share of the scatter. */
  static final double RUN_SHARE = 0.2;

  /** No function here can follow more isotherms than this one by one, so they act as scatter. */
  static final int MOST_RUNS = 40;

  /** Stated uncertainties that differ by this factor, with none between, are of other apparatus. */
  static final double OTHER_APPARATUS = 3;

  /** A part of a data set needs so many points to count as another apparatus. */
  static final int LEAST_OF_APPARATUS = 3;

  /** However precise the other points are, a smaller relative miss is no gross error. */
  static final double LEAST_GROSS_MISS = 4e-4;

  /** Nor is one within so many stated uncertainties. */
  static final double STATED_COVERAGE = 3;

  /**
   * A whole set is a gross error only beyond so many stated uncertainties. Nearer, it is one of the
   * tail that published data have, and only loses weight.
   */
  static final double GROSS_SET = 10;

  /** At most so many sets that disagree are named. */
  static final int MOST_CONFLICTS = 10;

  /** Within so many uncertainties, data agree. */
  static final double AGREEMENT = 2;

  /** Beyond so many samples or isotherms, their errors act as scatter. */
  public static final int MOST_SAMPLES = 60;

  /**
   * The rms tilt in composition, as a share of the uncertainty. It is assumed to be that in
   * temperature of published densities over 35 to 60 K.
   */
  static final double TILT_IN_COMPOSITION = 0.1;

  /**
   * Until the data show more, a sample's tilts and an isotherm's errors are this share of the
   * scatter.
   */
  static final double SAMPLE_SHARE = 0.3;

  /** Samples may differ from each other by this share, however small the stated uncertainty. */
  static final double LEAST_SAMPLE_LIMIT = 1e-3;

  /** An apparatus that states no uncertainty is taken to be within so many usual scatters. */
  static final double LOOSEST_UNSTATED = 10;

  /** Isotherms have errors of their own if there are so many, each at so many pressures. */
  static final int LEAST_RUNS = 3;

  static final int LEAST_PER_RUN = 3;

  /** The highest degree of a drift. */
  static final int DRIFT_DEGREE = 4;

  private ErrorConstants() {}

  /** The relative scatter of a usual apparatus. */
  static double usualScatter(Source source) {
    return switch (source) {
      case DENSITY -> 5e-5;
      case HEAT_CAPACITY -> 2e-3;
      default -> 2e-4;
    };
  }

  /**
   * By how much a mixture's error departs from the line between the pure liquids' errors: the rms
   * over all compositions, as a share of the stated uncertainty. It is the scale of Student's
   * distribution for 226 pairs of published molar volumes and 25 of sound speeds, and so describes
   * the core of their differences. Heat capacities are taken to behave as volumes do.
   */
  static double departureInComposition(Source source) {
    return source == Source.SOUND ? 1.2 : 0.55;
  }

  /**
   * The rms drift of published data, in units of their stated uncertainty.
   *
   * @param span the range of temperature, in K
   */
  static Drift.Sizes drift(Source source, double span, boolean underPressure) {
    int row = span < 35 ? 0 : span < 60 ? 1 : 2;
    double[] inTemperature =
        switch (source) {
          case DENSITY ->
              new double[][] {{0.06, 0.03}, {0.10, 0.03}, {0.14, 0.06}, {0.19, 0.08}}
                  [underPressure ? 3 : row];
          case HEAT_CAPACITY -> new double[][] {{0.09, 0.03}, {0.11, 0.05}, {0.26, 0.07}}[row];
          default -> underPressure ? new double[] {0.3, 0.09} : new double[] {0.23, 0.08};
        };
    // Too few heat capacities under pressure are published to tell, so they drift as densities do.
    double[] inPressure =
        source == Source.SOUND ? new double[] {0.7, 0.2} : new double[] {0.18, 0.05};
    // The narrowest sets that were compared span 20 K. Over less, the same slopes drift less.
    double share = Math.min(1, span / 20);
    return new Drift.Sizes(
        share * inTemperature[0],
        share * share * inTemperature[1],
        underPressure ? inPressure[0] : 0,
        underPressure ? inPressure[1] : 0);
  }
}
