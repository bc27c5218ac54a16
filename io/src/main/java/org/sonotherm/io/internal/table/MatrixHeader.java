package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Row;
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
  /**
   * A column of values.
   *
   * @param side the headings of the columns that say where its rows lie
   * @param setting the value above it
   * @param cells what it holds, if the file or an option says
   */
  record Column(int index, Map<Integer, Heading> side, Setting setting, Optional<Heading> cells) {}

  /** What all its cells hold, if that is one quantity. */
  Optional<Heading> quantity() {
    return columns.get(0).cells.filter(any -> isOfOneQuantity());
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
