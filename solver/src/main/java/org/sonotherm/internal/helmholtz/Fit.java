package org.sonotherm.internal.helmholtz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.errors.Conflicts;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.estimation.Covariance;
import org.sonotherm.internal.estimation.Hyperparameters;
import org.sonotherm.internal.estimation.Posterior;
import org.sonotherm.internal.estimation.StandardDeviation;
import org.sonotherm.internal.helmholtz.surface.SurfaceField;
import org.sonotherm.internal.helmholtz.surface.SurfaceSolution;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Hull;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.internal.prepare.Overlap;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.series.Regression;
import org.sonotherm.liquid.HelmholtzSurface;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.liquid.Point;

/** Fits one Helmholtz surface to all measurements at once. */
public final class Fit {

  private Fit() {}

  /**
   * Solves by fitting.
   *
   * @throws NoSolutionException if the fit does not converge, or the data do not determine it
   */
  public static Derivation solve(Screening data) {
    List<ObservedSet> all = data.sets();
    Sufficiency.require(all);
    Set<Integer> outliers = data.outliers().ids();
    Rows kept = ObservedSet.pooled(all).where(at -> outliers.contains(at.id()));
    FirstGuess guess =
        FirstGuess.of(
            ObservedSet.filter(all, at -> !outliers.contains(at.id())),
            FirstGuess.range(
                ObservedSet.pooled(all).stream().mapToDouble(Observation::temperature)));
    // The search begins from the variances that the screening found.
    Hyperparameters found =
        data.regressions().stream()
            .map(Regression::carriedOver)
            .reduce(Hyperparameters.START, Hyperparameters::and);
    Hyperparameters start = found;
    if (!data.assumptions().exact()) {
      Map<StandardDeviation, Double> limits = new HashMap<>();
      all.forEach(set -> limits.putAll(set.apparatus().limits(found, FitConstants.MOST_SCATTER)));
      start = start.withCeilings(limits);
    }
    Refinement refinement =
        new Refinement(guess, start, Calibration.constraints(all, guess, start));
    List<ObservedSet> sample =
        all.stream()
            .map(
                set -> set.with(new Rows(Samples.thinned(set.observations(), FitConstants.SAMPLE))))
            .toList();
    boolean settled = refinement.run(sample, FitConstants.MOST_ROUNDS);
    if (all.stream().anyMatch(set -> set.observations().size() > FitConstants.SAMPLE)) {
      settled |= refinement.run(all, FitConstants.MOST_FULL_ROUNDS);
    }
    GaussNewton minimum =
        refinement
            .minimum(all)
            .orElseThrow(
                () ->
                    new NoSolutionException(
                        kept.isEmpty()
                            ? Message.NOT_CONVERGED.with()
                            : Message.NOT_CONVERGED_WITH_OUTLIERS.with(kept.points())));
    Derivation solution = solution(data, minimum, guess, settled);
    if (ObservedSet.from(all, Source.HEAT_CAPACITY).isEmpty()) {
      Stability.requireDetermined(solution);
    }
    return solution;
  }

  private static Derivation solution(
      Screening data, GaussNewton minimum, FirstGuess guess, boolean settled) {
    Linearisation linear = minimum.linear();
    List<ObservedSet> sets = linear.sets();
    Sufficiency.require(sets);
    SurfaceField field = Region.of(linear);
    boolean exact = data.assumptions().exact();
    List<RowFit> fits = ObservedSet.fits(sets, linear::fitted, minimum.posterior().parameters());
    Interval supported = Sufficiency.supported(sets);
    List<Finding> findings = findings(data, linear, fits);
    findings.addAll(Conflicts.of(sets, minimum.posterior()));
    findings.addAll(
        Overlap.limits(
            data.given().from(Source.SOUND),
            supported,
            ObservedSet.pooled(sets, Source.DENSITY).temperatures(),
            Sufficiency.limitOfHeatCapacities(sets)));
    if (!settled) {
      findings.add(Message.VARIANCES_NOT_SETTLED.with());
    }
    Stability.check(field).ifPresent(findings::add);
    Posterior posterior = minimum.posterior();
    double[] widened =
        posterior
            .model()
            .widened(FitConstants.WIDENING)
            .given(posterior.parameters())
            .coefficients();
    return SurfaceSolution.of(
        field.stored(
            new HelmholtzSurface.Range(supported.low(), supported.high()),
            covariance(minimum, widened, exact)),
        findings,
        fits,
        saturationLine(data, sets),
        data.assumptions().vapourPressure(),
        random -> minimum.trial(random, !exact),
        () ->
            exact
                ? List.of()
                : new Additions(minimum, guess, field, widened, data.assumptions().stated().drift())
                    .ranked());
  }

  private static List<Finding> findings(Screening data, Linearisation linear, List<RowFit> fits) {
    List<Finding> findings = new ArrayList<>();
    findings.add(Message.SURFACE_TERMS.with(linear.surface().basis().size()));
    data.selection().saturation().ifPresent(line -> findings.add(line.note()));
    if (ObservedSet.from(linear.sets(), Source.HEAT_CAPACITY).isEmpty()) {
      findings.add(Message.NO_HEAT_CAPACITY_USED.with());
    }
    Rows lost = ObservedSet.pooled(data.sets()).where(at -> !linear.holds(at));
    if (!lost.isEmpty()) {
      findings.add(Message.ROWS_WITHOUT_STATE.with(lost.points()));
    }
    for (List<RowFit> own : RowFit.byInstrument(fits)) {
      if (data.assumptions().exact() && RowFit.scatter(own) > FitConstants.MOST_EXACT_SCATTER) {
        Rows rows = RowFit.used(own);
        findings.add(Message.NOT_EXACT.with(rows.names(), rows.symbol(), RowFit.scatter(own)));
      }
    }
    return findings;
  }

  /** The prior's part of the covariance is the method's, and so is the scatter of exact data. */
  private static HelmholtzSurface.Covariance covariance(
      GaussNewton minimum, double[] widened, boolean exact) {
    Posterior posterior = minimum.posterior();
    List<ObservedSet> sets = minimum.linear().sets();
    Covariance covariance = new Covariance(posterior, FitConstants.NEGLIGIBLE);
    IntPredicate ofMethod = g -> exact;
    Function<Source, List<List<Double>>> of =
        source -> {
          List<double[]> modes =
              new ArrayList<>(covariance.ofConstraints(g -> sets.get(g).source() == source));
          modes.addAll(
              covariance.ofGroups(g -> sets.get(g).source() == source && !ofMethod.test(g)));
          return boxed(modes);
        };
    List<double[]> method = new ArrayList<>(covariance.ofPrior());
    method.addAll(covariance.ofGroups(ofMethod));
    method.add(widened);
    return new HelmholtzSurface.Covariance(
        of.apply(Source.SOUND),
        of.apply(Source.DENSITY),
        of.apply(Source.HEAT_CAPACITY),
        boxed(method));
  }

  private static List<List<Double>> boxed(List<double[]> modes) {
    return modes.stream().map(mode -> Arrays.stream(mode).boxed().toList()).toList();
  }

  /** The saturation line over the observations that needed it, where it was not just neglected. */
  private static List<Point> saturationLine(Screening data, List<ObservedSet> sets) {
    Rows on = ObservedSet.pooled(sets).where(at -> at.slope() > 0);
    return on.isEmpty()
        ? List.of()
        : Hull.along(on.temperatures(), data.selection().saturation().orElseThrow()::pressure);
  }
}
