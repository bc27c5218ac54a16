package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.table.MatrixHeader.Column;
import org.sonotherm.io.internal.unit.Unit;
import org.sonotherm.io.model.Field;

/**
 * Finds the header of a matrix, and tells the variable across its top from those down its side.
 *
 * @param near the lines from a few above its top line down to its first row
 */
record MatrixSearch(List<Row> near, Row top, Context context) {
  private static final int NEAR = 3;

  /** The matrix whose top line is one of these, if it is one. */
  static Optional<Header> at(
      List<Row> above, int index, Context context, @Nullable Header earlier) {
    Row top = above.size() - index > NEAR ? null : top(above.get(index), context).orElse(null);
    if (top == null) {
      return Optional.empty();
    }
    List<Row> near = new ArrayList<>();
    above
        .subList(Math.max(0, index - NEAR), above.size())
        .forEach(it -> near.add(it.line() == top.line() ? top : context.asHeadings(it)));
    List<Integer> lines = new ArrayList<>(List.of(top.line()));
    if (above.size() - index == NEAR
        && near.get(near.size() - 1).filled().stream().allMatch(it -> Unit.parse(it).isPresent())) {
      Row units = near.remove(near.size() - 1);
      Row names = near.remove(near.size() - 1);
      IntFunction<String> joined =
          i ->
              names.cell(i)
                  + (units.cell(i).isEmpty()
                      ? ""
                      : " [" + Heading.withoutBrackets(units.cell(i)) + "]");
      near.add(names.withCells(IntStream.range(0, names.width()).mapToObj(joined).toList()));
      lines.add(units.line());
    }
    Optional<Heading> before =
        earlier instanceof MatrixHeader matrix ? matrix.quantity() : Optional.empty();
    return new MatrixSearch(near, top, context)
        .header(MatrixContent.of(near, top, before, context), lines);
  }

  private Optional<Header> header(MatrixContent content, List<Integer> lines) {
    Row widest = content.row().filter(it -> it.width() > top.width()).orElse(top);
    List<Column> columns = new ArrayList<>();

    int end =
        Math.max(
            withoutRemarks(top, context),
            content.byColumn().isEmpty() ? 0 : content.byColumn().lastKey() + 1);
    for (int from = 0; from < end; from = columns.get(columns.size() - 1).index() + 1) {
      if (!columns.addAll(block(content, from))) {
        return Optional.empty();
      }
    }

    lines.addAll(content.lines());
    near.stream()
        .filter(it -> !axes(List.of(it), 0, it.width(), context).isEmpty())
        .forEach(it -> lines.add(it.line()));
    return Optional.of(
        new MatrixHeader(
            context,
            top,
            widest,
            lines,
            content.row().isPresent() ? List.of() : content.lines(),
            columns));
  }

  /**
   * The columns of values of the block that begins at a column with its side; none if it is no
   * block.
   */
  private List<Column> block(MatrixContent content, int from) {
    int first =
        IntStream.range(from, top.width())
            .filter(i -> value(top.cell(i), context).isPresent())
            .findFirst()
            .orElse(from);
    // A cell with no value is in the block if a quantity of its own stands above or below it.
    int to = first;
    while (value(top.cell(to), context).isPresent()
        || (top.cell(to).isEmpty()
            && content.row().isPresent()
            && content.byColumn().containsKey(to))) {
      to++;
    }
    Map<Integer, Heading> side = new TreeMap<>();
    Optional<Heading> across =
        from == 0 || !axes(near, from, first, context).isEmpty()
            ? across(from, first, to, side)
            : Optional.empty();
    // Columns at the right that are not read, such as remarks, count as part of each block's side.
    for (int column = withoutRemarks(top, context); column < top.width(); column++) {
      side.put(column, Heading.other(top.cell(column)));
    }
    List<Column> columns = new ArrayList<>();
    Setting setting = new Setting(across.orElse(Heading.other("")), "");
    for (int column = first; across.isPresent() && column < to; column++) {
      Setting own = value(top.cell(column), context).orElse(setting);
      if (own.heading().isSound() && !own.key().equals(setting.key())) {
        return List.of();
      }
      setting =
          own.heading().unitText().isEmpty() ? new Setting(setting.heading(), own.number()) : own;
      columns.add(new Column(column, side, setting, content.above(column)));
    }
    return columns;
  }

  /**
   * Tells the variable across the top of a block from those down its side, which it fills in. A
   * name below the corner is the side's, and else the corner's first name is. With no name there, p
   * is.
   *
   * @param first the block's first column of values
   * @return empty if this is no matrix
   */
  private Optional<Heading> across(int from, int first, int to, Map<Integer, Heading> side) {
    Optional<Setting> value = value(top.cell(first), context);
    Optional<Heading> stated = value.map(Setting::heading).filter(Heading::isSound);
    List<Heading> names = axes(near, from, to, context);
    if (value.isEmpty()
        || (names.isEmpty() && stated.isEmpty() && context.options().matrix().isEmpty())) {
      return Optional.empty();
    }
    Predicate<Heading> free =
        it ->
            Stream.concat(stated.stream(), side.values().stream())
                .noneMatch(taken -> key(taken).equals(key(it)));
    boolean placed =
        stated.isPresent()
            || names.size() > 1
            || !axes(List.of(top), from, first, context).isEmpty()
            || names.stream().anyMatch(it -> !it.isState());
    for (int column = from; placed && column < first; column++) {
      int own = column;
      axes(near, column, column + 1, context).stream()
          .filter(free)
          .findFirst()
          .ifPresent(it -> side.put(own, it));
    }
    if (side.isEmpty()) {
      boolean pressures =
          stated
              .map(it -> it.holds(Field.TEMPERATURE))
              .orElse(names.stream().allMatch(Heading::isState));
      side.put(
          first - 1,
          names.stream()
              .filter(free)
              .filter(it -> stated.isPresent())
              .findFirst()
              .orElse(label(names, pressures ? Field.PRESSURE : Field.TEMPERATURE)));
    }
    Field usual =
        side.values().stream().anyMatch(it -> it.holds(Field.TEMPERATURE))
            ? Field.PRESSURE
            : Field.TEMPERATURE;
    return stated
        .map(
            it ->
                it.isState() && it.unitText().isEmpty()
                    ? label(names, Objects.requireNonNull(it.field()))
                    : it)
        .or(() -> names.stream().filter(free).max(Comparator.comparing(Heading::fits)))
        .or(() -> Optional.of(label(names, usual)));
  }

  private static String key(Heading heading) {
    return new Setting(heading, "").key();
  }

  /** The line cut into cells, if it has a corner and then only values, or further corners. */
  static Optional<Row> top(Row line, Context context) {
    if (Numerals.isNumber(line.cell(0)) && context.grid().separator() != Grid.Separator.SPACE) {
      return Optional.empty();
    }
    Row row = context.asHeadings(line);
    if (context.grid().separator() == Grid.Separator.SPACE
        && value(row.cell(0), context).filter(it -> it.heading().isSound()).isPresent()) {
      row = row.withCells(Stream.concat(Stream.of(""), row.cells().stream()).toList());
    }
    Predicate<String> isValue = cell -> value(cell, context).isPresent();
    Predicate<String> isCorner = cell -> cell.isEmpty() || !labels(cell, context).isEmpty();
    return !isValue.test(row.cell(0))
            && (isCorner.test(row.cell(0)) || context.options().matrix().isPresent())
            && row.cells().stream()
                .limit(withoutRemarks(row, context))
                .skip(1)
                .allMatch(isValue.or(isCorner))
            && row.cells().stream().filter(isValue).count() > 1
        ? Optional.of(row)
        : Optional.empty();
  }

  /** A line's width, less the headings at its right end that mean nothing here. */
  private static int withoutRemarks(Row row, Context context) {
    int end = row.width();
    while (end > 1
        && row.cell(end - 1).matches("\\p{L}[\\p{L} .]{2,}")
        && context.heading(row.cell(end - 1)).kind() == Heading.Kind.OTHER) {
      end--;
    }
    return end;
  }

  /** Whether a line is the top of a matrix with a name in its corner, and so no row of data. */
  static boolean hasCorner(Row line, Context context) {
    return top(line, context)
        .filter(it -> !axes(List.of(it), 0, it.width(), context).isEmpty())
        .isPresent();
  }

  /**
   * What a cell of the top line sets: a bare number, a setting, or one beside a quantity's name.
   */
  static Optional<Setting> value(String cell, Context context) {
    if (Numerals.isNumber(cell)) {
      return Optional.of(new Setting(Heading.other(""), cell));
    }
    return cell.chars().noneMatch(Character::isDigit)
        ? Optional.empty()
        : Setting.parse(cell, context.vocabulary())
            .or(
                () ->
                    Optional.of(Caption.of(cell, context.vocabulary()))
                        .filter(
                            it ->
                                it.settings().size() == 1
                                    && MatrixContent.quantity(it.rest(), context).isPresent())
                        .map(it -> it.settings().get(0)));
  }

  /** The variables that are named in some columns, from the last line up. */
  private static List<Heading> axes(List<Row> rows, int from, int to, Context context) {
    return rows.stream()
        .sorted(Comparator.comparingInt(it -> -it.line()))
        .flatMap(it -> IntStream.range(from, to).mapToObj(it::cell))
        .flatMap(cell -> labels(cell, context).stream())
        .filter(it -> !it.isMeasured())
        .toList();
  }

  /** The quantities and amounts that a cell such as {@code p/MPa \ T/K} names. */
  private static List<Heading> labels(String cell, Context context) {
    return Pattern.compile("\\\\(?!rho)| / (?=[TtPp]\\b)")
        .splitAsStream(cell)
        .filter(part -> !part.matches(".*= ?\\d.*"))
        .map(part -> context.heading(part.replaceFirst("[ =→↓]+$", "").strip()))
        .map(
            it ->
                !it.fits()
                        && it.text().length() > 1
                        && HeadingResolver.FRACTION.matcher(it.text()).matches()
                    ? Heading.other(it.text()).as(Heading.Kind.COMPOSITION, null)
                    : it)
        .filter(it -> (it.isValue() && it.isSound()) || it.kind() == Heading.Kind.COMPOSITION)
        .toList();
  }

  private static Heading label(List<Heading> labels, Field field) {
    return labels.stream()
        .filter(it -> it.holds(field))
        .max(Comparator.comparing(Heading::fits))
        .orElse(Heading.of(Heading.Kind.VALUE, field, 0).written(field.symbol(), "", 1));
  }
}
