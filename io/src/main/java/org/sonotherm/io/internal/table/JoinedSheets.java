package org.sonotherm.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.Row;

/**
 * Sheets that are named by their temperature, pressure or composition, read as one table with those
 * titles.
 */
record JoinedSheets(String name, List<Grid> sheets) implements Grid {
  static final int MOST = 200;

  /** Each sheet has so many line numbers of its own, which is more than it can have rows. */
  private static final int LINES = 1 << 21;

  @Override
  public String format() {
    return "sheets of a workbook";
  }

  @Override
  public Separator separator() {
    return Separator.NONE;
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    boolean[] more = {true};
    for (int k = 0; more[0] && k < sheets.size(); k++) {
      int first = k * LINES;
      more[0] = visitor.test(Row.of(first, List.of(sheets.get(k).title()), ""));
      sheets
          .get(k)
          .scan(
              row ->
                  more[0] =
                      more[0]
                          && visitor.test(
                              new Row(first + row.line(), row.cells(), row.typed(), "")));
    }
  }

  @Override
  public Origin origin(int line) {
    return sheets.get(line / LINES).origin(line % LINES);
  }
}
