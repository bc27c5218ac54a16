package org.sonotherm.eos.internal.solve;

import java.util.Optional;
import org.sonotherm.eos.internal.helmholtz.Isotherm;

/** Liquid and vapour of equal pressure (in Pa) and Gibbs energy: the Maxwell criterion. */
public record Coexistence(double pressure, Root liquid, Root vapour) {
  private static final int MAX_ITERATIONS = 100;

  /** A Newton step this small leaves an error below rounding. */
  private static final double LAST_STEP = 1e-9;

  /** By Newton's method on both densities, from good estimates. Empty if it strays from them. */
  public static Optional<Coexistence> from(
      Isotherm isotherm, double liquidGuess, double vapourGuess) {
    Root liquid = Root.at(isotherm, liquidGuess);
    Root vapour = Root.at(isotherm, vapourGuess);
    for (int i = 0; i < MAX_ITERATIONS && liquid.rising() && vapour.rising(); i++) {
      double pressure = equalAreaPressure(liquid, vapour);
      double liquidStep = relativeStep(liquid, pressure);
      double vapourStep = relativeStep(vapour, pressure);
      liquid = Root.at(isotherm, liquid.density() * (1 + liquidStep));
      vapour = Root.at(isotherm, vapour.density() * Math.exp(vapourStep));
      if (Math.abs(liquid.density() / liquidGuess - 1) > 0.1) {
        break;
      }
      if (Math.max(Math.abs(liquidStep), Math.abs(vapourStep)) < LAST_STEP) {
        return Optional.of(
            new Coexistence(vapour.reducedPressure() * isotherm.thermalEnergy(), liquid, vapour));
      }
    }
    return Optional.empty();
  }

  /** By iteration on the pressure, which the spinodals bracket. Slower, but needs no estimates. */
  public static Optional<Coexistence> between(
      Isotherm isotherm, Spinodals spinodals, DensitySolver solver) {
    double low = Math.max(0, isotherm.pressure(spinodals.liquid()));
    double high = isotherm.pressure(spinodals.vapour());
    double pressure = (low + high) / 2;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      Optional<Root> liquid = solver.above(pressure, spinodals.liquid());
      Optional<Root> vapour = solver.below(pressure, spinodals.vapour());
      if (liquid.isEmpty() || vapour.isEmpty()) {
        break;
      }
      Root dense = Root.at(isotherm, liquid.get().density());
      Root thin = Root.at(isotherm, vapour.get().density());
      double next = equalAreaPressure(dense, thin) * isotherm.thermalEnergy();
      double rounding = 1e-13 * dense.density() / (dense.density() - thin.density());
      if (Math.abs(next - pressure) <= rounding * pressure) {
        return Optional.of(new Coexistence(pressure, dense, thin));
      }
      if (next > pressure) {
        low = pressure;
      } else {
        high = pressure;
      }
      pressure = next > low && next < high ? next : (low + high) / 2;
    }
    return Optional.empty();
  }

  /** p/(R T) = −Δa/(R T Δv), which is stationary at the equilibrium. */
  private static double equalAreaPressure(Root liquid, Root vapour) {
    double helmholtzGap =
        liquid.residual().value()
            - vapour.residual().value()
            + Math.log(liquid.density() / vapour.density());
    return helmholtzGap / (1 / vapour.density() - 1 / liquid.density());
  }

  private static double relativeStep(Root root, double reducedPressure) {
    return (reducedPressure - root.reducedPressure())
        / (root.density() * root.residual().densitySlope());
  }
}
