package org.sonotherm.study.internal.discovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.io.BuiltInLiquids;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.model.Contents;
import org.sonotherm.study.internal.request.Setting;
import org.sonotherm.study.internal.request.Settings;

/** The pieces of one system, and the settings that derive it. */
public final class Group {
  /**
   * Fractions that keep this near to one end are a solution's. With a solid solute they may reach
   * further.
   */
  private static final double DILUTE = 0.1;

  private static final double WITH_A_SOLID = 0.5;

  /** The keys that only one kind of system takes. */
  private static final Map<SystemKind, List<String>> KEYS =
      new EnumMap<>(
          Map.of(
              SystemKind.PURE,
                  List.of(
                      "compound",
                      "start-from",
                      "start-pressure",
                      "fluid",
                      "reference",
                      "molar-mass"),
              SystemKind.BINARY,
                  List.of("mixture", "components", "compositions", "molar-masses", "u-x"),
              SystemKind.SOLUTION,
                  List.of(
                      "solution",
                      "solute",
                      "solute-molar-mass",
                      "solvent",
                      "electrolyte",
                      "molalities",
                      "u-x")));

  /**
   * The keys that say what a system is. Its files overrule them, but for a title with unknown names
   * on the only system.
   */
  private static final List<String> NAMING = List.of("compound", "components", "solute");

  private static final List<String> MASSES =
      List.of("molar-mass", "molar-masses", "solute-molar-mass");

  private final Settings given;
  private final List<Piece> own;
  private final List<Piece> ofComponents;
  private final List<Piece> companions;
  private final boolean namesakes;
  private final boolean alone;
  private final Piece first;
  private final SystemKind kind;

  /**
   * One system.
   *
   * @param ofComponents those on its pure liquids or its solvents
   * @param companions start values that do not name it, but can be meant for no other
   * @param namesakes whether two of the files have one name in different folders
   * @param alone whether the files hold no other system
   */
  Group(
      Settings given,
      List<Piece> own,
      List<Piece> ofComponents,
      List<Piece> companions,
      boolean namesakes,
      boolean alone) {
    this.alone = alone;
    this.given = given;
    this.namesakes = namesakes;
    this.own = own;
    this.companions = companions;
    this.first =
        own.stream()
            .filter(Piece::hasSound)
            .min(Comparator.comparing(it -> it.contents().error().isPresent()))
            .orElseThrow();
    this.kind = kind(ofComponents);
    this.ofComponents = kind == SystemKind.PURE ? List.of() : ofComponents;
  }

  /** Some settings less those that are for one kind of system. */
  static Settings forReading(Settings settings) {
    return without(settings, KEYS.values().stream().flatMap(List::stream));
  }

  private static Settings without(Settings settings, Stream<String> keys) {
    Settings rest = settings;
    for (String key : keys.toList()) {
      rest = rest.with(key, List.of(), false);
    }
    return rest;
  }

  static String askForName(Settings settings, Piece piece) {
    String key =
        switch (piece.contents().amounts()) {
          case NONE -> "compound";
          case FRACTION -> "components";
          default -> "solute";
        };
    return "If the tables that name nothing are all on one system, name that with "
        + settings.name(key)
        + ". Else give each a title that names its own.";
  }

  private SystemKind kind(List<Piece> ofComponents) {
    Contents.Amounts amounts = first.contents().amounts();
    double[] stated =
        own.stream()
            .flatMap(it -> it.rows(Quantity.SOUND_SPEED))
            .mapToDouble(Contents.Row::amount)
            .distinct()
            .toArray();
    if (stated.length == 0 && first.isTable()) {
      return SystemKind.UNKNOWN;
    }
    if (amounts == Contents.Amounts.FRACTIONS
        && !given.given().containsKey("solute")
        && (first.name().isEmpty() || first.names().size() > 2)) {
      return SystemKind.TERNARY;
    }
    boolean chosen = amounts == Contents.Amounts.NONE && first.contents().error().isEmpty();
    if (chosen || (first.isTable() ? stated.length < 2 : first.names().size() == 1)) {
      return SystemKind.PURE;
    }
    boolean solute =
        first.isTable()
            && (first.contents().name().isEmpty()
                ? given.given().containsKey("solute")
                : !first.name().contains("+"));
    if (amounts == Contents.Amounts.CONCENTRATION || solute) {
      return SystemKind.SOLUTION;
    }
    if (amounts == Contents.Amounts.FRACTIONS || first.names().size() > 2) {
      return SystemKind.TERNARY;
    }
    Interval range = Interval.spanning(stated);
    boolean liquids =
        first.contents().compounds().stream().allMatch(it -> BuiltInLiquids.of(it).isPresent());
    boolean bothMeasured = ofComponents.stream().map(Piece::compounds).distinct().count() == 2;
    return !first.isTable()
            && !bothMeasured
            && stated.length > 0
            && Math.min(range.high(), 1 - range.low()) < (liquids ? DILUTE : WITH_A_SOLID)
        ? SystemKind.SOLUTION
        : SystemKind.BINARY;
  }

  /** What it is. */
  public SystemKind kind() {
    return kind;
  }

  /** By its compounds and labels, or else by its file. */
  public String name() {
    String file = namesakes ? first.file().name() : shortName(first.file());
    return Stream.of(
            Stream.of(
                first.names().isEmpty()
                    ? file + first.file().part().map(it -> "#" + it).orElse("")
                    : first.isTable() ? first.name() : String.join(" + ", first.names())),
            first.title().filter(any -> first.names().isEmpty()).stream(),
            first.labels().stream().map(it -> it.split("=", 2)[1]))
        .flatMap(it -> it)
        .collect(Collectors.joining(", "));
  }

  static String shortName(InputFile file) {
    return file.path().map(it -> String.valueOf(it.getFileName())).orElse(file.name());
  }

  Stream<Piece> all() {
    return Stream.of(own, ofComponents, companions).flatMap(List::stream);
  }

  /** Its own sets of sound speeds, each as FILE#N. */
  public List<String> sound() {
    return own.stream().filter(Piece::hasSound).map(Piece::numbered).distinct().toList();
  }

  /** Where a quantity was measured, of the system itself and of its components. */
  public List<Contents.Row> rows(Quantity quantity) {
    return Stream.concat(own.stream(), companions.stream())
        .flatMap(it -> it.rows(quantity))
        .toList();
  }

  /** Whether any of its pieces has a quantity. */
  public boolean has(Quantity quantity) {
    return all().anyMatch(it -> it.contents().rows().containsKey(quantity));
  }

  /** What is taken to be its own although nothing names it, in sentences. */
  public List<String> assumptions() {
    List<String> files = companions.stream().map(it -> it.file().toString()).distinct().toList();
    Map<String, Setting> used = settings().given();
    return Stream.concat(
            Stream.of(
                    "Its start values are taken from "
                        + String.join(", ", files)
                        + ", as no other system can be meant.")
                .filter(any -> !files.isEmpty()),
            MASSES.stream()
                .filter(
                    key ->
                        used.containsKey(key)
                            && !(first.contents().where().isEmpty()
                                && first.file().part().isEmpty()))
                .map(
                    key ->
                        given.name(key)
                            + " is taken to hold for it, as for any other system of its file."))
        .toList();
  }

  /**
   * Why one of its tables cannot be read. A data set that cannot is left out with a warning, where
   * it may be.
   */
  public Optional<Finding> error() {
    return all().filter(Piece::isTable).flatMap(it -> it.contents().error().stream()).findFirst();
  }

  /** The built-in liquids that the name of its file has, if nothing else names it. */
  public List<String> namesInFile() {
    return Stream.of(shortName(first.file()).split("[_ .+]", -1))
        .filter(word -> first.isAnonymous() && word.length() > 2 && Piece.builtIn(word).isPresent())
        .toList();
  }

  /** What would tell which start values are its own; empty if its files name it. */
  public Optional<String> askForName() {
    return Optional.of(askForName(given, first)).filter(any -> first.isAnonymous());
  }

  /** The settings for this system alone. */
  public Settings settings() {
    boolean named = !first.contents().name().isEmpty() || !first.isTable();
    boolean weighed =
        !first.isTable()
            || (named && first.names().stream().allMatch(it -> Piece.builtIn(it).isPresent()));
    Settings settings =
        without(
            given,
            KEYS.values().stream()
                .flatMap(List::stream)
                .filter(
                    key ->
                        !KEYS.getOrDefault(kind, List.of()).contains(key)
                            || (named && (weighed || !alone) && NAMING.contains(key))
                            || (weighed && MASSES.contains(key))));
    if (kind == SystemKind.BINARY || kind == SystemKind.SOLUTION) {
      settings =
          settings.with(
              kind == SystemKind.SOLUTION ? "solution" : "mixture", List.of("true"), false);
    }
    if (!first.isAnonymous() && !settings.given().containsKey("title")) {
      settings = settings.with("title", List.of(name()), false);
    }
    return withFiles(first.isTable() && named ? withNames(settings) : settings);
  }

  /** A binary's reader takes the names from its title itself. */
  private Settings withNames(Settings settings) {
    List<String> names = new ArrayList<>(first.names());
    if (kind == SystemKind.PURE && names.size() == 1 && !settings.given().containsKey("compound")) {
      return settings.with("compound", names, false);
    }
    if (kind != SystemKind.SOLUTION) {
      return settings;
    }
    // In "water + glycine", the solute is the one that is no liquid.
    names.sort(
        Comparator.comparing(
            it ->
                first.name().contains("+")
                    && (it.equalsIgnoreCase("water")
                        || (Piece.builtIn(it).isPresent()
                            && names.stream().noneMatch("water"::equalsIgnoreCase)))));
    Settings solute =
        settings.given().containsKey("solute")
            ? settings
            : settings.with("solute", names.subList(0, 1), false);
    return names.size() == 2 && Piece.builtIn(names.get(1)).isPresent()
        ? solute.with("solvent", names.subList(1, 2), false)
        : solute;
  }

  /**
   * One data set of a mixture brings all others of its file that belong to it, so it is named once.
   */
  private Settings withFiles(Settings settings) {
    boolean pure = kind == SystemKind.PURE;
    Set<String> brought = new HashSet<>();
    List<Piece> sound =
        Stream.concat(Stream.of(first), all())
            .distinct()
            .filter(Piece::hasSound)
            .filter(it -> pure || it.isTable() || brought.add(it.file().name()))
            .toList();
    List<Piece> start = all().filter(it -> !it.startQuantities().isEmpty()).toList();
    List<String> startFiles =
        start.stream()
            .map(it -> pure || it.isTable() ? it.file() : it.file().withoutPart())
            .map(InputFile::toString)
            .distinct()
            .toList();
    Settings next =
        settings
            .with(
                "sound", sound.stream().map(it -> it.file().toString()).distinct().toList(), false)
            .with("start", startFiles, false);
    for (Piece piece : all().filter(it -> !it.contents().where().isEmpty()).toList()) {
      next =
          next.withReading(
              piece.file().toString(),
              "where",
              all()
                  .filter(it -> it.file().equals(piece.file()))
                  .flatMap(it -> it.contents().where().stream())
                  .distinct()
                  .toList());
    }
    return next.withoutUnusedReadings();
  }
}
