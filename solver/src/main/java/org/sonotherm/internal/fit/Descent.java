package org.sonotherm.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sonotherm.internal.fit.surface.Response;

/** Gauss–Newton steps on the weighted sum of squares of fixed rows. */
final class Descent {
  /** A step of a thirtieth of a standard deviation changes nothing that matters. */
  private static final double CONVERGED = 1e-3;

  /** Where rounding stops the descent, a step within one standard deviation may remain. */
  private static final double STALLED = 1;

  private static final int MOST_STEPS = 40;
  private static final int MOST_HALVINGS = 12;

  /**
   * What it costs a step to leave a row without a stable state; or its share of the whole sum, for
   * which a bold early step would otherwise give up a whole corner of the data.
   */
  private static final double LOST_ROW = 100;

  private static final double LOST_SHARE = 0.3;

  private final List<Row> rows;
  private final Weights weights;

  Descent(List<Row> rows, Weights weights) {
    this.rows = rows;
    this.weights = weights;
  }

  /** The posterior at the minimum; empty if the steps do not reach one. */
  Optional<Posterior> converge(Estimate start) {
    Estimate estimate = start;
    for (int count = 0; count < MOST_STEPS; count++) {
      Posterior posterior = posterior(estimate);
      if (posterior.decrement() < CONVERGED) {
        return Optional.of(posterior);
      }
      Optional<Estimate> next = step(posterior);
      if (next.isEmpty()) {
        return Optional.of(posterior).filter(last -> last.decrement() < STALLED);
      }
      estimate = next.get();
    }
    return Optional.empty();
  }

  /**
   * An estimate with a smaller sum. Precise data make a narrow, curved valley, so a step that
   * climbs its side is given a second step to come down again before it is shortened.
   */
  Optional<Estimate> step(Posterior posterior) {
    Estimate start = posterior.linearisation().estimate();
    double[] before = squares(start);
    double sum = sum(start, before, before);
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      Estimate next = start.plus(Math.scalb(1.0, -halving), posterior.step());
      double[] after = squares(next);
      if (sum(next, after, before) < sum) {
        return Optional.of(next);
      }
      if (halving == 0) {
        Estimate second = next.plus(1, posterior(next).step());
        if (sum(second, squares(second), before) < sum) {
          return Optional.of(second);
        }
      }
    }
    return Optional.empty();
  }

  private Posterior posterior(Estimate estimate) {
    return new Posterior(new Linearisation(rows, estimate), weights);
  }

  /** Each row's squared weighted residual; NaN where it has no state. */
  private double[] squares(Estimate estimate) {
    double[] squares = new double[rows.size()];
    for (int i = 0; i < squares.length; i++) {
      Row row = rows.get(i);
      Optional<Response> response = row.response(estimate);
      double residual = response.isPresent() ? row.residual(estimate, response.get()) : Double.NaN;
      squares[i] = Math.pow(residual / weights.scatter(row.set()), 2);
    }
    return squares;
  }

  private double sum(Estimate estimate, double[] squares, double[] before) {
    double whole = Arrays.stream(before).filter(square -> !Double.isNaN(square)).sum();
    double lost = Math.max(LOST_ROW, LOST_SHARE * whole);
    double sum = 0;
    for (int i = 0; i < squares.length; i++) {
      if (!Double.isNaN(before[i])) {
        sum += Double.isNaN(squares[i]) ? before[i] + lost : squares[i];
      }
    }
    return sum + weights.penalty(estimate);
  }
}
