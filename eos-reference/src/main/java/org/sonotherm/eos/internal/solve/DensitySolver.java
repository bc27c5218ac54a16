package org.sonotherm.eos.internal.solve;

import java.util.Optional;
import org.sonotherm.eos.internal.helmholtz.Isotherm;

/**
 * Solves p(ρ) = p on one isotherm. Each step is to the root of a parabola whose curvature comes
 * from the cubic through the last two points, which converges with order 1 + √3 and needs no third
 * derivative. A step that would leave the bracket is replaced by bisection.
 */
public final class DensitySolver {
  private static final double TOLERANCE = 1e-12;
  private static final int MAX_ITERATIONS = 200;

  /** ρ p″/p′ of a typical liquid, for the first step. */
  private static final double LIQUID_CURVATURE = 9;

  private final Isotherm isotherm;
  private final double criticalDensity;

  /** A solver whose steps are scaled by the critical density in kg/m³. */
  public DensitySolver(Isotherm isotherm, double criticalDensity) {
    this.isotherm = isotherm;
    this.criticalDensity = criticalDensity;
  }

  /**
   * The root between two densities, of which the higher may be infinite; empty if none is found.
   */
  public Optional<Root> between(double pressure, double guess, double lowest, double highest) {
    double target = pressure / isotherm.thermalEnergy();
    double low = lowest;
    double high = highest;
    Root point = Root.at(isotherm, guess);
    double curvature = guess > criticalDensity ? LIQUID_CURVATURE / guess : 0;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double density = point.density();
      double shortfall = target - point.reducedPressure();
      double newton = shortfall / point.residual().densitySlope();
      if (point.rising() && Math.abs(newton) <= TOLERANCE * density) {
        return Optional.of(new Root(density + newton, point.residual()));
      }
      if (shortfall > 0) {
        low = density;
      } else {
        high = density;
      }
      if (high - low <= TOLERANCE * density) {
        // Where the isotherm is flat, rounding in p keeps the steps from getting small.
        boolean met = point.rising() && Math.abs(shortfall) <= 1e3 * TOLERANCE * density;
        return met ? Optional.of(point) : Optional.empty();
      }
      double next = density + 2 * newton / (1 + Math.sqrt(Math.max(1 + 2 * curvature * newton, 0)));
      double ceiling = Math.min(high, density + criticalDensity / 2);
      if (!(point.rising() && next > low && next < ceiling)) {
        next = (low + ceiling) / 2;
      }
      Root previous = point;
      point = Root.at(isotherm, next);
      curvature = curvature(previous, point);
    }
    return Optional.empty();
  }

  /** The root of an isotherm that has only one. */
  public Optional<Root> anywhere(double pressure) {
    double guess = Math.min(pressure / isotherm.thermalEnergy(), 2 * criticalDensity);
    return between(pressure, guess, 0, Double.POSITIVE_INFINITY);
  }

  /** The root on the vapour branch, below a density at which the pressure is higher. */
  public Optional<Root> below(double pressure, double highest) {
    return between(pressure, Math.min(pressure / isotherm.thermalEnergy(), highest), 0, highest);
  }

  /** The root on the liquid branch, above a density at which the pressure is lower. */
  public Optional<Root> above(double pressure, double lowest) {
    return between(pressure, lowest, lowest, Double.POSITIVE_INFINITY);
  }

  /** p″/p′ at the later point, from Hermite's cubic. */
  private static double curvature(Root earlier, Root later) {
    double step = later.density() - earlier.density();
    double secant = (later.reducedPressure() - earlier.reducedPressure()) / step;
    double slope = later.residual().densitySlope();
    return (4 * slope + 2 * earlier.residual().densitySlope() - 6 * secant) / (step * slope);
  }
}
