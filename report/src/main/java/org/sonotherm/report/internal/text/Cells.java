package org.sonotherm.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Text made to fit where people read it. */
public final class Cells {
  /** No line begins with one of these, apart from its number. */
  private static final Pattern UNIT = Pattern.compile("%|(K|MPa)\\b");

  private Cells() {}

  /** At most so many letters. The end is kept, since that is where names of data sets differ. */
  public static String shorten(String text, int letters) {
    int length = text.codePointCount(0, text.length());
    return length <= letters
        ? text
        : "…" + text.substring(text.offsetByCodePoints(0, length - letters + 1));
  }

  /** Rows as lines of aligned columns: the first few to the left, and the rest to the right. */
  public static List<String> align(List<List<String>> rows, int leftAligned) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String gap = " ".repeat(widths[i] - row.get(i).length());
        line.append(i < leftAligned ? row.get(i) + gap : gap + row.get(i)).append("  ");
      }
      lines.add(printable(line.toString().stripTrailing()));
    }
    return lines;
  }

  /** A paragraph broken between words, with the lines after the first indented. */
  public static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    String rest = printable(text);
    while (rest.length() > width) {
      int end = rest.lastIndexOf(' ', width);
      end =
          UNIT.matcher(rest).region(end + 1, rest.length()).lookingAt()
              ? rest.lastIndexOf(' ', end - 1)
              : end;
      end = end > 2 ? end : rest.indexOf(' ', width);
      if (end < 0) {
        break;
      }
      lines.add(rest.substring(0, end));
      rest = "  " + rest.substring(end + 1).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  /** A name from a file must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
