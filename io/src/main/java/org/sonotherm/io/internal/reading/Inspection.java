package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.Part;
import org.sonotherm.io.internal.data.Source;
import org.sonotherm.io.model.Cell;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Role;
import org.sonotherm.io.model.Section;
import org.sonotherm.io.model.Table;

/** How one part of a file is read. */
public record Inspection(
    int number,
    String title,
    Set<Quantity> quantities,
    List<Compound> compounds,
    List<String> headings,
    List<Table> tables,
    Optional<Finding> error)
    implements Section {
  /** The part that is named, or else each. */
  public static List<Section> of(Source file, Options given) {
    Options options = given.forLiquid();
    Parts parts = new Parts(file, options);
    List<Part> shown = parts.named().map(List::of).orElse(parts.all);
    return shown.stream()
        .map(part -> of(parts.number(part), part, shown.size() == 1, options))
        .toList();
  }

  /** The first cells of the part that is named, or else of the first. */
  public static List<Cell> cells(Source file, Options options) {
    Parts parts = new Parts(file, options);
    return parts.named().orElse(parts.all.get(0)).cells(options);
  }

  private static Section of(int number, Part part, boolean alone, Options options) {
    Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);
    List<Table> tables = new ArrayList<>();
    Optional<Finding> error = Optional.empty();
    try {
      List<Field> held = part.held(Fields.withVolume(Fields.measured(Role.COMPARE)), options);
      Stream.of(Quantity.values())
          .filter(it -> Fields.withVolume(List.of(Field.of(it))).stream().anyMatch(held::contains))
          .forEach(quantities::add);
      if (alone
          || (!quantities.isEmpty() && CompositionChoice.isAmong(part.compositions(), options))) {
        read(part, options, tables);
      }
      tables.forEach(
          table ->
              Stream.of(Quantity.values())
                  .filter(it -> table.has(Field.of(it)))
                  .forEach(quantities::add));
    } catch (BadDataException e) {
      error = Optional.of(Message.of(e));
    }
    return new Inspection(
        number,
        part.title(),
        Collections.unmodifiableSet(quantities),
        List.copyOf(part.compounds()),
        part.headings(options),
        List.copyOf(tables),
        error);
  }

  /** Adds each table before it is checked, so that a refused one can still be shown. */
  private static void read(Part part, Options options, List<Table> tables) {
    DataTable all = Readings.table(part, Role.COMPARE, options);
    Collection<DataTable> liquids =
        options.composition().isPresent() || all.size() == 0
            ? List.of(CompositionChoice.of(all, options))
            : CompositionChoice.split(all).values();
    for (DataTable liquid : liquids) {
      tables.add(liquid);
      DataTable checked = Plausibility.check(liquid, Role.COMPARE, options);
      tables.set(tables.size() - 1, checked.with(GroupComparison.check(checked)));
      if (!liquid.has(Field.TEMPERATURE)) {
        throw liquid.lacks(Field.TEMPERATURE);
      }
      if (liquid.size() == 0) {
        throw Message.NO_ROWS.error(Message.in(liquid.name()));
      }
      for (int row = 0; row < liquid.size(); row++) {
        liquid.require(Field.TEMPERATURE, row);
      }
    }
  }
}
