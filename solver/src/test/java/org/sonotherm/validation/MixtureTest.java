package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sonotherm.data.Quantity.DENSITY;
import static org.sonotherm.data.Quantity.ISOBARIC_HEAT_CAPACITY;
import static org.sonotherm.data.Quantity.SOUND_SPEED;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_EXPANSIVITY;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_HEAT_CAPACITY;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_ISENTROPIC_COMPRESSIBILITY;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_ISOTHERMAL_COMPRESSIBILITY;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_SOUND_SPEED;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_VOLUME;
import static org.sonotherm.mixture.MixtureProperty.ISENTROPIC_COMPRESSIBILITY_DEVIATION;
import static org.sonotherm.mixture.MixtureProperty.PARTIAL_MOLAR_VOLUME_1;
import static org.sonotherm.mixture.MixtureProperty.PARTIAL_MOLAR_VOLUME_2;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sonotherm.Inversion;
import org.sonotherm.MixtureInversion;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.data.StatedUncertainty;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.MixtureState;
import org.sonotherm.mixture.RedlichKister;
import org.sonotherm.mixture.Sample;
import org.sonotherm.validation.BinaryExperiment.Errors;

/** What a mixture gives, withholds and refuses, on synthetic toluene + heptane. */
class MixtureTest {
  private static final SyntheticBinary TRUTH = SyntheticBinary.of("toluene", "n-heptane", 1);
  private static final List<Sample> AMBIENT =
      new BinaryExperiment(TRUTH, false, Errors.SCATTER, 1).samples;
  private static final List<Sample> COMPRESSED =
      new BinaryExperiment(TRUTH, true, Errors.SCATTER, 1).samples;

  private static boolean is(Sample sample, Quantity quantity) {
    return sample.dataSet().quantity() == quantity;
  }

  private static boolean mixed(Sample sample) {
    return sample.x1() > 0 && sample.x1() < 1;
  }

  private static MixtureInversion without(List<Sample> samples, Predicate<Sample> gone) {
    return TRUTH.inversion(samples.stream().filter(gone.negate()).toList());
  }

  private static MixtureState middle(MixtureInversion inversion) {
    return inversion.solve().at(0.5, 298.15, 1e5);
  }

  private static List<MixtureProperty> known(MixtureState state) {
    return Stream.of(MixtureProperty.values())
        .filter(MixtureProperty::vanishesWhenPure)
        .filter(state::has)
        .toList();
  }

  private static List<String> codes(Mixture mixture) {
    return mixture.diagnostics().findings().stream().map(Finding::code).toList();
  }

  private static void assertRight(MixtureState state, MixtureProperty property) {
    double truth =
        TRUTH.value(property, state.x1(), state.liquid().temperature(), state.liquid().pressure());
    assertThat(state.value(property))
        .isCloseTo(truth, within(3.5 * state.uncertainty(property).total()));
  }

  private static void assertRefused(MixtureInversion inversion, String code) {
    assertThatThrownBy(inversion::solve)
        .isInstanceOfSatisfying(
            BadDataException.class,
            e -> assertThat(e.finding().orElseThrow().code()).isEqualTo(code));
  }

  private static Sample scaled(Sample sample, double factor) {
    List<Measurement> points =
        sample.dataSet().points().stream()
            .map(
                at ->
                    Measurement.at(
                        at.temperature(), at.pressure().orElseThrow(), factor * at.value()))
            .toList();
    return sample.with(new DataSet("scaled", sample.dataSet().quantity(), points));
  }

  @Test
  void givesWhatTheDataDetermine() {
    MixtureState bare = middle(without(AMBIENT, one -> is(one, ISOBARIC_HEAT_CAPACITY)));
    assertThat(known(bare))
        .containsExactly(EXCESS_VOLUME, EXCESS_EXPANSIVITY, ISENTROPIC_COMPRESSIBILITY_DEVIATION);
    assertThatThrownBy(() -> bare.value(EXCESS_SOUND_SPEED))
        .isInstanceOf(IllegalStateException.class);

    MixtureState pure =
        middle(without(AMBIENT, one -> is(one, ISOBARIC_HEAT_CAPACITY) && mixed(one)));
    assertThat(known(pure))
        .contains(EXCESS_SOUND_SPEED)
        .doesNotContain(EXCESS_HEAT_CAPACITY, EXCESS_ISOTHERMAL_COMPRESSIBILITY);
    assertThat(pure.liquid().has(Property.ISOCHORIC_HEAT_CAPACITY)).isFalse();
    assertRight(pure, EXCESS_ISENTROPIC_COMPRESSIBILITY);

    List<Sample> isotherm =
        AMBIENT.stream()
            .map(one -> one.with(one.dataSet().filter(at -> at.temperature() == 298.15)))
            .toList();
    MixtureState single = middle(TRUTH.inversion(isotherm));
    assertThat(known(single))
        .containsExactly(EXCESS_VOLUME, EXCESS_HEAT_CAPACITY, ISENTROPIC_COMPRESSIBILITY_DEVIATION);
    known(single).forEach(property -> assertRight(single, property));
  }

  @Test
  void cancelsAnErrorCommonToOneInstrument() {
    UnaryOperator<Inversion> stated =
        it -> it.uncertainty(DENSITY, StatedUncertainty.ofRelative(1e-3));
    MixtureState one = middle(TRUTH.inversion(AMBIENT).with(stated));
    double ofVolume = 1e-3 * TRUTH.at(0.5, 298.15, 1e5).volume();
    assertThat(one.liquid().uncertainty(Property.DENSITY).total() / one.liquid().density())
        .isBetween(0.9e-3, 1.1e-3);
    // A parabola with an rms of 0.55 u rises to √(15/8) times that, and so does its uncertainty.
    assertThat(one.uncertainty(EXCESS_VOLUME).total() / ofVolume)
        .isCloseTo(0.55 * Math.sqrt(15.0 / 8), within(0.03));
    MixtureState steady = middle(TRUTH.inversion(AMBIENT).with(stated).with(it -> it.drift(0)));
    assertThat(steady.uncertainty(EXCESS_VOLUME).total()).isLessThan(0.01 * ofVolume);

    // Pure liquids from another laboratory, which reads 0.05 % higher.
    List<Sample> borrowed =
        AMBIENT.stream()
            .map(
                it -> is(it, DENSITY) && !mixed(it) ? scaled(it, 1.0005).measuredWith("other") : it)
            .toList();
    MixtureState two = middle(TRUTH.inversion(borrowed).with(stated).with(it -> it.drift(0)));
    assertRight(two, EXCESS_VOLUME);
    assertThat(two.uncertainty(EXCESS_VOLUME).total())
        .isGreaterThan(1.5 * steady.uncertainty(EXCESS_VOLUME).total());
  }

  @Test
  void countsTheUncertaintyOfTheComposition() {
    // An error δx moves ρ as it would a volume V (dρ/dx1) δx / ρ. Eleven samples average some away.
    double volume = TRUTH.at(0.5, 298.15, 1e5).volume();
    double slope =
        Math.log(TRUTH.at(0.51, 298.15, 1e5).density() / TRUTH.at(0.49, 298.15, 1e5).density())
            / 0.02;
    double found =
        middle(TRUTH.inversion(AMBIENT).x1Uncertainty(1e-3)).uncertainty(EXCESS_VOLUME).total();
    assertThat(found / (volume * slope * 1e-3)).isBetween(0.3, 0.8);
  }

  @Test
  void recoversTheRedlichKisterCoefficientsAndTheLimitsAtInfiniteDilution() {
    Mixture mixture = TRUTH.inversion(AMBIENT).solve();
    List<RedlichKister.Term> terms =
        mixture.correlation(EXCESS_VOLUME, 300, 1e5).orElseThrow().terms();
    double[] truth = {-2.0e-6, 0.6e-6, -0.3e-6};
    assertThat(terms).hasSameSizeAs(truth);
    for (RedlichKister.Term term : terms) {
      assertThat(term.value())
          .isCloseTo(truth[term.order()] / (1 + 1e5 / 120e6), within(3.5 * term.uncertainty()));
      assertThat(term.uncertainty()).isLessThan(0.02e-6);
    }
    RedlichKister whole = mixture.correlation(EXCESS_VOLUME).orElseThrow();
    assertThat(whole.value(0.3, 325, 1e5))
        .isCloseTo(TRUTH.value(EXCESS_VOLUME, 0.3, 325, 1e5), within(0.004e-6));
    assertRight(mixture.at(0, 300, 1e5), PARTIAL_MOLAR_VOLUME_1);
    assertRight(mixture.at(1, 300, 1e5), PARTIAL_MOLAR_VOLUME_2);
    assertThat(mixture.at(1, 300, 1e5).value(EXCESS_VOLUME)).isZero();
  }

  @Test
  void marchesFromThePureLiquidsHeatCapacitiesAlone() {
    Mixture mixture =
        without(COMPRESSED, one -> is(one, ISOBARIC_HEAT_CAPACITY) && mixed(one)).solve();
    MixtureState state = mixture.at(0.4, 310, 70e6);
    assertThat(codes(mixture)).contains("excess-heat-capacity-assumed");
    assertThat(state.liquid().flag()).isEmpty();
    assertThat(state.liquid().has(Property.ISOBARIC_HEAT_CAPACITY)).isFalse();
    known(state).forEach(property -> assertRight(state, property));
    assertThat(mixture.correlation(EXCESS_VOLUME).orElseThrow().value(0.4, 310, 70e6))
        .isCloseTo(
            state.value(EXCESS_VOLUME), within(2 * state.uncertainty(EXCESS_VOLUME).total()));
  }

  @Test
  void usesDensitiesUnderPressureWhereThereAreNoHeatCapacities() {
    List<Sample> samples =
        new ArrayList<>(COMPRESSED.stream().filter(one -> is(one, SOUND_SPEED)).toList());
    SplittableRandom random = new SplittableRandom(2);
    for (Sample one : List.copyOf(samples)) {
      List<Measurement> points = new ArrayList<>();
      for (Measurement at : one.dataSet().points()) {
        double pressure = at.pressure().orElseThrow();
        double value = TRUTH.at(one.x1(), at.temperature(), pressure).density();
        points.add(
            Measurement.at(at.temperature(), pressure, value * (1 + 5e-5 * random.nextGaussian())));
      }
      samples.add(one.with(new DataSet("rho", DENSITY, points)));
    }
    MixtureState state = TRUTH.inversion(samples).solve().at(0.4, 310, 70e6);
    assertThat(known(state))
        .containsExactly(EXCESS_VOLUME, EXCESS_EXPANSIVITY, ISENTROPIC_COMPRESSIBILITY_DEVIATION);
    known(state).forEach(property -> assertRight(state, property));
  }

  @Test
  void keepsToTheStartIsobarWhereNoMarchCanStart() {
    Mixture mixture = without(COMPRESSED, one -> is(one, ISOBARIC_HEAT_CAPACITY)).solve();
    assertThat(codes(mixture)).contains("only-start-isobar");
    assertThat(mixture.coverage(0.5, 300, 10e6)).isEqualTo(Liquid.Coverage.OUTSIDE);
    assertRight(mixture.at(0.5, 300, 1e5), ISENTROPIC_COMPRESSIBILITY_DEVIATION);
  }

  @Test
  void leavesOutMislabelledSamples() {
    Sample wrong =
        AMBIENT.stream().filter(one -> is(one, DENSITY)).skip(6).findFirst().orElseThrow();
    Mixture mixture =
        TRUTH
            .inversion(
                AMBIENT.stream()
                    .map(one -> one == wrong ? Sample.of(one.x1() + 0.02, one.dataSet()) : one)
                    .toList())
            .solve();
    assertThat(codes(mixture)).contains("outlying-set");
    assertRight(mixture.at(0.5, 300, 1e5), EXCESS_VOLUME);
  }

  @Test
  void flagsGapsThatSuggestTwoPhases() {
    Mixture mixture = without(AMBIENT, one -> one.x1() > 0.25 && one.x1() < 0.75).solve();
    assertThat(codes(mixture)).contains("composition-gap");
    assertThat(mixture.at(0.5, 300, 1e5).liquid().flag()).isPresent();
    assertThat(mixture.at(0.1, 300, 1e5).liquid().flag()).isEmpty();
    assertThat(codes(TRUTH.inversion(AMBIENT).solve())).doesNotContain("composition-gap");
  }

  @Test
  void refusesWhatDeterminesNoMixture() {
    assertRefused(without(AMBIENT, one -> mixed(one) && is(one, DENSITY)), "mixtures-unmeasured");
    assertRefused(without(AMBIENT, one -> is(one, DENSITY)), "no-densities");
    List<Sample> apart =
        COMPRESSED.stream()
            .map(
                one ->
                    one.with(
                        one.dataSet()
                            .filter(
                                at -> !is(one, SOUND_SPEED) || at.pressure().orElseThrow() > 1e6)))
            .toList();
    assertRefused(without(apart, one -> is(one, ISOBARIC_HEAT_CAPACITY)), "mixture-lacks-start");

    assertThatThrownBy(() -> Sample.of(1.2, AMBIENT.get(0).dataSet()))
        .isInstanceOf(BadDataException.class);
    assertThatThrownBy(() -> MixtureInversion.of(0, 0.1, AMBIENT))
        .isInstanceOf(BadDataException.class);
  }
}
