package org.sonotherm.eos.internal.helmholtz;

/** Collects the terms' {@link Derivatives} without making an object for each. */
final class DerivativeSum {
  private double value;
  private double d;
  private double dd;
  private double t;
  private double tt;
  private double dt;

  /** Adds a term's φ, δ φ_δ and δ² φ_δδ. */
  void addByDensity(double value, double d, double dd) {
    this.value += value;
    this.d += d;
    this.dd += dd;
  }

  /** Adds a term's τ φ_τ, τ² φ_ττ and δ τ φ_δτ. */
  void addByTemperature(double t, double tt, double dt) {
    this.t += t;
    this.tt += tt;
    this.dt += dt;
  }

  Derivatives total() {
    return new Derivatives(value, d, dd, t, tt, dt);
  }
}
