package org.sonotherm.io.internal.table;

import java.util.function.Predicate;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.workbook.Sheet;

/** One sheet of a workbook. */
record SheetGrid(String name, Sheet sheet) implements Grid {
  @Override
  public String title() {
    return sheet.title();
  }

  @Override
  public String format() {
    return "sheet of a workbook";
  }

  @Override
  public Separator separator() {
    return Separator.NONE;
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    sheet.rows().accept(visitor);
  }
}
