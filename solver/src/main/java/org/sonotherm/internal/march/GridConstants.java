package org.sonotherm.internal.march;

import java.util.List;

/**
 * The numerical constants of exact grids, and of the integration that every march shares.
 *
 * <p>Those of the derivatives were chosen on some 700 random 7 × 7 grids of 17 reference equations
 * and on the paper's five cases, and are the same for all fluids. "The error" below is the
 * geometric mean over such grids of the AAD of c_p. GridSurveyTest holds the result.
 */
final class GridConstants {
  // Derivatives along the front.

  /**
   * The λ of the {@link DensityCurve}s. With 0 alone, the error on inclined paths is 2.6 times as
   * large; a fourth curve changes it by less than a tenth.
   */
  static final List<Double> ABSCISSAE = List.of(0.0, 1.0, 4.0);

  /** Below this the series show no trend: on five paths, cold water came out 15 times worse. */
  static final int LEAST_CURVE_DEGREE = 5;

  /**
   * No curves are averaged where the last two Chebyshev coefficients of ρ(T) sum to less than this
   * share of ρ. On 144 grids of six fluids with 7 to 15 paths, that changed 60, and raised the AAD
   * of c_p by 0.000005 % at most. With ten times this, a few errors grew sixfold.
   */
  static final double CONVERGED_TAIL = 1e-9;

  /** The least dξ/dT, relative to its value for λ = 0. Only supercooled water comes near it. */
  static final double LEAST_ABSCISSA_SLOPE = 0.1;

  /**
   * The expected ratio of successive Chebyshev coefficients of c_v. The error is insensitive to it:
   * half or nearly twice the weight on the earlier coefficient changes it by about a tenth.
   */
  static final double CV_DECAY = 0.4;

  /** The same for (∂p/∂ρ)_T, which is smoother. At 0.4 the paper's CO2 c_v is a third worse. */
  static final double STIFFNESS_DECAY = 0.25;

  /**
   * The same for the numerator of dρ/dξ, from which the pole has taken the slow decay. At 0.4, cold
   * water on six paths is three times worse; at 0, the error on isotherms is a fifth larger.
   */
  static final double NUMERATOR_DECAY = 0.1;

  /**
   * A curve's weight is its expected squared error to minus this power. Independent errors would
   * call for 1, but these are correlated, and 2 is a fifth better for cold water.
   */
  static final double WEIGHT_POWER = 2;

  /**
   * On the way up, the pole of α_p is moved further off by the inverse of this. Above p_c the true
   * singularities leave the real axis, and a real pole overshoots on the hottest path. With 1, the
   * error near T_c is a fifth larger; on the way down, below p_c, 1 is better by a third.
   */
  static final double UPWARD_POLE_FACTOR = 0.8;

  /** The relative step in dρ/dT for a forward difference, well above rounding and yet linear. */
  static final double SLOPE_STEP = 1e-6;

  /** The iteration for c_σ on the start line must converge within so many rounds. */
  static final int MOST_START_ITERATIONS = 50;

  // The method's uncertainty.

  /** The standard uncertainty, as a fraction of the change when a degree is lowered by one. */
  static final double ONE_DEGREE_LOWER = 0.5;

  /**
   * The same for two degrees in T, which serves where the first change vanishes by chance. Without
   * it a tenth of the errors in c_p lay beyond 4u on the way up. Inclined paths do without it:
   * there it made u five times the error.
   */
  static final double TWO_DEGREES_LOWER = 0.075;

  // Recognising a grid.

  /** Temperatures and pressures that agree to this fraction are the same, as printed tables go. */
  static final double SAME = 1e-5;

  /** The relative slack at the start line, since tables print vapour pressures to a few digits. */
  static final double START_LINE_SLACK = 0.01;

  /**
   * An isotherm that reaches less than this share of the longest gets a warning. The slack is for
   * isotherms that run from the saturation line to one isobar.
   */
  static final double LEAST_REACH = 0.95;

  // Interpolation.

  /**
   * The most pressures in one polynomial for w. The paper's grids have up to seven, and one
   * polynomial through them all; through many more even ones it would oscillate.
   */
  static final int SOUND_WINDOW = 8;

  /** The stations in one polynomial between them, whose error is then far below the march's. */
  static final int STATION_WINDOW = 6;

  /**
   * How far a front's functions are used beyond its ends, in half-widths from its middle. A pole is
   * given its full weight only beyond this.
   */
  static final double FURTHEST_EXTRAPOLATION = 1.15;

  // Integration.

  /** The relative tolerance for ρ. With it the two integrators agree to the digits in results/. */
  static final double TOLERANCE = 1e-10;

  /** The least step, as a fraction of the span: a few hundred roundings of the advance. */
  static final double LEAST_STEP = 1e-13;

  /**
   * A march that needs this many evaluations has diverged, and is stopped within a second or so.
   */
  static final int MOST_EVALUATIONS = 50_000;

  /** The stations of a stage in a result. */
  static final int STATIONS = 41;

  /** The stations of a stage in a march of which only differences are used, one step apiece. */
  static final int COARSE_STATIONS = 17;

  /**
   * The least stations on inclined exact paths, over the square of their number. The rates of a
   * collocation grow as that square, and with 17 stations single steps on 9 paths were unstable.
   */
  static final double STATIONS_BY_SQUARED_PATHS = 0.6;

  /** An exact grid needs so many paths, and so many pressures on each. */
  static final int LEAST_PATHS = 3;

  /** Fewer would make w a straight line in p, which it is not. */
  static final int LEAST_PRESSURES = 3;

  private GridConstants() {}
}
