package org.sonotherm.internal.model;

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
 */
public record Stated(
    Map<Source, StatedUncertainty> values,
    StatedUncertainty temperature,
    StatedUncertainty pressure) {

  /** Nothing stated. */
  public static final Stated NONE =
      new Stated(Map.of(), StatedUncertainty.ofAbsolute(0), StatedUncertainty.ofAbsolute(0));

  /** Whether an uncertainty is stated for any value of a data set. */
  public boolean covers(DataSet set) {
    return set.points().stream().anyMatch(point -> of(set.quantity(), point) > 0);
  }

  /** Whether an uncertainty is stated for temperature or pressure. */
  public boolean coversPlace() {
    return temperature.of(1) + pressure.of(1) > 0;
  }

  /** The stated total standard uncertainty of a point's value; zero if there is none. */
  public double of(Quantity quantity, Measurement point) {
    StatedUncertainty overall = values.get(Source.of(quantity));
    return overall != null ? overall.of(point.value()) : point.uncertainty().orElse(0);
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
      of(quantity, point),
      byTemperature * temperature.of(point.temperature()),
      point.pressure().isPresent() ? byPressure * pressure.of(point.pressure().getAsDouble()) : 0
    };
    double variance = parts[0] * parts[0] + parts[1] * parts[1] + parts[2] * parts[2];
    double unexplained =
        variance > scatter * scatter ? Math.sqrt(1 - scatter * scatter / variance) : 0;
    return new double[] {parts[0] * unexplained, parts[1] * unexplained, parts[2] * unexplained};
  }
}
