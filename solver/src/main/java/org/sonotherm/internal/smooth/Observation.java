package org.sonotherm.internal.smooth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.model.Stated;

/**
 * A measurement as the regression sees it.
 *
 * @param point the measurement
 * @param set the index of its data set
 * @param group the index of the points that share its scatter and its common error
 * @param run the index of the isotherm whose error it shares, or −1
 * @param correction what was added to its value
 * @param y the transform of the corrected value
 * @param sensitivity dy / d ln(value)
 * @param shape its random error as a multiple of its group's scatter
 * @param stated its stated relative standard uncertainty, or zero
 */
record Observation(
    Measurement point,
    int set,
    int group,
    int run,
    double correction,
    double y,
    double sensitivity,
    double shape,
    double stated) {

  /**
   * Stated uncertainties that differ by this factor, with none between, are of different apparatus.
   */
  private static final double OTHER_APPARATUS = 3;

  private static final int LEAST_IN_RUN = 3;
  private static final int MOST_RUNS = 30;

  /** The observations of some data sets, in an order that does not depend on that of the rows. */
  static List<Observation> of(List<DataSet> sets, Form form, Stated stated, Reduction reduction) {
    Transform transform = form.transform();
    Map<Measurement, Integer> runs = form.isCurve() ? Map.of() : runs(sets);
    // A wild value must not win itself a wild weight, so weights come from the bulk's range.
    double[] values =
        Isotherms.pooled(sets).stream().mapToDouble(Measurement::value).sorted().toArray();
    int tail = values.length < 4 ? 0 : 1 + values.length / 20;
    DoubleUnaryOperator typical =
        value -> Math.max(values[tail], Math.min(value, values[values.length - 1 - tail]));
    List<Observation> observations = new ArrayList<>();
    int group = 0;
    for (int set = 0; set < sets.size(); set++) {
      Quantity quantity = sets.get(set).quantity();
      ToDoubleFunction<Measurement> relative =
          point -> stated.of(quantity, point) / typical.applyAsDouble(point.value());
      for (List<Measurement> points : groups(sets.get(set).points(), relative)) {
        double middle = relative.applyAsDouble(points.get(points.size() / 2));
        points.sort(Isotherms.ORDER);
        for (Measurement point : points) {
          double correction = reduction.correction(quantity, point);
          double own = relative.applyAsDouble(point);
          observations.add(
              new Observation(
                  point,
                  set,
                  group,
                  runs.getOrDefault(point, -1),
                  correction,
                  transform.forward(point.temperature(), point.value() + correction),
                  transform.sensitivity(point.temperature(), typical.applyAsDouble(point.value())),
                  middle > 0 ? own / middle : 1,
                  own));
        }
        group++;
      }
    }
    return observations;
  }

  /** Numbers the isotherms; none if the points were not measured isotherm by isotherm. */
  private static Map<Measurement, Integer> runs(List<DataSet> sets) {
    List<List<Measurement>> isotherms =
        sets.stream()
            .flatMap(set -> Isotherms.of(set.points()).stream())
            .filter(isotherm -> isotherm.size() >= LEAST_IN_RUN)
            .toList();
    Map<Measurement, Integer> runs = new HashMap<>();
    for (int run = 0; run < isotherms.size() && isotherms.size() <= MOST_RUNS; run++) {
      for (Measurement point : isotherms.get(run)) {
        runs.put(point, run);
      }
    }
    return runs;
  }

  /** Splits a set at each wide gap in its stated uncertainties. */
  private static List<List<Measurement>> groups(
      List<Measurement> points, ToDoubleFunction<Measurement> stated) {
    List<Measurement> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.comparingDouble(stated));
    List<List<Measurement>> groups = new ArrayList<>();
    double previous = -1;
    for (Measurement point : sorted) {
      double own = stated.applyAsDouble(point);
      if (own > OTHER_APPARATUS * previous) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(point);
      previous = own;
    }
    return groups;
  }

  double temperature() {
    return point.temperature();
  }

  double pressure() {
    return point.pressure().orElse(0);
  }

  /** The standard deviation of y for a scatter of 1. */
  double spread() {
    return sensitivity * shape;
  }
}
