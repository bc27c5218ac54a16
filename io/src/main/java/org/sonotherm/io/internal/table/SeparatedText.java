package org.sonotherm.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sonotherm.io.internal.data.Limits;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.text.TextFile;
import org.sonotherm.io.internal.text.Typography;

/** Text whose cells are parted by one character, and may be quoted. */
record SeparatedText(TextFile file, Separator separator) implements TextGrid {
  private static final int LONGEST_SYMBOL = 4;

  @Override
  public String format() {
    return separator.name().toLowerCase(Locale.ROOT) + "-separated text in " + file.encoding();
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator.character)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != Separator.TAB)
            .setTrailingData(true)
            .get();
    int line = 1;
    try (CSVParser parser = format.parse(file.open())) {
      for (CSVRecord record : parser) {
        if (!visitor.test(row(line, record))) {
          return;
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw Message.OPEN_QUOTE.error(origin(line));
    }
  }

  /** Joins the halves of an unquoted {@code Cp,m}, or of {@code Temperature, K}. */
  @Override
  public Row asHeadings(Row row, Vocabulary vocabulary) {
    List<String> cells = new ArrayList<>(row.cells());
    for (int i = cells.size() - 1; i > 0 && separator == Separator.COMMA; i--) {
      if (cells.get(i - 1).matches("(?i)c_?(p|v|sat|σ)")
          && cells.get(i).matches("(?i)m( ?[/(\\[].*)?")) {
        String molar = cells.remove(i);
        cells.set(i - 1, cells.get(i - 1) + "," + molar);
      } else if (cells.get(i - 1).length() > LONGEST_SYMBOL
          && !vocabulary.heading(cells.get(i - 1)).fits()
          && vocabulary.heading(cells.get(i)).kind() == Heading.Kind.OTHER
          && vocabulary.heading(cells.get(i - 1) + ", " + cells.get(i)).fits()) {
        String unit = cells.remove(i);
        cells.set(i - 1, cells.get(i - 1) + ", " + unit);
      }
    }
    return row.withCells(cells);
  }

  private Row row(int line, CSVRecord record) {
    Limits.checkColumns(name(), line, record.size());
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && swallowsRows(cell, record.size())) {
        throw Message.OPEN_QUOTE.error(origin(line));
      }
      cells.add(Typography.trim(cell));
    }
    return Row.of(line, cells, "");
  }

  /** Whether the later lines of a quoted cell look like rows, caught between two stray quotes. */
  private boolean swallowsRows(String cell, int width) {
    return cell.length() > Limits.LINE_LENGTH
        || cell.lines()
            .skip(1)
            .anyMatch(
                line ->
                    line.chars().anyMatch(Character::isDigit)
                        && line.chars().filter(c -> c == separator.character).count()
                            >= Math.min(2, Math.max(1, width - 1)));
  }
}
