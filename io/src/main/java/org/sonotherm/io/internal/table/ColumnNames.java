package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.table.Heading.Kind;
import org.sonotherm.io.model.Field;

/** The meanings of a column's name, once its unit is cut off. */
final class ColumnNames {
  private static final Set<String> PERHAPS_SOUND =
      Set.of("c", "u", "v", "a", "cs", "vs", "us", "c0", "speed", "velocity");
  private static final Set<String> SOURCES =
      Set.of("source", "set", "dataset", "series", "reference", "ref");
  private static final Pattern COMPOSITION =
      Pattern.compile(
          "x[1-9]?|w[1-9]|(mole|mass|weight)fraction.*|composition|molality|salinity|compound|substance|fluid|liquid");
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "^(measured|experimental|sample|(sat|saturated)?liq(uid)?)|(exp|expt|exptl|meas|measured|obs|liq|liquid)$");

  private static final String WORD =
      "(?i:(?:(?:standard|std\\.?|expanded|relative|rel\\.?|combined)[ _]){0,3}unc(?:ert(?:ainty)?)?\\.?)|±|\\+/?-";
  private static final String SYMBOL = "[uU](?:[_,]?(?i:rel|r|c(?![ps_v]))){0,2}";
  private static final String DEVIATION = "(?i:sigma|σ|sd|std|stdev)";

  /** u, U(w), u_r(w), u(w)/w, u_rho, uncertainty of density; then w_unc, density uncertainty. */
  private static final List<Pattern> UNCERTAINTIES =
      List.of(
          Pattern.compile("(?<sign>" + WORD + "|" + SYMBOL + ")(?<of>)(?<over>)"),
          Pattern.compile(
              "(?<sign>"
                  + WORD
                  + "|"
                  + SYMBOL
                  + "|"
                  + DEVIATION
                  + "|s)_? ?\\((?<of>[^/]+)\\)(?<over>(?:/[^/]+)?)"),
          Pattern.compile(
              "(?<sign>"
                  + WORD
                  + "|[uU]|"
                  + DEVIATION
                  + ")(?: of | in |_|(?<=[a-zA-Z]{2}) |(?=ρ|rho|cp|w|T))(?<of>[^/]+)(?<over>)"),
          Pattern.compile("(?<sign>(?i:error)) of (?<of>[^/]+)(?<over>)"),
          Pattern.compile(
              "(?<of>[^/]+?)[_ ](?<sign>" + WORD + "|(?<=_)[uU]|" + DEVIATION + ")(?<over>)"));

  /** Each attempt at a header needs them, and a program asks for only a few lists of fields. */
  private static final Map<List<Field>, ColumnNames> BUILT = new ConcurrentHashMap<>();

  private final Map<String, List<Field>> fields = new HashMap<>();

  /** The names of these fields. Where two share one, the earlier comes first. */
  static ColumnNames of(List<Field> known) {
    return BUILT.computeIfAbsent(known, ColumnNames::new);
  }

  private ColumnNames(List<Field> known) {
    for (Field field : known) {
      Set<String> keys = new LinkedHashSet<>();
      keys.add(key(field.symbol()));
      for (String name :
          Stream.concat(Stream.of(field.name()), field.aliases().stream()).toList()) {
        keys.add(key(name));
        if (name.length() > 5) {
          // A name may be followed by its symbol: "density, ρ".
          symbols(field).forEach(symbol -> keys.add(key(name) + key(symbol)));
        }
      }
      if (field.unit().contains("kg")) {
        keys.addAll(List.of(key(field.symbol()) + "m", key(field.symbol()) + "molar"));
      }
      keys.forEach(key -> fields.computeIfAbsent(key, any -> new ArrayList<>()).add(field));
    }
  }

  /** All that the name may mean, the likelier first. */
  List<Heading> meanings(String name) {
    List<Heading> meanings = new ArrayList<>(values(name));
    uncertainty(name)
        .ifPresent(
            name.equalsIgnoreCase("u") ? meaning -> meanings.add(0, meaning) : meanings::add);
    if (SOURCES.contains(key(name))) {
      meanings.add(Heading.of(Kind.SOURCE, null, 0));
    } else if (COMPOSITION.matcher(key(name)).matches()) {
      meanings.add(Heading.of(Kind.COMPOSITION, null, 0));
    } else if (key(name).matches("phases?|state")) {
      meanings.add(Heading.of(Kind.PHASE, null, 0));
    }
    return meanings;
  }

  /** The fields that a name may mean, as in an option, the likelier first. */
  List<Field> fields(String name) {
    return values(name).stream().map(it -> Objects.requireNonNull(it.field())).toList();
  }

  private Optional<Field> field(String name) {
    return fields(name).stream().findFirst();
  }

  private List<Heading> values(String name) {
    String whole = key(name);
    String key = fields.containsKey(whole) ? whole : QUALIFIER.matcher(whole).replaceAll("");
    List<Heading> values = new ArrayList<>();
    fields
        .getOrDefault(key, List.of())
        .forEach(field -> values.add(Heading.of(Kind.VALUE, field, 0)));
    if (PERHAPS_SOUND.contains(key)) {
      // With no unit to tell, v is a speed rather than a volume.
      values.add(
          (int) values.stream().filter(it -> !it.holds(Fields.VOLUME)).count(),
          Heading.of(Kind.PERHAPS_SOUND, Field.SOUND_SPEED, 0));
    }
    return values;
  }

  private Optional<Heading> uncertainty(String name) {
    for (Pattern form : UNCERTAINTIES) {
      Matcher parts = form.matcher(name);
      if (!parts.matches()) {
        continue;
      }
      Optional<Field> of = field(parts.group("of"));
      boolean ratio = !parts.group("over").isEmpty();
      if (of.isEmpty()
          && !ratio
          && !isRelative(parts.group("sign"))
          && (COMPOSITION.matcher(key(parts.group("of"))).matches()
              || parts.group("of").matches("x[_(].*|m(_.*|[1-9A-Z])?"))) {
        return Optional.of(
            Heading.of(Kind.COMPOSITION_UNCERTAINTY, null, coverage(parts.group("sign"))));
      }
      if (parts.group("of").isEmpty()
          || (of.isPresent() && (!ratio || of.equals(field(parts.group("over").substring(1)))))) {
        String sign = parts.group("sign");
        boolean relative = ratio || isRelative(sign);
        return Optional.of(
            Heading.of(
                relative ? Kind.RELATIVE_UNCERTAINTY : Kind.UNCERTAINTY,
                of.orElse(null),
                coverage(sign)));
      }
    }
    return Optional.empty();
  }

  private static boolean isRelative(String sign) {
    return sign.matches("(?i).*rel.*|u[_,c]*r[_,c]*");
  }

  private static double coverage(String sign) {
    if (sign.matches(SYMBOL)) {
      return sign.startsWith("U") ? 2 : 1;
    }
    if (sign.matches("(?i).*expanded.*")) {
      return 2;
    }
    return sign.matches("(?i).*(standard|std).*|s|" + DEVIATION) ? 1 : 0;
  }

  private static List<String> symbols(Field field) {
    return field.equals(Field.SOUND_SPEED) ? List.of("w", "c", "u", "v") : List.of(field.symbol());
  }

  /** A name without case, spaces and punctuation, and with its Greek letters spelt out. */
  static String key(String name) {
    StringBuilder kept = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetter(c) || (c >= '/' && c <= '9')) {
        kept.append(c);
      }
    }
    return kept.toString()
        .replace("ρ", "rho")
        .replace("σ", "sigma")
        .replace("ς", "sigma")
        .replace("θ", "theta")
        .replace("γ", "gamma")
        .replace("μ", "mu")
        .replace("φ", "phi")
        .replace("δ", "delta");
  }
}
