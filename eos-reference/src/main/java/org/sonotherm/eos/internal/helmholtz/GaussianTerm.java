package org.sonotherm.eos.internal.helmholtz;

/** n δ^d τ^t exp(−η (δ − ε)² − β (τ − γ)²). */
public final class GaussianTerm extends ResidualTerm {
  private final Monomial monomial;
  private final Bell inDensity;
  private final Bell inTemperature;

  /** The term with the bells (η, ε) in δ and (β, γ) in τ. */
  public GaussianTerm(Monomial monomial, Bell inDensity, Bell inTemperature) {
    this.monomial = monomial;
    this.inDensity = inDensity;
    this.inTemperature = inTemperature;
  }

  @Override
  OfDensity at(Tau tau) {
    double tauExponent = monomial.t() * tau.log() + inTemperature.exponent(tau.value());
    double byT = inTemperature.first(tau.value(), monomial.t());
    double byTt = inTemperature.second(tau.value(), monomial.t());
    return (sum, delta) -> {
      double exponent = tauExponent + inDensity.exponent(delta[1]);
      if (exponent > NEGLIGIBLE_EXPONENT) {
        double value = monomial.n() * delta[monomial.d()] * Math.exp(exponent);
        double slope = value * inDensity.first(delta[1], monomial.d());
        sum.addByDensity(value, slope, value * inDensity.second(delta[1], monomial.d()));
        sum.addByTemperature(value * byT, value * byTt, slope * byT);
      }
    };
  }

  @Override
  int highestDensityPower() {
    return monomial.d();
  }

  @Override
  int highestTemperaturePower() {
    return 0;
  }
}
