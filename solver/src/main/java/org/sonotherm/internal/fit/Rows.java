package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.sonotherm.internal.fit.surface.Response;
import org.sonotherm.internal.fit.surface.Surface;

/**
 * The observations at which a surface has a stable state, weighted as a tuning asks.
 *
 * @param all the rows, in the observations' order
 * @param softness for each row, the logarithm of its compressibility over the usual one in its set
 */
record Rows(List<Row> all, List<Double> softness) {
  /** What is needed of a response. Whole ones, for very many rows, would crowd the heap. */
  private record Found(
      Observation observation,
      double density,
      double value,
      double byTemperature,
      double byPressure,
      double logCompressibility) {
    Found(Observation observation, Response response) {
      this(
          observation,
          response.state().density(),
          response.value(),
          response.byTemperature(),
          response.byPressure(),
          -Math.log(response.state().density() * response.state().stiffness()));
    }
  }

  /**
   * The rows of a surface.
   *
   * @param density gives a density near the liquid's at an observation
   */
  static Rows of(
      List<Observation> observations,
      Surface surface,
      ToDoubleFunction<Observation> density,
      Tuning tuning) {
    int sets = tuning.scatters().size();
    List<Found> found = new ArrayList<>();
    double[] sums = new double[sets];
    int[] counts = new int[sets];
    for (Observation observation : observations) {
      Optional<Response> response =
          observation.response(surface, density.applyAsDouble(observation));
      if (response.isPresent()) {
        Found next = new Found(observation, response.get());
        found.add(next);
        sums[observation.set()] += next.logCompressibility();
        counts[observation.set()]++;
      }
    }
    double[] wholeScatters = IntStream.range(0, sets).mapToDouble(tuning::wholeScatter).toArray();
    List<Row> rows = new ArrayList<>();
    List<Double> softness = new ArrayList<>();
    for (Found next : found) {
      int set = next.observation().set();
      double soft = next.logCompressibility() - sums[set] / counts[set];
      softness.add(soft);
      rows.add(row(next, soft, wholeScatters[set], tuning));
    }
    return new Rows(rows, softness);
  }

  private static Row row(Found found, double softness, double wholeScatter, Tuning tuning) {
    Observation observation = found.observation();
    Selection selection = tuning.selection();
    Scatter scatter = tuning.scatters().get(observation.set());
    double shape = observation.shape() * scatter.factor(softness);
    double value = found.value();
    double along = observation.point().pressure().isEmpty() ? observation.slope() : 0;
    double[] common =
        selection
            .problem()
            .stated()
            .commonErrors(
                observation.quantity(),
                observation.point(),
                wholeScatter * shape * value,
                found.byTemperature() + along * found.byPressure(),
                found.byPressure());
    Row.Shifts shifts =
        tuning.shared().shifts(observation, MathArrays.scale(1 / value, common), shape);
    return new Row(observation, found.density(), shape, shifts, 0);
  }

  /** The rows of all but some observations. */
  List<Row> without(Set<Observation> left) {
    return left.isEmpty()
        ? all
        : all.stream().filter(row -> !left.contains(row.observation())).toList();
  }

  /** Gives a row's own density, and elsewhere the nearest row's. */
  ToDoubleFunction<Observation> densities() {
    IdentityHashMap<Observation, Row> known = new IdentityHashMap<>();
    all.forEach(row -> known.put(row.observation(), row));
    Anchors anchors = new Anchors(all);
    return observation -> {
      Row row = known.get(observation);
      return row != null ? row.density() : anchors.density(observation.place());
    };
  }
}
