package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.unit.Unit;
import org.sonotherm.io.model.Field;

/**
 * A line of temperatures, pressures or compositions above columns of values, with other such
 * variables down the side. Each column of values takes what stands above it, or above and to its
 * left. Blocks with sides of their own may stand next to each other.
 *
 * @param top the line of those values
 * @param row the widest line
 */
record MatrixHeader(
    Context context,
    Row top,
    Row row,
    List<Integer> lines,
    List<Integer> titles,
    List<Column> columns)
    implements Header {
  private static final int NEAR = 3;

  /**
   * A column of values.
   *
   * @param side the headings of the columns that say where its rows lie
   * @param setting the value above it
   * @param cells what it holds, if the file or an option says
   */
  record Column(int index, Map<Integer, Heading> side, Setting setting, Optional<Heading> cells) {}

  /** The matrix whose top line is one of these, if it is one. */
  static Optional<Header> at(
      List<Row> above, int index, Context context, @Nullable Header earlier) {
    Row top = above.size() - index > NEAR ? null : top(above.get(index), context).orElse(null);
    if (top == null) {
      return Optional.empty();
    }
    List<Row> near =
        new ArrayList<>(
            above.subList(Math.max(0, index - NEAR), above.size()).stream()
                .map(it -> it.line() == top.line() ? top : context.asHeadings(it))
                .toList());
    Row last = near.get(near.size() - 1);
    boolean units =
        above.size() - index == NEAR
            && last.filled().stream().allMatch(it -> Unit.parse(it).isPresent());
    if (units) {
      Row names = near.get(near.size() - 2);
      near.subList(near.size() - 2, near.size()).clear();
      near.add(
          names.withCells(
              IntStream.range(0, names.width())
                  .mapToObj(
                      i ->
                          names.cell(i)
                              + (last.cell(i).isEmpty()
                                  ? ""
                                  : " [" + Heading.withoutBrackets(last.cell(i)) + "]"))
                  .toList()));
    }
    MatrixContent content =
        MatrixContent.of(
            near,
            top,
            earlier instanceof MatrixHeader matrix && matrix.isOfOneQuantity()
                ? matrix.columns.get(0).cells
                : Optional.empty(),
            context);
    Row widest = content.row().filter(it -> it.width() > top.width()).orElse(top);
    List<Column> columns = new ArrayList<>();
    while (columns.isEmpty() || columns.get(columns.size() - 1).index + 1 < widest.width()) {
      List<Column> block =
          block(
              near,
              top,
              content,
              columns.isEmpty() ? 0 : columns.get(columns.size() - 1).index + 1,
              context);
      if (block.isEmpty()) {
        return Optional.empty();
      }
      columns.addAll(block);
    }
    List<Integer> lines =
        Stream.concat(
                Stream.of(last).filter(any -> units),
                near.stream()
                    .filter(
                        it ->
                            it.line() == top.line()
                                || content.lines().contains(it.line())
                                || !axes(List.of(it), 0, it.width(), context).isEmpty()))
            .map(Row::line)
            .toList();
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
  private static List<Column> block(
      List<Row> near, Row top, MatrixContent content, int from, Context context) {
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
            ? across(near, top, from, first, to, context, side)
            : Optional.empty();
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
  private static Optional<Heading> across(
      List<Row> near,
      Row top,
      int from,
      int first,
      int to,
      Context context,
      Map<Integer, Heading> side) {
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
            && row.cells().stream().skip(1).allMatch(isValue.or(isCorner))
            && row.cells().stream().filter(isValue).count() > 1
        ? Optional.of(row)
        : Optional.empty();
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

  private boolean isOfOneQuantity() {
    return columns.stream().map(Column::cells).distinct().count() == 1;
  }

  /** Its line of quantities would make a header by itself, but explains less. */
  @Override
  public int score() {
    return 4 * row.width() + (isOfOneQuantity() ? 0 : 1);
  }

  @Override
  public boolean holds(Field field) {
    return field.isState()
        || columns.stream()
            .anyMatch(
                one -> one.cells.map(it -> it.text().isEmpty() || it.holds(field)).orElse(true));
  }

  @Override
  public List<Integer> numberColumns() {
    return List.copyOf(byColumn().keySet());
  }

  @Override
  public Map<Integer, Heading> byColumn() {
    Map<Integer, Heading> headings = new TreeMap<>();
    for (Column one : columns) {
      headings.putAll(one.side);
      headings.put(one.index, one.cells.orElse(Heading.of(Heading.Kind.VALUE, null, 0)));
    }
    return headings;
  }

  /**
   * Columns of different quantities make one panel if they have the same side and the same value
   * above them.
   */
  @Override
  public List<Panel> panels() {
    Map<List<Object>, List<Column>> groups = new LinkedHashMap<>();
    for (Column one : columns) {
      groups
          .computeIfAbsent(
              List.of(
                  one.side,
                  Amount.canonical(one.setting.number()),
                  isOfOneQuantity() ? one.index : 0),
              first -> new ArrayList<>())
          .add(one);
    }
    List<Panel> panels = new ArrayList<>();
    for (List<Column> group : groups.values()) {
      Column first = group.get(0);
      Map<Integer, Heading> headings = new TreeMap<>(first.side);
      group.forEach(one -> one.cells.ifPresent(it -> headings.put(one.index, it)));
      if (group.stream().anyMatch(it -> it.cells.isEmpty())
          || columns.stream().noneMatch(it -> it.cells.filter(Heading::isMeasured).isPresent())) {
        throw context.error(top.line(), Message.MATRIX_UNCLEAR);
      }
      Field field = first.setting.heading().field();
      panels.add(
          field == null
              ? new Panel(
                  context, top.line(), headings, Map.of(), List.of(first.setting.amount(context)))
              : new Panel(
                  context,
                  top.line(),
                  headings,
                  Map.of(
                      field,
                      context.value(first.setting, field, top, top.typed().get(first.index))),
                  List.of()));
    }
    context
        .notes()
        .add(
            Message.MATRIX_READ,
            meanings(columns.stream().flatMap(it -> it.cells.stream())),
            meanings(columns.get(0).side.values().stream()));
    return panels;
  }

  private String meanings(Stream<Heading> headings) {
    return headings
        .filter(it -> it.kind() != Heading.Kind.OTHER)
        .map(it -> it.meaning(context))
        .distinct()
        .collect(Collectors.joining(" and the "));
  }

  @Override
  public List<String> describe() {
    return Stream.concat(
            columns.stream()
                .flatMap(it -> it.side.entrySet().stream())
                .map(it -> "column " + (it.getKey() + 1) + ": " + it.getValue().meaning(context)),
            Stream.of(
                "line "
                    + context.grid().origin(top.line()).line()
                    + ": "
                    + columns.get(0).setting.heading().meaning(context),
                "cells: " + meanings(columns.stream().flatMap(it -> it.cells.stream()))))
        .distinct()
        .toList();
  }
}
