package org.sonotherm.internal.fit.surface;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.Findings;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.internal.model.Words;
import org.sonotherm.liquid.Correlation;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.HelmholtzSurface;
import org.sonotherm.liquid.Point;
import org.sonotherm.settings.Method;

/**
 * The solution that a surface stands for. A fresh fit and a stored one both answer through the
 * stored numbers, so that they agree to the last digit.
 */
public final class SurfaceSolution implements Solution {
  private static final double BOILING_RISE = 1.5;
  private static final double WANDER = 0.02;

  /** The lower edge joins measured points, and may pass this share, or so many Pa, too high. */
  private static final double EDGE_SHARE = 0.1;

  private static final double EDGE_PRESSURE = 2e4;

  private final HelmholtzSurface stored;
  private final SurfaceField field;
  private final Findings findings;
  private final Function<RandomGenerator, Optional<Surface>> refit;

  /**
   * A solution with what was found on the way to it.
   *
   * @param refit fits again to measurements with random errors added; empty if that fails
   */
  public SurfaceSolution(
      HelmholtzSurface stored,
      List<String> warnings,
      List<String> notes,
      List<DataSetFit> fits,
      List<Point> saturationLine,
      Function<RandomGenerator, Optional<Surface>> refit) {
    this.stored = stored;
    this.field = SurfaceField.of(stored);
    this.refit = refit;
    this.findings =
        new Findings(
            Method.FIT,
            Optional.empty(),
            warnings,
            notes,
            Optional.empty(),
            fits,
            List.of(correlation(stored)),
            List.of(),
            saturationLine);
  }

  /** The solution of a stored surface, whose measurements are no longer at hand for trials. */
  public static Solution of(HelmholtzSurface stored) {
    return new SurfaceSolution(
        stored, stored.warnings(), List.of(), List.of(), List.of(), random -> Optional.empty());
  }

  private static Correlation correlation(HelmholtzSurface stored) {
    Map<String, Double> coefficients = new LinkedHashMap<>();
    coefficients.put("T_low", stored.temperatures().low());
    coefficients.put("T_high", stored.temperatures().high());
    coefficients.put("rho_low", stored.densities().low());
    coefficients.put("rho_high", stored.densities().high());
    for (HelmholtzSurface.Term term : stored.terms()) {
      coefficients.put(
          "c_" + term.temperatureDegree() + "_" + term.densityDegree(), term.coefficient());
    }
    return new Correlation(
        "Helmholtz energy",
        "a/(J/kg) = T sum c_i_j T_i(x) T_j(y), with Chebyshev polynomials T_k,"
            + " x = 2 ln(T/T_low) / ln(T_high/T_low) - 1,"
            + " y = 2 (rho - rho_low) / (rho_high - rho_low) - 1, T in K and rho in kg/m3",
        coefficients);
  }

  @Override
  public Domain domain() {
    return stored.domain();
  }

  @Override
  public StateField field() {
    return field;
  }

  @Override
  public ErrorModes linearModes() {
    return new SurfaceModes(field, stored.covariance());
  }

  @Override
  public StateField trial(RandomGenerator random) {
    return refit
        .apply(random)
        .<StateField>map(surface -> new SurfaceField(surface, domain(), stored.edgeDensities()))
        .orElse((temperature, pressure) -> Optional.empty());
  }

  @Override
  public Optional<String> doubt(double temperature, double pressure) {
    HelmholtzSurface.Range supported = stored.supported();
    if (temperature < supported.low() || temperature > supported.high()) {
      return Optional.of(
          "The start values fix the surface only from "
              + Words.kelvin(supported.low())
              + " to "
              + Words.kelvin(supported.high())
              + ", and beyond that it is extrapolated. Add densities and heat capacities there.");
    }
    return mayBoil(temperature, pressure)
        ? Optional.of(
            "They lie below the lowest measured pressure, where the liquid may boil. Ask for higher"
                + " pressures.")
        : Optional.empty();
  }

  /** The domain's margin may reach into the vapour, where its edge climbs like a boiling line. */
  private boolean mayBoil(double temperature, double pressure) {
    Domain domain = stored.domain();
    if (floor(domain.maxTemperature()) < BOILING_RISE * domain.minPressure()) {
      return false;
    }
    double lowest = floor(temperature);
    return lowest - pressure > Math.max(EDGE_SHARE * lowest, EDGE_PRESSURE);
  }

  /** The lower edge near a temperature: at either end, a wandering isotherm makes it leap. */
  private double floor(double temperature) {
    Domain domain = stored.domain();
    double wander = WANDER * (domain.maxTemperature() - domain.minTemperature());
    return Math.min(
        domain.lowerPressure(temperature - wander), domain.lowerPressure(temperature + wander));
  }

  @Override
  public Findings findings() {
    return findings;
  }

  @Override
  public Optional<HelmholtzSurface> surface() {
    return Optional.of(stored);
  }
}
