package org.sonotherm.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sonotherm.internal.fit.surface.Basis;
import org.sonotherm.liquid.HelmholtzSurface;

/**
 * Takes a rough surface to the best one, in rounds. Each round linearises, tunes the weights, looks
 * for outliers, steps, and adds the terms that the data begin to see. A floor under all scatters
 * falls from round to round, so that the surface meets the data's full precision only when near.
 */
final class Refinement {
  private static final double FIRST_FLOOR = 1e-2;
  private static final double FLOOR_FALL = 5;

  private static final int TUNINGS = 3;

  /**
   * A step of more squared standard deviations than this for each row shows that the surface is
   * still far.
   */
  private static final double NEAR = 1;

  /** The rounds end when a step and a change of weights move the result by less than this. */
  private static final double SETTLED = 0.3;

  /** Or, with very many rows, when it moves their fitted values by a hundredth of the scatter. */
  private static final double SETTLED_PER_ROW = 1e-4;

  /** The basis follows the densities when an end of their range moves by this share of it. */
  private static final double RANGE_SLACK = 0.03;

  /** Noise-free data can make a valley too narrow to follow. Their scatter is then raised. */
  private static final List<Double> LAST_FLOORS = List.of(0.0, 1e-6, 1e-5);

  private static final int MOST_RETURNS = 3;

  private final Map<Observation, Integer> returns = new HashMap<>();
  private Tuning tuning;
  private Estimate estimate;
  private ToDoubleFunction<Observation> densities;
  private Set<Observation> outliers = Set.of();
  private double floor = FIRST_FLOOR;
  private boolean stalled;
  private Optional<Posterior> latest = Optional.empty();

  Refinement(Selection selection, FirstGuess guess) {
    this.tuning = Tuning.initial(selection, guess).above(floor);
    this.estimate = Estimate.of(guess.surface(), tuning.shared().all().size());
    this.densities = observation -> guess.density(observation.place());
  }

  /**
   * Runs rounds until they settle, or for at most so many. Returns whether they settled.
   *
   * @param screen whether outliers are looked for; if not, all observations are used
   */
  boolean run(List<Observation> observations, int mostRounds, boolean screen) {
    if (!screen && !outliers.isEmpty()) {
      // The scatters must grow first, or the surface would be bent to meet the outliers.
      tuning = tuning.covering(rows(observations).all(), estimate);
      outliers = Set.of();
    }
    for (int round = 0; round < mostRounds; round++) {
      if (round(observations, screen)) {
        return true;
      }
    }
    return false;
  }

  Set<Observation> outliers() {
    return outliers;
  }

  /** The minimum for the weights as they now stand; empty if there is none. */
  Optional<Minimum> minimum(List<Observation> observations) {
    tuning = latest.map(tuning::cautious).orElse(tuning);
    for (double least : LAST_FLOORS) {
      tuning = tuning.above(least);
      List<Row> rows = rows(observations).without(outliers);
      Optional<Posterior> found = new Descent(rows, tuning.weights(estimate)).converge(estimate);
      if (found.isPresent() && floor < FIRST_FLOOR) {
        return Optional.of(new Minimum(rows, found.get(), tuning));
      }
    }
    return Optional.empty();
  }

  /** Returns whether the fit has settled. */
  private boolean round(List<Observation> observations, boolean screen) {
    Rows rows = rows(observations);
    List<Row> used = rows.without(outliers);
    Linearisation linear = new Linearisation(used, estimate);
    Posterior posterior = new Posterior(linear, tuning.weights(estimate));
    // Where no step helps, this is as near as the present terms and weights can come.
    boolean near = stalled || posterior.decrement() < NEAR * used.size();
    if (near) {
      tuning = tuning.updatedInHeat(posterior);
    }
    for (int count = 0; near && count < TUNINGS; count++) {
      tuning = tuning.updated(posterior).above(floor);
      posterior = new Posterior(linear, tuning.weights(estimate));
    }
    Residuals residuals = new Residuals(rows, outliers, posterior);
    Set<Observation> before = outliers;
    if (screen) {
      outliers = acquitting(residuals.outliers(tuning, floor));
    }
    if (!outliers.equals(before)) {
      used = rows.without(outliers);
      posterior = new Posterior(new Linearisation(used, estimate), posterior.weights());
    }
    Optional<Estimate> next = new Descent(used, posterior.weights()).step(posterior);
    estimate = next.orElse(estimate);
    stalled = next.isEmpty();
    latest = Optional.of(posterior);
    boolean floored =
        tuning.scatters().stream().anyMatch(scatter -> scatter.value() < 1.01 * floor);
    if (near) {
      tuning = outliers.equals(before) ? tuning.softened(residuals) : tuning;
      floor = floor / FLOOR_FALL;
    }
    boolean rebased =
        rebase(
            near ? tuning.smoothness().grown(posterior) : estimate.surface().basis().terms(),
            rows(observations).without(outliers));
    double settled = Math.max(SETTLED, SETTLED_PER_ROW * used.size());
    return !floored && !rebased && outliers.equals(before) && posterior.decrement() < settled;
  }

  /** The suspects, less those that have already come back so often that they cannot be gross. */
  private Set<Observation> acquitting(Set<Observation> suspects) {
    outliers.stream()
        .filter(point -> !suspects.contains(point))
        .forEach(point -> returns.merge(point, 1, Integer::sum));
    return suspects.stream()
        .filter(point -> returns.getOrDefault(point, 0) < MOST_RETURNS)
        .collect(Collectors.toSet());
  }

  private Rows rows(List<Observation> observations) {
    Rows rows = Rows.of(observations, estimate.surface(), densities, tuning);
    if (rows.all().size() < observations.size() / 2) {
      throw Failures.notConverged();
    }
    densities = rows.densities();
    return rows;
  }

  /** Fits the basis to the rows' densities and to what they see. Returns whether it changed. */
  private boolean rebase(List<Basis.Degrees> terms, List<Row> rows) {
    Basis basis = estimate.surface().basis();
    HelmholtzSurface.Range old = basis.densities();
    HelmholtzSurface.Range range = FirstGuess.range(rows.stream().mapToDouble(Row::density));
    double moved = Math.max(Math.abs(range.low() - old.low()), Math.abs(range.high() - old.high()));
    boolean kept = moved < RANGE_SLACK * (old.high() - old.low());

    if (kept && terms.size() == basis.size()) {
      return false;
    }
    estimate = estimate.in(new Basis(basis.temperatures(), kept ? old : range, terms));
    return true;
  }
}
