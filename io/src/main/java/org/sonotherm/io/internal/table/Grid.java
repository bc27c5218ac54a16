package org.sonotherm.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.model.Citation;

/** Rows of cells, before anything is known of their meaning. */
interface Grid {
  /** What messages call it. */
  String name();

  /** A sheet's name, which counts as its first title. */
  default String title() {
    return "";
  }

  /** How it is stored, such as "comma-separated text in UTF-8". */
  String format();

  /** Gives each row in turn to the visitor, for as long as that returns true. */
  void scan(Predicate<Row> visitor);

  /** The row cut into cells on the assumption that it holds headings. */
  default Row asHeadings(Row row, Vocabulary vocabulary) {
    return row;
  }

  /** The row with its cells in the header's columns, as far as that can be told. */
  default Row under(Row header, Row row) {
    return row;
  }

  /** The row cut into cells on the assumption that it holds the header's units. */
  default Row asUnits(Row header, Row row) {
    return row;
  }

  /** What the user should know about the file as a whole. */
  default List<Finding> findings() {
    return List.of();
  }

  /** What messages call one of its lines. */
  default Origin origin(int line) {
    return new Origin(name(), line);
  }

  /** The compounds that it is on, if the file identifies them. */
  default List<CompoundId> compounds() {
    return List.of();
  }

  /** The work that it comes from, if the file names it. */
  default Optional<Citation> citation() {
    return Optional.empty();
  }

  /** Whether the file says that the liquid is under its own vapour. */
  default boolean isSaturated() {
    return false;
  }

  /** Whether its uncertainties are known to be for 95 %, where their headings do not say. */
  default boolean isExpanded() {
    return false;
  }

  /** What stands between cells. */
  Separator separator();

  /** What may stand between cells. */
  enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    SPACE(' '),
    AMPERSAND('&'),
    /** A workbook's cells have addresses, and cannot slip into another column. */
    NONE('\0');

    final char character;

    Separator(char character) {
      this.character = character;
    }
  }
}
