package org.sonotherm.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.eos.internal.file.Catalogue;
import org.sonotherm.eos.internal.lines.SolidLine;

class FluidTest {
  private final Fluid water = Fluids.named("water");

  @Test
  void namedBranchRefusesTheOtherPhase() {
    assertThatThrownBy(() -> water.at(380, 1e5, Branch.LIQUID))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageContaining("saturation pressure is 0.1288");
    assertThatThrownBy(() -> water.at(300, 1e5, Branch.VAPOUR)).hasMessageContaining("no vapour");
    assertThatThrownBy(() -> water.at(700, 1e5, Branch.LIQUID)).hasMessageContaining("no liquid");
    assertThatThrownBy(() -> water.atDensity(400, 1, Branch.LIQUID))
        .hasMessageContaining("no liquid");
  }

  @Test
  void metastableStatesOnRequest() {
    FluidState superheated = water.at(380, 1e5, Branch.METASTABLE_LIQUID);
    assertThat(superheated.phase()).isEqualTo(Phase.METASTABLE_LIQUID);
    FluidState saturated = water.saturationAtTemperature(380).liquid();
    double shrink = saturated.isothermalCompressibility() * (1e5 - saturated.pressure());
    assertThat(superheated.density()).isCloseTo(saturated.density() * (1 + shrink), within(1e-5));
    assertThat(water.at(250, 1e5, Branch.METASTABLE_LIQUID).phase())
        .isEqualTo(Phase.METASTABLE_LIQUID);
    assertThat(water.at(300, -1e7, Branch.METASTABLE_LIQUID).density()).isBetween(990.0, 996.0);
    assertThat(water.at(400, 2.6e5, Branch.METASTABLE_VAPOUR).phase())
        .isEqualTo(Phase.METASTABLE_VAPOUR);
    assertThatThrownBy(() -> water.at(640, 1e6, Branch.METASTABLE_LIQUID))
        .hasMessageContaining("spinodal");
    assertThatThrownBy(() -> water.at(230, 1e5, Branch.METASTABLE_LIQUID))
        .hasMessageContaining("235 K");
  }

  @Test
  void spinodalsAreWhereTheIsothermTurns() {
    for (Spinodal end : List.of(water.vapourSpinodal(600), water.liquidSpinodal(600))) {
      assertThat(water.isotherm(600).slope(end.density())).isCloseTo(0, within(1e-3));
    }
    assertThat(water.saturationAtTemperature(600).pressure())
        .isStrictlyBetween(
            water.liquidSpinodal(600).pressure(), water.vapourSpinodal(600).pressure());
  }

  @Test
  void twoPhaseDensityIsRefused() {
    assertThatThrownBy(() -> water.atDensity(500, 322)).hasMessageContaining("two-phase");
    assertThatThrownBy(() -> water.atDensity(500, 322, Branch.METASTABLE_LIQUID))
        .hasMessageContaining("spinodal");
  }

  /** Otherwise a frozen state just beyond the line's end would pass for a liquid. */
  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void meltingLineReachesTheHighestPressure(String id) {
    Fluid fluid = Fluids.named(id);
    List<SolidLine> lines = Catalogue.definition(id).melting();
    if (lines.isEmpty()) {
      assertThatThrownBy(() -> fluid.melting(300)).hasMessageContaining("no melting line");
      return;
    }
    double end = lines.stream().mapToDouble(SolidLine::maxTemperature).max().orElseThrow();
    // Ethanol's line ends 10 MPa short, as the manual says.
    double reach = fluid.limits().maxPressure() - (id.startsWith("ethanol") ? 10e6 : 0);
    assertThat(fluid.melting(end).get(0).pressure()).isGreaterThan(reach);
    assertThatThrownBy(() -> fluid.melting(end + 1)).hasMessageContaining("melting line runs");
  }

  @Test
  void waterAtTheIcePointIsLiquid() {
    assertThat(water.at(273.15, 101325).density()).isCloseTo(999.843, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1, 0, 1e30})
  void nonsenseIsRefused(double bad) {
    List<Runnable> calls =
        List.of(
            () -> water.at(bad, 1e5),
            () -> water.at(300, bad),
            () -> water.atDensity(300, bad),
            () -> water.saturationAtTemperature(bad),
            () -> water.saturationAtPressure(bad),
            () -> water.secondVirial(bad));
    calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(OutOfRangeException.class));
  }

  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void coefficientsAreTheSlopesThatDefineThem(String id) {
    Fluid fluid = Fluids.named(id);
    double t = 0.85 * fluid.criticalTemperature();
    double p = 1.5 * fluid.criticalPressure();
    FluidState state = fluid.at(t, p);
    assertClose(state.isothermalThrottling(), slope(x -> fluid.at(t, x).enthalpy(), p));
    assertClose(state.cp(), slope(x -> fluid.at(x, p).enthalpy(), t));
    assertClose(state.entropy(), -slope(x -> fluid.at(x, p).gibbsEnergy(), t));
    assertClose(state.expansivity(), -slope(x -> Math.log(fluid.at(x, p).density()), t));
    assertClose(
        state.isothermalCompressibility(), slope(x -> Math.log(fluid.at(t, x).density()), p));
    assertClose(
        state.thermalPressureCoefficient(),
        slope(x -> fluid.atDensity(x, state.density()).pressure(), t));
    assertClose(state.jouleThomson(), -slope(x -> fluid.at(t, x).enthalpy(), p) / state.cp());
    assertClose(
        state.isentropicTemperaturePressure(),
        -slope(x -> fluid.at(t, x).entropy(), p) / slope(x -> fluid.at(x, p).entropy(), t));
    assertClose(
        state.isentropicCompressibility(), 1 / (state.density() * Math.pow(state.soundSpeed(), 2)));

    Saturation line = fluid.saturationAtTemperature(t);
    assertClose(line.pressureSlope(), slope(x -> fluid.saturationAtTemperature(x).pressure(), t));
    assertClose(
        line.liquidHeatCapacity(),
        t * slope(x -> fluid.saturationAtTemperature(x).liquid().entropy(), t));
    assertClose(
        line.vapourHeatCapacity(),
        t * slope(x -> fluid.saturationAtTemperature(x).vapour().entropy(), t));
  }

  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void virialCoefficientsAreTheLowDensityLimits(String id) {
    Fluid fluid = Fluids.named(id);
    double t = 0.93 * fluid.criticalTemperature();
    VirialCoefficient b = fluid.secondVirial(t);
    double step = 1e-6 * fluid.criticalDensity();
    DoubleUnaryOperator excess = rho -> fluid.isotherm(t).residual(rho).d() / rho;
    assertThat(b.value()).isCloseTo(excess.applyAsDouble(step), withinPercentage(1e-3));
    assertThat(fluid.thirdVirial(t))
        .isCloseTo(
            (excess.applyAsDouble(2 * step) - excess.applyAsDouble(step)) / step,
            withinPercentage(0.1));
    assertClose(b.slope(), slope(x -> fluid.secondVirial(x).value(), t));
    assertClose(b.curvature(), slope(x -> fluid.secondVirial(x).slope(), t));
    assertClose(b.throttling(), fluid.at(t, 1e-3).isothermalThrottling());
  }

  private static double slope(DoubleUnaryOperator function, double x) {
    double step = 1e-5 * x;
    return (function.applyAsDouble(x + step) - function.applyAsDouble(x - step)) / (2 * step);
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-3));
  }
}
