package org.sonotherm.report.internal.paper;

import java.util.List;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.report.internal.text.Numbers;

/** Pieces of running text. */
public final class Prose {
  private Prose() {}

  /** As in "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** As in "1 to 2", or one number if both read the same. */
  static String range(String from, String to) {
    return from.equals(to) ? from : from + " to " + to;
  }

  /** As in "1 to 2 MPa", to so many significant digits. */
  static String range(Interval values, int digits, String unit) {
    String from = Numbers.significant(values.low(), digits);
    return range(from, Numbers.significant(values.high(), digits)) + " " + unit;
  }

  /** The first few items likewise, and the number of the others if they are more than one. */
  public static String list(List<String> items, int most) {
    return items.size() <= most + 1
        ? list(items)
        : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }
}
