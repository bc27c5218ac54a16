package org.sonotherm.eos.steam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.OutOfRangeException;
import org.sonotherm.eos.Phase;
import org.sonotherm.eos.Spinodal;
import org.sonotherm.eos.VirialCoefficient;
import org.sonotherm.eos.VirialSeries;

class SeriesTest {
  private static final Pattern PRODUCT = Pattern.compile("([+-]?)(\\d*)((?:[B-J](?:\\^\\d)?)+)");
  private static final Pattern FACTOR = Pattern.compile("([B-J])(?:\\^(\\d))?");

  @ParameterizedTest
  @CsvFileSource(resources = "dobbins-table-1.csv")
  void reversionGivesTable1(int order, String formula) {
    double[] b = new SplittableRandom(order).doubles(9, -1, 1).toArray();
    double expected = 0;
    for (Matcher product = PRODUCT.matcher(formula.replace(" ", "")); product.find(); ) {
      double term =
          Double.parseDouble(
              product.group(1) + (product.group(2).isEmpty() ? "1" : product.group(2)));
      for (Matcher factor = FACTOR.matcher(product.group(3)); factor.find(); ) {
        int power = factor.group(2) == null ? 1 : Integer.parseInt(factor.group(2));
        term *= Math.pow(b[factor.group(1).charAt(0) - 'B'], power);
      }
      expected += term;
    }
    List<VirialCoefficient> series =
        Arrays.stream(b).mapToObj(x -> new VirialCoefficient(400, x, 0, 0)).toList();
    double own =
        new VirialSeries(Water.IAPWS95, 400, series, 1).pressureCoefficients().get(order - 1);
    assertThat(own * Math.pow(400 * Water.IAPWS95.gasConstant(), order))
        .isCloseTo(expected, within(1e-10));
  }

  /**
   * Table 2 prints B9 and B10 from two mistyped integers of Eq. 14; these are from the right ones.
   */
  @ParameterizedTest
  @CsvSource({
    "300, 1.025235e-17, -1.474170e-20, 0.998407, 0.998407",
    "400, 1.009041e-18, -1.433241e-21, 0.972291, 0.972291",
    "500, 7.268020e-20, -1.060538e-22, 0.866489, 0.866495",
    "600, -3.274513e-20, 4.267725e-23, 0.612009, 0.618314"
  })
  void table2AsCorrected(double t, double b9, double b10, double byDensity, double byPressure) {
    VirialSeries series = SteamSeries.isotherm(t, 10);
    assertThat(series.coefficients().get(7).value()).isCloseTo(b9, withinPercentage(6e-5));
    assertThat(series.coefficients().get(8).value()).isCloseTo(b10, withinPercentage(6e-5));
    FluidState vapour = SteamSeries.HGK84.saturationAtTemperature(t).vapour();
    assertThat(series.atDensity(vapour.density()).compressionFactor())
        .isCloseTo(byDensity, within(6e-7));
    assertThat(series.byPressureSeries(vapour.pressure()).compressionFactor())
        .isCloseTo(byPressure, within(6e-7));
  }

  /** Table 2's derivatives of B9 and B10 carry its misprints, so differences check ours. */
  @ParameterizedTest
  @CsvSource({"300", "400", "500", "600"})
  void derivativesAreThoseOfTheCorrectedCoefficients(double t) {
    List<VirialCoefficient> below = SteamSeries.coefficients(t - 0.01, 10);
    List<VirialCoefficient> above = SteamSeries.coefficients(t + 0.01, 10);
    List<VirialCoefficient> own = SteamSeries.coefficients(t, 10);
    for (int i = 0; i < 9; i++) {
      assertThat(own.get(i).slope())
          .isCloseTo((above.get(i).value() - below.get(i).value()) / 0.02, withinPercentage(1e-4));
      assertThat(own.get(i).curvature())
          .isCloseTo((above.get(i).slope() - below.get(i).slope()) / 0.02, withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"300, 3000", "500, 5e5", "800, 5e6"})
  void bothSeriesGiveHgk84sProperties(double t, double p) {
    FluidState full = SteamSeries.HGK84.at(t, p);
    VirialSeries series = SteamSeries.isotherm(t, 10);
    for (FluidState state : List.of(series.atPressure(p), series.byPressureSeries(p))) {
      for (ToDoubleFunction<FluidState> property :
          List.<ToDoubleFunction<FluidState>>of(
              FluidState::density,
              FluidState::internalEnergy,
              FluidState::enthalpy,
              FluidState::entropy,
              FluidState::cv,
              FluidState::cp,
              FluidState::soundSpeed)) {
        assertThat(property.applyAsDouble(state))
            .isCloseTo(property.applyAsDouble(full), withinPercentage(1e-5));
      }
    }
  }

  @Test
  void oneTermIsTheIdealGas() {
    assertThat(SteamSeries.isotherm(500, 1).atPressure(1e5).compressionFactor())
        .isCloseTo(1, within(1e-12));
    assertThat(SteamSeries.isotherm(500, 1).spinodal()).isEmpty();
  }

  @Test
  void spinodal() {
    VirialSeries two = SteamSeries.isotherm(500, 2);
    assertThat(two.spinodal().orElseThrow().density())
        .isCloseTo(-0.5 / two.coefficients().get(0).value(), withinPercentage(1e-9));
    Spinodal full = SteamSeries.HGK84.vapourSpinodal(500);
    VirialSeries ten = SteamSeries.isotherm(500, 10);
    assertThat(ten.spinodal().orElseThrow().density())
        .isCloseTo(full.density(), withinPercentage(1e-3));
    assertThat(ten.atPressure(0.99 * full.pressure()).phase()).isEqualTo(Phase.METASTABLE_VAPOUR);
    assertThatThrownBy(() -> ten.atPressure(1.01 * full.pressure()))
        .isInstanceOf(OutOfRangeException.class);
    assertThatThrownBy(() -> ten.atDensity(900)).isInstanceOf(OutOfRangeException.class);
  }

  @ParameterizedTest
  @CsvSource({"300, 0.025", "400, 1.3", "500, 13", "700, 50", "1000, 50"})
  void gasEquationFollowsIapws95(double t, double density) {
    assertThat(GasEquation.isotherm(t).atDensity(density).compressionFactor())
        .isCloseTo(Water.IAPWS95.atDensity(t, density).compressionFactor(), withinPercentage(0.2));
  }

  @Test
  void gasEquationKeepsItsRange() {
    assertThatThrownBy(() -> GasEquation.isotherm(700).atDensity(56))
        .hasMessageContaining("55 kg/m3");
    assertThatThrownBy(() -> GasEquation.isotherm(270)).hasMessageContaining("273 K");
  }

  @Test
  void saturationEquationsAndSublimation() {
    assertThat(WaterSaturation.pressure(273.16)).isCloseTo(611.657, within(1e-3));
    assertThat(WaterSaturation.pressure(373.1243)).isCloseTo(101325, within(0.5));
    assertThat(WaterSaturation.liquidDensity(647.096)).isEqualTo(322);
    assertThat(WaterSaturation.vapourDensity(647.096)).isEqualTo(322);
    assertThat(WaterSaturation.pressureSlope(647.096))
        .isCloseTo(7.85951783 * 22.064e6 / 647.096, within(1e-3));
    assertThat(WaterSaturation.pressureSlope(400))
        .isCloseTo(
            (WaterSaturation.pressure(400.01) - WaterSaturation.pressure(399.99)) / 0.02,
            withinPercentage(1e-5));
    double theta = 250 / 273.16;
    double log =
        -13.928169 * (1 - Math.pow(theta, -1.5)) + 34.7078238 * (1 - Math.pow(theta, -1.25));
    assertThat(Water.IAPWS95.sublimation(250).pressure())
        .isCloseTo(611.657 * Math.exp(log), withinPercentage(1e-10));
  }
}
