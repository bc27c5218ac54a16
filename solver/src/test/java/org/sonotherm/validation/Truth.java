package org.sonotherm.validation;

import java.util.List;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;

/** A liquid whose properties are known exactly, at (K, Pa). */
public interface Truth {
  /** The properties at one point, in SI units. */
  record State(double density, double cp, double cv, double soundSpeed) {
    /** One of the four. */
    public double value(Property property) {
      return switch (property) {
        case DENSITY -> density;
        case ISOBARIC_HEAT_CAPACITY -> cp;
        case ISOCHORIC_HEAT_CAPACITY -> cv;
        case SOUND_SPEED -> soundSpeed;
        default -> throw new IllegalArgumentException(property.toString());
      };
    }
  }

  State at(double temperature, double pressure);

  double saturationPressure(double temperature);

  /** Exact sound speeds at some points. */
  default DataSet sound(List<Point> points) {
    return sample("synthetic w", Quantity.SOUND_SPEED, Property.SOUND_SPEED, points);
  }

  /** Exact densities and c_p at some points. */
  default List<DataSet> start(List<Point> points) {
    return List.of(
        sample("synthetic rho", Quantity.DENSITY, Property.DENSITY, points),
        sample(
            "synthetic cp",
            Quantity.ISOBARIC_HEAT_CAPACITY,
            Property.ISOBARIC_HEAT_CAPACITY,
            points));
  }

  /** The mean absolute deviation of a derived liquid at some points, in per cent. */
  default double deviation(Liquid liquid, Property property, List<Point> points) {
    return points.stream()
        .mapToDouble(
            point -> {
              double derived = liquid.at(point.temperature(), point.pressure()).value(property);
              return 100
                  * Math.abs(
                      derived / at(point.temperature(), point.pressure()).value(property) - 1);
            })
        .average()
        .orElseThrow();
  }

  private DataSet sample(String name, Quantity quantity, Property property, List<Point> points) {
    return new DataSet(
        name,
        quantity,
        points.stream()
            .map(
                point ->
                    Measurement.at(
                        point.temperature(),
                        point.pressure(),
                        at(point.temperature(), point.pressure()).value(property)))
            .toList());
  }
}
