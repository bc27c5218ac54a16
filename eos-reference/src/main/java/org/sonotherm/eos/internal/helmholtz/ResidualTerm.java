package org.sonotherm.eos.internal.helmholtz;

/** A summand of φʳ. Evaluation has two stages, so that a density iteration repeats only one. */
public abstract sealed class ResidualTerm permits ExponentialTerms, GaussianTerm, NonAnalyticTerm {
  /** A term damped by exp(x) with x below this is lost in rounding, and so are its derivatives. */
  static final double NEGLIGIBLE_EXPONENT = -70;

  /** What is left of a term when τ is fixed. */
  interface OfDensity {
    /** Adds the term, given 1, δ, δ², … */
    void addTo(DerivativeSum sum, double[] delta);
  }

  abstract OfDensity at(Tau tau);

  /** The highest whole power of δ that the term uses. */
  abstract int highestDensityPower();

  /** The highest power of τ that the term uses, rounded down. */
  abstract int highestTemperaturePower();
}
