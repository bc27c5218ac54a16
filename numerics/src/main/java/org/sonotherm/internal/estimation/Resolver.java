package org.sonotherm.internal.estimation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.sonotherm.internal.numerics.Vectors;

/**
 * Solves a model again for other values of y, with the same X, Z and variances, and so without a
 * new decomposition. Values are given by group and row.
 */
public record Resolver(Posterior posterior) {
  /** The coefficients for other values of y, and other means of their prior. */
  public double[] coefficients(double[][] values, double[] means) {
    int size = means.length;
    double[] pull = new double[size + 1];
    for (int k = 0; k < size; k++) {
      pull[k] = means[k] / (posterior.deviations[k] * posterior.deviations[k]);
    }
    for (int g = 0; g < values.length; g++) {
      int width = posterior.groups.get(g).size() + size;
      posterior.reduce(g, products(g, values[g], width), pull);
    }
    return posterior.covarianceTimes(pull);
  }

  /** The least weighted sum of squares that the effects alone can leave of some residuals. */
  public double squares(double[][] residuals) {
    double[][] effects = new double[residuals.length][];
    for (int g = 0; g < effects.length; g++) {
      Elimination group = posterior.groups.get(g);
      effects[g] = group.whitened(products(g, residuals[g], group.size()));
    }
    posterior.constraints.project(effects);
    double sum = 0;
    for (int g = 0; g < effects.length; g++) {
      Elimination group = posterior.groups.get(g);
      Triangle.solve(group.upper, effects[g]);
      for (int k = 0; k < group.size(); k++) {
        sum += square(effects[g][k] / group.deviations[k]);
      }
      for (int i = 0; i < residuals[g].length; i++) {
        if (group.group.uses(i)) {
          double shared = Vectors.dot(effects[g], group.group.effectRow(i));
          sum += square((residuals[g][i] - shared) / group.deviation(i));
        }
      }
    }
    return sum;
  }

  /** The squared distance of some coefficients from zero, in their prior's standard deviations. */
  public double penalty(double[] coefficients) {
    double sum = 0;
    for (int k = 0; k < coefficients.length; k++) {
      sum += square(coefficients[k] / posterior.deviations[k]);
    }
    return sum;
  }

  /** Fresh errors for every row: Z b, and e too if asked for. */
  public double[][] drawErrors(RandomGenerator random, boolean withScatter) {
    double[][] errors = new double[posterior.groups.size()][];
    for (int g = 0; g < errors.length; g++) {
      Elimination group = posterior.groups.get(g);
      double[] effects = new double[group.size()];
      Arrays.setAll(effects, k -> group.deviations[k] * random.nextGaussian());
      errors[g] = new double[group.group.size()];
      for (int i = 0; i < errors[g].length; i++) {
        errors[g][i] =
            Vectors.dot(effects, group.group.effectRow(i))
                + (withScatter ? group.deviation(i) * random.nextGaussian() : 0);
      }
    }
    return errors;
  }

  /** The first columns of Σ row × value / σ². */
  private double[] products(int index, double[] values, int columns) {
    Elimination group = posterior.groups.get(index);
    double[] products = new double[columns];
    for (int i = 0; i < values.length; i++) {
      if (group.group.uses(i)) {
        double weight = values[i] / square(group.deviation(i));
        double[] row = columns > group.size() ? group.group.row(i) : group.group.effectRow(i);
        for (int k = 0; k < columns; k++) {
          products[k] += weight * row[k];
        }
      }
    }
    return products;
  }

  private static double square(double value) {
    return value * value;
  }
}
