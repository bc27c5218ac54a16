package org.sonotherm.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults that users have reported in other property libraries. */
class KnownFaultsTest {
  private final Fluid water = Fluids.named("water");
  private final Fluid co2 = Fluids.named("CO2");

  @Test
  void liquidAtExactlyItsSaturationPressure() {
    double pressure = water.saturationAtTemperature(373.16).pressure();
    for (Branch branch : List.of(Branch.STABLE, Branch.LIQUID)) {
      for (double p : new double[] {pressure, Math.nextDown(pressure), pressure * (1 - 5e-6)}) {
        assertThat(water.at(373.16, p, branch).density()).isCloseTo(958.3419, within(6e-5));
      }
    }
  }

  @Test
  void saturatedLiquidWater() {
    assertThat(water.saturationAtPressure(558497.35).liquid().density())
        .isCloseTo(911.2813, within(6e-5));
    assertThat(water.saturationAtTemperature(300).liquid().density())
        .isCloseTo(996.5130, within(6e-5));
  }

  @Test
  void liquidOnThePhaseBoundaryIsAnswered() {
    assertThat(co2.at(301, 6.86825e6, Branch.LIQUID).density())
        .isCloseTo(co2.saturationAtTemperature(301).liquid().density(), withinPercentage(0.01));
  }

  @Test
  void nearCriticalRootIsMechanicallyStable() {
    FluidState state = co2.at(303.914325231, 7341050);
    assertThat(state.cp()).isPositive();
    assertThat(state.isothermalCompressibility()).isPositive();
    assertThat(co2.atDensity(303.914325231, state.density()).pressure())
        .isCloseTo(7341050, within(0.01));
  }

  @Test
  void criticalPointGetsAMessage() {
    assertThatThrownBy(() -> co2.at(304.1282, 7.3773e6))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageContainingAll("critical point", "467.6");
    assertThatThrownBy(() -> co2.saturationAtTemperature(304.1282)).hasMessageContaining("467.6");
    assertThatThrownBy(() -> co2.saturationAtPressure(7.3773e6)).hasMessageContaining("467.6");
  }

  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void criticalIsochoreIsSmooth(String id) {
    Fluid fluid = Fluids.named(id);
    double t = 1.004 * fluid.criticalTemperature();
    FluidState on = fluid.atDensity(t, fluid.criticalDensity());
    FluidState beside = fluid.atDensity(t, fluid.criticalDensity() * (1 + 1e-9));
    assertThat(on.cp()).isCloseTo(beside.cp(), withinPercentage(1e-4));
    assertThat(on.soundSpeed()).isCloseTo(beside.soundSpeed(), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void ownTriplePointAndLimitsAreAccepted(String id) {
    Fluid fluid = Fluids.named(id);
    double triple = fluid.tripleTemperature();
    assertThat(fluid.at(triple, fluid.triplePressure(), Branch.LIQUID).density())
        .isCloseTo(
            fluid.saturationAtTemperature(triple).liquid().density(), withinPercentage(1e-5));
    assertThat(fluid.saturationAtPressure(fluid.triplePressure()).temperature())
        .isCloseTo(triple, within(0.02));
    Limits limits = fluid.limits();
    assertThat(fluid.at(limits.maxTemperature(), limits.maxPressure()).soundSpeed()).isPositive();
    double coldest = limits.minTemperature() < triple ? 208.566e6 : fluid.triplePressure() * 1.1;
    assertThat(fluid.at(limits.minTemperature(), coldest).phase()).isEqualTo(Phase.LIQUID);
  }

  @Test
  void solidIsRefusedWithTheLimitNamed() {
    assertThatThrownBy(() -> Fluids.named("nitrogen").at(50, 1e5))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageContaining("63.151 K");
    assertThatThrownBy(() -> Fluids.named("nitrogen").at(70, 1e8)).hasMessageContaining("melting");
    assertThatThrownBy(() -> water.at(260, 1e5)).hasMessageContaining("ice Ih");
    assertThatThrownBy(() -> water.at(280, 9e8)).hasMessageContaining("ice VI");
    assertThatThrownBy(() -> water.at(260, 210)).hasMessageContaining("sublimation");
  }
}
