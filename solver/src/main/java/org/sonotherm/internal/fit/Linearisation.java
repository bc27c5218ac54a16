package org.sonotherm.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.MathArrays;

/** The rows' equations for a step from an estimate, condensed set by set. */
final class Linearisation {
  private final Estimate estimate;
  private final Map<Integer, Triangle> triangles = new HashMap<>();

  /** Leaves out the rows at which the estimate has no state. */
  Linearisation(List<Row> rows, Estimate estimate) {
    this.estimate = estimate;
    for (Row row : rows) {
      row.response(estimate)
          .ifPresent(response -> triangle(row.set()).add(row.equation(estimate, response)));
    }
  }

  Estimate estimate() {
    return estimate;
  }

  /** The number of a set's rows. */
  int count(int set) {
    return triangle(set).count();
  }

  /** A set's equations, laid out as {@link Row#equation} lays them out, divided by its scatter. */
  List<double[]> equations(int set, double scatter) {
    return triangle(set).rows().stream().map(row -> MathArrays.scale(1 / scatter, row)).toList();
  }

  private Triangle triangle(int set) {
    return triangles.computeIfAbsent(set, unused -> new Triangle(estimate.size() + 1));
  }
}
