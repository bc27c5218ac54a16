package org.sonotherm.validation;

import org.sonotherm.eos.Branch;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;

/** The liquid of a reference equation of state. */
public record ReferenceLiquid(Fluid fluid) implements Truth {
  public static ReferenceLiquid of(String name) {
    return new ReferenceLiquid(Fluids.named(name));
  }

  @Override
  public State at(double temperature, double pressure) {
    FluidState state =
        fluid.at(
            temperature,
            pressure,
            temperature < fluid.criticalTemperature() ? Branch.LIQUID : Branch.STABLE);
    return new State(state.density(), state.cp(), state.cv(), state.soundSpeed());
  }

  @Override
  public double saturationPressure(double temperature) {
    return fluid.saturationAtTemperature(temperature).pressure();
  }
}
