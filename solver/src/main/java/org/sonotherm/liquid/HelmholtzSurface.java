package org.sonotherm.liquid;

import java.util.List;
import java.util.stream.Stream;

/**
 * A fitted Helmholtz surface as plain numbers: a(T, ρ) = T Σ c_ij T_i(x) T_j(y), in J/kg. T_k is
 * the Chebyshev polynomial of degree k; x is ln T and y is ρ, each mapped linearly from its range
 * onto [−1, 1]. {@code org.sonotherm.Surfaces} turns it into a {@link Liquid}.
 *
 * @param domain the region of the data
 * @param supported the temperatures, in K, at which start values fix the surface; states at others
 *     are in doubt
 * @param temperatures the range of x, in K
 * @param densities the range of y, in kg/m³
 * @param terms the coefficients
 * @param covariance the coefficients' covariance
 * @param edgeDensities ρ in kg/m³ on the domain's upper edge, at two or more evenly spaced
 *     temperatures from its lowest to its highest; they tell which root of p(T, ρ) is the liquid
 * @param warnings what the fit warned of
 */
public record HelmholtzSurface(
    Domain domain,
    Range supported,
    Range temperatures,
    Range densities,
    List<Term> terms,
    Covariance covariance,
    List<Double> edgeDensities,
    List<String> warnings) {
  private static final int MOST_DEGREE = 40;

  /**
   * Copies the lists.
   *
   * @throws IllegalArgumentException if the parts do not belong together
   */
  public HelmholtzSurface {
    terms = List.copyOf(terms);
    edgeDensities = List.copyOf(edgeDensities);
    warnings = List.copyOf(warnings);
    int count = terms.size();
    long distinct =
        terms.stream()
            .map(term -> List.of(term.temperatureDegree(), term.densityDegree()))
            .distinct()
            .count();
    require(count > 0 && distinct == count, "a surface needs terms, each of other degrees");
    require(
        Stream.of(
                covariance.sound(),
                covariance.density(),
                covariance.heatCapacity(),
                covariance.method())
            .flatMap(List::stream)
            .allMatch(mode -> mode.size() == count),
        "each mode of the covariance needs one number for each term");
    require(
        edgeDensities.size() > 1
            && edgeDensities.stream().allMatch(density -> density > 0 && Double.isFinite(density)),
        "a surface needs two or more positive densities on its edge");
    require(
        temperatures.low() <= domain.minTemperature()
            && domain.maxTemperature() <= temperatures.high(),
        "the domain must lie within the range of temperatures");
  }

  /**
   * An interval of positive numbers.
   *
   * @param low its lower end
   * @param high its upper end
   */
  public record Range(double low, double high) {
    /** Refuses ends that are not positive, finite and in order. */
    public Range {
      require(low > 0 && low < high && Double.isFinite(high), "a range must be positive and rise");
    }
  }

  /**
   * One term of the sum.
   *
   * @param temperatureDegree i
   * @param densityDegree j
   * @param coefficient c_ij, in J/(kg K)
   */
  public record Term(int temperatureDegree, int densityDegree, double coefficient) {
    /** Refuses degrees beyond 0 to 40, and a coefficient that is not finite. */
    public Term {
      require(
          Math.min(temperatureDegree, densityDegree) >= 0
              && Math.max(temperatureDegree, densityDegree) <= MOST_DEGREE,
          "a degree must lie between 0 and " + MOST_DEGREE);
      require(Double.isFinite(coefficient), "a coefficient must be finite");
    }
  }

  /**
   * The coefficients' covariance by the sources of a {@link Budget}, as independent modes. A mode m
   * lists the change in each coefficient, in J/(kg K) and in the order of the terms, that one
   * standard deviation of one error makes. The covariance matrix is Σ m mᵀ.
   *
   * @param sound the modes from the sound speeds
   * @param density the modes from the densities
   * @param heatCapacity the modes from the heat capacities
   * @param method the modes from what the data leave open
   */
  public record Covariance(
      List<List<Double>> sound,
      List<List<Double>> density,
      List<List<Double>> heatCapacity,
      List<List<Double>> method) {
    /** Copies the modes, and refuses numbers that are not finite. */
    public Covariance {
      sound = copy(sound);
      density = copy(density);
      heatCapacity = copy(heatCapacity);
      method = copy(method);
    }

    private static List<List<Double>> copy(List<List<Double>> modes) {
      require(
          modes.stream().allMatch(mode -> mode.stream().allMatch(Double::isFinite)),
          "the covariance must be finite");
      return modes.stream().<List<Double>>map(List::copyOf).toList();
    }
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }
}
