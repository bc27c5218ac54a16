package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.util.MathArrays;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Outliers;
import org.sonotherm.internal.fit.surface.Response;
import org.sonotherm.internal.model.Stated;

/** Every row's residual after a step, and the gross outliers among them. */
final class Residuals {
  /**
   * One row's residual.
   *
   * @param remainder in units of the row's standard deviation
   * @param leverage the variance of the fitted value, in the same unit squared
   * @param used whether the row went into the fit
   */
  record Residual(Row row, double softness, double remainder, double leverage, boolean used) {
    /** The variance of the remainder. */
    double variance() {
      return used ? Math.max(1 - leverage, LEAST_VARIANCE) : 1 + leverage;
    }

    double studentised() {
      return Math.abs(remainder) / Math.sqrt(variance());
    }

    Posterior.Evidence evidence() {
      return new Posterior.Evidence(variance(), remainder * remainder);
    }
  }

  private static final double LEAST_VARIANCE = 1e-9;

  private static final double LEAST_OF_EXPECTED = 1.0 / 3;

  /** With so many degrees of freedom, the median shows the scatter despite several outliers. */
  private static final int LEAST_FOR_MEDIAN = 10;

  /** The standard deviation of a normal distribution over the median of its absolute value. */
  private static final double PER_MEDIAN = 1.4826;

  private final Posterior posterior;
  private final List<List<Residual>> bySet = new ArrayList<>();

  Residuals(Rows rows, Set<Observation> left, Posterior posterior) {
    this.posterior = posterior;
    Estimate estimate = posterior.linearisation().estimate();
    for (int set = 0; set < posterior.weights().sets(); set++) {
      bySet.add(new ArrayList<>());
    }
    for (int i = 0; i < rows.all().size(); i++) {
      Row row = rows.all().get(i);
      Optional<Response> response = row.response(estimate);
      if (response.isPresent()) {
        double[] equation =
            MathArrays.scale(
                1 / posterior.weights().scatter(row.set()), row.equation(estimate, response.get()));
        bySet
            .get(row.set())
            .add(
                new Residual(
                    row,
                    rows.softness().get(i),
                    posterior.remainder(equation),
                    posterior.leverage(equation),
                    !left.contains(row.observation())));
      }
    }
  }

  /** The residuals of those of a set's rows that went into the fit. */
  List<Residual> used(int set) {
    return bySet.get(set).stream().filter(Residual::used).toList();
  }

  /**
   * The gross outliers, those left out before being judged afresh.
   *
   * @param floor the relative error that the unfinished surface itself may have
   */
  Set<Observation> outliers(Tuning tuning, double floor) {
    List<Residual> gross = new ArrayList<>();
    for (int set = 0; set < bySet.size(); set++) {
      // What is small beside the offsets between a set's runs, or its kind's scatter, is not gross.
      double least =
          Math.max(
              tuning.runScatter(set), LEAST_OF_EXPECTED * tuning.scatters().get(set).expected());
      gross.addAll(gross(set, tuning.selection().problem().stated(), Math.max(floor, least)));
    }
    // An outlier drags the fit away from its neighbours, so the worst go first.
    double worst =
        gross.stream().filter(Residual::used).mapToDouble(Residual::studentised).max().orElse(0);
    return gross.stream()
        .filter(residual -> !residual.used() || residual.studentised() > worst / 2)
        .map(residual -> residual.row().observation())
        .collect(Collectors.toSet());
  }

  private List<Residual> gross(int set, Stated stated, double floor) {
    List<Residual> used = used(set);
    double freedom = used.stream().mapToDouble(Residual::variance).sum();
    double squares = used.stream().mapToDouble(point -> point.evidence().squares()).sum();
    double robust =
        freedom < LEAST_FOR_MEDIAN
            ? Double.POSITIVE_INFINITY
            : PER_MEDIAN * Selection.median(used.stream().mapToDouble(Residual::studentised));
    double scatter = posterior.weights().scatter(set);
    List<Residual> gross = new ArrayList<>();
    for (Residual residual : bySet.get(set)) {
      double others = residual.used() ? freedom - 1 : freedom;
      double rest = squares - (residual.used() ? Math.pow(residual.studentised(), 2) : 0);
      double spread = others < 1 ? 1 : Math.min(robust, Math.sqrt(Math.max(rest, 0) / others));
      double unit = scatter * residual.row().shape();
      double miss = unit * residual.remainder() / (residual.used() ? residual.variance() : 1);
      double deviations = residual.studentised() / Math.max(spread, floor / scatter);
      Observation observation = residual.row().observation();
      Measurement point = observation.point();
      double relative = stated.of(observation.quantity(), point) / point.value();
      if (deviations > 0 && Outliers.gross(miss, Math.abs(miss) / deviations, relative, others)) {
        gross.add(residual);
      }
    }
    return gross;
  }
}
