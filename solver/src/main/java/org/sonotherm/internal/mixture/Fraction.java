package org.sonotherm.internal.mixture;

/** A measure z of composition that rises from 0 to 1 with the mole fraction x1. */
sealed interface Fraction {
  /** x1 itself. */
  Fraction MOLE = new Volume(1);

  /** z at a mole fraction. */
  double of(double x1);

  /**
   * The volume fraction.
   *
   * @param ratio V1 / V2
   */
  record Volume(double ratio) implements Fraction {
    @Override
    public double of(double x1) {
      return ratio * x1 / (ratio * x1 + 1 - x1);
    }

    /** The mole fraction at a z. */
    double moleFraction(double z) {
      return z / (z + ratio * (1 - z));
    }
  }

  /**
   * z = ln(1 + (r − 1) x1) / ln r, which spreads one end and leaves room for the rest.
   *
   * @param ratio r: how many times faster z rises at x1 = 0 than at x1 = 1
   */
  record Logarithmic(double ratio) implements Fraction {
    @Override
    public double of(double x1) {
      return Math.log1p((ratio - 1) * x1) / Math.log1p(ratio - 1);
    }
  }
}
