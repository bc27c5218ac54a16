package org.sonotherm.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.errors.Conflicts;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.estimation.Covariance;
import org.sonotherm.internal.estimation.Hyperparameters;
import org.sonotherm.internal.estimation.MarginalLikelihood;
import org.sonotherm.internal.estimation.Maximum;
import org.sonotherm.internal.estimation.Posterior;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Vectors;

/** One quantity fitted to its data sets at all compositions, with its errors. It is immutable. */
public final class Regression {
  /**
   * One independent error.
   *
   * @param change what one standard deviation of it does to the coefficients
   * @param common whether it is a smooth one that all instruments could share
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Mode(Source source, double[] change, boolean common) {}

  final SeriesDesign design;
  private final Supplier<Maximum> mostProbable;

  /** Under the variances that uncertainties are reported with. */
  private final Supplier<Posterior> posterior;

  private final Supplier<List<Mode>> modes = new Once<>(this::findModes);
  private final Supplier<List<double[]>> ofPrior;

  Regression(SeriesDesign design, Supplier<Maximum> search) {
    this.design = design;
    Supplier<Maximum> found = new Once<>(search);
    Supplier<Posterior> corrected = new Once<>(() -> corrected(found.get().posterior()));
    this.mostProbable = found;
    this.posterior = corrected;
    this.ofPrior = new Once<>(() -> new Covariance(corrected.get(), -1).ofPrior());
  }

  private Regression(SeriesDesign design, Hyperparameters start) {
    this(design, () -> MarginalLikelihood.maximised(design.model(), start));
  }

  private static Posterior corrected(Posterior found) {
    return found.model().given(MarginalLikelihood.corrected(found));
  }

  /** Fits some sets in that one of some expansions which makes them most probable. */
  public static Regression of(List<Expansion> candidates, List<ObservedSet> sets) {
    return candidates.stream()
        .map(one -> new SeriesDesign(one, sets, Reduction.NONE, Optional.empty()))
        .map(design -> new Regression(design, Hyperparameters.START))
        .max(Comparator.comparingDouble(one -> one.mostProbable.get().posterior().logLikelihood()))
        .orElseThrow();
  }

  /** A regression like this on other rows or in another form; this one, if nothing differs. */
  public Regression refit(Form form, List<ObservedSet> sets, Reduction reduction) {
    Rows rows = ObservedSet.pooled(sets);
    if (form.sameAs(form())
        && rows.equals(rows())
        && rows.stream()
            .allMatch(at -> reduction.correction(at) == design.reduction.correction(at))) {
      return this;
    }
    // The earlier coefficients give only a slope in composition, but must be those of this form.
    Regression plain =
        new Regression(
            new SeriesDesign(expansion().with(form), sets, reduction, Optional.empty()),
            form.shape() == Form.Shape.SURFACE ? parameters() : Hyperparameters.START);
    return design.earlier.isPresent() ? plain.withCompositionErrors() : plain;
  }

  /** This regression with the error in each sample's composition estimated too, if it has any. */
  public Regression withCompositionErrors() {
    if (design.samples().length == 0) {
      return this;
    }
    Optional<double[]> earlier = Optional.of(mostProbable.get().posterior().coefficients());
    return new Regression(
        new SeriesDesign(expansion(), sets(), design.reduction, earlier), Hyperparameters.START);
  }

  /** The logarithm of its rows' marginal likelihood in the most probable of some bases. */
  public double evidence(List<CompositionBasis> bases) {
    return of(bases.stream().map(expansion()::with).toList(), sets())
        .mostProbable
        .get()
        .posterior()
        .logLikelihood();
  }

  /** What is fitted. */
  public Expansion expansion() {
    return design.expansion;
  }

  /** Its form in T and p. */
  public Form form() {
    return design.expansion.form();
  }

  /** The sets that it rests on. */
  public List<ObservedSet> sets() {
    return design.sets;
  }

  /** Their rows. */
  public Rows rows() {
    return ObservedSet.pooled(design.sets);
  }

  /** The best estimate at a composition. */
  public Series series(double composition) {
    return new Series(form(), expansion().at(composition).apply(posterior.get().coefficients()));
  }

  /** What it gives for an observation. */
  public double fitted(Observation at) {
    return fitted(series(at.composition()), at);
  }

  private double fitted(Series series, Observation at) {
    return series.value(at.temperature(), at.pressure()) - design.reduction.correction(at);
  }

  /** By how much some rows exceed that on average, relative to it. */
  public double meanMiss(Rows rows) {
    return rows.stream().mapToDouble(at -> at.value() / fitted(at) - 1).average().orElseThrow();
  }

  /** Its rows beside what it gives for them. */
  public List<RowFit> fits() {
    Map<Double, Series> known = new HashMap<>();
    return ObservedSet.fits(
        sets(),
        at -> fitted(known.computeIfAbsent(at.composition(), this::series), at),
        posterior.get().parameters());
  }

  /** The sets that disagree with the others, and a warning if the search did not converge. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(Conflicts.of(sets(), posterior.get()));
    if (!mostProbable.get().converged()) {
      findings.add(
          Message.REGRESSION_NOT_CONVERGED.with(rows().names(), expansion().source().words()));
    }
    return findings;
  }

  /** The most probable variances. */
  Hyperparameters parameters() {
    return mostProbable.get().posterior().parameters();
  }

  /** The variances from which a larger model of these sets begins. */
  public Hyperparameters carriedOver() {
    return MarginalLikelihood.carriedOver(mostProbable.get().posterior());
  }

  /** The independent errors, but for those of the compositions. */
  List<Mode> modes() {
    return modes.get();
  }

  /** The change that the error in each sample's composition makes, by that composition. */
  Map<Double, double[]> compositionModes() {
    Map<Double, double[]> found = new HashMap<>();
    for (int k = 0; k < design.compositions.length; k++) {
      found.put(design.compositions[k], ofPrior.get().get(expansion().terms().size() + k));
    }
    return found;
  }

  private List<Mode> findModes() {
    Source source = expansion().source();
    Covariance covariance = new Covariance(posterior.get(), SeriesConstants.NEGLIGIBLE);
    List<Mode> found = new ArrayList<>();
    covariance.ofConstraints(group -> true).forEach(one -> found.add(new Mode(source, one, true)));
    for (double share : sets().stream().mapToDouble(ObservedSet::realShare).distinct().toArray()) {
      for (double[] mode : covariance.ofGroups(group -> sets().get(group).realShare() == share)) {
        found.add(new Mode(source, Arrays.stream(mode).map(part -> share * part).toArray(), false));
      }
    }
    double unseen = unseen();
    List<Expansion.Term> terms = expansion().terms();
    for (int k = 0; k < terms.size(); k++) {
      double[] mode = ofPrior.get().get(k);
      // An excess heat capacity is open for want of measurements, and not through the method.
      boolean unmeasured = source == Source.HEAT_CAPACITY && terms.get(k).order() >= 0;
      if (posterior.get().distance(mode) > SeriesConstants.NEGLIGIBLE
          && Vectors.dot(mode, mode) > unseen * unseen) {
        found.add(new Mode(unmeasured ? source : Source.METHOD, mode, false));
      }
    }
    return found;
  }

  /** A relative change in the coefficients that is too small to matter beside the scatter. */
  private double unseen() {
    double precision = 0;
    for (ObservedSet set : sets()) {
      precision += set.observations().size() / Math.pow(set.apparatus().scatter(parameters()), 2);
    }
    boolean surface = form().shape() == Form.Shape.SURFACE;
    return (surface ? SeriesConstants.UNSEEN_IN_SURFACE : SeriesConstants.UNSEEN_IN_CURVE)
        / Math.sqrt(precision);
  }
}
