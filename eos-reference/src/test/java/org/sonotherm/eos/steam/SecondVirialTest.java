package org.sonotherm.eos.steam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sonotherm.eos.OutOfRangeException;
import org.sonotherm.eos.VirialCoefficient;
import org.sonotherm.eos.VirialSeries;

class SecondVirialTest {
  private static final double TO_CM3_PER_MOL = 18.015268e3;

  @ParameterizedTest
  @CsvFileSource(resources = "harvey-lemmon-table-5.csv")
  void harveyAndLemmonsTable5(double t, BigDecimal b, BigDecimal phi) {
    VirialCoefficient own = SecondVirialModel.HARVEY_LEMMON.at(t);
    assertThat(own.value() * TO_CM3_PER_MOL)
        .isCloseTo(b.doubleValue(), within(0.6 * b.ulp().doubleValue()));
    assertThat(own.throttling() * TO_CM3_PER_MOL)
        .isCloseTo(phi.doubleValue(), within(0.6 * phi.ulp().doubleValue()));
  }

  @Test
  void boyleTemperatures() {
    assertThat(SecondVirialModel.HARVEY_LEMMON.boyleTemperature()).isCloseTo(1538, within(0.5));
    assertThat(SecondVirialModel.IAPWS95.boyleTemperature()).isCloseTo(1519, within(0.5));
  }

  @ParameterizedTest
  @EnumSource
  void modelsAreConsistentAndKeepTheirRange(SecondVirialModel model) {
    assertThat(model.extrapolatedAt(model.boyleTemperature()).value()).isCloseTo(0, within(1e-12));
    VirialCoefficient below = model.at(499.99);
    VirialCoefficient above = model.at(500.01);
    assertThat(model.at(500).slope())
        .isCloseTo((above.value() - below.value()) / 0.02, withinPercentage(1e-4));
    assertThat(model.at(500).curvature())
        .isCloseTo((above.slope() - below.slope()) / 0.02, withinPercentage(1e-4));
    assertThatThrownBy(() -> model.at(model.minTemperature() - 1))
        .isInstanceOf(OutOfRangeException.class);
  }

  @ParameterizedTest
  @CsvSource({"333.125, 21", "400, 7.0222", "600, 1.5", "2000, 1"})
  void statedUncertainty(double t, double expected) {
    assertThat(SecondVirialModel.HARVEY_LEMMON.uncertainty(t).orElseThrow() * TO_CM3_PER_MOL)
        .isCloseTo(expected, within(1e-3));
    assertThat(SecondVirialModel.HARVEY_LEMMON.uncertainty(310)).isEmpty();
  }

  /** Half a unit of u, and half a unit of T times c_v. */
  @ParameterizedTest
  @CsvFileSource(resources = "duska-hruby-energies.csv")
  void duskaAndHrubysEnergies(double energy, double t) {
    assertThat(DuskaHruby.internalEnergy(t)).isCloseTo(energy, within(0.5 + 0.0005 * 2000));
  }

  @Test
  void energyFormStaysWithinOnePercentOfHarveyAndLemmon() {
    double worst = 0;
    for (int step = 0; step <= 820; step++) {
      double t = Math.min(253.15 + step, 1073.15);
      double b = DuskaHruby.secondVirial(DuskaHruby.internalEnergy(t));
      worst =
          Math.max(
              worst, Math.abs(b / SecondVirialModel.HARVEY_LEMMON.extrapolatedAt(t).value() - 1));
    }
    System.out.println("B(u) against Harvey and Lemmon: " + worst);
    assertThat(worst).isLessThan(0.01);
  }

  @Test
  void acousticCoefficientsAreThoseOfAGasWithOnlyB() {
    VirialCoefficient b = SecondVirialModel.IAPWS95.at(450);
    VirialSeries gas = new VirialSeries(Water.IAPWS95, 450, List.of(b), 10);
    AcousticVirial acoustic = AcousticVirial.of(b);
    double p = 500;
    double square = Math.pow(gas.atPressure(p).soundSpeed(), 2);
    assertThat((square - acoustic.a0() - acoustic.a1() * p) / (p * p))
        .isCloseTo(acoustic.a2(), withinPercentage(0.1));
    assertThat(Math.sqrt(Math.pow(acoustic.soundSpeed(5e5), 2) + acoustic.correction(5e5)))
        .isCloseTo(Water.IAPWS95.at(450, 5e5).soundSpeed(), within(1e-9));
  }
}
