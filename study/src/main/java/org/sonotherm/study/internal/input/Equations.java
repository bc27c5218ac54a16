package org.sonotherm.study.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Branch;
import org.sonotherm.eos.EquationUncertainty;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.OutOfRangeException;
import org.sonotherm.eos.Saturation;

/** Reference equations as a request names and uses them. */
public final class Equations {
  private Equations() {}

  /**
   * The liquid, even if a little supercooled or superheated; empty beyond the equation's limits.
   */
  public static Optional<FluidState> liquid(Fluid fluid, double temperature, double pressure) {
    return within(() -> fluid.at(temperature, pressure, Branch.LIQUID))
        .or(() -> within(() -> fluid.at(temperature, pressure, Branch.METASTABLE_LIQUID)));
  }

  /** p_σ in Pa; empty beyond the ends of the line. */
  public static OptionalDouble vapourPressure(Fluid fluid, double temperature) {
    return within(() -> fluid.saturationAtTemperature(temperature)).stream()
        .mapToDouble(Saturation::pressure)
        .findAny();
  }

  /** Empty beyond the equation's limits. */
  static <T> Optional<T> within(Supplier<T> answer) {
    try {
      return Optional.of(answer.get());
    } catch (OutOfRangeException e) {
      return Optional.empty();
    }
  }

  /** One quantity of a state. */
  public static double value(FluidState state, Quantity quantity) {
    return switch (quantity) {
      case SOUND_SPEED -> state.soundSpeed();
      case DENSITY -> state.density();
      case ISOBARIC_HEAT_CAPACITY -> state.cp();
      case ISOCHORIC_HEAT_CAPACITY -> state.cv();
      case SATURATION_HEAT_CAPACITY -> throw new IllegalArgumentException("c_σ needs both phases");
    };
  }

  static EquationUncertainty.Of property(Quantity quantity) {
    return quantity == Quantity.SOUND_SPEED
        ? EquationUncertainty.Of.SOUND_SPEED
        : quantity == Quantity.DENSITY
            ? EquationUncertainty.Of.DENSITY
            : EquationUncertainty.Of.HEAT_CAPACITY;
  }

  static DataSet dataSet(Fluid fluid, Quantity quantity, List<FluidState> states) {
    return new DataSet(
        fluid.id(),
        quantity,
        states.stream()
            .map(
                state ->
                    Measurement.at(state.temperature(), state.pressure(), value(state, quantity)))
            .toList());
  }
}
