package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.KnownLiquids;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.Part;
import org.sonotherm.io.internal.data.RowFilter;
import org.sonotherm.io.internal.data.SystemMessage;
import org.sonotherm.io.internal.data.SystemNames;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Role;

/** Finds the two components of a mixture, and which is the first, from what its files say. */
final class ComponentSearch {
  private ComponentSearch() {}

  /** The first component is the one whose fraction the first sound file states. */
  static Components of(List<Parts> sound, List<Parts> start, Options options) {

    Origin place = Message.in(sound.get(0).file.toString());
    DataTable table =
        sound.stream()
            .flatMap(file -> mixture(file, Role.SOUND).stream())
            .findFirst()
            .orElseThrow(() -> Message.NOT_A_MIXTURE.error(place));
    Composition liquid = someMixture(table);
    if (liquid.components().size() > 2) {
      throw Message.THIRD_COMPONENT.error(place, liquid.names());
    }
    Components.requireFraction(liquid, place);
    if (!liquid.components().isEmpty()) {
      return new Components(stated(liquid), options, place);
    }
    if (liquid.numbers().isEmpty()) {
      throw Message.FRACTION_MISSING.error(
          place,
          table.unread().isEmpty()
              ? ""
              : " These columns are not read: "
                  + RowFilter.listed(table.unread().stream().map(Typography::quote).toList())
                  + ".");
    }
    String name = liquid.numbers().get(0).measure().component();
    for (Parts file : Stream.concat(sound.stream(), start.stream()).toList()) {
      if (file.all.stream().anyMatch(part -> part.compounds().size() == 2)) {
        Optional<Composition> known =
            mixture(file, Role.SOUND_AND_START)
                .map(ComponentSearch::someMixture)
                .filter(it -> it.components().size() == 2);
        if (known.isPresent()) {
          return identified(stated(known.get()), name, options, place);
        }
      }
    }
    return named(Systems.name(table).orElse(""), liquid.numbers().get(0).measure(), options, place);
  }

  /**
   * The components as a table's title and the heading of its fractions name them. The user's order
   * counts most.
   */
  private static Components named(String title, Measure measure, Options options, Origin place) {
    List<CompoundId> pair =
        new ArrayList<>(
            (SystemNames.components(title).size() == 2
                    ? SystemNames.components(title)
                    : List.of("", ""))
                .stream().map(ComponentSearch::compound).toList());
    String name = measure.component();
    if (!name.isEmpty() && CompoundId.indexOf(name, pair) < 0 && pair.get(0).names().isEmpty()) {
      pair.set(measure.index() == 1 ? 1 : 0, compound(name));
    }
    boolean free = measure.index() < 0 && CompoundId.indexOf(name, pair) >= 0;
    // The first molar mass that the user gives is that of the component whose fraction is stated.
    boolean told = !options.molarMasses().isEmpty() || !options.components().isEmpty();
    if (!name.isEmpty()
        && (told || !free)
        && CompoundId.indexOf(name, pair) == (measure.index() == 1 ? 0 : 1)) {
      Collections.reverse(pair);
    }
    List<CompoundId> reversed = List.of(pair.get(1), pair.get(0));
    boolean reverses =
        agreement(reversed, options) > agreement(pair, options) && (free || name.isEmpty());
    Components components =
        new Components(
            (reverses ? reversed : pair)
                .stream().map(it -> told ? it.withMolarMass(0) : it).toList(),
            options,
            place);
    if (reverses && !free) {
      components.findings.add(SystemMessage.TITLE_REVERSED.with(place, title));
    }
    if (!told && name.isEmpty() && measure.index() < 0) {
      components.findings.add(
          Message.COMPONENT_ASSUMED.with(
              place, Typography.quote(measure.title()), pair.get(0).name()));
    }
    return components;
  }

  /**
   * How many of the given names, or else molar masses, are those of some compounds in their order.
   */
  private static long agreement(List<CompoundId> pair, Options options) {
    return options.components().isEmpty()
        ? IntStream.range(0, options.molarMasses().size())
            .filter(i -> Components.sameMass(pair.get(i).mass(), options.molarMasses().get(i)))
            .count()
        : IntStream.range(0, 2)
            .filter(i -> pair.get(i).isCalled(options.components().get(i)))
            .count();
  }

  /** A name, with the other names and the molar mass of the built-in liquid that has it. */
  private static CompoundId compound(String name) {
    CompoundId plain = CompoundId.named(name, "");
    return name.isEmpty()
        ? plain
        : KnownLiquids.of(plain)
            .map(BuiltInLiquid::compound)
            .map(
                it ->
                    CompoundId.of(
                            Stream.concat(Stream.of(name), it.names().stream()).toList(),
                            "",
                            "",
                            "",
                            "")
                        .withMolarMass(it.molarMass().orElseThrow()))
            .orElse(plain);
  }

  /** Orders another file's compounds so that the first has the table's name or molar mass. */
  private static Components identified(
      List<CompoundId> pair, String name, Options options, Origin place) {
    double given = options.molarMasses().isEmpty() ? Double.NaN : options.molarMasses().get(0);
    List<Boolean> fits =
        pair.stream()
            .map(it -> it.isCalled(name) || Components.sameMass(given, it.mass()))
            .toList();
    boolean swap = pair.get(1).isCalled(name) || (fits.get(1) && !fits.get(0));
    Components components =
        new Components(swap ? List.of(pair.get(1), pair.get(0)) : pair, options, place);
    if (!swap && fits.get(0).equals(fits.get(1)) && name.isEmpty()) {
      components.findings.add(Message.COMPONENT_ASSUMED.with(place, "x1", pair.get(0).name()));
    }
    return components;
  }

  /** The two compounds, beginning with the one whose amount is stated. */
  private static List<CompoundId> stated(Composition liquid) {
    List<CompoundId> pair = liquid.components();
    boolean second = !liquid.numbers().isEmpty() && liquid.numbers().get(0).measure().index() == 1;
    return second ? List.of(pair.get(1), pair.get(0)) : pair;
  }

  /** The table of the mixture that a file is on; none if it has only pure compounds. */
  private static Optional<DataTable> mixture(Parts file, Role role) {
    List<Field> fields = Fields.of(role);
    Part part;
    if (file.named().isPresent() || file.all.stream().allMatch(it -> it.compounds().isEmpty())) {
      part = file.one(fields);
    } else {
      List<Part> mixtures =
          file.holding(fields).stream().filter(it -> it.compounds().size() > 1).toList();
      if (mixtures.stream().map(it -> Set.copyOf(it.compounds())).distinct().count() > 1) {
        throw file.severalFit("data on different mixtures", mixtures);
      }
      if (mixtures.isEmpty()) {
        return Optional.empty();
      }
      part = mixtures.get(0);
    }
    if (part.compounds().size() == 1) {
      return Optional.empty();
    }
    // Only the composition is wanted here, so any molar mass will do.
    DataTable table = Readings.table(part, role, file.options.withMolarMass(OptionalDouble.of(1)));
    Readings.requireValues(table, role);
    return Optional.of(table);
  }

  private static Composition someMixture(DataTable table) {
    return table.byComposition().keySet().stream()
        .filter(it -> !it.numbers().isEmpty())
        .findFirst()
        .orElse(table.substance());
  }
}
