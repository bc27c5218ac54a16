package org.sonotherm.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.internal.model.Pressures;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.LeastSquares;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.RedlichKister;

/**
 * A Redlich–Kister correlation fitted to a mixture's own values by least squares. Terms are added
 * until what is left over is no larger than the measurements' errors could make it. Each error mode
 * is fitted likewise, which gives the coefficients' uncertainties.
 */
record RedlichKisterFit(
    MixtureProperty property,
    Point origin,
    List<Term> terms,
    double deviation,
    boolean representsValues)
    implements RedlichKister {

  /** The mixture's own value at (x1, K, Pa). */
  record Value(double x1, double temperature, double pressure, Estimate estimate) {}

  private record Coefficient(
      int order, int inTemperature, int inPressure, double value, double uncertainty)
      implements Term {}

  /** The correlation of some values; empty if there are none. */
  static Optional<RedlichKister> of(MixtureProperty property, List<Value> values, Point origin) {
    Optional<Trial> found = values.isEmpty() ? Optional.empty() : Trial.of(values, origin, 1, 0);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Trial best = found.get();
    while (best.leavesSignal()) {
      Trial last = best;
      // A symmetric property has no odd terms, so two orders at once are tried as well.
      Optional<Trial> next =
          Stream.of(new int[] {1, 0}, new int[] {2, 0}, new int[] {0, 1})
              .filter(more -> last.orders + more[0] <= MixtureConstants.CORRELATION_ORDERS)
              .filter(more -> last.degree + more[1] <= MixtureConstants.CORRELATION_DEGREE)
              .flatMap(
                  more ->
                      Trial.of(values, origin, last.orders + more[0], last.degree + more[1])
                          .stream())
              .filter(trial -> trial.powers.size() > last.powers.size())
              .max(
                  Comparator.comparingDouble(
                      trial ->
                          (last.squares - trial.squares)
                              / (trial.powers.size() - last.powers.size())));
      if (next.isEmpty() || next.get().squares > 0.98 * last.squares) {
        break;
      }
      best = next.get();
    }
    return Optional.of(
        new RedlichKisterFit(
            property,
            origin,
            best.terms(),
            Math.sqrt(best.squares / values.size()),
            best.isWithin(best.modes().mapToDouble(one -> Vectors.dot(one, one)).sum())));
  }

  @Override
  public double value(double x1, double temperature, double pressure) {
    double sum = 0;
    for (Term term : terms) {
      int[] powers = {term.order(), term.inTemperature(), term.inPressure()};
      sum += term.value() * factor(powers, origin, x1, temperature, pressure);
    }
    return sum;
  }

  private static double factor(
      int[] powers, Point origin, double x1, double temperature, double pressure) {
    return x1
        * (1 - x1)
        * Math.pow(2 * x1 - 1, powers[0])
        * Math.pow((temperature - origin.temperature()) / TEMPERATURE_SCALE, powers[1])
        * Math.pow((pressure - origin.pressure()) / PRESSURE_SCALE, powers[2]);
  }

  /** The fit with so many orders in composition, each of some total degree in T and p. */
  private static final class Trial {
    private final List<Value> values;
    private final int orders;
    private final int degree;
    private final List<int[]> powers;
    private final double[][] rows;
    private final LeastSquares problem;
    private final double[] observed;
    private final double squares;

    private Trial(
        List<Value> values,
        int orders,
        int degree,
        List<int[]> powers,
        double[][] rows,
        LeastSquares problem) {
      this.values = values;
      this.orders = orders;
      this.degree = degree;
      this.powers = powers;
      this.rows = rows;
      this.problem = problem;
      this.observed = values.stream().mapToDouble(at -> at.estimate().value).toArray();
      this.squares = leftOver(observed);
    }

    static Optional<Trial> of(List<Value> values, Point origin, int orders, int degree) {
      long temperatures = values.stream().mapToDouble(Value::temperature).distinct().count();
      boolean underPressure =
          !Pressures.areOneIsobar(
              Interval.spanning(values.stream().mapToDouble(Value::pressure).toArray()));
      List<int[]> powers = new ArrayList<>();
      for (int k = 0; k < orders; k++) {
        // Small terms need less of a dependence on T and p.
        int own = Math.max(Math.min(1, degree), degree - k / 2);
        for (int i = 0; i <= own && i < temperatures; i++) {
          for (int j = 0; j <= (underPressure ? own - i : 0); j++) {
            powers.add(new int[] {k, i, j});
          }
        }
      }
      double[][] rows = new double[values.size()][powers.size()];
      for (int r = 0; r < rows.length; r++) {
        Value at = values.get(r);
        Arrays.setAll(
            rows[r], c -> factor(powers.get(c), origin, at.x1(), at.temperature(), at.pressure()));
      }
      return LeastSquares.of(rows)
          .map(problem -> new Trial(values, orders, degree, powers, rows, problem));
    }

    private double leftOver(double[] targets) {
      double[] solution = problem.solve(targets);
      double sum = 0;
      for (int r = 0; r < rows.length; r++) {
        sum += Math.pow(targets[r] - Vectors.dot(solution, rows[r]), 2);
      }
      return sum;
    }

    private Stream<double[]> modes() {
      return IntStream.range(
              0, values.stream().mapToInt(at -> at.estimate().modes()).max().orElseThrow())
          .mapToObj(
              mode -> values.stream().mapToDouble(at -> at.estimate().change(mode)).toArray());
    }

    boolean leavesSignal() {
      return !isWithin(modes().mapToDouble(this::leftOver).sum());
    }

    /**
     * Whether what it leaves is insignificant beside a sum of variances, or too small for any
     * reader to care.
     */
    boolean isWithin(double variance) {
      return squares
          <= Math.max(
              Math.pow(MixtureConstants.CORRELATION_COVERAGE, 2) * variance,
              Math.pow(MixtureConstants.CLOSE_ENOUGH, 2) * Vectors.dot(observed, observed));
    }

    List<Term> terms() {
      double[] solution = problem.solve(observed);
      List<double[]> changes = modes().map(problem::solve).toList();
      return IntStream.range(0, solution.length)
          .<Term>mapToObj(
              c ->
                  new Coefficient(
                      powers.get(c)[0],
                      powers.get(c)[1],
                      powers.get(c)[2],
                      solution[c],
                      Math.sqrt(changes.stream().mapToDouble(one -> one[c] * one[c]).sum())))
          .toList();
    }
  }
}
