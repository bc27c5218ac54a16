package org.sonotherm.eos.internal.helmholtz;

/**
 * A part of φ and its derivatives, each multiplied by its variables so that all are of one size.
 *
 * @param value φ
 * @param d δ φ_δ
 * @param dd δ² φ_δδ
 * @param t τ φ_τ
 * @param tt τ² φ_ττ
 * @param dt δ τ φ_δτ
 */
public record Derivatives(double value, double d, double dd, double t, double tt, double dt) {
  /** Of a residual part: Z = p/(ρ R T). */
  public double compressionFactor() {
    return 1 + d;
  }

  /** Of a residual part: (∂p/∂ρ)_T / (R T). */
  public double densitySlope() {
    return 1 + 2 * d + dd;
  }

  /** Of a residual part: (∂p/∂T)_ρ / (ρ R). */
  public double temperatureSlope() {
    return 1 + d - dt;
  }
}
