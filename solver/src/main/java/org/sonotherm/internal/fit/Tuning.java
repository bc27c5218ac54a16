package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.fit.SharedErrors.Kind;
import org.sonotherm.internal.fit.SharedErrors.Shared;
import org.sonotherm.internal.fit.surface.Basis;
import org.sonotherm.internal.fit.surface.Surface;
import org.sonotherm.internal.model.Source;

/**
 * All that marginal likelihood chooses: the smoothness, each set's scatter, and the sizes of the
 * shared errors that nobody stated.
 *
 * @param guess the surface on which the prior of the free terms is centred
 * @param sizes by family, a shared error's standard deviation as a multiple of its set's scatter
 */
record Tuning(
    Selection selection,
    SharedErrors shared,
    Surface guess,
    Smoothness smoothness,
    List<Scatter> scatters,
    Map<Family, WidthLaw> sizes) {
  /** Shared errors of one size: of one kind and quantity, and for those of runs of one set too. */
  record Family(Kind kind, Source source, int set) {}

  /** Until the data show more, an unstated shared error is this fraction of the scatter. */
  private static final double USUAL_SHARE = 0.2;

  private static final WidthLaw USUAL_SIZE = new WidthLaw(2);

  private static final double HEAT_LOOSENING = 3;

  static Tuning initial(Selection selection, FirstGuess guess) {
    List<Scatter> scatters = new ArrayList<>();
    for (int set = 0; set < selection.sets().size(); set++) {
      Quantity quantity = selection.sets().get(set).quantity();
      scatters.add(Scatter.of(quantity, selection.usualStated(set), selection.problem().exact()));
    }
    SharedErrors shared = new SharedErrors(selection);
    return new Tuning(selection, shared, guess.surface(), guess.smoothness(), scatters, Map.of());
  }

  Weights weights(Estimate estimate) {
    Basis basis = estimate.surface().basis();
    Surface centre = guess.in(basis);
    double[] centres = new double[estimate.size()];
    double[] widths = new double[centres.length];
    for (int k = 0; k < basis.size(); k++) {
      Basis.Degrees term = basis.terms().get(k);
      centres[k] = Smoothness.free(term) ? centre.coefficient(k) : 0;
      widths[k] = smoothness.width(basis, term);
    }
    for (int k = 0; k < shared.all().size(); k++) {
      widths[basis.size() + k] = width(shared.all().get(k));
    }
    return new Weights(
        scatters.stream().mapToDouble(Scatter::value).toArray(), centres, widths, shared.pins());
  }

  /** A set's relative scatter about the surface: that of its points and of its runs together. */
  double wholeScatter(int set) {
    return Math.hypot(scatters.get(set).value(), runScatter(set));
  }

  /** The relative scatter of a set's runs; zero if it has none. */
  double runScatter(int set) {
    Shared offset = new Shared(set, Kind.RUN_OFFSET, 0);
    Shared tilt = new Shared(set, Kind.RUN_TILT, 0);
    return shared.has(offset) ? Math.hypot(width(offset), width(tilt) / Math.sqrt(3)) : 0;
  }

  /** One step towards the greatest marginal likelihood, for all but the heat capacities. */
  Tuning updated(Posterior posterior) {
    int terms = posterior.linearisation().estimate().terms();
    Map<Family, List<WidthLaw.Witness>> witnesses = new HashMap<>();
    for (int k = 0; k < shared.all().size(); k++) {
      Shared error = shared.all().get(k);
      if (shared.telling(error)) {
        witnesses
            .computeIfAbsent(family(error), unused -> new ArrayList<>())
            .add(new WidthLaw.Witness(WidthLaw.CONSTANT, posterior.onWidth(terms + k)));
      }
    }
    Map<Family, WidthLaw> next = new HashMap<>();
    witnesses.forEach(
        (family, seen) -> next.put(family, sizes.getOrDefault(family, USUAL_SIZE).updated(seen)));
    return new Tuning(selection, shared, guess, smoothness.updated(posterior), scatters, next)
        .rescattered(set -> !heat(set), posterior);
  }

  /**
   * One such step for the heat capacities' scatter, under a wider prior. The smoothness pulls at
   * c_p; were that pull taken for scatter, a few values would lose all their weight to it.
   */
  Tuning updatedInHeat(Posterior posterior) {
    return IntStream.range(0, scatters.size()).anyMatch(this::heat)
        ? rescattered(this::heat, posterior.loosened(HEAT_LOOSENING))
        : this;
  }

  private boolean heat(int set) {
    return selection.source(set) == Source.HEAT_CAPACITY;
  }

  private Tuning rescattered(IntPredicate chosen, Posterior posterior) {
    return with(
        set ->
            chosen.test(set)
                ? scatters.get(set).updated(posterior.onScatter(set))
                : scatters.get(set));
  }

  /** This tuning with an allowance for scatters that rest on few points. */
  Tuning cautious(Posterior posterior) {
    return with(set -> scatters.get(set).cautious(posterior.onScatter(set).freedom()));
  }

  /** This tuning with no scatter below a floor. */
  Tuning above(double floor) {
    return with(set -> scatters.get(set).above(floor));
  }

  /** This tuning with no scatter below the root mean square of its rows' residuals. */
  Tuning covering(List<Row> rows, Estimate estimate) {
    return with(
        set -> {
          double meanSquare =
              rows.stream()
                  .filter(row -> row.set() == set)
                  .flatMap(
                      row -> row.response(estimate).map(at -> row.residual(estimate, at)).stream())
                  .mapToDouble(residual -> residual * residual)
                  .average()
                  .orElse(0);
          return scatters.get(set).above(Math.sqrt(meanSquare));
        });
  }

  /** This tuning with each set's scatter following the compressibility as its residuals do. */
  Tuning softened(Residuals residuals) {
    return with(set -> scatters.get(set).softened(residuals.used(set)));
  }

  private Tuning with(IntFunction<Scatter> scatter) {
    List<Scatter> next = IntStream.range(0, scatters.size()).mapToObj(scatter).toList();
    return new Tuning(selection, shared, guess, smoothness, next, sizes);
  }

  private double width(Shared error) {
    if (error.kind().stated()) {
      return 1;
    }
    double size = sizes.getOrDefault(family(error), USUAL_SIZE).width(WidthLaw.CONSTANT);
    return USUAL_SHARE * size * scatters.get(error.set()).value();
  }

  private Family family(Shared error) {
    int set = error.kind() == Kind.SET_OFFSET ? -1 : error.set();
    return new Family(error.kind(), selection.source(error.set()), set);
  }
}
