package org.sonotherm.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A plot read back from its SVG as a reader would: by its ticks, its labels and its legend. */
final class ReadFigure {
  private static final String NUMBER = "(-?[\\d.]+)";

  /** A point in the units of the axes. */
  record Place(double x, double y) {}

  /** A line, a band or some markers, with the legend's entry of that colour. */
  record Mark(String label, Shape shape, List<Place> places) {}

  enum Shape {
    LINE,
    BAND,
    MARKERS
  }

  private final String svg;
  private final DoubleUnaryOperator across;
  private final DoubleUnaryOperator up;

  ReadFigure(String svg) {
    this.svg = svg;
    across = scale("<text x=\"" + NUMBER + "\" y=\"346\" text-anchor=\"middle\">([^<]+)<", 0);
    // A tick's label stands a little below it.
    up = scale("<text x=\"78\" y=\"" + NUMBER + "\" text-anchor=\"end\">([^<]+)<", 4.5);
  }

  static List<MatchResult> all(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).results().toList();
  }

  static double number(MatchResult found, int group) {
    return Double.parseDouble(found.group(group).replace('−', '-'));
  }

  private DoubleUnaryOperator scale(String tick, double shift) {
    List<MatchResult> ticks = all(tick, svg);
    MatchResult first = ticks.get(0);
    MatchResult last = ticks.get(ticks.size() - 1);
    double slope = (number(last, 2) - number(first, 2)) / (number(last, 1) - number(first, 1));
    return pixel -> number(first, 2) + slope * (pixel + shift - number(first, 1));
  }

  Place place(MatchResult pixels) {
    return new Place(across.applyAsDouble(number(pixels, 1)), up.applyAsDouble(number(pixels, 2)));
  }

  /** The size of a pixel in the units of the axes. */
  Place pixel() {
    return new Place(
        across.applyAsDouble(1) - across.applyAsDouble(0),
        up.applyAsDouble(0) - up.applyAsDouble(1));
  }

  /** The label of the horizontal or the vertical axis, as plain text. */
  String axis(boolean vertical) {
    return all("rotate\\(" + (vertical ? -90 : 0) + "\\)[^>]*>(.*?)</text>", svg)
        .get(0)
        .group(1)
        .replaceAll("<[^>]*>", "");
  }

  List<Mark> marks(Shape shape) {
    String data = all("<svg x=[^>]*>(.*?)</svg>", svg).get(0).group(1);
    List<MatchResult> legend =
        all("<path ([^>]*) d=\"[^\"]*\"/>\n<text x=\"480\"[^>]*>([^<]*)<", svg);
    List<Mark> marks = new ArrayList<>();
    for (MatchResult path : all("<path ([^>]*) d=\"([^\"]*)\"", data)) {
      if (shape(path.group(1)) == shape) {
        // Of the entries in its colour, one that is drawn just like it comes first.
        String label =
            Stream.concat(
                    legend.stream().filter(it -> it.group(1).equals(path.group(1))),
                    legend.stream().filter(it -> colour(it.group(1)).equals(colour(path.group(1)))))
                .map(it -> it.group(2))
                .findFirst()
                .orElse("");
        marks.add(
            new Mark(
                label,
                shape,
                all("[ML]" + NUMBER + " " + NUMBER, path.group(2)).stream()
                    .map(this::place)
                    .toList()));
      }
    }
    return marks;
  }

  /** The places of all marks of one shape. */
  List<Place> places(Shape shape) {
    return marks(shape).stream().flatMap(mark -> mark.places.stream()).toList();
  }

  private static Shape shape(String attributes) {
    return attributes.contains("fill-opacity")
        ? Shape.BAND
        : attributes.startsWith("fill") ? Shape.LINE : Shape.MARKERS;
  }

  private static String colour(String attributes) {
    return all("#\\w+", attributes).get(0).group();
  }
}
