package org.sonotherm.io.internal.table;

import java.util.List;
import java.util.Map;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.model.Field;

/** The lines that say what the rows below them hold. */
interface Header {
  /** The line under whose cells the numbers stand. */
  Row row();

  /** The numbers of all its lines. */
  List<Integer> lines();

  /** Those of its lines that say what it holds, and may say more, as a title does. */
  default List<Integer> titles() {
    return List.of();
  }

  /** How much of it is understood, to choose between readings of one file. */
  int score();

  /** Whether a column holds this field. */
  boolean holds(Field field);

  /** The columns whose cells tell a row of data from a line of text. */
  List<Integer> numberColumns();

  /** The heading of each column that it says anything of. */
  Map<Integer, Heading> byColumn();

  /** The groups of columns, each of which gives one measurement in a row. */
  List<Panel> panels();

  /** What each column is taken for, a line each. */
  List<String> describe();

  /** Whether the row, with its cells {@link Grid#under} this header, is one of data. */
  default boolean isAbove(Row row) {
    int lead = 0;
    boolean any = false;
    for (int column : numberColumns()) {
      String cell = row.cell(column);
      // A damaged number must be refused, and not passed over as text.
      if (Numerals.isNumber(cell)
          || row.isFormula(column)
          || (row.width() > 1 && cell.matches("[-<>~]?\\d.*"))) {
        any = true;
        lead++;
      } else if (!Numerals.isMissing(cell)) {
        lead--;
      }
    }
    return any && lead >= 0;
  }
}
