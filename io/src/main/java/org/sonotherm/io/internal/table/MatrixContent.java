package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.model.Field;

/**
 * What the lines near the top of a matrix say that its cells hold.
 *
 * @param byColumn the heading that holds from each of these columns on, if there are several
 * @param row the line that has those, unless the top line does
 * @param common else the one quantity that a title or label names
 * @param lines those that say so
 */
record MatrixContent(
    NavigableMap<Integer, Heading> byColumn,
    Optional<Row> row,
    Optional<Heading> common,
    List<Integer> lines) {
  private static final int LONGEST_PHRASE = 8;

  /** With nothing said, the cells hold what an earlier matrix's do. */
  static MatrixContent of(List<Row> near, Row top, Optional<Heading> earlier, Context context) {
    List<Integer> values =
        IntStream.range(0, top.width())
            .filter(i -> MatrixSearch.value(top.cell(i), context).isPresent())
            .boxed()
            .toList();
    for (Row row : near.stream().sorted(Comparator.comparingInt(it -> -it.line())).toList()) {
      NavigableMap<Integer, Heading> named = new TreeMap<>();
      for (int i = 0; i < row.width(); i++) {
        String text =
            row.line() == top.line()
                ? Caption.of(row.cell(i), context.vocabulary()).rest()
                : row.cell(i);
        // Beside quantities, any other heading is of one that is not read.
        boolean other =
            row.line() != top.line()
                && i >= values.get(0)
                && !text.isEmpty()
                && context.heading(text).kind() == Heading.Kind.OTHER;
        int column = i;
        quantity(text, context)
            .or(() -> Optional.of(Heading.other(text)).filter(any -> other))
            .ifPresent(it -> named.put(column, it));
      }
      boolean adjoins = Math.abs(near.indexOf(row) - near.indexOf(top)) <= 1;
      if (adjoins
          && named.size() > 1
          && named.values().stream().anyMatch(Heading::isMeasured)
          && isPlaced(named, row, top, values, context)) {
        return new MatrixContent(
            named,
            Optional.of(row).filter(it -> it.line() != top.line()),
            Optional.empty(),
            row.line() == top.line() ? List.of() : List.of(row.line()));
      }
    }
    List<Integer> lines = new ArrayList<>();
    return new MatrixContent(
        new TreeMap<>(),
        Optional.empty(),
        inTitles(near, context, lines).or(() -> earlier).or(() -> given(context)),
        lines);
  }

  /**
   * Whether each heading is known to stand above its columns, and is no word of a title. Where the
   * values across the top begin again for each heading, that tells their columns, however they are
   * aligned.
   */
  private static boolean isPlaced(
      NavigableMap<Integer, Heading> named,
      Row row,
      Row top,
      List<Integer> values,
      Context context) {
    List<Integer> starts =
        values.stream().filter(i -> top.cell(i).equals(top.cell(values.get(0)))).toList();
    if (starts.size() == named.size()
        && starts.size() < values.size()
        && !starts.contains(values.get(1))) {
      List<Heading> headings = List.copyOf(named.values());
      named.clear();
      IntStream.range(0, starts.size()).forEach(k -> named.put(starts.get(k), headings.get(k)));
      return true;
    }
    return named.firstKey().equals(values.get(0))
        && (context.grid().separator() != Grid.Separator.SPACE || row.width() == top.width())
        && (named.size() >= values.size()
            || !row.cell(named.higherKey(values.get(0)) - 1).equals(row.cell(values.get(0))));
  }

  /** What a column holds, by the heading above it or above and to its left. */
  Optional<Heading> above(int column) {
    return Optional.ofNullable(byColumn.floorEntry(column))
        .map(Map.Entry::getValue)
        .or(() -> common);
  }

  /** A cell as the heading of a measured quantity, or of its uncertainty. */
  static Optional<Heading> quantity(String cell, Context context) {
    return Optional.of(asValue(context.heading(cell)))
        .filter(
            it ->
                (it.isMeasured() || it.isUncertainty())
                    && (cell.equals("w") || !HeadingResolver.FRACTION.matcher(cell).matches()));
  }

  /** The one quantity, with its unit, that a title or label names. Its lines are added. */
  private static Optional<Heading> inTitles(List<Row> near, Context context, List<Integer> lines) {
    Map<String, Heading> found = new LinkedHashMap<>();
    for (Row row : near) {
      List<String> words = List.of(String.join(" ", row.filled()).split(" +", -1));
      for (int from = 0; from < Math.min(words.size(), 60); from++) {
        for (int to = Math.min(words.size(), from + LONGEST_PHRASE); to > from; to--) {
          String phrase = String.join(" ", words.subList(from, to)).replaceFirst("[,.;]$", "");
          Heading heading = asValue(context.heading(phrase));
          if (heading.isMeasured() && heading.fits()) {
            found.putIfAbsent(
                heading.field() + " " + heading.unit().orElseThrow().factor() / heading.scale(),
                heading);
            lines.add(row.line());
            from = to - 1;
            break;
          }
        }
      }
    }
    if (found.size() > 1 && context.options().matrix().isPresent()) {
      return given(context);
    }
    return found.size() > 1 ? Optional.of(Heading.other("")) : found.values().stream().findFirst();
  }

  /** What --matrix says that the cells hold. */
  private static Optional<Heading> given(Context context) {
    return context.options().matrix().map(text -> asValue(context.heading(text)));
  }

  private static Heading asValue(Heading heading) {
    boolean sound =
        heading.kind() == Heading.Kind.PERHAPS_SOUND
            || (heading.text().matches("u\\b.*")
                && heading.field() == null
                && heading.hasUnitOf(Field.SOUND_SPEED));
    return sound ? heading.as(Heading.Kind.VALUE, Field.SOUND_SPEED) : heading;
  }
}
