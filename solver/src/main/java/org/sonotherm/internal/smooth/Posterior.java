package org.sonotherm.internal.smooth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonotherm.internal.numerics.Vectors;

/**
 * The regression for one choice of smoothness, scatters and offsets, and the search for the choice
 * under which the data are most likely (MacKay's evidence procedure).
 */
final class Posterior {
  private static final int MOST_ROUNDS = 40;
  private static final double CONVERGED = 0.02;

  /** No measurement of a liquid repeats better than this, relative to its value. */
  private static final double LEAST_SCATTER = 1e-7;

  /** A scatter is believed to be within this factor, in logarithms, of what is stated or usual. */
  private static final double SCATTER_BELIEF = 2.3;

  private final Design design;
  private final Smoothness smoothness;
  private final double[] scatters;

  /** The spread of the offsets of groups that state no uncertainty. */
  private final double unstatedOffset;

  /** The spread of the errors that are shared along an isotherm. */
  private final double runError;

  private final double[] widths;
  private final DMatrixRMaj information;
  private final DMatrixRMaj covariance;
  private final double[] step;
  private final double[] unknowns;

  private Posterior(
      Design design,
      Smoothness smoothness,
      double[] scatters,
      double unstatedOffset,
      double runError) {
    this.runError = runError;
    this.design = design;
    this.smoothness = smoothness;
    this.scatters = scatters;
    this.unstatedOffset = unstatedOffset;
    int size = design.size();
    int terms = design.form().size();
    widths = new double[size];
    Arrays.setAll(
        widths,
        k ->
            k < terms
                ? smoothness.width(design.form(), k)
                : k < design.firstRun() ? offsetWidth(k - terms) : runError);
    information = new DMatrixRMaj(size, size);
    double[] right = new double[size];
    for (int group = 0; group < design.groups(); group++) {
      double weight = 1 / (scatters[group] * scatters[group]);
      CommonOps_DDRM.addEquals(information, weight, design.gram(group));
      Vectors.add(right, weight, design.products(group));
    }
    for (int k = 0; k < size; k++) {
      right[k] -= design.origin(k) / (widths[k] * widths[k]);
    }
    covariance = Symmetric.inverse(informationWithPrior(1));
    step = Symmetric.times(covariance, right);
    unknowns = new double[size];
    Arrays.setAll(unknowns, k -> design.origin(k) + step[k]);
    centreOffsets();
  }

  /**
   * Offsets are fractions of the value, so a smaller function with larger offsets fits as well, and
   * the prior would prefer it for its smaller terms. This moves the offsets' weighted mean back
   * into the function.
   */
  private void centreOffsets() {
    int terms = design.form().size();
    double weights = 0;
    double sum = 0;
    for (int k = terms; k < design.firstRun(); k++) {
      weights += 1 / (widths[k] * widths[k]);
      sum += unknowns[k] / (widths[k] * widths[k]);
    }
    for (int k = 0; k < design.firstRun() && weights > 0; k++) {
      unknowns[k] += sum / weights * (k < terms ? design.power() * unknowns[k] : -1);
    }
  }

  /**
   * The most likely regression.
   *
   * @param usualScatter the relative scatter to assume of too few points that state no uncertainty
   */
  static Posterior mostLikely(Design design, double usualScatter) {
    double[] believed = new double[design.groups()];
    Arrays.setAll(
        believed, group -> design.stated(group) > 0 ? design.stated(group) / 2 : usualScatter);
    double[] first =
        Arrays.stream(believed).map(scatter -> Math.max(LEAST_SCATTER, scatter / 3)).toArray();
    Posterior current =
        new Posterior(design, Smoothness.SUPPLE, first, 10 * usualScatter, usualScatter);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Posterior next = current.improved(believed);
      double change = next.smoothness.distance(current.smoothness);
      for (int group = 0; group < design.groups(); group++) {
        change =
            Math.max(change, Math.abs(Math.log(next.scatters[group] / current.scatters[group])));
      }
      change =
          Math.max(
              change,
              Math.abs(next.runError - current.runError)
                  / Math.max(next.runError, next.scatters[0]));
      current = next;
      if (change < CONVERGED) {
        break;
      }
    }
    return FewPoints.cautious(current, believed[0]);
  }

  /**
   * The regression of a single group at a fixed scatter, after some rounds of improving its
   * smoothness.
   */
  Posterior withScatter(double scatter, int rounds) {
    double[] fixed = {scatter};
    Posterior current = new Posterior(design, smoothness, fixed, unstatedOffset, runError);
    for (int round = 0; round < rounds; round++) {
      Smoothness next =
          current.smoothness.improved(design.form(), current.unknowns, current.determined());
      if (next.distance(current.smoothness) < CONVERGED) {
        break;
      }
      current = new Posterior(design, next, fixed, unstatedOffset, runError);
    }
    return current;
  }

  /** ln of the probability of a single group's data, scatter and smoothness, up to a constant. */
  double logEvidence(double believedScatter) {
    double scatter = scatters[0];
    double squares =
        design.squares(0, step) / (scatter * scatter)
            + Math.pow(Math.log(scatter / believedScatter) / SCATTER_BELIEF, 2)
            + smoothness.surprise();
    for (int k = 0; k < widths.length; k++) {
      squares += Math.pow(unknowns[k] / widths[k], 2);
    }
    return -squares / 2 - complexity(design);
  }

  /**
   * ln of the volume of data that this regression would accept, for as many points as a design has.
   */
  double complexity(Design counted) {
    double logVolume = 0;
    for (int group = 0; group < scatters.length; group++) {
      logVolume += counted.count(group) * Math.log(scatters[group]);
    }
    DMatrixRMaj root = Symmetric.root(informationWithPrior(1));
    for (int k = 0; k < widths.length; k++) {
      logVolume += Math.log(widths[k] * root.get(k, k));
    }
    return logVolume;
  }

  /** For each unknown, the share of it that the data rather than the prior fix. */
  private double[] determined() {
    double[] determined = new double[unknowns.length];
    Arrays.setAll(determined, k -> Math.max(0, 1 - priorShare(k)));
    return determined;
  }

  private Posterior improved(double[] believed) {
    double[] determined = determined();
    double[] next = new double[scatters.length];
    Arrays.setAll(next, group -> likeliestScatter(group, believed[group]));
    int terms = design.form().size();
    // Unbounded, the isotherms' errors would stand in for a shape that is hard to follow.
    double mostInRun =
        2
            * Math.max(
                Arrays.stream(believed).max().orElseThrow(),
                Arrays.stream(next).min().orElseThrow());
    return new Posterior(
        design,
        smoothness.improved(design.form(), unknowns, determined),
        next,
        likeliestWidth(
            IntStream.range(terms, design.firstRun()).filter(k -> design.stated(k - terms) == 0),
            determined),
        Math.max(
            0.01 * LEAST_SCATTER,
            Math.min(
                mostInRun,
                likeliestWidth(IntStream.range(design.firstRun(), unknowns.length), determined))));
  }

  /** The spread of some unknowns: their sum of squares over the number that the data fix. */
  private double likeliestWidth(IntStream indices, double[] determined) {
    double squares = 0;
    double count = 1e-9;
    for (int k : indices.toArray()) {
      squares += unknowns[k] * unknowns[k];
      count += determined[k];
    }
    return Math.sqrt(squares / count);
  }

  /** Solves S/σ² − ν = ln(σ/σ₀) / b² for σ, by Newton's method in ln σ. */
  private double likeliestScatter(int group, double believed) {
    double squares = design.squares(group, step);
    double freedom = freedom(group);
    double pull = 1 / (SCATTER_BELIEF * SCATTER_BELIEF);
    double scatter = Math.max(LEAST_SCATTER, Math.sqrt(squares / (freedom + 1)));
    for (int pass = 0; pass < 8; pass++) {
      double misfit = squares / (scatter * scatter);
      double score = misfit - freedom - pull * Math.log(scatter / believed);
      scatter = Math.max(LEAST_SCATTER, scatter * Math.exp(score / (2 * misfit + pull)));
    }
    return scatter;
  }

  /** The standard deviation of a group's offset. */
  double offsetWidth(int group) {
    double stated = design.stated(group);
    double unexplained =
        Math.sqrt(Math.max(0, stated * stated - scatters[group] * scatters[group]));
    return Math.max(1e-3 * scatters[group], stated > 0 ? unexplained : unstatedOffset);
  }

  /** A group's points less the number of unknowns that they fix. */
  double freedom(int group) {
    double fixed =
        Vectors.dot(covariance.data, design.gram(group).data) / (scatters[group] * scatters[group]);
    return Math.max(0, design.count(group) - fixed);
  }

  /** The data's information matrix with a share of the prior's added. */
  DMatrixRMaj informationWithPrior(double share) {
    DMatrixRMaj sum = information.copy();
    for (int k = 0; k < widths.length; k++) {
      // The last factor keeps the sum definite where rounding would not.
      sum.set(k, k, (sum.get(k, k) + share / (widths[k] * widths[k])) * (1 + 1e-13));
    }
    return sum;
  }

  /** The share of an unknown's prior variance that the data leave. */
  double priorShare(int unknown) {
    return covariance.get(unknown, unknown) / (widths[unknown] * widths[unknown]);
  }

  Design design() {
    return design;
  }

  double scatter(int group) {
    return scatters[group];
  }

  double runError() {
    return runError;
  }

  /** The change in the unknowns when the truth lies one prior width off in one of them. */
  double[] missed(int unknown) {
    double[] pull = new double[widths.length];
    pull[unknown] = 1 / widths[unknown];
    return respond(pull);
  }

  double width(int unknown) {
    return widths[unknown];
  }

  /** The covariance of the unknowns times a vector. */
  double[] respond(double[] vector) {
    return Symmetric.times(covariance, vector);
  }

  Series series() {
    return new Series(design.form(), new double[0]).plus(design.scale(), unknowns);
  }

  /** An observation's residual, its group's offset taken out, in units of its random error. */
  double residual(Observation observation, double[] row) {
    return (observation.y() / observation.spread() - Vectors.dot(row, unknowns))
        / scatters[observation.group()];
  }

  /** The variance of the fit at an observation, in units of the square of its random error. */
  double leverage(Observation observation, double[] row) {
    double scatter = scatters[observation.group()];
    return Vectors.dot(row, respond(row)) / (scatter * scatter);
  }
}
