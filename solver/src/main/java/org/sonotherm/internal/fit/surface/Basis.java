package org.sonotherm.internal.fit.surface;

import java.util.List;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.liquid.HelmholtzSurface;

/** The functions T T_i(ln T) T_j(ρ) of which a surface is the sum. */
public final class Basis {
  /** The degrees of one function. */
  public record Degrees(int temperature, int density) {}

  private final HelmholtzSurface.Range temperatures;
  private final HelmholtzSurface.Range densities;
  private final Chebyshev inLogTemperature;
  private final Chebyshev inDensity;
  private final List<Degrees> terms;
  private final int temperatureDegree;
  private final int densityDegree;

  /** The functions of these degrees, on ranges in K and kg/m³. */
  public Basis(
      HelmholtzSurface.Range temperatures, HelmholtzSurface.Range densities, List<Degrees> terms) {
    this.temperatures = temperatures;
    this.densities = densities;
    this.inLogTemperature =
        new Chebyshev(Math.log(temperatures.low()), Math.log(temperatures.high()));
    this.inDensity = new Chebyshev(densities.low(), densities.high());
    this.terms = List.copyOf(terms);
    this.temperatureDegree = terms.stream().mapToInt(Degrees::temperature).max().orElseThrow();
    this.densityDegree = terms.stream().mapToInt(Degrees::density).max().orElseThrow();
  }

  /** The range of temperatures, in K. */
  public HelmholtzSurface.Range temperatures() {
    return temperatures;
  }

  /** The range of densities, in kg/m³. */
  public HelmholtzSurface.Range densities() {
    return densities;
  }

  /** The functions, in the order of a surface's coefficients. */
  public List<Degrees> terms() {
    return terms;
  }

  /** The number of functions. */
  public int size() {
    return terms.size();
  }

  /** Element [m][i] is the m-th derivative of T T_i(ln T) with respect to T, for m up to 3. */
  public double[][] thermal(double temperature) {
    double[][] byLog = inLogTemperature.derivatives(Math.log(temperature), temperatureDegree, 3);
    double[][] table = new double[4][temperatureDegree + 1];
    for (int i = 0; i <= temperatureDegree; i++) {
      table[0][i] = temperature * byLog[0][i];
      table[1][i] = byLog[0][i] + byLog[1][i];
      table[2][i] = (byLog[1][i] + byLog[2][i]) / temperature;
      table[3][i] = (byLog[3][i] - byLog[1][i]) / (temperature * temperature);
    }
    return table;
  }

  /** Element [n][j] is the n-th derivative of T_j(ρ), for n up to the order. */
  public double[][] volumetric(double density, int order) {
    return inDensity.derivatives(density, densityDegree, order);
  }

  Chebyshev inDensity() {
    return inDensity;
  }

  int densityDegree() {
    return densityDegree;
  }
}
