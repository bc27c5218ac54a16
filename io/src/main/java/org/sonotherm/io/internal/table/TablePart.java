package org.sonotherm.io.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Limits;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.Part;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.table.Grid.Separator;
import org.sonotherm.io.internal.text.TextFile;
import org.sonotherm.io.internal.workbook.Sheet;
import org.sonotherm.io.model.Cell;
import org.sonotherm.io.model.Field;

/** A text file or a sheet, read in whichever of several ways explains its header best. */
public final class TablePart implements Part {
  private static final int LINES_FROM_BEST = 3;

  private final String title;
  private final List<Grid> grids;
  private final int rows;

  private TablePart(String title, List<Grid> grids, int rows) {
    this.title = title;
    this.grids = grids;
    this.rows = rows;
  }

  /** The table in a text file. */
  public static Part of(TextFile file) {
    List<Grid> grids = new ArrayList<>();
    if (LatexText.mayBe(file)) {
      grids.add(new LatexText(file));
    }
    for (Separator separator :
        List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR)) {
      if (file.countBytes(separator.character) > 0) {
        grids.add(new SeparatedText(file, separator));
      }
    }
    grids.add(new AlignedText(file));
    return new TablePart("", grids, file.countLines());
  }

  /** The table in a sheet of a workbook. */
  public static Part of(String file, Sheet sheet) {
    return new TablePart(
        sheet.title(), List.of(new SheetGrid(file + "#" + sheet.title(), sheet)), 0);
  }

  /**
   * Each group of sheets whose names differ only in a temperature, a pressure or a composition, as
   * one table.
   */
  public static Map<Part, List<Part>> joined(String file, List<Part> sheets, Options options) {
    Vocabulary vocabulary = new Vocabulary(Field.STANDARD, options);
    Map<String, List<Part>> groups = new LinkedHashMap<>();
    for (Part sheet : sheets) {
      Caption name = Caption.of(sheet.title(), vocabulary);
      if (!name.settings().isEmpty()) {
        groups.computeIfAbsent(name.rest(), first -> new ArrayList<>()).add(sheet);
      }
    }
    Map<Part, List<Part>> joined = new LinkedHashMap<>();
    for (List<Part> own : groups.values()) {
      String title = own.get(0).title() + " to " + own.get(own.size() - 1).title();
      if (own.size() > 1 && own.size() <= JoinedSheets.MOST) {
        Grid grid =
            new JoinedSheets(
                file + "#" + title, own.stream().map(it -> ((TablePart) it).grids.get(0)).toList());
        joined.put(new TablePart(title, List.of(grid), 0), own);
      }
    }
    return joined;
  }

  /** The data set in a JSON file of ILThermo, if the file is one. */
  public static Optional<Part> ofIlThermo(TextFile file) {
    return IlThermoGrid.of(file).map(grid -> new TablePart("", List.of(grid), 0));
  }

  @Override
  public List<CompoundId> compounds() {
    return grids.get(0).compounds();
  }

  @Override
  public List<String> headings(Options options) {
    try {
      Optional<HeaderSearch.Found> found = search(Fields.withVolume(Field.STANDARD), options);
      if (found.isPresent()) {
        return found.get().header().row().cells();
      }
      // No name is known: the headings are what stands above the first row of several numbers.
      return grids.stream()
          .map(TablePart::aboveNumbers)
          .filter(cells -> cells.size() > 1)
          .findFirst()
          .orElse(List.of());
    } catch (BadDataException e) {
      return List.of();
    }
  }

  @Override
  public List<Cell> cells(Options options) {
    List<Field> fields = Fields.withVolume(Field.STANDARD);
    Grid grid =
        search(fields, options)
            .map(found -> found.context().grid())
            .or(() -> grids.stream().filter(it -> aboveNumbers(it).size() > 1).findFirst())
            .orElse(grids.get(0));
    return grid instanceof JoinedSheets
        ? List.of()
        : CellMarks.of(Context.of(grid, fields, options));
  }

  private static List<String> aboveNumbers(Grid grid) {
    Deque<Row> rows = new ArrayDeque<>();
    Predicate<Row> numbers = row -> row.cells().stream().filter(Numerals::isNumber).count() > 1;
    grid.scan(
        row ->
            row.isBlank()
                || (rows.add(row) && !numbers.test(row) && rows.size() <= Limits.PREAMBLE));
    return rows.size() > 1 && numbers.test(rows.removeLast()) ? rows.getLast().cells() : List.of();
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public boolean isNamed(String name) {
    return !title.isEmpty() && title.equalsIgnoreCase(name.strip());
  }

  @Override
  public List<Field> held(List<Field> fields, Options options) {
    return search(fields, options)
        .map(found -> fields.stream().filter(found.header()::holds).toList())
        .map(first -> first.isEmpty() ? inFurtherTables(fields, options) : first)
        .orElse(List.of());
  }

  /** Those of some fields that stand under a later header. */
  private List<Field> inFurtherTables(List<Field> fields, Options options) {
    try {
      return read(fields, options).fields();
    } catch (BadDataException e) {
      return List.of();
    }
  }

  @Override
  public DataTable read(List<Field> fields, Options options) {
    return TableReader.read(() -> require(fields, options));
  }

  private HeaderSearch.Found require(List<Field> fields, Options options) {
    String name = grids.get(0).name();
    HeaderSearch.Found found = search(fields, options).orElse(null);
    if (found == null) {
      throw Message.NO_HEADER.error(
          Message.in(name),
          rows > Limits.PREAMBLE ? " in the first 1,000 lines" : "",
          fields.stream().limit(4).map(Field::header).collect(Collectors.joining(", ")));
    }
    Limits.checkRows(name, rows - found.above().size());
    return found;
  }

  private Optional<HeaderSearch.Found> search(List<Field> fields, Options options) {
    HeaderSearch.Found best = null;
    BadDataException failure = null;
    for (Grid grid : grids) {
      if (best != null && best.isTabulated()) {
        break;
      }
      try {
        int lastLine =
            best == null || best.header().numberColumns().size() < 2
                ? Integer.MAX_VALUE
                : best.first().line() + LINES_FROM_BEST;
        HeaderSearch.Found found =
            HeaderSearch.first(Context.of(grid, fields, options), lastLine).orElse(null);
        if (found != null && (best == null || found.score() > best.score())) {
          best = found;
        }
      } catch (BadDataException e) {
        // With the wrong separator, quotes may seem unbalanced.
        failure = failure == null ? e : failure;
      }
    }
    if (best == null && failure != null) {
      throw failure;
    }
    return Optional.ofNullable(best);
  }
}
