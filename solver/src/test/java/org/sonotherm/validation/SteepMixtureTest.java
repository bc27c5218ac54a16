package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonotherm.MixtureInversion;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.Fluids;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.MixtureState;
import org.sonotherm.mixture.Sample;

/**
 * Synthetic aqueous binaries, in which w rises by hundreds of m/s within the first tenth of the
 * mole fraction. {@code -Dsonotherm.steep=40} runs so many, and prints the figures of
 * docs/validation.md.
 */
class SteepMixtureTest {
  private static final int ASKED = Integer.getInteger("sonotherm.steep", 0);
  private static final Fluid WATER = Fluids.named("water");
  private static final double SOUND_UNCERTAINTY = 1.5;

  /**
   * A closed form.
   *
   * @param mass the solute's molar mass, in kg/mol
   * @param speed its w at 298.15 K
   * @param peak by how much w would exceed 1500 m/s, were the steep rise instant
   * @param width the mole fraction over which it rises
   * @param shape 0 for an exponential rise, and 1 for a rational one
   */
  private record Aqueous(
      double mass, double speed, double density, double peak, double width, int shape) {
    static Aqueous drawn(SplittableRandom random) {
      return new Aqueous(
          random.nextDouble(0.06, 0.25),
          random.nextDouble(1150, 1850),
          random.nextDouble(800, 1200),
          random.nextDouble(80, 350),
          random.nextDouble(0.03, 0.12),
          random.nextInt(2));
    }

    /** The share of water's own behaviour that is left: 1 in water, and 0 in the pure solute. */
    private double left(double x1, double temperature) {
      double scale = width * (1 + 0.004 * (temperature - 298.15));
      DoubleUnaryOperator decay =
          x -> shape == 0 ? Math.exp(-x / scale) : Math.pow(1 + x / scale, -2);
      return decay.applyAsDouble(x1) - x1 * decay.applyAsDouble(1);
    }

    double speed(double x1, double temperature) {
      double solute =
          speed
              - 3 * (temperature - 298.15)
              + (1 - x1) * Math.exp(-x1 / 0.4) * (1500 + peak - speed);
      double left = left(x1, temperature);
      return left * WATER.at(temperature, 1e5).soundSpeed() + (1 - left) * solute;
    }

    double excessVolume(double x1, double temperature) {
      return -1e-6
          * x1
          * (1 - x1)
          * (3 - 0.012 * (temperature - 298.15) + 2 * left(x1, temperature));
    }

    double density(double x1, double temperature) {
      double ofWater = (1 - x1) * WATER.molarMass();
      double ideal =
          x1 * mass / (density - 0.8 * (temperature - 298.15))
              + ofWater / WATER.at(temperature, 1e5).density();
      return (x1 * mass + ofWater) / (ideal + excessVolume(x1, temperature));
    }
  }

  /** Evenly spaced with one more near water, or crowded there, or even in the mass fraction. */
  private static double[] compositions(SplittableRandom random, double mass) {
    int count = random.nextInt(11, 22);
    int layout = random.nextInt(3);
    return IntStream.rangeClosed(0, count)
        .mapToDouble(
            k -> {
              double even = (double) k / count;
              return switch (layout) {
                case 0 -> k == 0 ? 0 : Math.max(0.04, (k - 1.0) / (count - 1));
                case 1 -> Math.pow(even, 2.2);
                default -> even / mass / (even / mass + (1 - even) / WATER.molarMass());
              };
            })
        .toArray();
  }

  /** Each mixture's sample has an error of its own of up to 0.7 m/s, beside the repeatability. */
  private static List<Sample> measured(Aqueous truth, SplittableRandom random) {
    double repeatability = Math.pow(10, random.nextDouble(-2, 0));
    double ofSamples = random.nextDouble(0, 0.7);
    int isotherms = new int[] {3, 5, 7, 15}[random.nextInt(4)];
    List<Sample> samples = new ArrayList<>();
    for (double x1 : compositions(random, truth.mass)) {
      double own = x1 > 0 && x1 < 1 ? random.nextGaussian() : 0;
      List<Measurement> speeds = new ArrayList<>();
      List<Measurement> densities = new ArrayList<>();
      for (int k = 0; k < isotherms; k++) {
        double temperature = 288.15 + 35.0 * k / (isotherms - 1);
        speeds.add(
            Measurement.at(
                    temperature,
                    1e5,
                    truth.speed(x1, temperature)
                        + ofSamples * own
                        + repeatability * random.nextGaussian())
                .withUncertainty(SOUND_UNCERTAINTY));
        densities.add(
            Measurement.at(
                    temperature,
                    1e5,
                    truth.density(x1, temperature) + 0.02 * own + 0.003 * random.nextGaussian())
                .withUncertainty(0.1));
      }
      samples.add(Sample.of(x1, new DataSet("w", Quantity.SOUND_SPEED, speeds)));
      samples.add(Sample.of(x1, new DataSet("rho", Quantity.DENSITY, densities)));
    }
    return samples;
  }

  static IntStream seeds() {
    return IntStream.range(0, Math.max(10, ASKED));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theResultFollowsTheTruthAtEveryMeasuredState(int seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    Aqueous truth = Aqueous.drawn(random);
    List<Sample> samples = measured(truth, random);
    Mixture mixture = MixtureInversion.of(truth.mass, WATER.molarMass(), samples).solve();
    double worst = 0;
    for (Sample sample : samples) {
      for (Measurement row : sample.dataSet().points()) {
        MixtureState state = mixture.at(sample.x1(), row.temperature(), 1e5);
        assertThat(state.liquid().flag()).isEmpty();
        assertThat(state.value(MixtureProperty.EXCESS_VOLUME))
            .isCloseTo(
                truth.excessVolume(sample.x1(), row.temperature()),
                within(1e-12 + 3.5 * state.uncertainty(MixtureProperty.EXCESS_VOLUME).total()));
        worst =
            Math.max(
                worst,
                Math.abs(
                    state.liquid().soundSpeed() - truth.speed(sample.x1(), row.temperature())));
      }
    }
    if (ASKED > 0) {
      System.out.printf(
          Locale.ROOT, "Steep binary %d: w is off by at most %.2f m/s%n", seed, worst);
    }
    assertThat(worst).isLessThan(2 * SOUND_UNCERTAINTY);
    assertThat(mixture.diagnostics().findings())
        .extracting(Finding::code)
        .doesNotContain("outlying-set", "gross-outlier", "pure-end-discordant");
  }
}
