package org.sonotherm.mixture;

import java.util.List;
import org.sonotherm.liquid.Point;

/**
 * A Redlich–Kister correlation, Y = x1 x2 Σ a_kij (x1 − x2)^k θ^i π^j, with θ = (T − T0) / 100 K
 * and π = (p − p0) / 100 MPa. It has as many terms as the data can tell from zero. Only Sonotherm
 * implements this interface, and later releases may add methods.
 */
public interface RedlichKister {
  /** The unit of θ, in K. */
  double TEMPERATURE_SCALE = 100;

  /** The unit of π, in Pa. */
  double PRESSURE_SCALE = 100e6;

  /** One coefficient. */
  interface Term {
    /** k, the power of x1 − x2. */
    int order();

    /** i, the power of θ. */
    int inTemperature();

    /** j, the power of π. */
    int inPressure();

    /** a_kij, in the property's unit. */
    double value();

    /** Its standard uncertainty. The coefficients' errors are correlated. */
    double uncertainty();
  }

  /** What it correlates. */
  MixtureProperty property();

  /** T0 and p0. */
  Point origin();

  /** The coefficients, by k, then i, then j. */
  List<Term> terms();

  /** The rms difference from the mixture's own values, in the property's unit. */
  double deviation();

  /**
   * Whether that is within twice the values' own rms uncertainty, or is a negligible share of them.
   */
  boolean representsValues();

  /** Y at a mole fraction, a temperature in K and a pressure in Pa. */
  double value(double x1, double temperature, double pressure);
}
