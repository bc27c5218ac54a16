package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sonotherm.data.Quantity.DENSITY;
import static org.sonotherm.data.Quantity.ISOBARIC_HEAT_CAPACITY;
import static org.sonotherm.data.Quantity.SOUND_SPEED;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_EXPANSIVITY;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_ISENTROPIC_COMPRESSIBILITY;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_PARTIAL_MOLAR_VOLUME_2;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_VOLUME;
import static org.sonotherm.mixture.MixtureProperty.ISENTROPIC_COMPRESSIBILITY_DEVIATION;
import static org.sonotherm.mixture.MixtureProperty.PARTIAL_MOLAR_VOLUME_1;
import static org.sonotherm.mixture.MixtureProperty.PARTIAL_MOLAR_VOLUME_2;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.Inversion;
import org.sonotherm.MixtureInversion;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.data.StatedUncertainty;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.MixtureState;
import org.sonotherm.mixture.Sample;
import org.sonotherm.settings.Method;
import org.sonotherm.validation.BinaryExperiment.Errors;

/**
 * Synthetic toluene + heptane with some of its rows missing: each lack costs only what needs them.
 */
class PartialMixtureTest {
  private static final SyntheticBinary TRUTH = SyntheticBinary.of("toluene", "n-heptane", 1);
  private static final List<Sample> AMBIENT =
      new BinaryExperiment(TRUTH, false, Errors.SCATTER, 3).samples;
  private static final List<Sample> COMPRESSED =
      new BinaryExperiment(TRUTH, true, Errors.SCATTER, 3).samples;

  private static MixtureInversion without(
      List<Sample> samples, BiPredicate<Sample, Measurement> gone) {
    return TRUTH.inversion(
        samples.stream()
            .map(one -> one.with(one.dataSet().filter(at -> !gone.test(one, at))))
            .filter(one -> !one.dataSet().points().isEmpty())
            .toList());
  }

  private static boolean is(Sample sample, Quantity quantity) {
    return sample.dataSet().quantity() == quantity;
  }

  private static List<String> codes(Mixture mixture) {
    return mixture.diagnostics().findings().stream().map(Finding::code).toList();
  }

  private static void assertRight(MixtureState state) {
    LiquidState liquid = state.liquid();
    SyntheticBinary.State truth = TRUTH.at(state.x1(), liquid.temperature(), liquid.pressure());
    assertThat(liquid.flag()).isEmpty();
    Map.of(
            Property.DENSITY,
            truth.density(),
            Property.ISENTROPIC_COMPRESSIBILITY,
            truth.isentropic())
        .forEach(
            (property, value) -> {
              assertThat(liquid.value(property))
                  .isCloseTo(value, within(3.5 * liquid.uncertainty(property).total()));
              assertThat(liquid.uncertainty(property).total()).isLessThan(2e-3 * value);
            });
  }

  private static void assertRight(MixtureState state, MixtureProperty property) {
    double truth =
        TRUTH.value(property, state.x1(), state.liquid().temperature(), state.liquid().pressure());
    assertThat(state.value(property))
        .isCloseTo(truth, within(3.5 * state.uncertainty(property).total()));
  }

  @Test
  void aMissingPureLiquidCostsOnlyWhatIsCountedFromIt() {
    Mixture mixture = without(AMBIENT, (one, at) -> one.x1() == 1).solve();
    MixtureState state = mixture.at(0.5, 300, 1e5);
    assertRight(state);
    assertThat(Stream.of(MixtureProperty.values()).filter(state::has))
        .containsExactly(
            PARTIAL_MOLAR_VOLUME_1, PARTIAL_MOLAR_VOLUME_2, EXCESS_PARTIAL_MOLAR_VOLUME_2);
    assertRight(state, EXCESS_PARTIAL_MOLAR_VOLUME_2);
    assertRight(mixture.at(0, 300, 1e5), PARTIAL_MOLAR_VOLUME_1);
    assertThat(mixture.coverage(0.99, 300, 1e5)).isEqualTo(Liquid.Coverage.OUTSIDE);
    assertThat(mixture.correlation(EXCESS_VOLUME)).isEmpty();
    assertThat(codes(mixture)).contains("pure-end-unmeasured");
  }

  @Test
  void theExcessVolumeNeedsNoSoundSpeedOfAPureLiquid() {
    Mixture mixture = without(AMBIENT, (one, at) -> one.x1() == 0 && is(one, SOUND_SPEED)).solve();
    assertRight(mixture.at(0.5, 300, 1e5), EXCESS_VOLUME);
    assertThat(mixture.at(0.5, 300, 1e5).has(ISENTROPIC_COMPRESSIBILITY_DEVIATION)).isFalse();
    assertThat(mixture.at(0, 300, 1e5).liquid().has(Property.SOUND_SPEED)).isFalse();
  }

  @Test
  void aPureLiquidAtOneTemperatureGivesTheExcessOnlyThere() {
    Mixture mixture =
        without(AMBIENT, (one, at) -> one.x1() == 1 && at.temperature() != 298.15).solve();
    assertRight(mixture.at(0.5, 298.15, 1e5), ISENTROPIC_COMPRESSIBILITY_DEVIATION);
    assertThat(mixture.at(0.5, 298.15, 1e5).has(EXCESS_EXPANSIVITY)).isFalse();
    assertRight(mixture.at(0.5, 328.15, 1e5));
    assertThat(mixture.at(0.5, 328.15, 1e5).has(EXCESS_VOLUME)).isFalse();
    assertThat(mixture.coverage(1, 328.15, 1e5)).isEqualTo(Liquid.Coverage.OUTSIDE);
  }

  @Test
  void densitiesAtFewerTemperaturesLeaveTheSoundSpeeds() {
    Mixture mixture =
        without(AMBIENT, (one, at) -> is(one, DENSITY) && at.temperature() > 310).solve();
    LiquidState warm = mixture.at(0.5, 328.15, 1e5).liquid();
    assertThat(warm.soundSpeed()).isCloseTo(TRUTH.at(0.5, 328.15, 1e5).speed(), within(0.5));
    assertThat(warm.has(Property.DENSITY)).isFalse();
    assertThat(codes(mixture)).contains("range-narrowed");
  }

  /** One quantity of some compositions, without noise, at each temperature and some pressures. */
  private static List<Sample> exact(
      Quantity quantity, List<Double> pressures, double... compositions) {
    List<Sample> samples = new ArrayList<>();
    for (double x1 : compositions) {
      List<Measurement> points = new ArrayList<>();
      for (double temperature : BinaryExperiment.TEMPERATURES) {
        for (double pressure : pressures) {
          double value = TRUTH.at(x1, temperature, pressure).of(quantity);
          points.add(
              Measurement.at(temperature, pressure, value)
                  .withUncertainty((quantity == ISOBARIC_HEAT_CAPACITY ? 3e-3 : 1e-4) * value));
        }
      }
      samples.add(Sample.of(x1, new DataSet(quantity.symbol(), quantity, points)));
    }
    return samples;
  }

  @SafeVarargs
  private static MixtureInversion of(List<Sample>... parts) {
    return TRUTH.inversion(Stream.of(parts).flatMap(List::stream).toList());
  }

  private static final List<Double> START = List.of(1e5);
  private static final List<Double> ALL = List.of(1e5, 10e6, 20e6, 40e6, 60e6, 80e6);

  @Test
  void twoMixturesHaveTheirOwnExcessAndNoCurve() {
    Mixture mixture =
        of(exact(SOUND_SPEED, START, 0, 0.3, 0.6, 1), exact(DENSITY, START, 0, 0.3, 0.6, 1))
            .solve();
    MixtureState state = mixture.at(0.3, 300, 1e5);
    assertRight(state, EXCESS_VOLUME);
    assertThat(state.has(PARTIAL_MOLAR_VOLUME_1)).isFalse();
    assertThat(mixture.coverage(0.45, 300, 1e5)).isEqualTo(Liquid.Coverage.OUTSIDE);
    assertThat(mixture.correlation(EXCESS_VOLUME, 300, 1e5)).isEmpty();
  }

  @Test
  void oneMixtureIsMarchedByItself() {
    Mixture mixture =
        of(
                exact(SOUND_SPEED, ALL, 0.3),
                exact(DENSITY, START, 0.3),
                exact(ISOBARIC_HEAT_CAPACITY, START, 0.3))
            .solve();
    assertRight(mixture.at(0.3, 310, 70e6));
    assertThat(mixture.coverage(0.5, 310, 70e6)).isEqualTo(Liquid.Coverage.OUTSIDE);
  }

  @Test
  void mixturesAreMarchedWithoutAPureLiquidsSoundSpeedsUnderPressure() {
    Mixture mixture =
        without(COMPRESSED, (one, at) -> one.x1() == 1 && at.pressure().orElseThrow() > 1e6)
            .solve();
    assertRight(mixture.at(0.5, 310, 70e6));
    assertThat(mixture.at(0.5, 310, 70e6).has(EXCESS_VOLUME)).isFalse();
    assertThat(mixture.coverage(1, 310, 70e6)).isEqualTo(Liquid.Coverage.OUTSIDE);
    MixtureState start = mixture.at(0.5, 310, BinaryExperiment.AMBIENT);
    assertRight(start, EXCESS_ISENTROPIC_COMPRESSIBILITY);
    // The densimeter's offset, 1e-3 of the volume, still cancels between a marched state and one
    // that is not.
    Mixture steady =
        without(COMPRESSED, (one, at) -> one.x1() == 1 && at.pressure().orElseThrow() > 1e6)
            .with(it -> it.drift(0).uncertainty(DENSITY, StatedUncertainty.ofRelative(1e-3)))
            .solve();
    assertThat(steady.at(0.5, 310, BinaryExperiment.AMBIENT).uncertainty(EXCESS_VOLUME).total())
        .isLessThan(2e-5 * TRUTH.at(0.5, 310, 1e5).volume());
  }

  @Test
  void aCompositionWithDensitiesUnderPressureGetsTheSurfaceThatItWouldAlone() {
    double[] all = {0, 0.25, 0.5, 0.75, 1};
    MixtureInversion inversion = of(exact(SOUND_SPEED, ALL, all), exact(DENSITY, ALL, all));
    assertThat(inversion.solve().at(0.5, 310, 70e6).liquid().has(Property.ISOBARIC_HEAT_CAPACITY))
        .isFalse();
    Mixture mixture = inversion.fitWhereBetter().solve();
    MixtureState state = mixture.at(0.5, 310, 70e6);
    LiquidState alone =
        Inversion.of(
                List.of(exact(SOUND_SPEED, ALL, 0.5).get(0).dataSet()),
                List.of(exact(DENSITY, ALL, 0.5).get(0).dataSet()))
            .method(Method.FIT)
            .solve()
            .at(310, 70e6);
    assertThat(state.liquid().cp()).isCloseTo(alone.cp(), within(1e-6 * alone.cp()));
    assertThat(state.liquid().cp())
        .isCloseTo(
            TRUTH.at(0.5, 310, 70e6).of(ISOBARIC_HEAT_CAPACITY),
            within(2 * alone.uncertainty(Property.ISOBARIC_HEAT_CAPACITY).total()));
    Stream.of(MixtureProperty.values()).forEach(property -> assertRight(state, property));
    assertRight(mixture.at(0.4, 310, 70e6), EXCESS_VOLUME);
    assertThat(codes(mixture)).contains("own-surfaces");
  }

  @Test
  void theFitIsRefusedWhereNoCompositionCanHaveASurface() {
    MixtureInversion inversion =
        of(
            exact(SOUND_SPEED, ALL, 0.25, 0.5, 0.75),
            exact(DENSITY, START, 0.2, 0.4, 0.6, 0.8),
            exact(ISOBARIC_HEAT_CAPACITY, START, 0, 1));
    assertRight(inversion.fitWhereBetter().solve().at(0.5, 310, 70e6));
    assertThatThrownBy(inversion.with(it -> it.method(Method.FIT))::solve)
        .isInstanceOf(BadDataException.class)
        .hasMessageContaining("No composition has the rows");
  }

  /** 200 trials give a standard deviation to 5 %. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void monteCarloTrialsAgreeWithTheLinearUncertaintyOfAnExcess(boolean underPressure) {
    MixtureInversion inversion =
        TRUTH
            .inversion(underPressure ? COMPRESSED : AMBIENT)
            .with(it -> it.drift(0).uncertainty(DENSITY, StatedUncertainty.ofRelative(1e-3)));
    double pressure = underPressure ? 50e6 : 1e5;
    MixtureState linear = inversion.solve().at(0.4, 310, pressure);
    MixtureState sampled =
        inversion.with(it -> it.monteCarlo(200, 1, done -> {})).solve().at(0.4, 310, pressure);
    for (MixtureProperty property : List.of(EXCESS_VOLUME, EXCESS_ISENTROPIC_COMPRESSIBILITY)) {
      assertThat(sampled.uncertainty(property).total() / linear.uncertainty(property).total())
          .isBetween(0.8, 1.2)
          .isNotEqualTo(1.0);
    }
  }

  @Test
  void mixturesAreNotExtrapolatedToTheTemperaturesOfTheirPureLiquids() {
    Mixture mixture =
        without(
                AMBIENT,
                (one, at) ->
                    !is(one, SOUND_SPEED)
                        && one.x1() > 0
                        && one.x1() < 1
                        && at.temperature() != 298.15)
            .solve();
    assertRight(mixture.at(0.5, 298.15, 1e5), EXCESS_VOLUME);
    assertThat(mixture.at(0.5, 298.15, 1e5).liquid().has(Property.EXPANSIVITY)).isFalse();
    assertThat(Stream.of(Property.values()).filter(mixture.at(0.5, 328.15, 1e5).liquid()::has))
        .containsExactly(Property.SOUND_SPEED);
  }

  /**
   * The samples scatter by 0.02 %, which keeps the screen for outliers from being sure of the end.
   */
  @Test
  void aWetPureLiquidIsKeptAndWarnedOf() {
    SplittableRandom random = new SplittableRandom(5);
    List<Sample> densities = new ArrayList<>();
    for (Sample one : exact(DENSITY, START, 0, 0.12, 0.25, 0.37, 0.5, 0.62, 0.75, 0.87, 1)) {
      double factor = one.x1() == 1 ? 0.992 : 1 + 2e-4 * random.nextGaussian();
      densities.add(
          one.with(
              new DataSet(
                  "rho",
                  DENSITY,
                  one.dataSet().points().stream()
                      .map(at -> Measurement.at(at.temperature(), 1e5, factor * at.value()))
                      .toList())));
    }
    Mixture mixture = of(exact(SOUND_SPEED, START, 0, 0.25, 0.5, 0.75, 1), densities).solve();
    assertThat(codes(mixture)).contains("pure-end-discordant").doesNotContain("outlying-set");
    assertThat(mixture.at(1, 300, 1e5).liquid().density())
        .isCloseTo(0.992 * TRUTH.at(1, 300, 1e5).density(), within(2.0));
  }
}
