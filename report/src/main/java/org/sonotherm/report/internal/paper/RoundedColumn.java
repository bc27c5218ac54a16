package org.sonotherm.report.internal.paper;

import java.util.Arrays;
import java.util.List;
import org.sonotherm.report.internal.table.StateTable.Row;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.RichText;
import org.sonotherm.report.internal.text.Symbol;

/**
 * A column whose values end at the first or second digit of their own expanded uncertainty (GUM,
 * JCGM 100:2008, 7.2.6). Within that freedom, as many as possible have the same decimals.
 */
final class RoundedColumn {
  /** The coverage factor k of the expanded uncertainties U = k u. */
  static final int COVERAGE_FACTOR = 2;

  /**
   * The least U, as a fraction of the column's largest value. It limits an exact value's digits.
   */
  private static final double FINEST = 1e-7;

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final Symbol symbol;
  private final int column;

  /** Small numbers are printed times 10 to this power. */
  private final int power;

  private final double scale;
  private final double floor;
  private final int usualDecimals;

  /** In rising order, of the unflagged rows if there are any. */
  private final double[] expanded;

  RoundedColumn(Symbol symbol, int column, List<Row> all) {
    this.symbol = symbol;
    this.column = column;
    List<Row> filled = all.stream().filter(row -> row.has(column)).toList();
    List<Row> unflagged = filled.stream().filter(row -> row.flag().isEmpty()).toList();
    List<Row> rows =
        (unflagged.isEmpty() ? filled : unflagged).stream().filter(row -> !isZero(row)).toList();
    double largest = rows.stream().mapToDouble(row -> Math.abs(row.value(column))).max().orElse(0);
    power = largest >= 0.1 || largest == 0 ? 0 : largest >= 1e-4 ? 3 : 6;
    scale = Math.pow(10, power);
    floor = FINEST * (largest > 0 ? scale * largest : 1);
    expanded = rows.stream().mapToDouble(this::expanded).sorted().toArray();
    int median = rows.isEmpty() ? 0 : Numbers.decimals(expanded[expanded.length / 2], 2);
    usualDecimals = rowsEndingAt(median + 1) >= rowsEndingAt(median - 1) ? median : median - 1;
  }

  /** How many uncertainties have their second digit at this decimal. */
  private long rowsEndingAt(int decimal) {
    return Arrays.stream(expanded).filter(it -> Numbers.decimals(it, 2) == decimal).count();
  }

  /** Whether a value is zero by definition, as a pure liquid's excess properties are. */
  private boolean isZero(Row row) {
    return row.value(column) == 0 && row.uncertainty(column) == 0;
  }

  Symbol symbol() {
    return symbol;
  }

  boolean hasValues() {
    return expanded.length > 0;
  }

  private double expanded(Row row) {
    return Math.max(floor, COVERAGE_FACTOR * scale * row.uncertainty(column));
  }

  PaperTable.Header header() {
    String factor = power == 0 ? "" : "10" + RAISED.charAt(power) + " ";
    return new PaperTable.Header(RichText.formula(factor + symbol.formula()), symbol.unit());
  }

  /** The value, and its U to as many decimals. */
  List<String> cells(Row row) {
    if (!row.has(column)) {
      return List.of("", "");
    }
    if (isZero(row)) {
      return List.of("0", "0");
    }
    int most = Numbers.decimals(expanded(row), 2);
    int decimals = Math.max(most - 1, Math.min(most, usualDecimals));
    return List.of(
        Numbers.fixed(scale * row.value(column), decimals), Numbers.fixed(expanded(row), decimals));
  }

  /** The range of U, as a formula. */
  String uncertainty() {
    // A column that is scaled by a power of ten has its U scaled by a further thousand.
    double more = power == 0 ? 1 : 1000;
    String range =
        Prose.range(twoDigits(more * expanded[0]), twoDigits(more * expanded[expanded.length - 1]));
    if (power > 0) {
      range =
          (range.contains(" ") ? "(" + range + ")" : range) + " × 10⁻" + RAISED.charAt(power + 3);
    }
    return ("*U*(" + symbol.formula() + ") = " + range + " " + symbol.unit()).strip();
  }

  private static String twoDigits(double value) {
    return Numbers.fixed(value, Numbers.decimals(value, 2));
  }
}
