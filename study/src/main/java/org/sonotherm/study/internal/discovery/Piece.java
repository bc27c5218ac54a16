package org.sonotherm.study.internal.discovery;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.BuiltInLiquids;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.Contents;
import org.sonotherm.io.model.Role;

/**
 * What one part of a file holds on one system, and what tells that system from others.
 *
 * @param file with its part
 * @param name as the file gives it, or else the user; empty if neither does
 */
record Piece(InputFile file, Contents contents, String name) {
  /** Names such as "glycine in water" and "ethanol + water" have these parts. */
  List<String> names() {
    return contents.compounds().isEmpty()
        ? Stream.of(
                name.replaceFirst("(?i)^aqueous (.*)", "$1 in water")
                    .split(" ?(?<!\\()\\+ ?| in ", -1))
            .filter(it -> !it.isEmpty())
            .toList()
        : contents.compounds().stream().map(Compound::name).toList();
  }

  /**
   * Its compounds in their order, alike for each spelling of a built-in liquid; none if it names
   * none.
   */
  Set<String> compounds() {
    return contents.compounds().isEmpty()
        ? names().stream()
            .map(it -> builtIn(it).flatMap(Compound::inchiKey).orElse(it.toLowerCase(Locale.ROOT)))
            .collect(Collectors.toCollection(LinkedHashSet::new))
        : contents.compounds().stream()
            .map(
                it ->
                    it.inchiKey()
                        .or(() -> BuiltInLiquids.of(it).flatMap(own -> own.compound().inchiKey()))
                        .orElse(it.name().toLowerCase(Locale.ROOT)))
            .collect(Collectors.toSet());
  }

  static Optional<Compound> builtIn(String name) {
    List<BuiltInLiquid> called = BuiltInLiquids.called(name);
    return called.stream().filter(any -> called.size() == 1).findAny().map(BuiltInLiquid::compound);
  }

  /**
   * The labels, such as "System=A", that a column gives its rows, and that are no name of a system.
   */
  List<String> labels() {
    return contents.where().stream()
        .filter(
            it ->
                !it.matches("(system|title)=.*")
                    || (contents.name().isEmpty()
                        && it.startsWith("system=")
                        && !it.equals("system=untitled")))
        .filter(
            it ->
                Stream.concat(Stream.of(contents.name()), names().stream())
                    .noneMatch(it.split("=", 2)[1]::equalsIgnoreCase))
        .map(it -> it.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** The words of its title that name no system, if they part it from others. */
  Optional<String> title() {
    return contents.where().stream()
        .filter(it -> it.startsWith("title=") && !it.equals("title=untitled"))
        .map(it -> it.split("=", 2)[1])
        .findFirst();
  }

  /** Whether nothing says which system it is of. */
  boolean isAnonymous() {
    return names().isEmpty() && labels().isEmpty();
  }

  boolean isTable() {
    return contents.compounds().isEmpty();
  }

  boolean hasSound() {
    return contents.rows().containsKey(Quantity.SOUND_SPEED);
  }

  Set<Quantity> startQuantities() {
    return Role.START.quantities().stream()
        .filter(contents.rows()::containsKey)
        .collect(Collectors.toSet());
  }

  Stream<Contents.Row> rows(Quantity quantity) {
    return contents.rows().getOrDefault(quantity, List.of()).stream();
  }

  /** As FILE#N, also if the file has no other part. */
  String numbered() {
    return file.name() + "#" + file.part().orElse("1");
  }
}
