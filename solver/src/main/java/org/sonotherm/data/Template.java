package org.sonotherm.data;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sonotherm.internal.text.Words;

/** Puts a finding's values in the place of its kind's placeholders. */
final class Template {
  private static final String ROWS = "rows";
  private static final int DIGITS = 6;

  private final Object[] arguments;
  private final Map<String, Object> named = new LinkedHashMap<>();

  Template(Object[] arguments) {
    this.arguments = arguments;
  }

  String fill(String pattern) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', from)) {
      int close = pattern.indexOf('}', open);
      String[] parts = pattern.substring(open + 1, close).split(":", -1);
      if (!named.containsKey(parts[0])) {
        if (named.size() == arguments.length) {
          throw new IllegalArgumentException("No value for {" + parts[0] + "} in: " + pattern);
        }
        named.put(parts[0], arguments[named.size()]);
      }
      Object value = named.getOrDefault(parts[0], "");
      text.append(pattern, from, open);
      text.append(
          parts[0].equals(ROWS)
              ? RowRanges.words(givenRows())
              : format(value, parts.length > 1 ? parts[1] : ""));
      from = close + 1;
    }
    return text.append(pattern, from, pattern.length()).toString();
  }

  Map<String, Object> values() {
    if (named.size() != arguments.length) {
      throw new IllegalArgumentException("More values than the placeholders " + named.keySet());
    }
    Map<String, Object> values = new LinkedHashMap<>(named);
    values.remove(ROWS);
    values.replaceAll((name, value) -> value instanceof Number ? value : value.toString());
    return values;
  }

  List<Origin> rows() {
    Set<Origin> origins = new LinkedHashSet<>();
    for (Object row : givenRows()) {
      origins.add(RowRanges.origin(row));
    }
    origins.remove(Origin.NONE);
    return List.copyOf(origins);
  }

  private Collection<?> givenRows() {
    Object rows = named.getOrDefault(ROWS, List.of());
    return rows instanceof Collection<?> many ? many : List.of(rows);
  }

  private static String format(Object value, String format) {
    if (format.equals("unsaid")) {
      return "";
    }
    if (!(value instanceof Double number)) {
      return value.toString();
    }
    return switch (format) {
      case "K" -> Words.kelvin(number);
      case "MPa" -> Words.megapascal(number);
      case "%" -> Words.percent(number);
      case "" -> Words.number(number, DIGITS);
      default -> Words.number(number, Integer.parseInt(format));
    };
  }
}
