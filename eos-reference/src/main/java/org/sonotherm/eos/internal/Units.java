package org.sonotherm.eos.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Quantities as messages print them, the same in any locale. */
public final class Units {
  private static final MathContext DIGITS = new MathContext(8);

  private Units() {}

  /** A temperature in K. */
  public static String kelvin(double temperature) {
    return number(temperature) + " K";
  }

  /** A pressure in Pa, as MPa. */
  public static String megapascal(double pressure) {
    return number(pressure / 1e6) + " MPa";
  }

  /** A density in kg/m³. */
  public static String density(double density) {
    return number(density) + " kg/m3";
  }

  /** A number to eight digits, without trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return Math.abs(value) >= 1 && Math.abs(value) < 1e12
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
