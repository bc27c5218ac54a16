package org.sonotherm.internal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.sonotherm.internal.estimation.MixedModel.Row;
import org.sonotherm.internal.numerics.Vectors;

/** The estimates of a mixed model's coefficients and effects, and their errors. It is immutable. */
public final class Posterior {
  private final MixedModel model;
  private final Hyperparameters parameters;

  final List<Elimination> groups = new ArrayList<>();
  final Constraints constraints;

  /** The coefficients' standard deviations before the data are seen. */
  final double[] deviations;

  /** R, with Rᵀ R the coefficients' posterior precision. */
  final double[][] upper;

  private final double[] coefficients;
  private final double[][] effects;
  private double squares;

  Posterior(MixedModel model, Hyperparameters parameters) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    this.model = model;
    this.parameters = parameters;
    int size = model.prior().size();
    Triangle triangle = new Triangle(size);
    deviations = new double[size];
    for (int k = 0; k < size; k++) {
      deviations[k] = model.prior().get(k).deviation().at(parameters);
      double[] row = new double[size + 1];
      row[k] = 1 / deviations[k];
      row[size] = model.prior().get(k).mean() / deviations[k];
      triangle.add(row);
    }
    for (Group group : model.groups()) {
      groups.add(Elimination.reduce(group, parameters, row -> add(triangle, row)));
    }
    constraints = new Constraints(groups, model.constrained(), size + 1);
    constraints.equations().forEach(row -> add(triangle, row.clone()));
    upper = triangle.rows();
    coefficients = new double[size];
    Arrays.setAll(coefficients, k -> upper[k][size]);
    Triangle.solve(upper, coefficients);
    effects = new double[groups.size()][];
    Arrays.setAll(effects, g -> groups.get(g).effects(coefficients));
  }

  private void add(Triangle triangle, double[] row) {
    triangle.add(row);
    squares += row[row.length - 1] * row[row.length - 1];
  }

  /** The model. */
  public MixedModel model() {
    return model;
  }

  /** The variances for which it holds. */
  public Hyperparameters parameters() {
    return parameters;
  }

  /** Whether any group is weighted by the least scatter that is allowed, and not by its own. */
  public boolean floored() {
    return groups.stream().anyMatch(group -> group.scatter <= parameters.leastScatter());
  }

  /** The estimates of c. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** The estimates of one group's b. */
  public double[] effects(int group) {
    return effects[group].clone();
  }

  /** The standard deviation of a row's random error. */
  public double deviation(Row row) {
    return groups.get(row.group()).deviation(row.index());
  }

  /** y − X c − Z b of a row. */
  public double residual(Row row) {
    return residual(row.group(), model.groups().get(row.group()).row(row.index()));
  }

  /** Z b of a row: the part of its error that it shares with others. */
  public double sharedError(Row row) {
    return Vectors.dot(
        effects[row.group()], model.groups().get(row.group()).effectRow(row.index()));
  }

  /** The squared length of a change in the coefficients, in their standard deviations. */
  public double distance(double[] change) {
    double sum = 0;
    for (int i = 0; i < change.length; i++) {
      double whitened = Vectors.dot(change, upper[i]);
      sum += whitened * whitened;
    }
    return sum;
  }

  /** The share of a coefficient's prior variance that the data take away. */
  public double determined(int coefficient) {
    double[] unit = new double[deviations.length];
    unit[coefficient] = 1 / deviations[coefficient];
    Triangle.solveTransposed(upper, unit);
    return 1 - Vectors.dot(unit, unit);
  }

  /** ln of the probability density of the data under these variances, up to a constant. */
  public double logLikelihood() {
    double logOccamFactor = Triangle.logDeterminant(upper) + constraints.logDeterminant();
    for (double deviation : deviations) {
      logOccamFactor += Math.log(deviation);
    }
    for (Elimination group : groups) {
      logOccamFactor += group.logOccamFactor();
    }
    return -squares / 2 - logOccamFactor;
  }

  /** The share of an effect's prior variance that the data take away. */
  double determined(int group, int effect) {
    double[] unit = new double[effects[group].length + deviations.length];
    unit[effect] = 1 / groups.get(group).deviations[effect];
    return 1 - variance(group, unit) - constraints.share(group, effect);
  }

  /** y − X c − Z b, for any row [Z X y] of a group. */
  double residual(int group, double[] row) {
    int from = effects[group].length;
    double residual = row[row.length - 1] - Vectors.dot(effects[group], row);
    for (int k = 0; k < coefficients.length; k++) {
      residual -= row[from + k] * coefficients[k];
    }
    return residual;
  }

  /** The variance of Z b + X c, for any row of a group, with the constraints taken as true. */
  double variance(int group, double[] row) {
    double[] onCoefficients = new double[deviations.length + 1];
    double ofEffects = reduce(group, row, onCoefficients);
    return ofEffects + variance(onCoefficients);
  }

  /**
   * Adds to a sum what a row depends on the coefficients, both itself and through the effects.
   * Returns the variance that the effects add to it for given coefficients.
   */
  double reduce(int group, double[] row, double[] sum) {
    Elimination own = groups.get(group);
    double[] whitened = own.whitened(row);
    for (int k = 0; k < deviations.length; k++) {
      sum[k] += row[whitened.length + k];
    }
    for (int k = 0; k < whitened.length; k++) {
      if (whitened[k] != 0) {
        Vectors.add(sum, -whitened[k], own.coupling[k]);
      }
    }
    return Math.max(0, Vectors.dot(whitened, whitened) - constraints.explained(group, whitened));
  }

  /** The variance of a weighted sum of the coefficients, with the constraints taken as true. */
  public double variance(double[] weights) {
    double[] whitened = Arrays.copyOf(weights, deviations.length);
    Triangle.solveTransposed(upper, whitened);
    return Vectors.dot(whitened, whitened);
  }

  /** The coefficients' covariance times a vector. */
  double[] covarianceTimes(double[] vector) {
    double[] product = Arrays.copyOf(vector, deviations.length);
    Triangle.solveTransposed(upper, product);
    Triangle.solve(upper, product);
    return product;
  }
}
