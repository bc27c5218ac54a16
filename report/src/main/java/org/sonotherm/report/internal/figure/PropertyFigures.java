package org.sonotherm.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.text.Words;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.report.internal.plot.Axis;
import org.sonotherm.report.internal.plot.Pen;
import org.sonotherm.report.internal.plot.Plot;
import org.sonotherm.report.internal.plot.Series.Style;
import org.sonotherm.report.internal.plot.Xy;
import org.sonotherm.report.internal.table.Levels;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.PropertyTable;
import org.sonotherm.study.outcome.PropertyTable.Row;

/** Each derived property along a few isotherms: the measured ones, or else at round numbers. */
final class PropertyFigures {
  private static final int FEWEST_MEASURED = 3;
  private static final int STEPS = 24;

  /**
   * Measured temperatures wander, so at its very ends the domain spans few pressures. An isotherm
   * within this fraction of the range from an end takes its pressures from that far inside.
   */
  private static final double MARGIN = 0.01;

  private PropertyFigures() {}

  static List<Figure> of(Outcome outcome) {
    if (outcome.liquid().isobar().isPresent()) {
      return alongIsobar(outcome.liquid(), outcome.liquid().isobar().getAsDouble());
    }
    Map<String, List<Row>> isotherms = new LinkedHashMap<>();
    for (double temperature : temperatures(outcome)) {
      isotherms.put(
          Numbers.significant(temperature, 7) + " K", isotherm(outcome.liquid(), temperature));
    }
    return of(isotherms, Symbols.PRESSURE, row -> row.point().pressure() / 1e6, "");
  }

  /**
   * A figure for each property that some rows have.
   *
   * @param lines the rows of each curve, by its label
   * @param where ends each title
   */
  static List<Figure> of(
      Map<String, List<Row>> lines, Symbol across, ToDoubleFunction<Row> place, String where) {
    List<Figure> figures = new ArrayList<>();
    for (Property property : Property.values()) {
      Symbol symbol = Symbols.of(property);
      Function<Row, Xy> point =
          row -> new Xy(place.applyAsDouble(row), symbol.factor() * row.value(property));
      List<List<RowCurve>> curves = new ArrayList<>();
      lines.forEach((label, rows) -> curves.add(pieces(label, rows, property, point)));
      curves.removeIf(List::isEmpty);
      if (!curves.isEmpty()) {
        figures.add(figure(across, symbol, curves, where));
      }
    }
    return figures;
  }

  /**
   * The runs of rows that have a property. No line bridges the others, as one between a mixture's
   * pure liquids would: it would show values that were never derived.
   */
  private static List<RowCurve> pieces(
      String label, List<Row> rows, Property property, Function<Row, Xy> point) {
    List<RowCurve> pieces = new ArrayList<>();
    int first = 0;
    for (int end = 0; end <= rows.size(); end++) {
      if (end == rows.size() || !rows.get(end).has(property)) {
        if (end - first > 1) {
          pieces.add(new RowCurve(pieces.isEmpty() ? label : "", rows.subList(first, end), point));
        }
        first = end + 1;
      }
    }
    return pieces;
  }

  private static Figure figure(
      Symbol across, Symbol up, List<List<RowCurve>> curves, String where) {
    Plot plot = new Plot(across.axis(), up.axis());
    List<Row> rows =
        curves.stream().flatMap(List::stream).flatMap(curve -> curve.rows().stream()).toList();
    long doubted = rows.stream().filter(Row::doubted).count();
    for (int i = 0; i < curves.size(); i++) {
      for (RowCurve piece : curves.get(i)) {
        piece.draw(plot, Pen.of(i), Style.CURVE, doubted < rows.size());
      }
    }
    String name = "property-" + up.name().replace("/", "_over_");
    return Figure.of(name, up.words() + where, doubted > 0 ? "Dashed where unreliable." : "", plot);
  }

  private static List<Figure> alongIsobar(Liquid liquid, double pressure) {
    Interval range = temperatureRange(liquid.domain(), 0);
    if (range.width() < 2 * Levels.KELVIN) {
      return List.of();
    }
    List<Point> points =
        Arrays.stream(Chebyshev.nodes(range, STEPS + 1))
            .mapToObj(at -> new Point(at, pressure))
            .toList();
    Map<String, List<Row>> line =
        Map.of(Words.megapascal(pressure), PropertyTable.of(liquid, points).rows());
    return of(line, Symbols.TEMPERATURE, row -> row.point().temperature(), "");
  }

  private static List<Double> temperatures(Outcome outcome) {
    Interval range = temperatureRange(outcome.liquid().domain(), MARGIN);
    List<Measurement> points =
        outcome.provenance().sound().stream().flatMap(set -> set.points().stream()).toList();
    List<Double> measured =
        Levels.of(points, Measurement::temperature, Levels.KELVIN).stream()
            .filter(level -> level.members().size() > 1)
            .map(Levels.Level::nominal)
            .filter(range::contains)
            .toList();
    return measured.size() >= FEWEST_MEASURED
        ? Levels.few(measured, Pen.SERIES.size())
        : Axis.roundValues(range);
  }

  /** The domain's range, widened at each end by a fraction of its width. */
  private static Interval temperatureRange(Domain domain, double margin) {
    Interval range = new Interval(domain.minTemperature(), domain.maxTemperature());
    return range.widened(margin * range.width());
  }

  private static List<Row> isotherm(Liquid liquid, double temperature) {
    Domain domain = liquid.domain();
    double inside = temperatureRange(domain, -MARGIN).clamp(temperature);
    double low = domain.lowerPressure(inside);
    double step = (domain.upperPressure(inside) - low) / STEPS;
    List<Point> points =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(j -> new Point(temperature, low + j * step))
            .toList();
    return PropertyTable.of(liquid, points).rows();
  }
}
