package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Field;

/**
 * A value that holds for many rows: {@code T = 298.15 K}, {@code T/K = 298.15}, {@code 298.15 K} or
 * {@code x1 = 0.25}.
 *
 * @param heading the quantity and its unit
 * @param number as written
 */
record Setting(Heading heading, String number) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:[#%!/]* ?([^=:]{1,40}?) ?[=:] ?)?(-?\\d[\\d.,]*(?:[eE][-+]?\\d+)?)(?: ?± ?[\\d.,]+)? ?([^\\d=.,][^=]{0,20})?");

  private static final Pattern BETWEEN = Pattern.compile("(?:[,;]| and) (?=[^ ]+ ?=)");
  private static final int LONGEST = 100;

  /** The settings of a line that holds nothing else; otherwise none. */
  static List<Setting> all(Row row, Context context) {
    Vocabulary vocabulary = context.vocabulary();
    Grid.Separator separator = context.grid().separator();
    String whole = separator == Grid.Separator.SPACE ? row.text() : String.join(" ", row.filled());
    // Commas between cells would cut T = 298,15 K in two.
    if (whole.chars().noneMatch(Character::isLetter)
        || (separator == Grid.Separator.COMMA && whole.matches(".*=[ \\d]*\\d \\d.*"))) {
      return List.of();
    }
    List<Setting> inOne = each(List.of(whole), vocabulary);
    return inOne.isEmpty() ? each(context.asHeadings(row).filled(), vocabulary) : inOne;
  }

  private static List<Setting> each(List<String> cells, Vocabulary vocabulary) {
    List<Setting> settings = new ArrayList<>();
    for (String part : cells.stream().flatMap(BETWEEN::splitAsStream).toList()) {
      Optional<Setting> setting = parse(part, vocabulary);
      if (setting.isEmpty()) {
        return List.of();
      }
      settings.add(setting.get());
    }
    return settings;
  }

  /** What it sets: a field's symbol, or the name of a fraction. */
  String key() {
    Field field = heading.field();
    return field == null ? ColumnNames.key(heading.text()) : field.symbol();
  }

  /** The amount that a setting of the composition states. */
  Amount amount(Context context) {
    return Amount.of(context.vocabulary().measure(heading.text(), -1, List.of()), number);
  }

  static Optional<Setting> parse(String text, Vocabulary vocabulary) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher parts =
        FORM.matcher(
            Typography.plain(Typography.withoutFootnote(text))
                .replaceFirst("= ?\\((.*±.*)\\)", "= $1"));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String unit = parts.group(3) == null ? "" : " [" + parts.group(3) + "]";
    Stream<String> names =
        parts.group(1) != null
            ? Stream.of(parts.group(1))
            : unit.isEmpty() ? Stream.empty() : Stream.of("T", "p");
    // A w with no unit, and of at most 1, is a mass fraction and no speed.
    boolean fraction =
        unit.isEmpty()
            && parts.group(2).matches("0([.,]\\d*)?|1([.,]0*)?")
            && HeadingResolver.FRACTION.matcher(String.valueOf(parts.group(1))).matches();
    return names
        .map(
            name ->
                fraction
                    ? Heading.other(name).as(Heading.Kind.COMPOSITION, null)
                    : vocabulary.heading(name + unit))
        .filter(
            heading ->
                heading.isSound()
                    && (heading.isState() || heading.kind() == Heading.Kind.COMPOSITION))
        .findFirst()
        .map(heading -> new Setting(heading, parts.group(2)));
  }
}
