package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sonotherm.Inversion;
import org.sonotherm.Surfaces;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.settings.Method;

/**
 * The library takes pressures in Pa, and a number that is surely in MPa does not pass in silence.
 */
class PressureUnitTest {
  private static final Fluid TOLUENE = Fluids.named("toluene");
  private static final double[] MEGAPASCALS = {0.1, 10, 20, 35, 50, 70};

  /** Synthetic values, whose pressures are stated as so many times their number of MPa. */
  private static DataSet sampled(
      Quantity quantity, ToDoubleFunction<FluidState> value, double factor, double... megapascals) {
    List<Measurement> points = new ArrayList<>();
    for (int kelvin = 280; kelvin <= 340; kelvin += 10) {
      for (double p : megapascals) {
        points.add(
            Measurement.at(kelvin, factor * p, value.applyAsDouble(TOLUENE.at(kelvin, 1e6 * p))));
      }
    }
    return new DataSet(quantity.symbol(), quantity, points);
  }

  private static Inversion inversion(double factor, double... megapascals) {
    return Inversion.of(
        List.of(sampled(Quantity.SOUND_SPEED, FluidState::soundSpeed, factor, megapascals)),
        List.of(
            sampled(Quantity.DENSITY, FluidState::density, factor, 0.1),
            sampled(Quantity.ISOBARIC_HEAT_CAPACITY, FluidState::cp, factor, 0.1)));
  }

  @ParameterizedTest
  @EnumSource
  void aStateAtFiftyPascalIsFlagged(Method method) {
    Liquid liquid = inversion(1e6, MEGAPASCALS).method(method).solve();
    for (Liquid one :
        Stream.concat(Stream.of(liquid), liquid.surface().stream().map(Surfaces::open)).toList()) {
      assertThat(one.at(300, 50).flag().map(Finding::code)).contains("pressure-not-in-pascal");
      assertThat(one.at(300, 0.1).doubt().orElseThrow()).contains("0.1 Pa", "MPa");
      assertThat(one.at(300, 0).doubt()).isEmpty();
      assertThat(one.at(300, 50e6).doubt()).isEmpty();
    }
  }

  @Test
  void aKnownVapourPressureIsNot() {
    Liquid liquid =
        inversion(1e6, MEGAPASCALS)
            .vapourPressure(kelvin -> 50 * Math.exp((kelvin - 300) / 15))
            .solve();
    assertThat(liquid.at(300, 50).doubt()).isEmpty();
    assertThat(liquid.at(300, 70).doubt()).isPresent();
  }

  @Test
  void measurementsInMegapascalAreRefused() {
    for (Inversion slipped : List.of(inversion(1, MEGAPASCALS), inversion(1, 0.1))) {
      assertThatThrownBy(slipped::solve)
          .isInstanceOf(BadDataException.class)
          .hasMessageContaining("multiply them by 1e6");
    }
  }

  @Test
  void measurementsAtALowVapourPressureAreNot() {
    List<DataSet> sets = new ArrayList<>();
    for (DataSet set :
        List.of(
            sampled(Quantity.SOUND_SPEED, FluidState::soundSpeed, 1, 0.1),
            sampled(Quantity.DENSITY, FluidState::density, 1, 0.1))) {
      sets.add(
          new DataSet(
              set.name(),
              set.quantity(),
              set.points().stream()
                  .map(
                      it ->
                          Measurement.at(
                              it.temperature(),
                              50 * Math.exp((it.temperature() - 300) / 15),
                              it.value()))
                  .toList()));
    }
    assertThat(Inversion.of(sets.subList(0, 1), sets.subList(1, 2)).solve().at(300, 50).density())
        .isCloseTo(TOLUENE.at(300, 1e5).density(), within(0.01));
  }
}
