package org.sonotherm.liquid;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The result of an inversion. It is immutable, and answers at any (T, p) in its domain. Only
 * Sonotherm implements this interface, and later releases may add methods.
 */
public interface Liquid {
  /** Whether a liquid has a state at some point. */
  enum Coverage {
    /** It has. */
    INSIDE,
    /** The point lies beyond the data. */
    OUTSIDE,
    /** The point lies within the data, but the method broke down before it, or at it. */
    NOT_REACHED
  }

  /**
   * The state at a temperature in K and a pressure in Pa. One below 1000 Pa, far from the data and
   * from any known vapour pressure, is likely in MPa, and its state has a {@link
   * LiquidState#doubt}.
   *
   * @throws NoSolutionException unless the {@link #coverage} there is {@code INSIDE}
   */
  LiquidState at(double temperature, double pressure);

  /** Whether {@link #at} answers at a temperature in K and a pressure in Pa. */
  Coverage coverage(double temperature, double pressure);

  /** The region that the data support. */
  Domain domain();

  /**
   * The pressure in Pa, if all sound speeds lie on one isobar. The states then come from series
   * fitted along it, whatever method was asked for, and {@link LiquidState#has have} only what the
   * data determine.
   */
  default OptionalDouble isobar() {
    return OptionalDouble.empty();
  }

  /** The point at which enthalpy and entropy are zero. */
  Point datum();

  /** How the result was reached, and what the user should know of it. */
  Diagnostics diagnostics();

  /** What the data determine, and what to measure next. */
  Advice advice();

  /** The fitted surface, which can be stored; empty for a march. */
  Optional<HelmholtzSurface> surface();
}
