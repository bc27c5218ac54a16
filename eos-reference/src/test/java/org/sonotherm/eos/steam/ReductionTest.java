package org.sonotherm.eos.steam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Saturation;
import org.sonotherm.eos.VirialCoefficient;
import org.sonotherm.eos.VirialSeries;

/**
 * Noisy synthetic measurements from IAPWS-95. The quoted half-width is of one standard deviation or
 * more, so it should hold at least 68 % of the errors, and twice it at least 95 %.
 */
class ReductionTest {
  private static final Fluid WATER = Water.IAPWS95;
  private static final int EXPERIMENTS = 40;
  private final Random random = new Random(6);

  @Test
  void calorimetric() {
    CalorimetricReduction reduction = new CalorimetricReduction(2e-4, 2e-4);
    List<Reduced> results = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      double t = 303 + 0.5 * i;
      Saturation line = WATER.saturationAtTemperature(t);
      double gamma = t * line.pressureSlope() / line.vapour().density();
      results.add(reduction.reduce("synthetic", noisy(t, 1e-5), noisy(gamma, 5e-4)));
    }
    assertCovered("calorimetric", results, VirialCoefficient::value, 0.15);
  }

  @Test
  void pvt() {
    List<Reduced> results = new ArrayList<>();
    for (int i = 0; i < EXPERIMENTS; i++) {
      results.addAll(PvtReduction.reduce(isotherms(8, 673, 4e6, FluidState::density, 2e-3), 2));
    }
    assertThat(results).hasSize(8 * EXPERIMENTS).anyMatch(result -> !result.leftOut().isEmpty());
    assertCovered("pVT", results, VirialCoefficient::value, 0.05);
  }

  @ParameterizedTest
  @CsvSource({"THROTTLING, 9", "THROTTLING, 2", "JOULE_THOMSON, 9", "JOULE_THOMSON, 2"})
  void expansion(ExpansionReduction reduction, int count) {
    ToDoubleFunction<FluidState> measured =
        reduction == ExpansionReduction.THROTTLING
            ? FluidState::isothermalThrottling
            : FluidState::jouleThomson;
    List<Reduced> results = new ArrayList<>();
    for (int i = 0; i < EXPERIMENTS * 9 / count; i++) {
      results.addAll(reduction.reduce(isotherms(count, 573, 5e5, measured, 0.014), 2));
    }
    assertCovered(reduction + " " + count, results, VirialCoefficient::throttling, 0.05);
  }

  @Test
  void recoversACoefficientThatIsNotIapws95s() {
    VirialCoefficient other =
        new VirialCoefficient(700, 1.1 * WATER.secondVirial(700).value(), 0, 0);
    VirialSeries gas = new VirialSeries(WATER, 700, List.of(other), 50);
    List<SteamPoint> points = new ArrayList<>();
    for (int i = 1; i <= 12; i++) {
      points.add(
          new SteamPoint(
              "p" + i, noisy(700, 0), noisy(gas.atDensity(i).pressure(), 1e-5), noisy(i, 1e-5)));
    }
    Reduced result = PvtReduction.reduce(points, 2).get(0);
    assertThat(result.value()).isCloseTo(other.value(), within(2 * result.uncertainty()));
    assertThat(result.uncertainty()).isLessThan(0.01 * -other.value());
  }

  @Test
  void understatedUncertaintyIsReported() {
    List<SteamPoint> points = new ArrayList<>();
    for (int i = 1; i <= 12; i++) {
      double density = WATER.at(800, i * 1e6).density() * (i % 2 == 0 ? 1.002 : 0.998);
      points.add(
          new SteamPoint(
              "p" + i, noisy(800, 0), noisy(i * 1e6, 0), new Measured(density, 1e-5 * density)));
    }
    Reduced result = PvtReduction.reduce(points, 2).get(0);
    assertThat(result.consistent()).isFalse();
    assertThat(result.value())
        .isCloseTo(WATER.secondVirial(800).value(), within(2 * result.uncertainty()));
  }

  /** A few points may agree by chance, and must not then be believed over the whole isotherm. */
  @ParameterizedTest
  @CsvSource({"3", "10"})
  void understatedUncertaintyStillCoversTheErrors(double factor) {
    List<Reduced> results = new ArrayList<>();
    for (int i = 0; i < EXPERIMENTS; i++) {
      List<SteamPoint> points =
          isotherms(8, 673, 1e6, FluidState::density, 2e-3).stream()
              .map(
                  it ->
                      new SteamPoint(
                          it.label(),
                          understated(it.temperature(), factor),
                          understated(it.pressure(), factor),
                          understated(it.value(), factor)))
              .toList();
      results.addAll(PvtReduction.reduce(points, 2));
    }
    assertCovered("understated by " + factor, results, VirialCoefficient::value, 0.1);
    assertThat(results).filteredOn(Reduced::consistent).hasSizeLessThan(results.size() / 20);
  }

  private static Measured understated(Measured measured, double factor) {
    return new Measured(measured.value(), measured.uncertainty() / factor);
  }

  @Test
  void pointsThatAreNotSteamAreNamed() {
    SteamPoint liquid = new SteamPoint("line 7", noisy(300, 0), noisy(1e5, 0), noisy(996, 1e-4));
    assertThatThrownBy(() -> PvtReduction.reduce(List.of(liquid), 2))
        .hasMessageStartingWith("line 7: ");
    assertThatThrownBy(
            () -> new CalorimetricReduction(0, 0).reduce("line 8", noisy(373, 0), noisy(2258, 0)))
        .hasMessageContainingAll("line 8", "unit");
  }

  /** Isotherms 50 K apart that wander by 0.5 K, each of twelve pressures. */
  private List<SteamPoint> isotherms(
      int count, double coldest, double step, ToDoubleFunction<FluidState> measured, double noise) {
    List<SteamPoint> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (int j = 1; j <= 12; j++) {
        double t = coldest + 50 * i + random.nextDouble(-0.5, 0.5);
        double value = measured.applyAsDouble(WATER.at(t, j * step));
        points.add(
            new SteamPoint(
                i + "/" + j, noisy(t, 1e-4), noisy(j * step, 5e-4), noisy(value, noise)));
      }
    }
    Collections.shuffle(points, random);
    return points;
  }

  private Measured noisy(double value, double relative) {
    return new Measured(value * (1 + relative * random.nextGaussian()), relative * Math.abs(value));
  }

  private static void assertCovered(
      String name,
      List<Reduced> results,
      ToDoubleFunction<VirialCoefficient> truth,
      double widest) {
    double[] ratios =
        results.stream()
            .mapToDouble(
                r ->
                    Math.abs(r.value() - truth.applyAsDouble(WATER.secondVirial(r.temperature())))
                        / r.uncertainty())
            .toArray();
    double once =
        Arrays.stream(ratios).filter(ratio -> ratio <= 1).count() / (double) ratios.length;
    double twice =
        Arrays.stream(ratios).filter(ratio -> ratio <= 2).count() / (double) ratios.length;
    double width =
        results.stream().mapToDouble(r -> r.uncertainty() / -r.value()).average().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%s: %d results, %.3f within the half-width, %.3f within twice, mean half-width %.4f%n",
        name,
        ratios.length,
        once,
        twice,
        width);
    assertThat(once).isBetween(0.68, 0.97);
    assertThat(twice).isGreaterThan(0.95);
    assertThat(width).isLessThan(widest);
  }
}
