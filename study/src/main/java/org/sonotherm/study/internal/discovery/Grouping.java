package org.sonotherm.study.internal.discovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.Inputs;
import org.sonotherm.io.model.Contents;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.request.ReadingRules;
import org.sonotherm.study.internal.request.Settings;

/**
 * Sorts the pieces of some files into systems. Two pieces are of one only if the files or the user
 * say so.
 */
public final class Grouping {
  private final Settings settings;
  private final List<Piece> pieces = new ArrayList<>();

  /** The pieces and files that no system takes, each with the reason. */
  private final Map<String, String> unused = new LinkedHashMap<>();

  private final List<Group> groups = new ArrayList<>();
  private boolean unusedStart;

  /** Reads the files that the keys {@code sound} and {@code start} name, whatever they hold. */
  public Grouping(Settings settings) {
    this.settings = settings;
    Plan plan = Plan.of(Group.forReading(settings).withoutUnusedReadings());
    ReadingRules rules = ReadingRules.ofAnyFile(Group.forReading(settings));
    for (InputFile file :
        Stream.concat(plan.sources().sound().stream(), plan.sources().start().stream())
            .distinct()
            .toList()) {
      try {
        List<Contents> all = Inputs.contents(file, rules::of);
        all.forEach(one -> add(one.part().map(file::withPart).orElse(file), one));
        if (all.isEmpty()) {
          unused.put(
              file.toString(),
              "It has no speeds of sound, densities or heat capacities of a liquid.");
        }
      } catch (BadDataException e) {
        unused.put(file.toString(), String.valueOf(e.getMessage()));
      }
    }
    sort();
  }

  private void add(InputFile file, Contents contents) {
    if (contents.rows().isEmpty()) {
      unused.put(
          file.toString(),
          contents
              .error()
              .map(Finding::text)
              .orElse("It has no speeds of sound, densities or heat capacities."));
    } else {
      pieces.add(
          new Piece(
              file,
              contents,
              contents.name().isEmpty() && contents.compounds().isEmpty()
                  ? givenName(contents)
                  : contents.name()));
    }
  }

  /** The name that a setting gives to the tables of one kind that name nothing. */
  private String givenName(Contents contents) {
    List<String> keys =
        switch (contents.amounts()) {
          case NONE -> List.of("compound");
          case FRACTION -> List.of("solute", "components", "compound");
          default -> List.of("solute", "compound");
        };
    return keys.stream()
        .flatMap(key -> Stream.ofNullable(settings.given().get(key)))
        .map(it -> String.join(" + ", it.values()))
        .findFirst()
        .orElse("");
  }

  private void sort() {
    Map<Object, List<Piece>> alike = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      alike
          .computeIfAbsent(
              piece.isAnonymous()
                  ? piece
                  : List.of(piece.compounds(), piece.labels(), isReversed(piece)),
              first -> new ArrayList<>())
          .add(piece);
    }
    List<List<Piece>> withSound =
        alike.values().stream().filter(own -> own.stream().anyMatch(Piece::hasSound)).toList();
    List<List<Piece>> rest = new ArrayList<>(alike.values());
    rest.removeAll(withSound);
    boolean namesakes =
        pieces.stream().map(it -> it.file().name()).distinct().count()
            > pieces.stream().map(it -> Group.shortName(it.file())).distinct().count();
    for (List<Piece> own : withSound) {
      Set<String> compounds = own.get(0).compounds();
      // A table of one component has no fractions, so only data sets and named rows can go with a
      // mixture.
      List<Piece> ofComponents =
          pieces.stream()
              .filter(
                  it ->
                      !it.compounds().isEmpty()
                          && it.compounds().size() < compounds.size()
                          && compounds.containsAll(it.compounds()))
              .filter(
                  it ->
                      !it.isTable()
                          || it.contents().amounts() != Contents.Amounts.NONE
                          || it.contents().where().stream()
                              .anyMatch(pair -> !pair.startsWith("system=")))
              .toList();
      groups.add(
          new Group(
              settings,
              own,
              ofComponents,
              companions(own, withSound, rest),
              namesakes,
              withSound.size() == 1));
    }
    for (Piece piece : rest.stream().flatMap(List::stream).toList()) {
      if (piece.isTable() && groups.stream().noneMatch(it -> it.all().anyMatch(piece::equals))) {
        unusedStart = true;
        unused.put(
            piece.file()
                + (piece.contents().where().isEmpty() ? "" : " " + piece.contents().where()),
            piece
                .contents()
                .error()
                .map(Finding::text)
                .orElse(
                    "Nothing shows which speeds of sound these start values belong to. "
                        + Group.askForName(settings, piece)));
      }
    }
  }

  /**
   * Whether a binary's table names its components in another order than the first does, so that x1
   * is not the same.
   */
  private boolean isReversed(Piece piece) {
    return piece.isTable()
        && piece.contents().amounts() == Contents.Amounts.FRACTION
        && pieces.stream()
            .filter(it -> it.isTable() && it.compounds().equals(piece.compounds()))
            .limit(1)
            .anyMatch(
                first -> !List.copyOf(first.compounds()).equals(List.copyOf(piece.compounds())));
  }

  /**
   * The start values that can only be meant for one system: it is the only one in all files, or in
   * their own file. One of the two must name nothing, and no two of them may give one quantity.
   */
  private static List<Piece> companions(
      List<Piece> own, List<List<Piece>> withSound, List<List<Piece>> rest) {
    boolean anonymous = own.get(0).isAnonymous();
    List<List<Piece>> possible =
        rest.stream()
            .filter(other -> anonymous || other.get(0).isAnonymous())
            .filter(
                other ->
                    withSound.size() == 1
                        || withSound.stream()
                            .filter(
                                system ->
                                    system.stream()
                                        .anyMatch(
                                            it ->
                                                it.file()
                                                    .name()
                                                    .equals(other.get(0).file().name())))
                            .toList()
                            .equals(List.of(own)))
            .toList();
    List<Quantity> given =
        possible.stream()
            .flatMap(
                other -> other.stream().flatMap(it -> it.startQuantities().stream()).distinct())
            .toList();
    return Set.copyOf(given).size() == given.size()
            && possible.stream().filter(other -> !other.get(0).isAnonymous()).count() < 2
        ? possible.stream().flatMap(List::stream).toList()
        : List.of();
  }

  /** The systems that have speeds of sound, in the files' order. */
  public List<Group> groups() {
    return List.copyOf(groups);
  }

  /** Whether there are start values that no system takes. */
  public boolean hasUnusedStart() {
    return unusedStart;
  }

  /** The files, sheets and tables that no system takes, each with the reason. */
  public Map<String, String> unused() {
    return Collections.unmodifiableMap(unused);
  }
}
