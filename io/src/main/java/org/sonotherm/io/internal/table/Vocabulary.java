package org.sonotherm.io.internal.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Limits;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Option;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.table.Heading.Kind;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.internal.unit.Unit;
import org.sonotherm.io.model.Field;

/** Understands header cells: parts each into a name, a scale and a unit. */
final class Vocabulary {
  private static final int LONGEST = 100;
  private static final String TEN = "(10\\^[-+]?\\d{1,2}|10-\\d{1,2}|1[eE][-+]?\\d{1,2}|10{2,6})";
  private static final Pattern SCALE_BEFORE = Pattern.compile(TEN + " ?(?:·|x )? ?(\\(?\\p{L}.*)");
  private static final Pattern SCALE_AFTER = Pattern.compile("(.+?) ?[·x] ?" + TEN);
  private static final Pattern COVERAGE =
      Pattern.compile(
          "(?i)[ ,;]*(?:[(\\[]k ?= ?([1-9](?:\\.\\d+)?)[)\\]]|\\bk ?= ?([1-9](?:\\.\\d+)?)|[(\\[]95 ?%[)\\]])");
  private static final Pattern ORNAMENT =
      Pattern.compile(
          "(?i)^[#%!/]+ ?|[${}]|\\\\(?=rho|sigma)|(?<!^[xw] ?) ?\\((ITS-90|abs\\.?|a)\\)| abs\\b\\.?(?=[)\\]]?$)|:$");
  private static final Pattern BOLD = Pattern.compile("^\\*\\*(.*)\\*\\*$");
  private static final Pattern BEFORE_UNIT = Pattern.compile("^[ ,_/]*(?i:in )?");

  /** A phase in a heading: (l, kg/m3) in the WebBook, => Liquid from ILThermo, or (liquid). */
  private static final Pattern PHASE =
      Pattern.compile(
          "(?i)(?<=\\()([lv]), ?| ?=> ?(.+)$| ?[(\\[](liquid|liq\\.?|vapou?r|gas|solid|crystal)[)\\]]");

  private static final Pattern OTHER_PHASE =
      Pattern.compile(
          "(?i)[vgs]|(sat\\w*\\.? |superheated |ideal |supercritical )?(vap|gas|steam).*|(solid|cr|glass|ice|two.?phase).*");

  /** The names by which --column takes a column that is no quantity. */
  private static final Pattern LABEL =
      Pattern.compile("(?i)source|phase|composition|molality|x[1-9]?|w[1-9]");

  private final List<Field> wanted;
  private final List<Field> known;
  private final Options options;
  private final ColumnNames names;
  private final Map<String, Heading> parsed = new HashMap<>();

  /** The standard fields are known even if not wanted, so that their columns are not mistaken. */
  Vocabulary(List<Field> wanted, Options options) {
    this.wanted = wanted;
    this.options = options;
    known =
        Stream.of(wanted, Field.STANDARD, List.of(Fields.VOLUME, Fields.EXCESS_VOLUME))
            .flatMap(List::stream)
            .distinct()
            .toList();
    names = ColumnNames.of(known);
  }

  List<Field> wanted() {
    return wanted;
  }

  Options options() {
    return options;
  }

  /** The pairs of an option such as {@code --unit p=bar}, by the field that each names. */
  Map<Field, String> byField(Option option) {
    Map<Field, String> byField = new LinkedHashMap<>();
    boolean ofUnits = option == Option.UNIT || option == Option.ACTUAL_UNIT;
    for (Map.Entry<String, String> pair : options.pairs(option).entrySet()) {
      String name = pair.getKey();
      String value = pair.getValue();
      List<Field> meant = names.fields(name);
      if (!meant.isEmpty()) {
        // Where a name such as v may mean two fields, the unit tells which.
        Predicate<Field> fits = field -> ofUnits && Unit.parse(value, field).isPresent();
        byField.put(meant.stream().filter(fits).findFirst().orElse(meant.get(0)), value);
      } else if (!(option == Option.COLUMN && LABEL.matcher(name).matches())) {
        String symbols =
            known.stream().map(Field::symbol).distinct().collect(Collectors.joining(", "));
        throw Message.UNKNOWN_QUANTITY.error(option.key(), name, value, symbols);
      }
    }
    return byField;
  }

  /** What such an option says of one field. */
  Optional<String> given(Option option, Field field) {
    return Optional.ofNullable(byField(option).get(field));
  }

  /** The name, such as source or x1, that --column gives to a column, which counts from 0. */
  Optional<String> label(String header, int column) {
    return options.pairs(Option.COLUMN).entrySet().stream()
        .filter(
            it ->
                LABEL.matcher(it.getKey()).matches()
                    && (isCalled(header, it.getValue())
                        || (it.getValue().equals(String.valueOf(column + 1))
                            && heading(header).kind() == Kind.OTHER)))
        .map(it -> it.getKey().toLowerCase(Locale.ROOT))
        .findFirst();
  }

  /** How a column of compositions states them. */
  Measure measure(String header, int column, List<CompoundId> compounds) {
    String plain = tidy(header);
    Measure own = Measure.of(plain);
    Measure measure =
        label(header, column)
            .filter(it -> !it.equals("composition"))
            .map(it -> Measure.of(own.scale() == 1 ? it : it + "/%"))
            .orElse(own);
    int place = CompoundId.indexOf(measure.component(), compounds);
    return place < 0 ? measure : measure.referringTo(place);
  }

  /** Whether a cell names a phase that is not a liquid. A supercritical fluid may be one. */
  static boolean isOtherPhase(String phase) {
    return OTHER_PHASE.matcher(phase).matches()
        && !phase.toLowerCase(Locale.ROOT).startsWith("crit");
  }

  /** The meaning of a header cell, or the one that --column gives it. */
  Heading heading(String text) {
    if (text.isEmpty() || text.length() > LONGEST || Numerals.isNumber(text)) {
      return Heading.other(text);
    }
    if (parsed.size() > Limits.COLUMNS) {
      parsed.clear();
    }
    return parsed.computeIfAbsent(text, this::parse);
  }

  /** The header cell taken as a column of this field, whatever its name. */
  static Heading forced(String text, Field field) {
    String plain = PHASE.matcher(tidy(text)).replaceFirst("");
    Heading value = Heading.of(Kind.VALUE, field, 0);
    for (int cut : cuts(plain)) {
      Heading heading = value.written(text, unitText(plain, cut), 1);
      if (heading.fits()) {
        return heading;
      }
    }
    // What stands in brackets or after a slash is a unit all the same.
    return value.written(text, plain.replaceFirst("^[^/(\\[]*/?", ""), 1);
  }

  /** Whether the text ends in a unit of this field, whatever its name. */
  static boolean hasUnitOf(String text, Field field) {
    return text.length() <= LONGEST
        && !PHASE.matcher(tidy(text)).find()
        && forced(text, field).fits();
  }

  private Heading parse(String text) {
    String plain = tidy(text);
    Matcher phase = PHASE.matcher(plain);
    boolean liquid =
        !phase.find()
            || IntStream.rangeClosed(1, 3)
                .mapToObj(phase::group)
                .filter(Objects::nonNull)
                .noneMatch(Vocabulary::isOtherPhase);
    Matcher coverage = COVERAGE.matcher(phase.replaceFirst(""));
    double k = coverage.find() ? coverageFactor(coverage) : 0;
    Heading best = liquid ? bestReading(text, coverage.replaceAll("")) : Heading.other(text);
    for (Map.Entry<Field, String> column : byField(Option.COLUMN).entrySet()) {
      if (isCalled(text, column.getValue()) && !best.holds(column.getKey())) {
        return forced(text, column.getKey());
      }
    }
    if (best.kind() == Kind.OTHER
        && HeadingResolver.CONCENTRATION.matcher(plain).matches()
        && !plain.matches("(?i)u.*|Error of .*")) {
      return best.as(Kind.COMPOSITION, null);
    }
    return k > 0 ? best.withCoverage(k) : best;
  }

  /** A confidence of 95 % counts as k = 2. */
  private static double coverageFactor(Matcher found) {
    String factor = found.group(found.group(1) == null ? 2 : 1);
    return factor == null ? 2 : Double.parseDouble(factor);
  }

  /** Whether a header is the one that the user typed, with or without its unit. */
  static boolean isCalled(String header, String typed) {
    String plain = tidy(header);
    String name = tidy(typed);
    return plain.equalsIgnoreCase(name)
        || (plain.startsWith(name)
            && (plain.replaceFirst(" ?[/(\\[].*", "").equals(name)
                || plain.replaceFirst(", [^,]*$", "").equals(name)));
  }

  private Heading bestReading(String text, String header) {
    Matcher before = SCALE_BEFORE.matcher(header);
    String plain = before.matches() ? before.group(2) : header;
    Heading best = Heading.other(text);
    int bestRank = 0;
    for (int cut : cuts(plain)) {
      String name = plain.substring(0, cut).strip();
      double scale = before.matches() ? power(before.group(1)) : 1;
      Matcher after = SCALE_AFTER.matcher(name);
      if (after.matches()) {
        name = after.group(1);
        scale *= power(after.group(2));
      }
      for (Heading meaning : names.meanings(name)) {
        Heading heading = meaning.written(text, unitText(plain, cut), scale);
        int rank = rank(heading, cut < plain.length() && "/([".indexOf(plain.charAt(cut)) >= 0);
        if (rank > bestRank) {
          best = heading;
          bestRank = rank;
        }
      }
    }
    return best;
  }

  /** How well a reading explains the header; 0 if not at all. */
  private static int rank(Heading heading, boolean unitIsMarked) {
    if (heading.unitText().isEmpty()) {
      return 4;
    }
    if (heading.field() == null) {
      // In u(s)/(J/(kg K)), s is another quantity and not the second.
      boolean argument = heading.unitText().matches("\\([^()]*\\)/.*");
      boolean label = heading.kind() == Kind.SOURCE || heading.kind() == Kind.PHASE;
      return heading.fits() && !label && !argument ? 3 : 0;
    }
    if (heading.fits()) {
      // u/(m/s) stays a bare uncertainty until the other columns are known.
      return heading.kind() == Kind.PERHAPS_SOUND ? 3 : 5;
    }
    return unitIsMarked && heading.kind() != Kind.PERHAPS_SOUND ? 1 : 0;
  }

  /** The places where a name may end and a unit begin. */
  private static int[] cuts(String plain) {
    return IntStream.rangeClosed(1, plain.length())
        .filter(at -> at == plain.length() || "/([,_ °".indexOf(plain.charAt(at)) >= 0)
        .toArray();
  }

  private static String unitText(String plain, int cut) {
    return BEFORE_UNIT.matcher(plain.substring(cut)).replaceFirst("");
  }

  /** A header without its typography and markup. */
  static String tidy(String text) {
    String unmarked =
        Typography.withoutFootnote(BOLD.matcher(Typography.withoutHtml(text)).replaceAll("$1"));
    return ORNAMENT.matcher(Typography.plain(unmarked)).replaceAll("");
  }

  private static double power(String ten) {
    return Double.parseDouble(ten.replaceFirst("^10(\\^|(?=-))", "1e"));
  }
}
