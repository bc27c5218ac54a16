package org.sonotherm.internal.smooth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.check.Outliers;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.internal.smooth.OutlierSearch.Outcome;

/**
 * Finds a whole isotherm or isobar that is mislabelled. A supple series bends to follow it, so none
 * of its points stands out until all of them are left out together.
 */
final class LineSearch {
  private static final int LEAST_POINTS = 3;

  /** With fewer lines, the others cannot tell where one of them should lie. */
  private static final int LEAST_LINES = 6;

  private static final int MOST_SUSPECTS = 4;
  private static final int MOST_STRETCHES = 60;

  /** Where the series extrapolates, a miss may be its own: its variance counts so many times. */
  private static final double EDGE_DOUBT = 3;

  private LineSearch() {}

  /** An outcome without its worst isotherm or isobar, if that is grossly off. */
  static Outcome screened(Outcome outcome, Function<List<Observation>, Outcome> without) {
    Posterior posterior = outcome.posterior();
    if (posterior.design().form().isCurve()) {
      return outcome;
    }
    double range =
        posterior.design().form().temperatures().high()
            - posterior.design().form().temperatures().low();
    List<List<List<Observation>>> families =
        List.of(
            lines(outcome.used(), Observation::temperature, 0.01 * range),
            lines(
                outcome.used(),
                it -> posterior.design().form().pressures().reduce(it.pressure()),
                0.01));
    for (List<List<Observation>> lines : families) {
      if (lines.size() < LEAST_LINES) {
        continue;
      }
      // Among n sound lines, the largest score is about √(2 ln n).
      double usual = Math.sqrt(2 * Math.log(lines.size()));
      List<Offset> suspects =
          lines.stream()
              .map(line -> Offset.of(posterior, line))
              // A miss that is not gross even with the line left out needs no trial.
              .filter(offset -> offset.couldBeGross(posterior))
              .filter(offset -> offset.score() > usual)
              .sorted(Comparator.comparingDouble(offset -> -offset.score()))
              .limit(MOST_SUSPECTS)
              .toList();
      List<Outcome> trials = new ArrayList<>();
      boolean found = false;
      for (Offset suspect : suspects) {
        Outcome trial =
            without.apply(
                Stream.concat(outcome.outliers().stream(), suspect.line().stream()).toList());
        trials.add(trial);
        found |= gross(trial.posterior(), suspect.line());
      }
      if (found) {
        // A wrong line makes its neighbours look wrong too. It is the one without which the rest
        // are simplest.
        return Collections.min(
            trials,
            Comparator.comparingDouble(one -> one.posterior().complexity(posterior.design())));
      }
    }
    return outcome;
  }

  /**
   * A line's mean residual, in units of its points' random error.
   *
   * @param leverage the variance of the series' mean over the line, in the same units
   */
  private record Offset(List<Observation> line, double mean, double leverage) {
    static Offset of(Posterior posterior, List<Observation> line) {
      double[] meanRow = new double[posterior.design().size()];
      double mean = 0;
      for (Observation observation : line) {
        double[] row = posterior.design().row(observation);
        mean += posterior.residual(observation, row) / line.size();
        Vectors.add(meanRow, 1 / (line.size() * posterior.scatter(observation.group())), row);
      }
      return new Offset(line, mean, Vectors.dot(meanRow, posterior.respond(meanRow)));
    }

    boolean couldBeGross(Posterior posterior) {
      Observation middle = line.get(line.size() / 2);
      double leftOut = mean / Math.max(1e-12, 1 - line.size() * leverage);
      return Outliers.gross(
          leftOut * posterior.scatter(middle.group()) * middle.shape(),
          Double.MIN_NORMAL,
          middle.stated(),
          Double.POSITIVE_INFINITY);
    }

    /** The mean over its standard deviation, for a line that the series was fitted to. */
    double score() {
      return Math.abs(mean) / Math.sqrt(Math.max(1e-12, 1.0 / line.size() - leverage));
    }
  }

  private static boolean gross(Posterior without, List<Observation> line) {
    if (line.stream().anyMatch(observation -> without.design().count(observation.group()) == 0)) {
      return false;
    }
    Offset offset = Offset.of(without, line);
    Observation middle = line.get(line.size() / 2);
    double unit = without.scatter(middle.group()) * middle.shape();
    return Outliers.gross(
        unit * offset.mean(),
        unit * Math.sqrt(1.0 / line.size() + EDGE_DOUBT * offset.leverage()),
        middle.stated(),
        without.freedom(middle.group()));
  }

  /** Groups of observations that each span at most a width of some key. */
  private static List<List<Observation>> lines(
      List<Observation> all, ToDoubleFunction<Observation> key, double width) {
    // Scattered points fill most stretches of the key, and lie on no lines.
    if (all.stream()
            .mapToLong(it -> Math.round(key.applyAsDouble(it) / width))
            .distinct()
            .limit(MOST_STRETCHES)
            .count()
        == MOST_STRETCHES) {
      return List.of();
    }
    return Isotherms.clusters(all, key, width).stream()
        .filter(line -> line.size() >= LEAST_POINTS)
        .toList();
  }
}
