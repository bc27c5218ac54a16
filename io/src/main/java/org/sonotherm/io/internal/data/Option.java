package org.sonotherm.io.internal.data;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Stream;

/** The reading options, each with the form of its value, and that form in words. */
public enum Option {
  MOLAR_MASS(Option.MASS, "a molar mass in g/mol, such as 92.138"),
  MOLAR_MASSES(
      Option.MASS + " *, *" + Option.MASS, "two molar masses in g/mol, such as 46.068,18.015"),
  SOLUTE(".+", "a name or a formula, such as glycine"),
  SOLUTE_MOLAR_MASS(Option.MASS, "a molar mass in g/mol, such as 75.067"),
  UNIT(Option.PAIR, "a quantity and its unit, such as p=bar"),
  ACTUAL_UNIT(Option.PAIR, "a quantity and its unit, such as p=bar"),
  COLUMN(Option.PAIR, "a quantity and a header, such as w=c2"),
  CONSTANT(Option.PAIR, "a quantity and its value, such as p=0.101325MPa"),
  WHERE("[^=]+=.*", "a column and a value, such as sample=A"),
  MATRIX("(?s).+", "a header, such as w/(m/s)"),
  COMPOSITION("(?s).+", "a number, such as 0.25"),
  COMPOSITION_TOLERANCE(".+", "a difference, such as 0.002"),
  COVERAGE_FACTOR("[1-9](\\.\\d+)?", "a number such as 1 or 2"),
  DECIMAL_MARK("point|comma", "point or comma"),
  ENCODING("\\p{Alnum}[\\w.:+-]*", "the name of an encoding, such as UTF-8 or windows-1250");

  private static final String MASS = "0*[1-9]\\d{0,4}(\\.\\d*)?";
  private static final String PAIR = "[^=]+=.+";

  private final String form;
  private final String expected;

  Option(String form, String expected) {
    this.form = form;
    this.expected = expected;
  }

  /** Its name as typed, without the dashes before it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Option named(String key) {
    return Stream.of(values())
        .filter(it -> it.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No reading option is named " + key));
  }

  /** The value without spaces around it. Refuses one that the option does not take. */
  String checked(String value) {
    String text = value.strip();
    if (!text.matches(form)
        || (this == COMPOSITION_TOLERANCE && !(Amount.parse(text) >= 0))
        || (this == ENCODING && !Charset.isSupported(text))) {
      throw Message.BAD_OPTION.error(key(), value, expected);
    }
    return text;
  }
}
