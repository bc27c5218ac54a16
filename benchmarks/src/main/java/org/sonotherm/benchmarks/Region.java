package org.sonotherm.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sonotherm.liquid.Point;

/** A rectangle of the (T, p) plane, in K and Pa. */
record Region(double coldest, double hottest, double lowest, double highest) {
  /** The point at these fractions of the two ranges. */
  Point at(double ofTemperature, double ofPressure) {
    return new Point(
        coldest + (hottest - coldest) * ofTemperature, lowest + (highest - lowest) * ofPressure);
  }

  /** Evenly spaced points, isotherm by isotherm. */
  List<Point> grid(int temperatures, int pressures) {
    return grid(even(temperatures), even(pressures));
  }

  /** The points at all pairs of these fractions, isotherm by isotherm. */
  List<Point> grid(double[] ofTemperature, double[] ofPressure) {
    List<Point> points = new ArrayList<>();
    for (double x : ofTemperature) {
      for (double y : ofPressure) {
        points.add(at(x, y));
      }
    }
    return points;
  }

  /** Evenly spaced fractions from 0 to 1; just 0 if there is to be one. */
  static double[] even(int count) {
    double[] fractions = new double[count];
    for (int i = 1; i < count; i++) {
      fractions[i] = i / (count - 1.0);
    }
    return fractions;
  }

  /** Fractions from 0 to 1 at the extrema of a Chebyshev polynomial. */
  static double[] chebyshev(int count) {
    return Arrays.stream(even(count)).map(x -> (1 - Math.cos(Math.PI * x)) / 2).toArray();
  }
}
