package org.sonotherm.io.internal.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Notes;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.text.Typography;

/**
 * Reads the numbers of one table. Most show their own decimal mark. Those like 1,234 do not: they
 * are read as decimals, and {@link #finish} refuses the table unless its other numbers agree.
 */
final class Numerals {
  private static final String DIGITS = "[-+]?[.,]?\\d[\\d.,' ]{0,40}?";
  private static final String EXPONENT = "(?:(?:[eEdD]| ?[·x] ?10(?:\\^|(?=-)))([-+]?\\d{1,3}))?";
  private static final Pattern NUMBER =
      Pattern.compile(
          "("
              + DIGITS
              + ") ?(?:\\((\\d{1,6}|\\d+[.,]\\d+)\\))?"
              + EXPONENT
              + "(?: ?(?:±|\\+/?-) ?("
              + DIGITS
              + "))? ?(%)?");

  /** A number as a program prints it. Its exponent shows that its mark is a decimal one. */
  private static final Pattern SCIENTIFIC =
      Pattern.compile("-?\\d{1,20}+[.,]\\d{1,20}+[eE][-+]?\\d{1,3}");

  private static final Pattern MISSING =
      Pattern.compile("(?i)-*|\\.+|n/?a|n\\.[ad]\\.?|nan|null|none|undefined|infinite|sat\\.?");
  private static final Pattern POINT = grammar("\\.", ",");
  private static final Pattern COMMA = grammar(",", "\\.");

  /**
   * A cell's content.
   *
   * @param value NaN if the cell is empty
   * @param spread what follows ± or stands in brackets, in the value's unit; else NaN
   * @param percent whether a % follows the value
   */
  record Numeral(double value, double spread, boolean percent) {
    static final Numeral EMPTY = new Numeral(Double.NaN, Double.NaN, false);
  }

  private record Sighting(int line, String text) {}

  private final Grid grid;
  private final Optional<Character> givenMark;
  private final Notes notes;
  private final Map<Character, Sighting> certain = new HashMap<>();
  private final Map<Character, Sighting> doubtful = new TreeMap<>();

  Numerals(Grid grid, Options options, Notes notes) {
    this.grid = grid;
    this.givenMark = options.decimalMark();
    this.notes = notes;
  }

  /** Whether the cell has the look of a number. */
  static boolean isNumber(String cell) {
    return plainMark(cell) >= 0
        || SCIENTIFIC.matcher(cell).matches()
        || (!cell.isEmpty() && NUMBER.matcher(tidy(cell)).matches());
  }

  /** Whether the cell is empty, or says that there is no value. */
  static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (plainMark(cell) < 0 && MISSING.matcher(Typography.plain(cell)).matches());
  }

  /** Reads the cell under a heading. */
  Numeral read(Row row, int column, String heading) {
    return read(row.cell(column), row.typed().get(column), row.line(), heading);
  }

  /** Reads a number; {@code typed} says that its mark, if any, is a decimal point. */
  Numeral read(String cell, boolean typed, int line, String heading) {
    if (typed && cell.startsWith("=")) {
      throw Message.FORMULA_WITHOUT_RESULT.error(grid.origin(line), Typography.quote(cell));
    }
    if (plainMark(cell) >= 0) {
      return new Numeral(
          Double.parseDouble(typed ? cell.replace(',', '.') : decimal(cell, line)),
          Double.NaN,
          false);
    }
    if (SCIENTIFIC.matcher(cell).matches()) {
      return new Numeral(Double.parseDouble(cell.replace(',', '.')), Double.NaN, false);
    }
    if (isMissing(cell)) {
      return Numeral.EMPTY;
    }
    Matcher number = NUMBER.matcher(tidy(cell));
    boolean matches = number.matches() && isWellFormed(number.group(1));
    String plusMinus = matches ? number.group(4) : null;
    if (!matches || (plusMinus != null && (!isWellFormed(plusMinus) || number.group(5) != null))) {
      throw Message.NOT_A_NUMBER.error(
          grid.origin(line), Typography.quote(cell), Typography.quote(heading));
    }
    if (!Typography.withoutFootnote(cell).equals(cell)) {
      notes.add(line, Message.FOOTNOTE_MARK);
    }
    String exponent = "e" + Objects.requireNonNullElse(number.group(3), "0");
    boolean sure =
        typed || (number.group(3) != null && number.group(1).matches("[-+]?\\d+[.,]\\d+"));
    String digits = sure ? number.group(1).replace(',', '.') : decimal(number.group(1), line);
    double spread = plusMinus == null ? Double.NaN : Double.parseDouble(decimal(plusMinus, line));
    String concise = number.group(2);
    if (concise != null) {
      // 1482.3(5) counts in the last digit; 1482.3(1.5) in the value's unit.
      int places = concise.matches("\\d+") ? new BigDecimal(digits).scale() : 0;
      String written =
          new BigDecimal(concise.replace(',', '.')).movePointLeft(places).toPlainString();
      spread = Double.parseDouble(written + exponent);
    }
    return new Numeral(Double.parseDouble(digits + exponent), spread, number.group(5) != null);
  }

  /** Refuses the table if one of its numbers could be read in two ways. */
  void finish() {
    doubtful.forEach(this::settle);
  }

  /**
   * Decides whether a number such as 1,234 was rightly read, by the option or the other numbers.
   */
  private void settle(char mark, Sighting number) {
    char other = mark == '.' ? ',' : '.';
    Sighting same = certain.get(mark);
    boolean usual = mark == '.' && grid.separator() != Grid.Separator.SEMICOLON;
    boolean settled =
        givenMark.isPresent()
            ? givenMark.get().equals(mark) || same == null
            : !certain.containsKey(other)
                && (same != null || (usual && !doubtful.containsKey(other)));
    // 298.150 needs no note: read as 298150, it would be impossible or an obvious mistake.
    if (settled && same == null && givenMark.isEmpty() && number.text().indexOf(mark) < 3) {
      notes.add(number.line(), Message.DECIMAL_POINT_ASSUMED, number.text());
    }
    if (!settled) {
      String whole = number.text().replace(String.valueOf(mark), "");
      String decimal = number.text().replace(',', '.');
      Origin place = grid.origin(number.line());
      throw givenMark.isPresent() && same != null
          ? Message.DECIMAL_MARKS_MIXED.error(
              place, number.text(), decimal, whole, same.line(), same.text())
          : Message.DECIMAL_MARK_AMBIGUOUS.error(place, number.text(), decimal, whole);
    }
  }

  /** Well-formed digits with a decimal point and no grouping. */
  private String decimal(String digits, int line) {
    int at = plainMark(digits);
    if (at == digits.length()) {
      return digits;
    }
    char mark;
    if (at >= 0) {
      mark = digits.charAt(at);
      int first = digits.charAt(0) == '-' ? 1 : 0;
      boolean open =
          digits.length() - at == 4 && at > first && at - first <= 3 && digits.charAt(first) != '0';
      (open ? doubtful : certain).putIfAbsent(mark, new Sighting(line, digits));
      boolean groups = open && givenMark.isPresent() && givenMark.get() != mark;
      return groups ? digits.substring(0, at) + digits.substring(at + 1) : digits.replace(',', '.');
    }
    if (digits.startsWith("+")) {
      return decimal(digits.substring(1), line);
    }
    mark = POINT.matcher(digits).matches() ? '.' : ',';
    if (digits.indexOf(mark) >= 0) {
      certain.putIfAbsent(mark, new Sighting(line, digits));
    }
    return digits.replaceAll(mark == '.' ? "[,' ]" : "[.' ]", "").replace(',', '.');
  }

  /** The place of the one mark among plain digits; their length if there is none; else -1. */
  private static int plainMark(String cell) {
    int mark = cell.length();
    boolean digit = false;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digit = true;
      } else if ((c == '.' || c == ',') && mark == cell.length()) {
        mark = i;
      } else {
        return -1;
      }
    }
    return digit ? mark : -1;
  }

  private static boolean isWellFormed(String digits) {
    return POINT.matcher(digits).matches() || COMMA.matcher(digits).matches();
  }

  private static String tidy(String cell) {
    return Typography.plain(Typography.withoutFootnote(cell));
  }

  /** Digits that may be grouped in threes, before the mark and (by spaces) after it. */
  private static Pattern grammar(String mark, String group) {
    return Pattern.compile(
        "[-+]?(\\d*|[1-9]\\d{0,2}(["
            + group
            + "' ])\\d{3}(\\2\\d{3})*)("
            + mark
            + "(\\d*|(\\d{3} )+\\d{1,4}))?");
  }
}
