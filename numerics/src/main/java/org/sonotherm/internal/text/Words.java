package org.sonotherm.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers as messages give them, in any locale. */
public final class Words {
  private Words() {}

  /** A number to so many significant digits. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size > 1e-9 && size < 1e12 ? rounded.toPlainString() : rounded.toString();
  }

  /** A temperature in K. */
  public static String kelvin(double temperature) {
    return number(temperature, 6) + " K";
  }

  /** A pressure, given in Pa. */
  public static String megapascal(double pressure) {
    return number(pressure / 1e6, 5) + " MPa";
  }

  /** A fraction, in per cent. */
  public static String percent(double fraction) {
    return number(100 * fraction, 2) + " %";
  }

  /** A temperature in K and a pressure in Pa. */
  public static String place(double temperature, double pressure) {
    return kelvin(temperature) + " and " + megapascal(pressure);
  }

  /** Numbers to so many digits, with commas between them. */
  public static String numbers(double[] values, int digits) {
    return Arrays.stream(values)
        .mapToObj(value -> number(value, digits))
        .collect(Collectors.joining(", "));
  }
}
