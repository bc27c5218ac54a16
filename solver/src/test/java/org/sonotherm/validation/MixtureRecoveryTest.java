package org.sonotherm.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_ISENTROPIC_COMPRESSIBILITY;
import static org.sonotherm.mixture.MixtureProperty.EXCESS_VOLUME;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.MixtureState;
import org.sonotherm.validation.BinaryExperiment.Errors;

/**
 * Synthetic binaries beside their closed-form truth. {@code -Dsonotherm.mixtures=200} runs so many
 * experiments of each kind, and prints the figures of docs/validation.md.
 */
class MixtureRecoveryTest {
  private static final int ASKED = Integer.getInteger("sonotherm.mixtures", 0);

  /** A few experiments tell a coverage only roughly. */
  private static final double SLACK = ASKED >= 200 ? 0 : 0.07;

  private static final String[][] PAIRS = {
    {"toluene", "n-heptane"},
    {"n-hexane", "n-dodecane"},
    {"ethanol", "water"},
    {"methanol", "toluene"}
  };

  /** The errors of one property over many states. */
  private static final class Tally {
    private double size;
    private double error;
    private double uncertainty;
    private int within;
    private int count;

    void add(double truth, double value, double u) {
      size += Math.abs(truth);
      error += Math.abs(value - truth);
      uncertainty += u;
      within += Math.abs(value - truth) <= 2 * u ? 1 : 0;
      count++;
    }

    double coverage() {
      return (double) within / count;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "error %.3f %% of its size, %.2f u; within 2u %.3f",
          size > 0 ? 100 * error / size : 0,
          error / uncertainty,
          coverage());
    }
  }

  private static Map<MixtureProperty, Tally> study(
      boolean underPressure, Errors errors, double size, int count) {
    Map<MixtureProperty, Tally> tallies = new EnumMap<>(MixtureProperty.class);
    for (int seed = 0; seed < Math.max(count, ASKED); seed++) {
      String[] pair = PAIRS[seed % PAIRS.length];
      SyntheticBinary truth = SyntheticBinary.of(pair[0], pair[1], size);
      Mixture mixture = new BinaryExperiment(truth, underPressure, errors, seed).solve();
      for (double x1 : new double[] {0.1, 0.3, 0.5, 0.7, 0.9}) {
        for (double temperature : new double[] {288.15, 303.15, 323.15}) {
          for (double pressure :
              underPressure ? new double[] {15e6, 50e6, 80e6} : new double[] {1e5}) {
            MixtureState state = mixture.at(x1, temperature, pressure);
            assertEquals(Optional.empty(), state.liquid().flag(), "seed " + seed);
            for (MixtureProperty property : MixtureProperty.values()) {
              tallies
                  .computeIfAbsent(property, unused -> new Tally())
                  .add(
                      truth.value(property, x1, temperature, pressure),
                      state.value(property),
                      state.uncertainty(property).total());
            }
          }
        }
      }
    }
    if (ASKED > 0) {
      System.out.println((underPressure ? "To 80 MPa, " : "Ambient, ") + errors + ", size " + size);
      tallies.forEach((property, tally) -> System.out.println("  " + property + ": " + tally));
    }
    return tallies;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void recoversTheExcessPropertiesFromNoisyData(boolean underPressure) {
    Map<MixtureProperty, Tally> found = study(underPressure, Errors.SCATTER, 1, 4);
    Tally volume = found.get(EXCESS_VOLUME);
    Tally compressibility = found.get(EXCESS_ISENTROPIC_COMPRESSIBILITY);
    double factor = underPressure ? 2 : 1;
    assertTrue(volume.error < factor * 0.03 * volume.size, volume.toString());
    assertTrue(
        compressibility.error < factor * 0.04 * compressibility.size, compressibility.toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsNoExcessInAnIdealMixture(boolean underPressure) {
    study(underPressure, Errors.COMMON, 0, underPressure ? 8 : 20)
        .forEach(
            (property, tally) ->
                assertTrue(tally.coverage() >= 0.9 - SLACK, property + ": " + tally));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void coversCommonAndDriftingErrors(boolean underPressure) {
    study(underPressure, Errors.COMMON, 1, underPressure ? 8 : 40)
        .forEach(
            (property, tally) -> {
              assertTrue(tally.coverage() >= 0.9 - SLACK, property + ": " + tally);
              assertTrue(
                  tally.coverage() <= 0.99 + SLACK && tally.error > 0.3 * tally.uncertainty,
                  property + ": " + tally);
            });
  }
}
