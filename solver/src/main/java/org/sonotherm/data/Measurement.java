package org.sonotherm.data;

import java.util.OptionalDouble;

/**
 * One measured value.
 *
 * @param temperature in K
 * @param pressure in Pa; empty for a point on the saturation line whose pressure is not given
 * @param value in the unit of its data set's {@link Quantity}
 * @param uncertainty the stated total standard uncertainty (k = 1), in the value's unit
 * @param origin where it was read
 * @param temperatureUncertainty the standard uncertainty of the temperature in K; zero if none is
 *     stated
 * @param pressureUncertainty the same of the pressure, in Pa
 */
public record Measurement(
    double temperature,
    OptionalDouble pressure,
    double value,
    OptionalDouble uncertainty,
    Origin origin,
    double temperatureUncertainty,
    double pressureUncertainty) {

  /** Refuses numbers that are not finite or not positive; a pressure may be zero. */
  public Measurement {
    require(temperature > 0, temperature, "temperature", origin);
    require(pressure.orElse(0) >= 0, pressure.orElse(0), "pressure", origin);
    require(value > 0, value, "value", origin);
    require(uncertainty.orElse(0) >= 0, uncertainty.orElse(0), "uncertainty", origin);
    require(
        temperatureUncertainty >= 0, temperatureUncertainty, "temperature's uncertainty", origin);
    require(pressureUncertainty >= 0, pressureUncertainty, "pressure's uncertainty", origin);
  }

  /** A measurement that states no uncertainty for its temperature and pressure. */
  public Measurement(
      double temperature,
      OptionalDouble pressure,
      double value,
      OptionalDouble uncertainty,
      Origin origin) {
    this(temperature, pressure, value, uncertainty, origin, 0, 0);
  }

  /** A value at a temperature in K and a pressure in Pa. */
  public static Measurement at(double temperature, double pressure, double value) {
    return new Measurement(
        temperature, OptionalDouble.of(pressure), value, OptionalDouble.empty(), Origin.NONE);
  }

  /** A value of the saturated liquid at a temperature in K. */
  public static Measurement saturated(double temperature, double value) {
    return new Measurement(
        temperature, OptionalDouble.empty(), value, OptionalDouble.empty(), Origin.NONE);
  }

  /** This point with a stated total standard uncertainty, in the value's unit. */
  public Measurement withUncertainty(double standardUncertainty) {
    return new Measurement(
        temperature,
        pressure,
        value,
        OptionalDouble.of(standardUncertainty),
        origin,
        temperatureUncertainty,
        pressureUncertainty);
  }

  private static void require(boolean inRange, double number, String name, Origin origin) {
    if (!inRange || !Double.isFinite(number)) {
      String place = origin.file().isEmpty() ? "" : origin + ": ";
      throw new BadDataException(
          place
              + "the "
              + name
              + " is "
              + number
              + " in SI units, which cannot be. "
              + "Correct the number or its unit.");
    }
  }
}
