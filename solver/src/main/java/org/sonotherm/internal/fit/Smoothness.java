package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.internal.fit.surface.Basis;
import org.sonotherm.internal.fit.surface.Basis.Degrees;
import org.sonotherm.liquid.HelmholtzSurface;

/**
 * The prior on a surface's coefficients: their widths fall geometrically with both degrees, at
 * rates that the data choose. The terms of total degree one and two carry the liquid's main
 * properties, and are left free.
 *
 * @param scale w²/T in J/(kg K), the natural size of a/T
 * @param law the departure from the widths that the basis's ranges suggest
 */
record Smoothness(double scale, WidthLaw law) {
  private static final int FREE_DEGREE = 2;
  private static final int MOST_DEGREE = 22;
  private static final int MOST_TERMS = 200;
  private static final int MOST_NEW_TERMS = 40;

  /** Each degree usually divides a term by this, beyond what the width of its range does. */
  private static final double USUAL_FALL = 1.5;

  /** A term counts as seen when the data take this share of its variance away. */
  private static final double SEEN = 0.1;

  /** Terms down to this fraction of the narrowest one seen are kept, and may yet be seen. */
  private static final double KEPT = 0.05;

  /** The smoothness expected of any liquid. */
  static Smoothness usual(double scale) {
    return new Smoothness(scale, new WidthLaw(2, 0.7, 0.7, 1.5));
  }

  /** All terms up to a total degree, but for the constant, which only sets the zero of entropy. */
  static List<Degrees> termsTo(int total) {
    List<Degrees> terms = new ArrayList<>();
    for (int sum = 1; sum <= total; sum++) {
      for (int i = 0; i <= sum; i++) {
        terms.add(new Degrees(i, sum - i));
      }
    }
    return terms;
  }

  static boolean free(Degrees term) {
    return term.temperature() + term.density() <= FREE_DEGREE;
  }

  /** The standard deviation of a term's coefficient, in J/(kg K). */
  double width(Basis basis, Degrees term) {
    double natural =
        scale
            * Math.pow(halfWidth(basis.temperatures()), term.temperature())
            * Math.pow(halfWidth(basis.densities()), term.density());
    return natural
        * (free(term)
            ? 2
            : law.width(features(term))
                / Math.pow(USUAL_FALL, term.temperature() + term.density()));
  }

  Smoothness updated(Posterior posterior) {
    List<Degrees> terms = posterior.linearisation().estimate().surface().basis().terms();
    List<WidthLaw.Witness> witnesses =
        IntStream.range(0, terms.size())
            .filter(k -> !free(terms.get(k)))
            .mapToObj(k -> new WidthLaw.Witness(features(terms.get(k)), posterior.onWidth(k)))
            .toList();
    return new Smoothness(scale, law.updated(witnesses));
  }

  /** The terms of a posterior's surface, and the further ones that its data might see. */
  List<Degrees> grown(Posterior posterior) {
    Basis basis = posterior.linearisation().estimate().surface().basis();
    double narrowest =
        IntStream.range(0, basis.size())
            .filter(k -> posterior.onWidth(k).freedom() > SEEN)
            .mapToDouble(k -> width(basis, basis.terms().get(k)))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    Set<Degrees> present = Set.copyOf(basis.terms());
    Stream<Degrees> more =
        termsTo(MOST_DEGREE).stream()
            .filter(term -> !present.contains(term) && width(basis, term) > KEPT * narrowest)
            .sorted(Comparator.comparingDouble(term -> -width(basis, term)))
            .limit(Math.min(MOST_NEW_TERMS, MOST_TERMS - basis.size()));
    return Stream.concat(basis.terms().stream(), more).toList();
  }

  /** A scale, a rate for each degree, and a scale of its own for the part that ignores density. */
  private static List<Double> features(Degrees term) {
    double i = term.temperature();
    double j = term.density();
    return List.of(1.0, i - 1.5, j - 1.5, j == 0 ? 1.0 : 0.0);
  }

  private static double halfWidth(HelmholtzSurface.Range range) {
    return (range.high() - range.low()) / (range.high() + range.low());
  }
}
