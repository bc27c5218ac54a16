package org.sonotherm.internal.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;

/**
 * Doubts about low pressures. A domain's margin is a share of its whole range of pressure, so it
 * may reach into the vapour, or far from the data where the liquid is soft.
 *
 * @param boiling p_σ in Pa at T in K, if it is known. It may throw beyond its range
 */
public record LowerEdge(Domain domain, StateField field, Optional<DoubleUnaryOperator> boiling) {
  /** Why the state at a place is in doubt, if it is. */
  public Optional<Finding> doubt(Point place) {
    double temperature = place.temperature();
    double pressure = place.pressure();
    OptionalDouble saturation = saturation(temperature);
    double floor = floor(temperature);
    boolean boils =
        saturation.isPresent()
            && Math.abs(pressure / saturation.getAsDouble() - 1) < StateConstants.EDGE_ERROR;
    // Zero is the same in any unit.
    if (pressure > 0
        && pressure < Ambient.LOWEST
        && !boils
        && below(pressure, floor, StateConstants.EDGE_ERROR)) {
      return Optional.of(Message.PRESSURE_NOT_IN_PASCAL.with(pressure));
    }
    if (saturation.isPresent()
        && below(pressure, saturation.getAsDouble(), StateConstants.EDGE_ERROR / 2)) {
      return Optional.of(Message.BELOW_SATURATION.with());
    }
    if (!below(pressure, floor, StateConstants.EDGE_ERROR)) {
      return Optional.empty();
    }
    if (saturation.isEmpty()
        && floor(domain.maxTemperature()) >= StateConstants.BOILING_RISE * domain.minPressure()) {
      return Optional.of(Message.MAY_BOIL.with());
    }
    return density(temperature, pressure)
            >= (1 - StateConstants.MOST_EXPANSION) * density(temperature, floor)
        ? Optional.empty()
        : Optional.of(Message.BELOW_MEASURED_PRESSURES.with());
  }

  private static boolean below(double pressure, double line, double share) {
    return line - pressure > Math.max(share * line, StateConstants.LEAST_GAP);
  }

  private double density(double temperature, double pressure) {
    return field.at(temperature, pressure).map(BaseState::density).orElse(Double.NaN);
  }

  private OptionalDouble saturation(double temperature) {
    try {
      return boiling.isPresent()
          ? OptionalDouble.of(boiling.get().applyAsDouble(temperature))
          : OptionalDouble.empty();
    } catch (RuntimeException beyondItsEnds) {
      return OptionalDouble.empty();
    }
  }

  /** The edge near a temperature: at either end, a wandering isotherm makes it leap. */
  private double floor(double temperature) {
    double window =
        StateConstants.EDGE_WINDOW * (domain.maxTemperature() - domain.minTemperature());
    return Math.min(
        domain.lowerPressure(temperature - window), domain.lowerPressure(temperature + window));
  }
}
