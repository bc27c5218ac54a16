package org.sonotherm.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints a Markdown table, row by row as the figures arrive. */
final class Table {
  private Table() {}

  static void header(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row(columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Three significant digits. */
  static String figure(double value) {
    return new BigDecimal(value).round(new MathContext(3)).toPlainString();
  }

  /** An upper limit, and whether the value keeps it. */
  static String verdict(double value, double limit) {
    return "≤ "
        + BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()
        + (value <= limit ? ": met" : ": **missed**");
  }
}
