package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.SolutionInversion;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.numerics.LeastSquares;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem;
import org.sonotherm.mixture.Sample;
import org.sonotherm.mixture.SolutionProperty;
import org.sonotherm.mixture.Solutions;

/**
 * Seeded experiments on closed-form solutions. The limits must be covered by their uncertainties,
 * and be better than the usual unweighted line through the apparent values. {@code
 * -Dsonotherm.solutions=200} runs the study that the manual reports.
 */
class SolutionRecoveryTest {
  private static final int COUNT = Integer.getInteger("sonotherm.solutions", 20);

  /**
   * Whether the errors are only an offset and scatter, which leaves the uncertainties too large.
   */
  private static final boolean PLAIN = Boolean.getBoolean("sonotherm.plain");

  private static final List<Quantity> QUANTITIES = List.of(Quantity.DENSITY, Quantity.SOUND_SPEED);
  private static final List<SolutionProperty> LIMITS =
      List.of(SolutionProperty.APPARENT_VOLUME, SolutionProperty.APPARENT_ISENTROPIC_COMPRESSION);
  private static final double[] UNITS = {1e6, 1e15};

  /** Where the solvent's values come from. */
  enum Solvent {
    ROWS,
    EQUATION,
    INTERCEPT
  }

  /** The errors of one limit at one temperature: ours, our uncertainty, and the line's. */
  private record Miss(int limit, double error, double uncertainty, double ofLine, boolean warned) {}

  private static List<Miss> experiment(int seed, Solvent solvent, boolean electrolyte) {
    SplittableRandom random =
        new SplittableRandom(1000L * seed + 10 * solvent.ordinal() + (electrolyte ? 1 : 0));
    SyntheticSolute solute = SyntheticSolute.random(random, electrolyte);
    int count = random.nextInt(6, 13);
    double[] kelvins =
        IntStream.range(0, random.nextInt(3, 7)).mapToDouble(k -> 288.15 + 7.5 * k).toArray();
    double[] molalities =
        IntStream.rangeClosed(0, count)
            .mapToDouble(
                k -> k == 0 ? 0 : solute.highest() * (k + random.nextDouble(-0.2, 0.2)) / count)
            .toArray();
    List<List<Sample>> byQuantity = new ArrayList<>();
    List<Sample> given = new ArrayList<>();
    for (Quantity quantity : QUANTITIES) {
      List<Sample> own = measured(solute, quantity, molalities, kelvins, solvent, random);
      byQuantity.add(own);
      given.addAll(own.subList(solvent == Solvent.INTERCEPT ? 1 : 0, own.size()));
    }
    Solutions result = SolutionInversion.of(solute.molarMass(), electrolyte, given).solve();
    boolean warned = !result.diagnostics().warnings().isEmpty();

    List<Miss> misses = new ArrayList<>();
    for (int k = 0; k < kelvins.length; k++) {
      DerivedSystem.State<SolutionProperty> limit =
          result
              .at(
                  new DerivedSystem.Place(
                      new Concentration(0, 0), kelvins[k], SyntheticSolute.PRESSURE))
              .orElseThrow();
      for (int i = 0; i < 2; i++) {
        double truth =
            (i == 0 ? solute.volume() : solute.compression()).applyAsDouble(0, kelvins[k]);
        misses.add(
            new Miss(
                i,
                UNITS[i] * limit.value(LIMITS.get(i)) - truth,
                UNITS[i] * limit.uncertainty(LIMITS.get(i)).total(),
                UNITS[i] * line(byQuantity, solute.molarMass(), k, i, electrolyte) - truth,
                warned));
      }
    }
    return misses;
  }

  /**
   * The intercept that a spreadsheet gives. Without the solvent's rows, it takes the equation's.
   */
  private static double line(
      List<List<Sample>> samples, double molarMass, int isotherm, int limit, boolean root) {
    double[][] design = new double[samples.get(0).size() - 1][];
    double[] apparent = new double[design.length];
    double ofSolvent = 0;
    for (int k = 0; k < samples.get(0).size(); k++) {
      double molality = samples.get(0).get(k).concentration().amount();
      double density = samples.get(0).get(k).dataSet().points().get(isotherm).value();
      double speed = samples.get(1).get(k).dataSet().points().get(isotherm).value();
      double extensive =
          (1 + molality * molarMass) / density / (limit == 0 ? 1 : density * speed * speed);
      if (k == 0) {
        ofSolvent = extensive;
      } else {
        design[k - 1] = new double[] {1, root ? Math.sqrt(molality) : molality};
        apparent[k - 1] = (extensive - ofSolvent) / molality;
      }
    }
    return LeastSquares.of(design).orElseThrow().solve(apparent)[0];
  }

  /** One instrument's samples. Without the solvent's rows, the first is the equation's. */
  private static List<Sample> measured(
      SyntheticSolute solute,
      Quantity quantity,
      double[] molalities,
      double[] kelvins,
      Solvent solvent,
      SplittableRandom random) {
    double scatter =
        SyntheticSolute.logUniform(random, 0.002, 0.03) * (quantity == Quantity.DENSITY ? 1 : 10);
    double calibration = scatter * random.nextDouble(0, 10);
    double offset = calibration * random.nextGaussian();
    double stated = Math.hypot(scatter, calibration);
    // The manual's departure with composition, as Legendre's second polynomial in the mass
    // fraction.
    double bend =
        PLAIN
            ? 0
            : stated
                * (quantity == Quantity.DENSITY ? 0.55 : 1.2)
                * Math.sqrt(30)
                * random.nextGaussian();
    List<Sample> own = new ArrayList<>();
    for (double molality : molalities) {
      double fraction = 1 - 1 / (1 + molality * solute.molarMass());
      double shared =
          offset
              + bend * fraction * (fraction - 1)
              + (PLAIN ? 0 : scatter / 2 * random.nextGaussian());
      own.add(
          molality == 0 && solvent != Solvent.ROWS
              ? solute
                  .measured(quantity, 0, kelvins, () -> 0, scatter / 10)
                  .measuredWith("equation")
              : solute.measured(
                  quantity,
                  molality,
                  kelvins,
                  () -> shared + scatter * random.nextGaussian(),
                  stated));
    }
    return own;
  }

  private static double rms(List<Miss> misses, ToDoubleFunction<Miss> error) {
    return Math.sqrt(misses.stream().mapToDouble(error).map(it -> it * it).average().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "ROWS,false",
    "ROWS,true",
    "EQUATION,false",
    "EQUATION,true",
    "INTERCEPT,false",
    "INTERCEPT,true"
  })
  void theLimitsAreCoveredAndBeatTheUnweightedLine(Solvent solvent, boolean electrolyte) {
    List<List<Miss>> experiments =
        IntStream.range(0, COUNT)
            .parallel()
            .mapToObj(seed -> experiment(seed, solvent, electrolyte))
            .toList();
    long warned = experiments.stream().filter(own -> own.get(0).warned).count();
    for (int limit = 0; limit < 2; limit++) {
      int index = limit;
      List<Miss> misses =
          experiments.stream().flatMap(List::stream).filter(one -> one.limit == index).toList();
      double covered =
          misses.stream().filter(one -> Math.abs(one.error) <= 2 * one.uncertainty).count()
              / (double) misses.size();
      double ratio = rms(misses, Miss::error) / rms(misses, Miss::ofLine);
      System.out.printf(
          "%s, electrolyte %b, %s: within 2u %.3f, rms z %.2f, rms error %.3f, over the line's %.2f, warned %d of %d%n",
          solvent,
          electrolyte,
          LIMITS.get(limit),
          covered,
          rms(misses, one -> one.error / one.uncertainty),
          rms(misses, Miss::error),
          ratio,
          warned,
          COUNT);
      // A few experiments tell the share only roughly, since the isotherms of each err together.
      assertThat(covered).isGreaterThanOrEqualTo(COUNT < 200 ? 0.8 : 0.9);
      // The manual reports that an equation's solvent can be covered more often than that.
      if (COUNT >= 200 && !PLAIN && solvent != Solvent.EQUATION) {
        assertThat(covered).isLessThanOrEqualTo(0.99);
      }
      assertThat(ratio).isLessThan(1);
    }
    assertThat(warned).isLessThanOrEqualTo(COUNT / 10);
  }
}
