package org.sonotherm.internal.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sonotherm.liquid.Point;

/** Places of known density, from which the liquid's root is found at places nearby. */
final class Anchors {
  private static final int MOST = 500;

  private final List<Row> rows;
  private final double temperatureSpan;
  private final double pressureSpan;

  Anchors(List<Row> known) {
    this.rows = Selection.thinned(known, MOST);
    this.temperatureSpan = span(Observation::temperature);
    this.pressureSpan = span(Observation::pressure);
  }

  /** The density at the nearest place, in kg/m³. */
  double density(Point place) {
    double least = Double.POSITIVE_INFINITY;
    double density = Double.NaN;
    for (Row row : rows) {
      double across = (row.observation().temperature() - place.temperature()) / temperatureSpan;
      double along = (row.observation().pressure() - place.pressure()) / pressureSpan;
      if (across * across + along * along < least) {
        least = across * across + along * along;
        density = row.density();
      }
    }
    return density;
  }

  private double span(ToDoubleFunction<Observation> coordinate) {
    DoubleSummaryStatistics range =
        rows.stream().map(Row::observation).mapToDouble(coordinate).summaryStatistics();
    return range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
  }
}
