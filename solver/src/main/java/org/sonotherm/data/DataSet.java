package org.sonotherm.data;

import java.util.List;
import java.util.function.Predicate;

/**
 * Measurements of one quantity by one apparatus. They share one scatter and one systematic error.
 *
 * @param name what messages and reports call the set
 * @param quantity what was measured
 * @param points the measurements, in any order
 */
public record DataSet(String name, Quantity quantity, List<Measurement> points) {
  /** Copies the points. */
  public DataSet {
    points = List.copyOf(points);
  }

  /** This set with only the points that pass a test. */
  public DataSet filter(Predicate<Measurement> test) {
    return new DataSet(name, quantity, points.stream().filter(test).toList());
  }
}
