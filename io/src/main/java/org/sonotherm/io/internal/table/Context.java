package org.sonotherm.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Notes;
import org.sonotherm.io.internal.data.Option;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.internal.unit.Conversion;
import org.sonotherm.io.internal.unit.Unit;
import org.sonotherm.io.model.Field;

/** What all steps of reading one table share. */
record Context(Grid grid, Vocabulary vocabulary, Numerals numerals, Notes notes) {
  /** A unit that an option gives by its size, such as 98.0665 kPa. */
  private static final Pattern MULTIPLE =
      Pattern.compile("((?:[1-9]\\d{0,9}\\.?|0\\.0{0,12}[1-9])\\d{0,15}) ?[*·]? ?(\\p{L}.*)");

  static Context of(Grid grid, List<Field> wanted, Options options) {
    Notes notes = new Notes(grid.name(), grid::origin);
    return new Context(
        grid, new Vocabulary(wanted, options), new Numerals(grid, options, notes), notes);
  }

  Options options() {
    return vocabulary.options();
  }

  boolean wants(@Nullable Field field) {
    return field != null && vocabulary.wanted().contains(field);
  }

  /** The meaning of a header cell. */
  Heading heading(String text) {
    return vocabulary.heading(text);
  }

  /** The row cut into cells on the assumption that it holds headings. */
  Row asHeadings(Row row) {
    return grid.asHeadings(row, vocabulary);
  }

  BadDataException error(int line, Message kind, Object... values) {
    return kind.error(Stream.concat(Stream.of(grid.origin(line)), Stream.of(values)).toArray());
  }

  /** The unit that --actual-unit, or else --unit, gives to a field. */
  Optional<String> givenUnit(Field field) {
    return vocabulary
        .given(Option.ACTUAL_UNIT, field)
        .or(() -> vocabulary.given(Option.UNIT, field));
  }

  /** The unit of a column of values: its own if that is understood and not overruled. */
  String unitText(Heading heading, Field field) {
    return heading.fits() && vocabulary.given(Option.ACTUAL_UNIT, field).isEmpty()
        ? heading.unitText()
        : givenUnit(field).orElse(heading.unitText());
  }

  /** From the numbers under a heading to the field's unit. */
  Conversion conversion(Heading heading, Field field, int line) {
    String name = Typography.quote(heading.text());
    String text = heading.isValue() ? unitText(heading, field) : heading.unitText();
    boolean own = text.equals(heading.unitText());
    if (text.isEmpty() && !Unit.of(field).isNumber()) {
      throw error(line, Message.UNIT_MISSING, name, field.name(), field.header(), field.symbol());
    }
    String example =
        field.unit()
            + (field.equals(Field.PRESSURE) ? ", bar or MPa, for the absolute pressure" : "");
    Matcher multiple = MULTIPLE.matcher(own || Unit.parse(text).isPresent() ? "" : text);
    double factor = multiple.matches() ? Double.parseDouble(multiple.group(1)) : 1;
    String symbol = multiple.matches() ? multiple.group(2) : text.isEmpty() ? "1" : text;
    Unit unit = Unit.parse(symbol, field).orElse(null);
    if (unit == null) {
      String quoted = Typography.quote(text);
      throw own
          ? error(line, Message.UNIT_UNKNOWN, quoted, name, field.name(), example, field.symbol())
          : error(line, Message.UNIT_OPTION_UNKNOWN, quoted, field.name(), example);
    }
    if ((!own || scale(heading) != heading.scale()) && !heading.unitText().isEmpty()) {
      notes.add(line, heading.fits() ? Message.UNIT_CORRECTED : Message.UNIT_REPLACED, name, text);
    }
    if (heading.isValue()) {
      givenUnit(field)
          .filter(
              given ->
                  own && Unit.parse(given).filter(it -> it.factor() == unit.factor()).isEmpty())
          .ifPresent(given -> notes.add(line, Message.UNIT_OPTION_UNUSED, name, given));
      if (text.matches("(?i)\\W*d(eci)?bars?\\W*")) {
        notes.add(line, Message.GAUGE_PRESSURE, name);
      }
    }
    if (scale(heading) != 1) {
      notes.add(line, Message.SCALED_COLUMN, name, heading.scale());
    }
    return unit.to(field, grid.origin(line), heading.text()).scaledBy(scale(heading) / factor);
  }

  /**
   * The factor that a heading states, unless --actual-unit replaces that with the rest of its unit.
   */
  double scale(Heading heading) {
    Field field = heading.field();
    return field != null
            && heading.isValue()
            && vocabulary.given(Option.ACTUAL_UNIT, field).isPresent()
        ? 1
        : heading.scale();
  }

  /** A setting's value in its field's unit. */
  double value(Setting setting, Field field, Row row, boolean typed) {
    double number = numerals.read(setting.number(), typed, row.line(), field.name()).value();
    return conversion(setting.heading(), field, row.line()).apply(number, options().molarMass());
  }
}
