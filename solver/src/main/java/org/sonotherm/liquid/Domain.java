package org.sonotherm.liquid;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A region of the (T, p) plane between a lower and an upper edge. Each edge is a broken line in
 * order of temperature, and both span the same temperatures.
 *
 * @param lower the corners of the low-pressure edge
 * @param upper the corners of the high-pressure edge
 */
public record Domain(List<Point> lower, List<Point> upper) {
  /** Measured isotherms wander, so this fraction of each range beyond the edge counts as inside. */
  private static final double MARGIN = 0.01;

  /** Copies the edges, and refuses any that is too short or out of order. */
  public Domain {
    lower = List.copyOf(lower);
    upper = List.copyOf(upper);
    for (List<Point> edge : List.of(lower, upper)) {
      boolean ordered = edge.size() > 1;
      for (int i = 1; i < edge.size(); i++) {
        ordered &= edge.get(i).temperature() > edge.get(i - 1).temperature();
      }
      if (!ordered) {
        throw new IllegalArgumentException("An edge needs two or more rising temperatures");
      }
    }
  }

  /** The lowest temperature, in K. */
  public double minTemperature() {
    return lower.get(0).temperature();
  }

  /** The highest temperature, in K. */
  public double maxTemperature() {
    return lower.get(lower.size() - 1).temperature();
  }

  /** The lowest pressure, in Pa. */
  public double minPressure() {
    return lower.stream().mapToDouble(Point::pressure).min().orElseThrow();
  }

  /** The highest pressure, in Pa. */
  public double maxPressure() {
    return upper.stream().mapToDouble(Point::pressure).max().orElseThrow();
  }

  /** The pressure of the lower edge in Pa, at a temperature in K or the nearest that it has. */
  public double lowerPressure(double temperature) {
    return along(lower, temperature);
  }

  /** The pressure of the upper edge in Pa, at a temperature in K or the nearest that it has. */
  public double upperPressure(double temperature) {
    return along(upper, temperature);
  }

  /**
   * Whether a point (K, Pa) lies inside, or within 1 % of the ranges of T and p beyond the edge.
   */
  public boolean contains(double temperature, double pressure) {
    double slack = MARGIN * (maxTemperature() - minTemperature());
    boolean inRange =
        temperature >= minTemperature() - slack && temperature <= maxTemperature() + slack;
    if (!inRange || pressure < 0) {
      return false;
    }
    if (pressure >= lowerPressure(temperature) && pressure <= upperPressure(temperature)) {
      return true;
    }
    double margin = MARGIN * (maxPressure() - minPressure());
    return pressure >= near(lower, temperature, slack).getMin() - margin
        && pressure <= near(upper, temperature, slack).getMax() + margin;
  }

  /** The pressures that an edge takes within some distance of a temperature. */
  private static DoubleSummaryStatistics near(List<Point> edge, double temperature, double slack) {
    DoubleSummaryStatistics pressures = new DoubleSummaryStatistics();
    pressures.accept(along(edge, temperature - slack));
    pressures.accept(along(edge, temperature + slack));
    for (Point corner : edge) {
      if (Math.abs(corner.temperature() - temperature) <= slack) {
        pressures.accept(corner.pressure());
      }
    }
    return pressures;
  }

  private static double along(List<Point> edge, double temperature) {
    Point left = edge.get(0);
    if (temperature <= left.temperature()) {
      return left.pressure();
    }
    for (int i = 1; i < edge.size(); i++) {
      Point right = edge.get(i);
      if (temperature <= right.temperature()) {
        double fraction =
            (temperature - left.temperature()) / (right.temperature() - left.temperature());
        return left.pressure() + fraction * (right.pressure() - left.pressure());
      }
      left = right;
    }
    return left.pressure();
  }
}
