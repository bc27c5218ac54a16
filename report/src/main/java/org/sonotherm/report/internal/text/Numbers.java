package org.sonotherm.report.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in any locale. */
public final class Numbers {
  /** The significant digits of a table's cell. Zeros at the end are not written. */
  public static final int TABLE_DIGITS = 12;

  private Numbers() {}

  /** A finite number to at most 15 significant digits, with an exponent if very large or small. */
  public static String significant(double value, int digits) {
    return new TextBuffer().append(value, digits).toString();
  }

  /** A finite number with so many decimals; with −1 it is rounded to tens, and so on. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** How many decimals show so many significant digits of a positive number. */
  public static int decimals(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return digits - rounded.precision() + rounded.scale();
  }

  /** A fraction in per cent, to two digits and without the sign. */
  public static String percent(double fraction) {
    return significant(100 * fraction, 2);
  }

  /** A value with its uncertainty, as in 1.234(56). */
  public static String measured(double value, double uncertainty) {
    double u = Math.max(uncertainty, 1e-15);
    int decimals = Math.max(0, decimals(u, 2));
    return fixed(value, decimals) + "(" + Math.round(u * Math.pow(10, decimals)) + ")";
  }
}
