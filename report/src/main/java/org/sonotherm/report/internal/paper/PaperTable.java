package org.sonotherm.report.internal.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonotherm.report.internal.table.Levels;
import org.sonotherm.report.internal.table.StateTable;
import org.sonotherm.report.internal.table.StateTable.Row;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.RichText;
import org.sonotherm.report.internal.text.Symbol;

/**
 * A table as the field's journals print it, for LaTeX, the workbook and the report alike.
 *
 * @param caption what it holds
 * @param headers quantity over unit, for each column
 * @param places the most decimals in each column
 * @param blocks its rows, by isotherm
 * @param footnotes the uncertainties, and what is marked or missing
 */
public record PaperTable(
    RichText caption,
    List<Header> headers,
    List<Integer> places,
    List<Block> blocks,
    List<RichText> footnotes) {

  /** Forty printed pages. A longer table is cut, and a footnote says so. */
  static final int MOST_ROWS = 2000;

  /** Marks a row that is flagged. */
  public static final String MARK = "*";

  /** A column's head. The unit is empty for a pure number. */
  public record Header(RichText quantity, String unit) {
    /** Quantity over unit, on one line. */
    public RichText inLine() {
      String divisor = unit.contains(" ") ? "(" + unit + ")" : unit;
      return unit.isEmpty() ? quantity : quantity.then(RichText.plain(" / " + divisor));
    }
  }

  /** Rows under a heading, which is empty where the states lie on no isotherms. */
  public record Block(RichText heading, List<Line> lines) {}

  /** Rounded numbers, each with a decimal point or none, or empty. */
  public record Line(List<String> cells, boolean flagged) {}

  private record Group(List<String> heading, List<Row> rows) {}

  /** How many decimals a cell has. */
  static int decimals(String cell) {
    return cell.contains(".") ? cell.length() - cell.indexOf('.') - 1 : 0;
  }

  /** What must follow a cell unseen, so that the decimal points of its column line up. */
  public String padding(int column, String cell) {
    int missing = places.get(column) - decimals(cell);
    return missing == 0 ? "" : (cell.contains(".") ? "" : ".") + "0".repeat(missing);
  }

  private static int places(List<Block> blocks, int column) {
    return blocks.stream()
        .flatMap(block -> block.lines().stream())
        .mapToInt(line -> decimals(line.cells().get(column)))
        .max()
        .orElse(0);
  }

  /**
   * Lays out the printed columns of a table, under the user's title, and perhaps the U of each
   * value.
   */
  public static PaperTable of(String title, StateTable table, boolean withUncertainties) {
    List<Row> rows = new ArrayList<>();
    int seen = 0;
    for (; seen < table.size() && rows.size() < MOST_ROWS; seen++) {
      Row row = table.row().apply(seen);
      if (IntStream.range(0, table.columns().size()).anyMatch(row::has)) {
        rows.add(row);
      }
    }
    List<RoundedColumn> columns =
        table.printed().stream()
            .map(symbol -> new RoundedColumn(symbol, table.columns().indexOf(symbol), rows))
            .filter(RoundedColumn::hasValues)
            .toList();
    List<Integer> shown = new ArrayList<>();
    List<Group> groups = groups(table.coordinates(), rows, shown);
    List<Header> headers = new ArrayList<>();
    for (int coordinate : shown) {
      Symbol symbol = table.coordinates().get(coordinate);
      headers.add(new Header(RichText.formula(symbol.formula()), symbol.unit()));
    }
    int each = withUncertainties ? 2 : 1;
    columns.forEach(
        column ->
            headers.addAll(
                List.of(column.header(), new Header(RichText.formula("*U*"), ""))
                    .subList(0, each)));
    int[] decimals =
        shown.stream().mapToInt(coordinate -> givenDecimals(rows, coordinate)).toArray();
    List<Block> blocks = new ArrayList<>();
    for (Group group : groups) {
      List<Line> lines = new ArrayList<>();
      for (Row row : group.rows()) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < decimals.length; i++) {
          cells.add(Numbers.fixed(row.coordinate(shown.get(i)), decimals[i]));
        }
        columns.forEach(column -> cells.addAll(column.cells(row).subList(0, each)));
        lines.add(new Line(cells, !row.flag().isEmpty()));
      }
      blocks.add(new Block(RichText.formula(String.join(", ", group.heading())), lines));
    }
    return new PaperTable(
        caption(title, table.coordinates(), columns),
        headers,
        IntStream.range(0, headers.size()).mapToObj(i -> places(blocks, i)).toList(),
        blocks,
        footnotes(columns, rows, seen, table.size()));
  }

  /**
   * Groups the rows by each coordinate but the last.
   *
   * @param shown receives the coordinates that vary within a group, and so need a column
   */
  private static List<Group> groups(List<Symbol> coordinates, List<Row> rows, List<Integer> shown) {
    List<Group> groups = List.of(new Group(List.of(), rows));
    int last = coordinates.size() - 1;
    Comparator<Row> byLast = Comparator.comparingDouble(row -> row.coordinate(last));
    for (int i = 0; i < last; i++) {
      int index = i;
      Symbol symbol = coordinates.get(i);
      double wander = symbol.unit().equals("K") ? Levels.KELVIN : 0;
      List<Group> finer = new ArrayList<>();
      boolean exact = true;
      for (Group group : groups) {
        List<Levels.Level<Row>> levels =
            Levels.of(group.rows(), row -> row.coordinate(index), wander);
        exact &= !levels.isEmpty() && levels.stream().allMatch(Levels.Level::exact);
        if (levels.isEmpty()) {
          finer.add(group);
        }
        for (Levels.Level<Row> level : levels) {
          String relation = level.exact() ? " = " : " ≈ ";
          List<String> heading = new ArrayList<>(group.heading());
          heading.add((symbol.formula() + relation + level.label() + " " + symbol.unit()).strip());
          finer.add(new Group(heading, level.members().stream().sorted(byLast).toList()));
        }
      }
      groups = finer;
      if (!exact) {
        shown.add(i);
      }
    }
    shown.add(last);
    return groups;
  }

  /** The decimals with which a coordinate was given, up to six digits and four decimals. */
  private static int givenDecimals(List<Row> rows, int coordinate) {
    return rows.stream()
        .map(row -> new BigDecimal(row.coordinate(coordinate), new MathContext(6)))
        .mapToInt(number -> Math.max(0, Math.min(4, number.stripTrailingZeros().scale())))
        .max()
        .orElse(0);
  }

  private static RichText caption(
      String title, List<Symbol> coordinates, List<RoundedColumn> columns) {
    String sentence =
        "Derived "
            + enumerate(columns.stream().map(RoundedColumn::symbol).toList())
            + " at "
            + enumerate(coordinates)
            + ".";
    return RichText.plain(title + (title.endsWith(".") ? " " : ". "))
        .then(RichText.formula(columns.isEmpty() ? "No point has values." : sentence));
  }

  private static String enumerate(List<Symbol> symbols) {
    return Prose.list(symbols.stream().map(it -> it.words() + " " + it.formula()).toList());
  }

  private static List<RichText> footnotes(
      List<RoundedColumn> columns, List<Row> rows, int seen, int all) {
    List<RichText> notes = new ArrayList<>();
    if (!columns.isEmpty()) {
      notes.add(
          RichText.formula(
              columns.stream()
                  .map(RoundedColumn::uncertainty)
                  .collect(Collectors.joining("; ", "Expanded uncertainties (*k* = 2): ", "."))));
    }
    if (rows.stream().anyMatch(row -> !row.flag().isEmpty())) {
      notes.add(
          RichText.plain(
              MARK
                  + " Flagged as unreliable: the stated uncertainties may not hold for this row."));
    }
    if (seen > rows.size()) {
      notes.add(RichText.plain("Requested points with no values: " + (seen - rows.size()) + "."));
    }
    if (all > seen) {
      String shown = "Only the first " + seen + " of " + all + " points are shown.";
      notes.add(RichText.plain(shown + " properties.csv has all."));
    }
    return notes;
  }
}
