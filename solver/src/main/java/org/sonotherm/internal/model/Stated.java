package org.sonotherm.internal.model;

import java.util.List;
import java.util.Map;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.data.StatedUncertainty;

/**
 * Uncertainties stated for whole quantities. One for a value takes the place of the points' own.
 *
 * @param values by the quantities' line in the budget
 * @param temperature of every measured temperature
 * @param pressure of every measured pressure
 * @param placeInRows whether any point states an uncertainty of its own for T or p
 */
public record Stated(
    Map<Source, StatedUncertainty> values,
    StatedUncertainty temperature,
    StatedUncertainty pressure,
    boolean placeInRows) {

  /** Nothing stated. */
  public static final Stated NONE =
      new Stated(Map.of(), StatedUncertainty.ofAbsolute(0), StatedUncertainty.ofAbsolute(0), false);

  /** These uncertainties together with those that some points state for their T and p. */
  public Stated over(List<Measurement> points) {
    boolean any =
        points.stream().anyMatch(at -> at.temperatureUncertainty() + at.pressureUncertainty() > 0);
    return new Stated(values, temperature, pressure, any);
  }

  /** Whether an uncertainty is stated for any value of a data set. */
  public boolean covers(DataSet set) {
    return set.points().stream().anyMatch(point -> of(set.quantity(), point) > 0);
  }

  /** Whether an uncertainty is stated for temperature or pressure. */
  public boolean coversPlace() {
    return placeInRows || temperature.of(1) + pressure.of(1) > 0;
  }

  /** The stated total standard uncertainty of a point's value; zero if there is none. */
  public double of(Quantity quantity, Measurement point) {
    StatedUncertainty overall = values.get(Source.of(quantity));
    return overall != null ? overall.of(point.value()) : point.uncertainty().orElse(0);
  }

  /** The stated standard uncertainty of a point's temperature; zero if there is none. */
  public double ofTemperature(Measurement point) {
    return temperature.of(1) > 0
        ? temperature.of(point.temperature())
        : point.temperatureUncertainty();
  }

  /** The same of its pressure. */
  public double ofPressure(Measurement point) {
    if (point.pressure().isEmpty()) {
      return 0;
    }
    return pressure.of(1) > 0
        ? pressure.of(point.pressure().getAsDouble())
        : point.pressureUncertainty();
  }

  /**
   * Splits a point's stated uncertainty. That is a total: the part that the scatter does not
   * explain is common to the point's data set, and does not average away.
   *
   * @param scatter the standard deviation of the point's random error, in the value's unit
   * @param byTemperature the value's derivative with respect to T
   * @param byPressure the value's derivative with respect to p
   * @return the point's shift in each of the set's three independent common errors: those of the
   *     value, of the thermometer and of the pressure gauge
   */
  public double[] commonErrors(
      Quantity quantity,
      Measurement point,
      double scatter,
      double byTemperature,
      double byPressure) {
    double[] parts = {
      of(quantity, point), byTemperature * ofTemperature(point), byPressure * ofPressure(point)
    };
    double variance = parts[0] * parts[0] + parts[1] * parts[1] + parts[2] * parts[2];
    double unexplained =
        variance > scatter * scatter ? Math.sqrt(1 - scatter * scatter / variance) : 0;
    return new double[] {parts[0] * unexplained, parts[1] * unexplained, parts[2] * unexplained};
  }
}
