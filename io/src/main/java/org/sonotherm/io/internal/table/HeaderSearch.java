package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sonotherm.io.internal.data.Limits;
import org.sonotherm.io.internal.data.Row;

/** Finds the header among the lines that stand above a row of numbers. */
final class HeaderSearch {

  /**
   * The first header of a table.
   *
   * @param first the first row of data
   * @param above the rows before that one that are not blank
   */
  record Found(Context context, Header header, Row first, List<Row> above) {
    /** The header's score, less where the first row does not have its shape. */
    int score() {
      Row row = context.grid().under(header.row(), first);
      boolean stray =
          IntStream.range(1, row.width())
              .anyMatch(i -> header.row().cell(i).isEmpty() && Numerals.isNumber(row.cell(i)));
      return header.score() - (stray ? 1 : 0);
    }

    /** Whether tabs or ampersands part the header into as many cells as the first row has. */
    boolean isTabulated() {
      Row names = header.row();
      return Set.of(Grid.Separator.TAB, Grid.Separator.AMPERSAND)
              .contains(context.grid().separator())
          && header.numberColumns().size() > 1
          && names.filled().size() + (names.cell(0).isEmpty() ? 1 : 0) == names.width()
          && names.width() == first.width();
    }
  }

  private HeaderSearch() {}

  /** The first header whose data begin no later than the given line. */
  static Optional<Found> first(Context context, int lastLine) {
    List<Row> above = new ArrayList<>();
    List<Found> found = new ArrayList<>();
    context
        .grid()
        .scan(
            row -> {
              if (row.isBlank()) {
                return row.line() < lastLine;
              }
              if (mayBeData(row, context)) {
                over(above, row, context, null)
                    .or(() -> ColumnHeader.byNumbersAlone(row, context))
                    .ifPresent(header -> found.add(new Found(context, header, row, above)));
              }
              return found.isEmpty()
                  && above.add(row)
                  && row.line() < lastLine
                  && above.size() <= Limits.PREAMBLE + Limits.HEADER;
            });
    return found.stream()
        .filter(
            it ->
                above.stream().filter(row -> row.line() < it.header().row().line()).count()
                    <= Limits.PREAMBLE)
        .findFirst();
  }

  /** Whether a line has numbers, and is no comment, subheading or top of a matrix. */
  static boolean mayBeData(Row row, Context context) {
    return !row.isComment()
        && (!row.typed().isEmpty() || row.cells().stream().anyMatch(Numerals::isNumber))
        && Setting.all(row, context).isEmpty()
        && !MatrixSearch.hasCorner(row, context);
  }

  /** The best header for a row among the lines above it. The first header has no earlier one. */
  static Optional<Header> over(
      List<Row> above, Row data, Context context, @Nullable Header earlier) {
    Header best = null;
    int bestRank = 0;
    for (int i = above.size() - 1; i >= 0; i--) {
      if (above.size() - i > Limits.HEADER && !above.get(above.size() - 1).isComment()) {
        break;
      }
      int at = i;
      Optional<Header> header =
          MatrixSearch.at(above, at, context, earlier)
              .or(() -> ColumnHeader.at(above, at, data, context, earlier == null))
              .filter(it -> it.isAbove(context.grid().under(it.row(), data)));
      int rank = header.map(it -> 2 * it.score() - (above.get(at).isComment() ? 1 : 0)).orElse(0);
      if (rank > bestRank) {
        best = header.orElseThrow();
        bestRank = rank;
      }
    }
    return Optional.ofNullable(best);
  }
}
