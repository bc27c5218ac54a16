package org.sonotherm.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.sonotherm.data.Measurement;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;

/** Numbers and places as messages give them, in any locale. */
public final class Words {
  private static final int MOST_PLACES = 5;
  private static final String LINE = ", line ";

  private Words() {}

  /** A number to so many significant digits. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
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

  /** A measurement's file and line, or its temperature and pressure where it has none. */
  public static String place(Measurement point) {
    if (point.origin().line() > 0) {
      return point.origin().toString();
    }
    OptionalDouble pressure = point.pressure();
    return kelvin(point.temperature())
        + (pressure.isPresent() ? ", " + megapascal(pressure.getAsDouble()) : "");
  }

  /**
   * The places of the first few measurements, each file named once, and how many more there are.
   */
  public static String places(Collection<Measurement> points) {
    List<String> all = points.stream().map(Words::place).distinct().toList();
    StringBuilder words = new StringBuilder();
    String file = "";
    for (String place : all.subList(0, Math.min(MOST_PLACES, all.size()))) {
      if (!file.isEmpty() && place.startsWith(file + LINE)) {
        words.append(place.substring(file.length()));
      } else {
        words.append(words.isEmpty() ? "" : "; ").append(place);
        file = place.substring(0, Math.max(0, place.lastIndexOf(LINE)));
      }
    }
    return words + (all.size() > MOST_PLACES ? " and " + (all.size() - MOST_PLACES) + " more" : "");
  }

  /** A point's temperature and pressure. */
  public static String place(Point point) {
    return kelvin(point.temperature()) + " and " + megapascal(point.pressure());
  }

  /** A domain's ranges. */
  public static String extent(Domain domain) {
    return number(domain.minTemperature(), 6)
        + " to "
        + kelvin(domain.maxTemperature())
        + " and "
        + number(domain.minPressure() / 1e6, 5)
        + " to "
        + megapascal(domain.maxPressure());
  }
}
