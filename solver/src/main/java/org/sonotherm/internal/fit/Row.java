package org.sonotherm.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.sonotherm.internal.fit.surface.Response;

/**
 * An observation with its weight and its shared errors, as they stand in one round of the fit.
 *
 * @param density near the liquid's at the observation's place, in kg/m³
 * @param shape its random error as a multiple of its set's scatter
 * @param error a relative error that a Monte Carlo trial adds to its value
 */
record Row(Observation observation, double density, double shape, Shifts shifts, double error) {
  /** The relative change that one unit of each of a few shared errors makes. */
  static final class Shifts {
    private final int[] indices;
    private final double[] changes;
    private int count;

    Shifts(int most) {
      this.indices = new int[most];
      this.changes = new double[most];
    }

    void add(int index, double change) {
      indices[count] = index;
      changes[count++] = change;
    }

    /** The change that values of all the shared errors make. */
    double sum(IntToDoubleFunction values) {
      double sum = 0;
      for (int k = 0; k < count; k++) {
        sum += changes[k] * values.applyAsDouble(indices[k]);
      }
      return sum;
    }
  }

  int set() {
    return observation.set();
  }

  /** This row with a random relative error, and these values of the shared errors, added. */
  Row disturbed(double random, double[] shared) {
    return new Row(observation, density, shape, shifts, random + shifts.sum(k -> shared[k]));
  }

  Optional<Response> response(Estimate estimate) {
    return observation.response(estimate.surface(), density);
  }

  /** ln(measured / fitted) less the shared errors, divided by the shape. */
  double residual(Estimate estimate, Response response) {
    double ratio = Math.log(observation.point().value() / response.value());
    return (ratio + error - shifts.sum(estimate::shared)) / shape;
  }

  /** The residual's fall with each unknown, and then the residual itself. */
  double[] equation(Estimate estimate, Response response) {
    int terms = estimate.terms();
    double[] equation =
        Arrays.copyOf(response.gradient(estimate.surface().basis()), estimate.size() + 1);
    double factor = 1 / (response.value() * shape);
    for (int k = 0; k < terms; k++) {
      equation[k] *= factor;
    }
    for (int k = 0; k < shifts.count; k++) {
      equation[terms + shifts.indices[k]] = shifts.changes[k] / shape;
    }
    equation[estimate.size()] = residual(estimate, response);
    return equation;
  }
}
