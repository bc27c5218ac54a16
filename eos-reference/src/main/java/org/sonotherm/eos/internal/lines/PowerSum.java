package org.sonotherm.eos.internal.lines;

import java.util.List;

/** Σ n x^t, for x ≥ 0. */
public record PowerSum(List<Term> terms) {
  /** n x^t. */
  public record Term(double n, double t) {}

  /** The sum at x. */
  public double at(double x) {
    double log = Math.log(x);
    double sum = 0;
    for (Term term : terms) {
      sum += term.t() == 0 ? term.n() : term.n() * Math.exp(term.t() * log);
    }
    return sum;
  }

  /** The derivative by x. */
  public double slope(double x) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.n() * term.t() * Math.pow(x, term.t() - 1);
    }
    return sum;
  }

  /** Σ n (x^t − 1), free of cancellation near x = 1. */
  double riseFromOne(double x) {
    double log = Math.log(x);
    double sum = 0;
    for (Term term : terms) {
      sum += term.n() * Math.expm1(term.t() * log);
    }
    return sum;
  }
}
