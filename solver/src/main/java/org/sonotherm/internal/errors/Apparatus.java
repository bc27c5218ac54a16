package org.sonotherm.internal.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonotherm.internal.estimation.Design;
import org.sonotherm.internal.estimation.ErrorModel;
import org.sonotherm.internal.estimation.ErrorTerm;
import org.sonotherm.internal.estimation.Group;
import org.sonotherm.internal.estimation.Hyperparameters;
import org.sonotherm.internal.estimation.RandomEffect;
import org.sonotherm.internal.estimation.StandardDeviation;
import org.sonotherm.internal.estimation.VarianceComponent;
import org.sonotherm.internal.estimation.VarianceComponent.Parameter;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;

/**
 * The error model of one apparatus, in relative terms. A stated uncertainty is a total: what the
 * scatter does not explain is an offset, which does not average away. The error also drifts with T
 * and p, each isotherm has an error of its own, and now and then offset or drift is far larger than
 * stated. Where no uncertainty is stated, the scatter stands in for it.
 */
public final class Apparatus {
  private final double stated;
  private final double drift;
  private final double usualScatter;
  private final double expected;

  private final StandardDeviation scatter;
  private final Optional<RunErrors> runs;
  private final ErrorModel<Observation> errors;
  private final VarianceComponent growth = VarianceComponent.of(ErrorConstants.SCATTER_GROWTH);
  private final VarianceComponent offsetTail =
      VarianceComponent.heavyTail(ErrorConstants.TAIL_INDEX);
  private final VarianceComponent driftTail =
      VarianceComponent.heavyTail(ErrorConstants.TAIL_INDEX);

  /**
   * The model of one or more observations.
   *
   * @param shared the component for the scatter, if the observations are too few for their own
   * @param exact whether they have no scatter but what the fitted function leaves
   * @param drift multiplies the drifts that published data show
   * @param ofSolutions whether the samples are solutions, which scatter less
   * @param calibrates whether its calibration counts in the mean of all instruments'
   */
  Apparatus(
      Rows observations,
      VarianceComponent shared,
      boolean exact,
      double drift,
      boolean ofSolutions,
      boolean calibrates) {
    this.drift = drift;
    stated = observations.median(Observation::stated);
    usualScatter = ErrorConstants.usualScatter(Source.of(observations.get(0).quantity()));
    double share =
        ofSolutions && observations.aboveLine().isEmpty() ? ErrorConstants.SCATTER_OF_SOLUTIONS : 1;
    expected =
        exact
            ? ErrorConstants.EXACT_SCATTER
            : share * (stated > 0 ? Math.min(stated / 2, 3 * usualScatter) : usualScatter);
    scatter =
        StandardDeviation.fixed(expected)
            .scaledBy(
                observations.size() < ErrorConstants.LEAST_FOR_OWN_SCATTER
                    ? shared
                    : scatterComponent(expected, share));
    runs =
        exact ? Optional.empty() : Optional.of(new RunErrors(observations, this::weight, scatter));
    List<ErrorTerm<Observation>> terms = new ArrayList<>();
    if (!exact || stated > 0) {
      terms.add(
          new Drift(
              observations,
              this::weight,
              StandardDeviation.following(this::offset).scaledBy(offsetTail),
              part -> StandardDeviation.following(at -> part * uncertainty(at)).scaledBy(driftTail),
              drift,
              calibrates));
    }
    runs.ifPresent(terms::add);
    errors = new ErrorModel<>(scatter, terms);
  }

  /**
   * The search begins below the usual scatter, so that it does not mistake shape for noise.
   *
   * @param share the expected scatter over the usual one
   */
  static VarianceComponent scatterComponent(double expected, double share) {
    return VarianceComponent.of(
        Parameter.normal(ErrorConstants.SCATTER_SPREAD)
            .startingAt(-1 - Math.log(share))
            .between(Math.log(ErrorConstants.LEAST_SCATTER / expected), Double.POSITIVE_INFINITY));
  }

  /** The usual one of its stated relative uncertainties; zero if it states none. */
  public double stated() {
    return stated;
  }

  /** The factor on the drifts that published data show. */
  double drift() {
    return drift;
  }

  /** An observation's uncertainty as a multiple of the usual one. */
  public double weight(Observation observation) {
    return stated > 0 && observation.stated() > 0 ? observation.stated() / stated : 1;
  }

  /**
   * Limits on the parts of its scatter, given what a series through its own quantity found. Such a
   * series can follow the isotherms' smooth errors in pressure, so those may also reach half of
   * what is stated. Their offsets may already hold some of the true shape in T, and get no more
   * room.
   */
  public Map<StandardDeviation, Double> limits(Hyperparameters found, double factor) {
    Map<StandardDeviation, Double> limits = new HashMap<>();
    limits.put(scatter, factor * Math.max(scatter.at(found), expected));
    runs.ifPresent(
        own -> {
          limits.put(own.offset(), Math.max(own.offset().at(found), factor * scatter.at(found)));
          limits.put(
              own.tilt(),
              Math.max(factor * Math.max(own.tilt().at(found), scatter.at(found)), stated / 2));
        });
    return limits;
  }

  /**
   * The standard deviation of its samples' own offsets, which the data choose. It does not follow
   * the scatter, which may be far smaller, and it is limited, lest it take the place of a steep
   * curve.
   */
  StandardDeviation ofSamples() {
    double most =
        Math.max(
            ErrorConstants.AGREEMENT
                * (stated > 0 ? stated : ErrorConstants.LOOSEST_UNSTATED * usualScatter),
            ErrorConstants.LEAST_SAMPLE_LIMIT);
    return StandardDeviation.fixed(expected)
        .scaledBy(
            VarianceComponent.of(
                Parameter.normal(ErrorConstants.SCATTER_SPREAD)
                    .startingAt(-2)
                    .between(Double.NEGATIVE_INFINITY, Math.log(most / expected))));
  }

  /** The same of the smaller errors that the rows of one sample or isotherm share. */
  StandardDeviation ofGroups() {
    return StandardDeviation.following(at -> ErrorConstants.SAMPLE_SHARE * scatter(at))
        .scaledBy(VarianceComponent.of(Parameter.normal(ErrorConstants.SCATTER_SPREAD)));
  }

  /** The relative scatter about a smooth function: that of the points and the isotherms. */
  public double scatter(Hyperparameters parameters) {
    return Math.hypot(scatter.at(parameters), runs.isPresent() ? runs.get().rms(parameters) : 0);
  }

  /** The relative uncertainty: the stated one, or the scatter if that is larger. */
  public double uncertainty(Hyperparameters parameters) {
    return Math.max(stated, scatter(parameters));
  }

  /** The relative rms size of the drift's tilt in pressure; zero if it has none. */
  public double tiltInPressure(Hyperparameters parameters) {
    return errors.effects().stream()
        .filter(
            effect ->
                effect.constraint().orElse(null) instanceof Drift.Shape shape
                    && shape.inTemperature() == 0
                    && shape.inPressure() == 1)
        .mapToDouble(effect -> effect.deviation().at(parameters))
        .sum();
  }

  /**
   * The least relative miss that is a gross error, where errors are so many times the usual.
   *
   * @param ofComposition the relative uncertainty that the row has from its composition
   */
  public double grossMiss(Observation observation, double factor, double ofComposition) {
    return Math.max(
        factor * Math.max(ErrorConstants.LEAST_GROSS_MISS, 2 * usualScatter),
        ErrorConstants.STATED_COVERAGE * Math.hypot(observation.stated(), ofComposition));
  }

  /** The least relative offset that is a gross error, from others that state an uncertainty. */
  public double grossOffset(double otherStated) {
    return ErrorConstants.GROSS_SET
        * Math.hypot(Math.max(stated, 2 * usualScatter), Math.max(otherStated, 2 * usualScatter));
  }

  /** Whether it measured along isotherms, and an observation lies on none of them. */
  public boolean isOffIsotherms(Observation observation) {
    return runs.isPresent() && runs.get().misses(observation);
  }

  /** By how much its offset or drift exceeds what is stated; 1 if neither does. */
  double excess(Hyperparameters parameters) {
    return Math.max(parameters.factor(offsetTail), parameters.factor(driftTail));
  }

  /** The rows of some of its observations. */
  Group group(Rows observations, Design<Observation> design, List<ErrorTerm<Observation>> further) {
    List<ErrorTerm<Observation>> terms = new ArrayList<>(errors.terms());
    terms.addAll(further);
    return Group.of(observations, design, new ErrorModel<>(scatter, terms), growth);
  }

  /** An observation's relative shift under one standard deviation of each shared error. */
  public double[] shifts(Observation observation, Hyperparameters parameters) {
    List<RandomEffect> effects = errors.effects();
    double[] shifts = new double[effects.size()];
    errors.columns(observation, shifts);
    Arrays.setAll(shifts, k -> shifts[k] * effects.get(k).deviation().at(parameters));
    return shifts;
  }

  private double offset(Hyperparameters parameters) {
    double random = scatter(parameters);
    double unexplained = Math.sqrt(Math.max(0, stated * stated - random * random));
    double least =
        Math.max(ErrorConstants.LEAST_OFFSET * random, ErrorConstants.LEAST_STATED_OFFSET * stated);
    return Math.max(unexplained, least);
  }
}
