package org.sonotherm.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonotherm.internal.text.Words;

/** Names some rows in few words, as in "sound.csv, lines 3-17, 20; paper.xml#2, point 5". */
final class RowRanges {
  private static final int MOST_RANGES = 5;

  /** An archive's rows have no lines, and their origin is named after their number in the set. */
  private static final Pattern POINT = Pattern.compile("(.+), point (\\d{1,9})");

  /** A file or a data set, and the word for its rows. That is empty if they have no numbers. */
  private record Place(String name, String row) {}

  private RowRanges() {}

  /** The first few ranges of some measurements or origins, and how many more rows there are. */
  static String words(Collection<?> rows) {
    List<String> named = new ArrayList<>();
    int left = MOST_RANGES;
    int more = 0;
    for (Map.Entry<Place, NavigableSet<Integer>> entry : byPlace(rows).entrySet()) {
      NavigableSet<Integer> numbers = entry.getValue();
      int all = numbers.size();
      List<String> ranges = new ArrayList<>();
      for (; left > 0 && !numbers.isEmpty(); left--) {
        ranges.add(takeRange(numbers));
      }
      more += numbers.size();
      Place place = entry.getKey();
      if (!ranges.isEmpty()) {
        String word = place.row + (all > 1 ? "s " : " ");
        named.add(
            place.name + (place.row.isEmpty() ? "" : ", " + word + String.join(", ", ranges)));
      }
    }
    return String.join("; ", named) + (more > 0 ? " and " + more + " more" : "");
  }

  /** Removes the lowest run of consecutive numbers, and names it. */
  private static String takeRange(NavigableSet<Integer> numbers) {
    int from = numbers.first();
    int end = from;
    while (numbers.remove(end)) {
      end++;
    }
    return end == from + 1 ? Integer.toString(from) : from + "-" + (end - 1);
  }

  private static Map<Place, NavigableSet<Integer>> byPlace(Collection<?> rows) {
    Map<Place, NavigableSet<Integer>> places = new LinkedHashMap<>();
    for (Object row : rows) {
      Origin origin = origin(row);
      Place place = new Place(origin.file(), "line");
      int number = origin.line();
      if (number == 0) {
        Matcher point = POINT.matcher(origin.file());
        if (point.matches()) {
          place = new Place(point.group(1), "point");
          number = Integer.parseInt(point.group(2));
        } else {
          place =
              new Place(
                  origin.file().isEmpty() && row instanceof Measurement one
                      ? state(one)
                      : origin.file(),
                  "");
        }
      }
      places.computeIfAbsent(place, first -> new TreeSet<>()).add(number);
    }
    return places;
  }

  /** That of a measurement, or the origin itself. */
  static Origin origin(Object row) {
    return row instanceof Measurement point ? point.origin() : (Origin) row;
  }

  private static String state(Measurement point) {
    return Words.kelvin(point.temperature())
        + (point.pressure().isPresent()
            ? ", " + Words.megapascal(point.pressure().getAsDouble())
            : "");
  }
}
