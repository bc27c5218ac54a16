package org.sonotherm.eos;

import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.sonotherm.eos.internal.Units;
import org.sonotherm.eos.internal.helmholtz.DerivativeSum;
import org.sonotherm.eos.internal.helmholtz.Derivatives;
import org.sonotherm.eos.internal.helmholtz.Isotherm;
import org.sonotherm.eos.internal.helmholtz.PressureSeries;
import org.sonotherm.eos.internal.solve.DensitySolver;
import org.sonotherm.eos.internal.solve.Root;
import org.sonotherm.eos.internal.solve.Spinodals;

/**
 * A gas at one temperature, described by a fluid's ideal-gas part and a truncated series Z = 1 +
 * B_2 ρ + B_3 ρ² + … The relations are Eqs. 15–21 of Dobbins, Mohammed and Sullivan (1988),
 * corrected. Supersaturated states are given, and their phase says so.
 */
public final class VirialSeries {
  /** The greatest |ln| of the ratio of the two series' Z at which the pressure series is of use. */
  private static final double DIVERGED = 0.5;

  private final Fluid fluid;
  private final double temperature;
  private final List<VirialCoefficient> coefficients;
  private final double maxDensity;
  private final Isotherm isotherm;

  /**
   * The series of B_2, B_3, …, which may be none.
   *
   * @param temperature in K, which must be that of every coefficient
   * @param maxDensity in kg/m³; denser states are refused
   */
  public VirialSeries(
      Fluid fluid, double temperature, List<VirialCoefficient> coefficients, double maxDensity) {
    if (coefficients.stream().anyMatch(b -> b.temperature() != temperature)) {
      throw new IllegalArgumentException("the coefficients belong to another temperature");
    }
    this.fluid = fluid;
    this.temperature = temperature;
    this.coefficients = List.copyOf(coefficients);
    this.maxDensity = maxDensity;
    this.isotherm = new Truncated(fluid.isotherm(temperature), this.coefficients);
  }

  /** B_2, B_3, … */
  public List<VirialCoefficient> coefficients() {
    return coefficients;
  }

  /** B′_2, B′_3, … of Z = 1 + B′_2 p + B′_3 p² + …, in Pa^−(n−1), by series reversion. */
  public List<Double> pressureCoefficients() {
    return pressureSeries().values();
  }

  /** The first density at which the series has (∂p/∂ρ)_T = 0, if that is below the critical. */
  public Optional<Spinodal> spinodal() {
    double end = fluid.criticalDensity();
    double density = Spinodals.from(isotherm, 1e-9 * end, end);
    return density < end
        ? Optional.of(new Spinodal(temperature, isotherm.pressure(density), density))
        : Optional.empty();
  }

  /** The state at a density in kg/m³. */
  public FluidState atDensity(double density) {
    if (!(density > 0 && density <= densest())) {
      throw beyondEnd(Units.density(density));
    }
    return state(isotherm.pressure(density), Root.at(isotherm, density));
  }

  /** The state at a pressure in Pa, by solving the density series. */
  public FluidState atPressure(double pressure) {
    double densest = densest();
    if (!(pressure > 0 && pressure <= isotherm.pressure(densest))) {
      throw beyondEnd(Units.megapascal(pressure));
    }
    Root root =
        new DensitySolver(isotherm, fluid.criticalDensity())
            .below(pressure, densest)
            .orElseThrow(
                () ->
                    new ConvergenceException(
                        "the series gave no density at " + place(Units.megapascal(pressure))));
    return state(pressure, root);
  }

  /** The state at a pressure in Pa, from the pressure series of as many terms. */
  public FluidState byPressureSeries(double pressure) {
    Derivatives residual = pressureSeries().residual(pressure);
    double z = residual.compressionFactor();
    if (!(Math.abs(Math.log(z / atPressure(pressure).compressionFactor())) < DIVERGED)) {
      throw new OutOfRangeException(
          "the pressure series diverges at " + place(Units.megapascal(pressure)));
    }
    return state(pressure, new Root(pressure / (z * isotherm.thermalEnergy()), residual));
  }

  private PressureSeries pressureSeries() {
    return new PressureSeries(
        fluid.gasConstant(),
        temperature,
        coefficients.stream()
            .map(b -> new UnivariateDerivative2(b.value(), b.slope(), b.curvature()))
            .toList());
  }

  private double densest() {
    return Math.min(maxDensity, spinodal().map(Spinodal::density).orElse(maxDensity));
  }

  private FluidState state(double pressure, Root root) {
    FluidState state =
        new FluidState(
            isotherm, temperature, pressure, root, fluid.gasPhase(temperature, pressure));
    if (!state.locallyStable()) {
      throw new OutOfRangeException(
          "the series gives a negative cv or dp/drho at " + place(Units.megapascal(pressure)));
    }
    return state;
  }

  private OutOfRangeException beyondEnd(String where) {
    double densest = densest();
    return new OutOfRangeException(
        "no vapour at %s: the series runs from zero to %s and %s"
            .formatted(
                place(where),
                Units.density(densest),
                Units.megapascal(isotherm.pressure(densest))));
  }

  private String place(String where) {
    return Units.kelvin(temperature) + " and " + where;
  }

  /** φʳ = Σ B_n ρ^(n−1)/(n − 1). */
  private record Truncated(Isotherm full, List<VirialCoefficient> series) implements Isotherm {
    @Override
    public double thermalEnergy() {
      return full.thermalEnergy();
    }

    @Override
    public Derivatives ideal(double density) {
      return full.ideal(density);
    }

    @Override
    public Derivatives residual(double density) {
      DerivativeSum sum = new DerivativeSum();
      double power = 1;
      for (int k = 1; k <= series.size(); k++) {
        power *= density;
        VirialCoefficient b = series.get(k - 1);
        double term = b.value() * power;
        double byT = -b.temperature() * b.slope() * power;
        double byTt = b.temperature() * b.temperature() * b.curvature() * power - 2 * byT;
        sum.addByDensity(term / k, term, (k - 1) * term);
        sum.addByTemperature(byT / k, byTt / k, byT);
      }
      return sum.total();
    }
  }
}
