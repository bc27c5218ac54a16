package org.sonotherm.internal.series;

import org.sonotherm.internal.model.Source;

/** What is assumed of a liquid's properties as functions of T, p and composition. */
public final class SeriesConstants {
  /** The highest degree of a function of temperature alone. */
  static final int CURVE_DEGREE = 12;

  /** That of a function of T and p: in each of them, and in both together. */
  static final int SURFACE_DEGREE = 10;

  static final int TOTAL_DEGREE = 13;

  /** A mixture has a dozen functions, and its fit costs the cube of their size. */
  static final int MIXTURE_DEGREE = 8;

  /** The degree in T and p of the first departure. Each further one has one less. */
  static final int EXCESS_DEGREE = 5;

  /**
   * But each has this degree in T, and one less in terms with p. Water's w is strongly curved in T,
   * and at a steep end the high orders must take that curvature away again.
   */
  static final int LEAST_EXCESS_DEGREE = 3;

  /** The degree of the rough fit that sets the weights, and the number of rows that it takes. */
  static final int ROUGH_DEGREE = 3;

  static final int ROUGH_SAMPLE = 200;

  /** Keeps the rough fit determined where its points are too few. */
  static final double RIDGE = 1e-3;

  /**
   * The logarithm of the pressure axis has its singularity so many times as far below the data as
   * the softest state's limit of stability. That is a compromise with the colder isotherms.
   */
  static final double STRETCH = 3;

  /** A typical B of Tait's equation, in Pa: a stiff liquid is nearly linear in ln(p + B). */
  static final double TAIT_PRESSURE = 1e8;

  /** Far wider than any constant term, relative to the value. */
  static final double FREE = 100;

  /** A pure liquid that was not measured is like the nearest mixture to about this share. */
  static final double UNMEASURED_END = 0.5;

  /**
   * Over a half-range h, the term of degree i in T is about a (h / 400 K)^i of the value. For the
   * density a is 0.02 in toluene and 0.3 in water, at every degree from 2 to 4.
   */
  static final double PURE_SCALE = 400;

  static final double PURE_AMPLITUDE = 0.2;

  /** For the speed of sound a is 0.4 in toluene and 2 in water. */
  static final double SOUND_AMPLITUDE = 1;

  /** No liquid's w, ρ or c_p has a first-degree term of more than about this a. */
  static final double LINEAR_AMPLITUDE = 3;

  /** Pressure takes away much of the dependence on temperature, so mixed terms are larger. */
  static final double MIXED_TERMS = 10;

  /** Excess volumes and heat capacities reach some per cent, and so does ln w's curvature. */
  public static final double USUAL_EXCESS = 0.05;

  /** Each order in composition is about this share of the last. */
  public static final double EXCESS_DECAY = 0.3;

  /** An excess property changes by its own size over about so many kelvins. */
  static final double EXCESS_SCALE = 150;

  /** An excess property that seems to vary this many times faster with T is showing its scatter. */
  static final double MOST_EXCESS_FACTOR = 3;

  /** The rates of decay are known to a factor of 2, and stay below 0.8. */
  static final double RATE_SPREAD = 0.7;

  static final double MOST_RATE = 0.8;

  /** A weighed sample's mole fraction is good to about this, within a factor of 7. */
  static final double USUAL_COMPOSITION_ERROR = 1e-4;

  /**
   * Unless more is stated, it is no worse than this. A larger error would explain any steep curve.
   */
  static final double MOST_COMPOSITION_ERROR = 1e-3;

  /** The step in composition for a slope. */
  static final double COMPOSITION_STEP = 1e-4;

  /** A relative change in a coefficient that is small enough to be linear, and above rounding. */
  public static final double COEFFICIENT_STEP = 1e-7;

  /** A mode that holds less than this share of any variance is dropped: each costs a march. */
  static final double NEGLIGIBLE = 0.003;

  /**
   * So is a term that the prior holds below this share of the data's resolution. For a curve the
   * share is far smaller, since a march takes its second derivative.
   */
  static final double UNSEEN_IN_SURFACE = 0.02;

  static final double UNSEEN_IN_CURVE = 1e-4;

  /** With fewer isotherms, isobars or samples, the others cannot tell where one should lie. */
  static final int LEAST_LINES = 6;

  /**
   * A pure liquid is discordant beyond so many standard deviations of where the mixtures lead, and
   * this share. Of 67 published binaries, those that are merely curved miss by up to 0.4 %.
   */
  static final double END_DEVIATIONS = 5;

  static final double LEAST_END_MISS = 5e-3;

  /**
   * If the nearest mixture is further off than this in composition, that share grows as the square.
   */
  static final double END_STEP = 0.15;

  /** Of two sets that differ, either may be wrong. */
  static final int LEAST_SETS = 3;

  /** Fewer rows do not make an isotherm or an isobar. */
  static final int LEAST_PER_LINE = 3;

  /** Scattered points fill most of the hundred stretches of a range, and lie on no lines. */
  static final int MOST_LINES = 60;

  private SeriesConstants() {}

  /**
   * A quantity's relative slope in pressure as a multiple of κ_s. For ρ that is c_p / c_v, which is
   * 1.01 in water and 1.35 in toluene. For w it is 2.5 and 5.3, and for c_p −1.5 and −0.4.
   */
  static PressureSlopes.Slope pressureSlope(Source source) {
    return switch (source) {
      case SOUND -> new PressureSlopes.Slope(4.5, 1.3);
      case DENSITY -> new PressureSlopes.Slope(1.25, 0.2);
      default -> new PressureSlopes.Slope(-0.5, 0.7);
    };
  }
}
