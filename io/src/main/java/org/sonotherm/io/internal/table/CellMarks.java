package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Cell;
import org.sonotherm.io.model.Field;

/**
 * Marks the first cells of a table by their meanings, even if a missing unit keeps it from being
 * read.
 */
final class CellMarks {
  private static final int MOST_ROWS = 200;
  private static final int MOST_COLUMNS = 60;

  private final Context context;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Row> pending = new ArrayList<>();
  private @Nullable Header header;
  private int rows;

  private CellMarks(Context context) {
    this.context = context;
  }

  static List<Cell> of(Context context) {
    CellMarks marks = new CellMarks(context);
    context.grid().scan(row -> row.isBlank() || marks.take(row));
    marks.markPending();
    return marks.cells;
  }

  private boolean take(Row row) {
    boolean numbers = HeaderSearch.mayBeData(row, context);
    Header known = header;
    if (numbers && !pending.isEmpty()) {
      header = known = HeaderSearch.over(pending, row, context, known).orElse(known);
    }
    if (numbers && known != null) {
      markPending();
      Map<Integer, Heading> headings = known.byColumn();
      add(
          context.grid().under(known.row(), row),
          column -> meaning(headings.getOrDefault(column, Heading.other(""))));
    } else {
      pending.add(row);
    }
    return ++rows < MOST_ROWS;
  }

  private void markPending() {
    for (Row row : pending) {
      boolean heads = header != null && header.lines().contains(row.line());
      Caption caption = Caption.of(String.join(" ", row.filled()), context.vocabulary());
      boolean titles =
          caption.system().isPresent()
              || (!row.isComment() && !caption.settings().isEmpty())
              || !Setting.all(row, context).isEmpty();
      add(
          heads ? context.asHeadings(row) : row,
          column -> heads ? "header" : titles ? "title" : "");
    }
    pending.clear();
  }

  private void add(Row row, IntFunction<String> meaning) {
    for (int column = 0; column < Math.min(MOST_COLUMNS, row.width()); column++) {
      if (!row.cell(column).isEmpty()) {
        cells.add(
            new Cell(
                row.line(), column, Typography.printable(row.cell(column)), meaning.apply(column)));
      }
    }
  }

  private static String meaning(Heading heading) {
    Field field = heading.field();
    return switch (heading.kind()) {
      case VALUE, PERHAPS_SOUND -> field == null ? "matrix" : field.symbol();
      case UNCERTAINTY, RELATIVE_UNCERTAINTY, COMPOSITION_UNCERTAINTY -> "uncertainty";
      case COMPOSITION -> "composition";
      case SOURCE -> "source";
      case PHASE, OTHER -> "";
    };
  }
}
