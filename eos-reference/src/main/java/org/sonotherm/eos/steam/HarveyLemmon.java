package org.sonotherm.eos.steam;

import java.util.OptionalDouble;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.sonotherm.eos.VirialCoefficient;

/**
 * The second virial coefficient of A. H. Harvey and E. W. Lemmon, J. Phys. Chem. Ref. Data 33, 369
 * (2004). {@link SecondVirialModel#HARVEY_LEMMON} gives its values.
 */
final class HarveyLemmon {
  private static final double[] A = {0.34404, -0.75826, -24.219, -3978.2};
  private static final double[] B = {-0.5, -0.8, -3.35, -8.3};
  private static final double CM3_PER_MOL = 1e-6 / Water.IAPWS95.molarMass();

  /** Table 1: the temperatures in K, and the uncertainties in cm³/mol, of the coldest data. */
  private static final double[] COLD_TEMPERATURES = {323.127, 333.125, 343.124, 353.123};

  private static final double[] COLD_UNCERTAINTIES = {43, 21, 11, 7};

  private HarveyLemmon() {}

  /** Eq. 6: B = 1000 cm³/mol × Σ a_i (T/100 K)^b_i. */
  static VirialCoefficient at(double temperature) {
    UnivariateDerivative2 reduced = Coefficients.kelvin(temperature).divide(100);
    UnivariateDerivative2 sum = reduced.getField().getZero();
    for (int i = 0; i < A.length; i++) {
      sum = sum.add(reduced.pow(B[i]).multiply(A[i]));
    }
    return Coefficients.of(temperature, sum.multiply(1000 * CM3_PER_MOL));
  }

  /**
   * The uncertainty of B that the paper's section 5 estimates, in m³/kg: below 350 K the error bars
   * of Table 1, then 2 % to 500 K, 1.5 cm³/mol to 650 K and 1 cm³/mol to 3000 K. It gives none
   * below its coldest datum, at 323 K.
   */
  static OptionalDouble uncertainty(double temperature) {
    if (temperature < 323 || !SecondVirialModel.HARVEY_LEMMON.covers(temperature)) {
      return OptionalDouble.empty();
    }
    if (temperature < 350) {
      int i = 0;
      while (temperature > COLD_TEMPERATURES[i + 1]) {
        i++;
      }
      double share =
          (temperature - COLD_TEMPERATURES[i]) / (COLD_TEMPERATURES[i + 1] - COLD_TEMPERATURES[i]);
      double bar = (1 - share) * COLD_UNCERTAINTIES[i] + share * COLD_UNCERTAINTIES[i + 1];
      return OptionalDouble.of(bar * CM3_PER_MOL);
    }
    if (temperature <= 500) {
      return OptionalDouble.of(0.02 * Math.abs(at(temperature).value()));
    }
    return OptionalDouble.of((temperature <= 650 ? 1.5 : 1) * CM3_PER_MOL);
  }
}
