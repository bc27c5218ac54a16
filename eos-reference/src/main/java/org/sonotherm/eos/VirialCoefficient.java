package org.sonotherm.eos;

/**
 * A coefficient B_n of Z = 1 + B_2 ρ + B_3 ρ² + … at one temperature.
 *
 * @param temperature in K
 * @param value in (m³/kg)^(n−1)
 * @param slope its derivative by T
 * @param curvature its second derivative by T
 */
public record VirialCoefficient(double temperature, double value, double slope, double curvature) {
  /** B − T dB/dT. For B_2 this is φ°, the limit of (∂h/∂p)_T at zero pressure, in m³/kg. */
  public double throttling() {
    return value - temperature * slope;
  }
}
