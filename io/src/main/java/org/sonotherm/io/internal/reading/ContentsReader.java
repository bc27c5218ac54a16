package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Option;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.Part;
import org.sonotherm.io.internal.data.Source;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.Contents;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Role;

/** Parts a file into the systems that it holds, without yet judging their values. */
public final class ContentsReader {
  private static final int MOST_ROWS = 400;

  /** Only the places of molar values matter here, so any molar mass will do. */
  private static final double ANY_MOLAR_MASS = 0.1;

  private static final List<Field> FIELDS =
      Stream.concat(
              Fields.withVolume(Fields.of(Role.SOUND_AND_START)).stream(),
              Stream.of(Fields.SOUND_DIFFERENCE, Fields.DENSITY_DIFFERENCE, Fields.EXCESS_VOLUME))
          .toList();

  private final Part part;
  private final Optional<String> number;
  private final Options options;

  private ContentsReader(Part part, Optional<String> number, Options options) {
    this.part = part;
    this.number = number;
    this.options =
        options
            .forLiquid()
            .withMolarMass(OptionalDouble.of(options.molarMass().orElse(ANY_MOLAR_MASS)));
  }

  /** Each system in each part. A table that holds nothing of use is listed too. */
  public static List<Contents> of(Source file, Function<Optional<String>, Options> options) {
    Parts parts = new Parts(file, options.apply(file.part()));
    List<Contents> all = new ArrayList<>();
    for (Part part : parts.named().map(List::of).orElseGet(parts::distinct)) {
      Optional<String> number =
          Optional.of(String.valueOf(parts.number(part))).filter(any -> parts.all.size() > 1);
      ContentsReader reader = new ContentsReader(part, number, options.apply(number));
      if (part.compounds().isEmpty()
          || (!reader.held().isEmpty()
              && CompositionChoice.isAmong(part.compositions(), reader.options))) {
        all.addAll(reader.systems(List.of()));
      }
    }
    return all;
  }

  private List<Field> held() {
    return part.held(FIELDS.stream().filter(it -> !it.isState()).toList(), options);
  }

  private List<Contents> systems(List<String> where) {
    Options chosen = options;
    for (String pair : where) {
      chosen = chosen.with(Option.WHERE.key(), pair);
    }
    try {
      DataTable all = part.read(FIELDS, chosen);
      DataTable table =
          options.composition().isPresent() ? CompositionChoice.of(all, options) : all;
      List<String> groups = part.compounds().isEmpty() ? Systems.groups(table) : List.of();
      return groups.size() < 2 || groups.stream().anyMatch(where::contains)
          ? List.of(contents(where, Systems.name(table).orElse(""), table))
          : groups.stream()
              .flatMap(
                  one -> systems(Stream.concat(where.stream(), Stream.of(one)).toList()).stream())
              .toList();
    } catch (BadDataException e) {
      Map<Quantity, List<Contents.Row>> none = new EnumMap<>(Quantity.class);
      held().forEach(field -> none.put(quantity(field), List.of()));
      // Its speeds of sound alone may still tell what system it is.
      Optional<Contents> sound = Optional.empty();
      try {
        DataTable table = part.read(Fields.of(Role.SOUND), chosen);
        sound = Optional.of(contents(where, Systems.name(table).orElse(""), table));
        none.putAll(sound.get().rows());
      } catch (BadDataException alsoUnreadable) {
        e.addSuppressed(alsoUnreadable);
      }
      return List.of(
          new Contents(
              number,
              where,
              sound.map(Contents::name).orElse(""),
              List.copyOf(part.compounds()),
              sound.map(Contents::amounts).orElse(Contents.Amounts.NONE),
              none,
              Optional.of(Message.of(e))));
    }
  }

  private Contents contents(List<String> where, String name, DataTable table) {
    Map<Quantity, List<Contents.Row>> rows = new EnumMap<>(Quantity.class);
    for (Field field : table.fields().stream().filter(it -> !it.isState()).toList()) {
      DataTable own =
          table.filter(
              row ->
                  table.value(field, row).isPresent()
                      && table.value(Field.TEMPERATURE, row).isPresent());
      int stride = 1 + own.size() / MOST_ROWS;
      rows.putIfAbsent(
          quantity(field),
          IntStream.iterate(0, row -> row < own.size(), row -> row + stride)
              .mapToObj(
                  row ->
                      new Contents.Row(
                          own.composition(row).numbers().stream()
                              .filter(it -> !it.measure().title().startsWith("solvent"))
                              .mapToDouble(Amount::value)
                              .findFirst()
                              .orElse(0),
                          own.number(Field.TEMPERATURE, row),
                          own.value(Field.PRESSURE, row).orElse(Ambient.STANDARD),
                          own.number(field, row)))
              .toList());
    }
    List<Amount> stated =
        table.byComposition().keySet().stream()
            .map(Composition::numbers)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    Contents.Amounts amounts =
        stated.isEmpty() || options.composition().isPresent()
            ? Contents.Amounts.NONE
            : !stated.stream()
                    .allMatch(
                        it ->
                            it.measure().isFraction()
                                || it.measure().basis() == Measure.Basis.UNSTATED)
                ? Contents.Amounts.CONCENTRATION
                : stated.size() == 1 ? Contents.Amounts.FRACTION : Contents.Amounts.FRACTIONS;
    List<Compound> compounds = new ArrayList<>(part.compounds());
    stated.stream()
        .map(Amount::measure)
        .filter(
            it ->
                it.index() > 0
                    && it.index() < compounds.size()
                    && !it.title().startsWith("solvent"))
        .limit(1)
        .forEach(it -> compounds.add(0, compounds.remove(it.index())));
    return new Contents(
        number, where, name, List.copyOf(compounds), amounts, rows, Optional.empty());
  }

  private static Quantity quantity(Field field) {
    return Stream.of(Quantity.values())
        .filter(
            it ->
                Field.of(it).equals(field)
                    || Fields.difference(Field.of(it)).equals(Optional.of(field)))
        .findFirst()
        .orElse(Quantity.DENSITY);
  }
}
