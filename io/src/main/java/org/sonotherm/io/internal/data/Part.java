package org.sonotherm.io.internal.data;

import java.util.List;
import org.sonotherm.io.model.Cell;
import org.sonotherm.io.model.Field;

/** A piece of a file that holds one table: a ThermoML data set, a sheet, or all of a text file. */
public interface Part {
  /** What it holds, in a line. */
  String title();

  /** Whether {@code FILE#name} means this part, besides its number. */
  default boolean isNamed(String name) {
    return false;
  }

  /** Those of these fields that it has values of. */
  List<Field> held(List<Field> fields, Options options);

  /** Its compounds, where the file identifies them. */
  List<CompoundId> compounds();

  /** Its liquids, where they are known before it is read. */
  default List<Composition> compositions() {
    return List.of();
  }

  /** Its columns' headings as written, as far as they can be found. */
  List<String> headings(Options options);

  /** Its first cells with their meanings; none if it is no table. */
  default List<Cell> cells(Options options) {
    return List.of();
  }

  /** Reads those of the fields that it has, at all its compositions. */
  DataTable read(List<Field> fields, Options options);
}
