package org.sonotherm.internal.prepare;

import org.sonotherm.internal.model.StateConstants;

/** The constants that decide which rows are used, and what they are taken to determine. */
final class SelectionConstants {
  /** An integration in pressure needs sound speeds at so many pressures. */
  static final int LEAST_PRESSURES = 3;

  /** With fewer points, a wide gap between them says nothing. */
  static final int LEAST_FOR_STRAYS = 8;

  /** A point is a stray if it lies so many times further from the others than those are wide. */
  static final double STRAY_DISTANCE = 1.5;

  /** Data steady the derivatives at an end within this share of the range, or of T if more. */
  static final double REACH_BY_RANGE = 0.3;

  static final double REACH_BY_TEMPERATURE = 0.08;

  /** Start values count up to so many times the highest pressure of the sound speeds. */
  static final double REACH_IN_PRESSURE = 2;

  /** Isotherms beyond the overlap are taken in until there are this many, if there are. */
  static final int WANTED_ISOTHERMS = 5;

  /** The share of the slowest w in the overlap that a further isotherm must keep. */
  static final double LEAST_SPEED = 0.85;

  /** Gives a single isotherm a width, in K, so that 25 °C and 298.15 K are both on it. */
  static final double LEAST_MARGIN = 0.01;

  /** Pressures nearer than this, in Pa, are one: 0.1 MPa and one atmosphere are the same. */
  static final double SAME_PRESSURE = 5e3;

  /** Temperatures wander from sample to sample, so each is taken to reach this share further. */
  static final double TEMPERATURE_MARGIN = 0.04;

  /** The same of their pressures. */
  static final double PRESSURE_MARGIN = 0.02;

  /**
   * Samples made for different instruments differ a little, so each is taken to reach this far in
   * composition, but no further than a share of its distance from a pure liquid.
   */
  static final double COMPOSITION_MARGIN = 0.005;

  static final double COMPOSITION_SHARE = 0.05;

  /** A march needs a range of temperature wider than this, in K. */
  static final double LEAST_MARCHED_RANGE = 4 * StateConstants.SAME_TEMPERATURE;

  /**
   * No impurity moves a density by this share. A pure liquid that is further from where the
   * mixtures lead is another liquid.
   */
  static final double OTHER_LIQUID = 0.03;

  /** A laboratory in the open has at least this pressure, in Pa, even 4,000 m above the sea. */
  static final double LEAST_AMBIENT = 6e4;

  /** Sound in a vapour is slower than this fraction of that in the liquid, except very near T_c. */
  static final double VAPOUR_SPEED = 0.65;

  /** The same of the density. */
  static final double VAPOUR_DENSITY = 0.3;

  /** d ln p_σ / d ln T lies between these for all liquids from helium to oils. */
  static final double LEAST_STEEPNESS = 2;

  static final double MOST_STEEPNESS = 60;

  /** Saturation pressures lie within this share of a parabola in ln p against 1/T. */
  static final double SATURATION_SCATTER = 0.03;

  private SelectionConstants() {}
}
