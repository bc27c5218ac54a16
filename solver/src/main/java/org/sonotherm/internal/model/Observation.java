package org.sonotherm.internal.model;

import java.util.Comparator;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.Point;

/**
 * One measured value on its way through the solver.
 *
 * @param id its place among all the rows that were given, from 0. It tells a row from a copy, and
 *     stays the same whatever else is changed
 * @param instrument what it was measured with
 * @param composition its place on the system's axis of composition; 1 for a pure liquid
 * @param compositionUncertainty the stated standard uncertainty of that; zero if there is none
 * @param pressure in Pa: its own, or else the saturation pressure once that is known
 * @param slope dp/dT of the saturation line in Pa/K, for a point that lies on it; else zero
 * @param stated its relative standard uncertainty, those of T and p included; zero if there is none
 */
public record Observation(
    int id,
    Instrument instrument,
    Measurement point,
    double composition,
    double compositionUncertainty,
    double pressure,
    double slope,
    double stated) {
  /** By composition, temperature, pressure and value. */
  public static final Comparator<Observation> ORDER =
      Comparator.comparingDouble(Observation::composition)
          .thenComparingDouble(Observation::temperature)
          .thenComparingDouble(Observation::pressure)
          .thenComparingDouble(Observation::value);

  /**
   * What the rows that share their systematic errors have in common.
   *
   * @param number tells it from others of the same name
   */
  public record Instrument(int number, String name, Quantity quantity) {}

  /** A value of a pure liquid that is none of the given rows, with a relative uncertainty. */
  public static Observation of(Quantity quantity, Measurement point, double stated) {
    Instrument none = new Instrument(-1, "", quantity);
    return new Observation(-1, none, point, 1, 0, point.pressure().orElse(0), 0, stated);
  }

  /** What was measured. */
  public Quantity quantity() {
    return instrument.quantity();
  }

  /** Its line in the budget. */
  public Source source() {
    return Source.of(quantity());
  }

  /** T, in K. */
  public double temperature() {
    return point.temperature();
  }

  /** The measured value. */
  public double value() {
    return point.value();
  }

  /** What a state at its place gives for it. For c_σ that is Bijedić and Neimarlija's Eq. 13. */
  public double valueIn(BaseState state) {
    return switch (quantity()) {
      case SOUND_SPEED -> state.soundSpeed();
      case DENSITY -> state.density();
      case SATURATION_HEAT_CAPACITY ->
          state.cp() - temperature() * state.expansivity() * slope / state.density();
      default -> state.cp();
    };
  }

  /** Its temperature and pressure. */
  public Point place() {
    return new Point(point.temperature(), pressure);
  }

  /**
   * How far it lies from another. A kelvin changes a liquid's properties about as much as a
   * megapascal does, or a hundredth of the range of composition.
   */
  public double distance(Observation other) {
    return distance(other.composition, other.temperature(), other.pressure);
  }

  /** The same of a composition, a temperature in K and a pressure in Pa. */
  public double distance(double otherComposition, double otherTemperature, double otherPressure) {
    double across = 100 * (composition - otherComposition);
    double warmer = temperature() - otherTemperature;
    double higher = (pressure - otherPressure) / 1e6;
    return Math.sqrt(across * across + warmer * warmer + higher * higher);
  }

  /** Whether it is of the saturated liquid. */
  public boolean saturated() {
    return point.pressure().isEmpty() || quantity() == Quantity.SATURATION_HEAT_CAPACITY;
  }

  /** This observation on a saturation line that has a pressure in Pa and a slope in Pa/K there. */
  public Observation onSaturationLine(double ofLine, double slopeOfLine) {
    double own = point.pressure().orElse(ofLine);
    return new Observation(
        id, instrument, point, composition, compositionUncertainty, own, slopeOfLine, stated);
  }

  /** This observation at another composition, which has some uncertainty. */
  public Observation at(double other, double uncertainty) {
    return new Observation(id, instrument, point, other, uncertainty, pressure, slope, stated);
  }

  /** This observation with another relative uncertainty. */
  public Observation withStated(double relative) {
    return new Observation(
        id, instrument, point, composition, compositionUncertainty, pressure, slope, relative);
  }
}
