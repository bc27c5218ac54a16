package org.sonotherm.internal.smooth;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.internal.check.Outliers;

/** Leaves gross outliers out of a regression: suspects go, and stay out if the rest confirm it. */
final class OutlierSearch {
  /** Up to this many points, one outlier drags the fit so far that it need not stand out. */
  private static final int FEW = 30;

  private static final int LEAST_LEFT = 4;
  private static final int MOST_ROUNDS = 8;
  private static final double SUSPICIOUS = 4.5;

  /** Where the fit extrapolates, a miss may be its own: its variance counts so many times. */
  private static final double EDGE_DOUBT = 9;

  private static final double MEDIAN_TO_DEVIATION = 1.4826;

  /** A regression, and the observations that it leaves out. */
  record Outcome(Posterior posterior, List<Observation> used, List<Observation> outliers) {}

  private final List<Observation> all;
  private final Function<List<Observation>, Posterior> regression;

  OutlierSearch(List<Observation> all, Function<List<Observation>, Posterior> regression) {
    this.all = all;
    this.regression = regression;
  }

  /** The regression on all observations but some. */
  Outcome without(List<Observation> outliers) {
    Set<Observation> out = Collections.newSetFromMap(new IdentityHashMap<>());
    out.addAll(outliers);
    List<Observation> used =
        all.stream().filter(observation -> !out.contains(observation)).toList();
    return new Outcome(regression.apply(used), used, outliers);
  }

  /** The regression without the gross outliers. */
  Outcome run() {
    Outcome whole = without(List.of());
    Outcome current = whole;
    int most = Math.min(all.size() - LEAST_LEFT, Math.max(2, all.size() / 8));
    // A point that is on no isotherm may have a slipped temperature, and the fit passes through it.
    List<Observation> lone = all.stream().filter(observation -> observation.run() < 0).toList();
    if (!lone.isEmpty() && lone.size() < most) {
      current = without(lone);
    }
    // One outlier can mask another, so suspects are set aside together before any is judged.
    for (int round = 0; round < MOST_ROUNDS && current.outliers().size() < most; round++) {
      List<Observation> suspects = suspects(current);
      if (suspects.isEmpty()) {
        break;
      }
      current =
          without(
              Stream.concat(current.outliers().stream(), suspects.stream()).limit(most).toList());
    }
    while (true) {
      Posterior judge = current.posterior();
      List<Observation> confirmed =
          current.outliers().stream().filter(suspect -> gross(judge, suspect)).toList();
      if (confirmed.isEmpty()) {
        return whole;
      }
      if (confirmed.size() == current.outliers().size()) {
        return current;
      }
      current = without(confirmed);
    }
  }

  private List<Observation> suspects(Outcome outcome) {
    Posterior posterior = outcome.posterior();
    List<Observation> used = outcome.used();
    double[] scores = new double[used.size()];
    // Among very many points each has little leverage, and finding it is the dearest step.
    boolean many = used.size() > 50 * posterior.design().size();
    for (int i = 0; i < scores.length; i++) {
      double[] row = posterior.design().row(used.get(i));
      double free = many ? 1 : Math.max(1e-9, 1 - posterior.leverage(used.get(i), row));
      scores[i] = Math.abs(posterior.residual(used.get(i), row)) / Math.sqrt(free);
    }
    double[] sorted = scores.clone();
    Arrays.sort(sorted);
    double worst = sorted[sorted.length - 1];
    boolean few = used.size() <= FEW;
    double threshold =
        few
            ? worst
            : Math.max(SUSPICIOUS * MEDIAN_TO_DEVIATION * sorted[sorted.length / 2], worst / 2);
    return IntStream.range(0, scores.length)
        .filter(i -> scores[i] >= threshold)
        .filter(i -> few || couldBeGross(posterior, used.get(i), scores[i]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -scores[i]))
        .map(used::get)
        .toList();
  }

  /** Spares a regression for a point whose miss is too small to matter, however clear it is. */
  private static boolean couldBeGross(Posterior posterior, Observation observation, double score) {
    double residual =
        Math.abs(posterior.residual(observation, posterior.design().row(observation)));
    double leftOut =
        score * score / residual * posterior.scatter(observation.group()) * observation.shape();
    return Outliers.gross(
        leftOut, Double.MIN_NORMAL, observation.stated(), Double.POSITIVE_INFINITY);
  }

  private static boolean gross(Posterior without, Observation suspect) {
    if (without.design().count(suspect.group()) == 0) {
      return false;
    }
    double[] row = without.design().row(suspect);
    double unit = without.scatter(suspect.group()) * suspect.shape();
    double expected = unit * Math.sqrt(1 + EDGE_DOUBT * without.leverage(suspect, row));
    return Outliers.gross(
        unit * without.residual(suspect, row),
        expected,
        suspect.stated(),
        without.freedom(suspect.group()));
  }
}
