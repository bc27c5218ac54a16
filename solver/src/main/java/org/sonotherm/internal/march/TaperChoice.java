package org.sonotherm.internal.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sonotherm.internal.march.Variants.Variant;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Source;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;

/**
 * The tolerance of a {@link Taper}. Too low a one misses the liquid's shape, and too high a one
 * lets errors grow. The best gives the least sum of the two: the change in c_p from one degree to
 * the next, and the change in c_p under errors in the inputs. The first is then the method's error.
 *
 * @param tolerance the one chosen
 * @param marched a survey march at that tolerance
 * @param variants the marches at the degrees beside it
 */
record TaperChoice(double tolerance, Marched marched, List<Variant> variants) {
  private static final double[] TOLERANCES = {2, 2.6, 3.4, 4.4, 5.7, 8};

  /** One degree more shows the error itself. One less shows a larger one, and counts for less. */
  private static final double SHARE_OF_HIGHER = 0.7;

  private static final double SHARE_OF_LOWER = 0.3;

  /**
   * Real data hold errors that their residuals do not show, and only the stiffest march is proof
   * against them. So a share of the distance from it counts as error too.
   */
  private static final double SHARE_OF_STIFFEST = 0.3;

  /** For the same reason, errors in the inputs count this many times in the choice. */
  private static final double CAUTION = 2;

  private static final int PROBES = 7;

  /** Runs a survey march from some inputs, at a tolerance, with a number added to every degree. */
  interface Survey {
    Marched run(Inputs inputs, double tolerance, int added);
  }

  /**
   * Tries each tolerance.
   *
   * @param disturbed the inputs moved by {@link Variants#STEP} of a few typical errors
   */
  static TaperChoice of(Domain domain, Inputs inputs, List<Inputs> disturbed, Survey march) {
    List<Point> probes = probes(domain);
    List<TaperChoice> candidates =
        Arrays.stream(TOLERANCES).mapToObj(tolerance -> at(tolerance, inputs, march)).toList();
    double[] errors =
        candidates.stream()
            .mapToDouble(candidate -> candidate.error(probes, disturbed, march))
            .toArray();
    int best = 0;
    for (int k = 1; k < errors.length; k++) {
      best = errors[k] < errors[best] ? k : best;
    }
    TaperChoice chosen = candidates.get(best);
    Marched stiffest = candidates.get(0).marched();
    if (best == 0 || stiffest.reach() < chosen.marched().reach()) {
      return chosen;
    }
    Variant cautious = new Variant(Source.METHOD, stiffest, SHARE_OF_STIFFEST);
    return new TaperChoice(
        chosen.tolerance(),
        chosen.marched(),
        Stream.concat(chosen.variants().stream(), Stream.of(cautious)).toList());
  }

  private static TaperChoice at(double tolerance, Inputs inputs, Survey march) {
    Marched marched = march.run(inputs, tolerance, 0);
    Marched higher = march.run(inputs, tolerance, 1);
    Marched lower = march.run(inputs, tolerance, -1);
    // A neighbour that breaks down sooner would leave points of this march without an uncertainty.
    if (higher.reach() < marched.reach()) {
      return new TaperChoice(tolerance, marched, List.of(new Variant(Source.METHOD, lower, 1)));
    }
    List<Variant> variants =
        new ArrayList<>(List.of(new Variant(Source.METHOD, higher, SHARE_OF_HIGHER)));
    if (lower.reach() >= marched.reach()) {
      variants.add(new Variant(Source.METHOD, lower, SHARE_OF_LOWER));
    }
    return new TaperChoice(tolerance, marched, variants);
  }

  /** The sum of the relative errors to be expected in c_p at the probes. */
  private double error(List<Point> probes, List<Inputs> disturbed, Survey march) {
    double[] own = heatCapacities(marched, probes);
    double[] variances = new double[probes.size()];
    for (Variant variant : variants) {
      addSquares(
          variances,
          own,
          heatCapacities(variant.marched(), probes),
          variant.factor() * variant.factor());
    }
    for (Inputs moved : disturbed) {
      double[] result = heatCapacities(march.run(moved, tolerance, 0), probes);
      addSquares(variances, own, result, Math.pow(CAUTION / Variants.STEP, 2) / disturbed.size());
    }
    return Arrays.stream(variances).map(variance -> Math.sqrt(Math.min(1, variance))).sum();
  }

  /** Adds a multiple of each squared relative difference; a missing state counts as hopeless. */
  private static void addSquares(double[] sums, double[] one, double[] other, double factor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += one[i] > 0 && other[i] > 0 ? factor * Math.pow(other[i] / one[i] - 1, 2) : 1;
    }
  }

  private static double[] heatCapacities(Marched marched, List<Point> probes) {
    return probes.stream()
        .mapToDouble(
            point ->
                marched.at(point.temperature(), point.pressure()).map(BaseState::cp).orElse(0.0))
        .toArray();
  }

  private static List<Point> probes(Domain domain) {
    List<Point> probes = new ArrayList<>();
    for (int i = 0; i < PROBES; i++) {
      double temperature = between(domain.minTemperature(), domain.maxTemperature(), i);
      for (int j = 0; j < PROBES; j++) {
        probes.add(
            new Point(
                temperature,
                between(domain.lowerPressure(temperature), domain.upperPressure(temperature), j)));
      }
    }
    return probes;
  }

  private static double between(double low, double high, int index) {
    return low + (high - low) * (index + 0.1) / (PROBES - 0.8);
  }
}
