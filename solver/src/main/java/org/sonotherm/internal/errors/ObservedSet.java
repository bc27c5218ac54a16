package org.sonotherm.internal.errors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.estimation.Design;
import org.sonotherm.internal.estimation.ErrorTerm;
import org.sonotherm.internal.estimation.Group;
import org.sonotherm.internal.estimation.Hyperparameters;
import org.sonotherm.internal.estimation.VarianceComponent;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.liquid.DataSetFit;

/**
 * One or more observations of one quantity by one apparatus, with its error model.
 *
 * @param realShare how much of that model's error is real. It is 1 unless the error was raised to
 *     lower the set's weight
 */
public record ObservedSet(Rows observations, Apparatus apparatus, double realShare) {
  /**
   * The sets of some groups of rows of one quantity. A group on one liquid is split at wide gaps in
   * its stated uncertainties, since those tell of another apparatus.
   *
   * @param drift multiplies the drifts that published data show
   * @param ofSolutions whether they are of solutions, whose solvent has a composition of zero
   */
  public static List<ObservedSet> of(
      List<Rows> groups, boolean exact, double drift, boolean ofSolutions) {
    Rows solutions = Rows.joined(groups).where(at -> ofSolutions && at.composition() > 0);
    VarianceComponent shared =
        Apparatus.scatterComponent(ErrorConstants.usualScatter(Source.SOUND), 1);
    return groups.stream()
        .map(rows -> ofSolutions ? withOneCalibration(rows) : rows)
        .flatMap(rows -> exact || rows.compositions().length > 1 ? Stream.of(rows) : parts(rows))
        .map(
            part ->
                !solutions.isEmpty() && part.stream().allMatch(at -> at.composition() == 0)
                    ? ofSolvent(part, solutions, shared, drift)
                    : new ObservedSet(
                        part, new Apparatus(part, shared, exact, drift, ofSolutions, true), 1))
        .toList();
  }

  /**
   * A solvent that the solutions' instrument did not measure. It differs from them by their
   * calibration, and is weighted so, but it is not to change that.
   */
  private static ObservedSet ofSolvent(
      Rows own, Rows solutions, VarianceComponent shared, double drift) {
    double stated = solutions.median(Observation::stated);
    double least = stated > 0 ? stated : ErrorConstants.usualScatter(own.get(0).source());
    Rows rows = own.map(at -> at.withStated(Math.max(at.stated(), least)));
    double share = own.median(Observation::stated) / stated;
    return new ObservedSet(
        rows,
        new Apparatus(rows, shared, false, drift, true, false),
        share > 0 && share < 1 ? share : 1);
  }

  /**
   * One instrument's rows, with the solvent's as uncertain as the nearest solution's. Shared errors
   * follow the stated uncertainty, and would not cancel if a set of its own stated another.
   */
  private static Rows withOneCalibration(Rows rows) {
    Rows solutions = rows.where(at -> at.composition() > 0);
    return solutions.isEmpty()
        ? rows
        : rows.map(
            at ->
                at.composition() > 0
                    ? at
                    : at.withStated(
                        Collections.min(solutions, Comparator.comparingDouble(at::distance))
                            .stated()));
  }

  private static Stream<Rows> parts(Rows rows) {
    double[] stated = rows.stream().mapToDouble(Observation::stated).sorted().toArray();
    int least = ErrorConstants.LEAST_OF_APPARATUS;
    for (int i = least; i <= stated.length - least; i++) {
      double cut = stated[i];
      if (cut > ErrorConstants.OTHER_APPARATUS * stated[i - 1]) {
        return Stream.concat(
            Stream.of(rows.where(at -> at.stated() < cut)),
            parts(rows.where(at -> at.stated() >= cut)));
      }
    }
    return Stream.of(rows);
  }

  /** This apparatus with other rows. */
  public ObservedSet with(Rows other) {
    return new ObservedSet(other, apparatus, realShare);
  }

  /** The name of its data set. */
  public String name() {
    return observations.get(0).instrument().name();
  }

  /** What was measured. */
  public Quantity quantity() {
    return observations.get(0).quantity();
  }

  /** Its line in the budget. */
  public Source source() {
    return Source.of(quantity());
  }

  /** Its rows in a linear model, with any further errors that they share. */
  public Group group(Design<Observation> design, List<ErrorTerm<Observation>> further) {
    return apparatus.group(observations, design, further);
  }

  /** The rows of some sets, all of them used, beside a function's values. */
  public static List<RowFit> fits(
      List<ObservedSet> sets, ToDoubleFunction<Observation> fitted, Hyperparameters parameters) {
    List<RowFit> fits = new ArrayList<>();
    for (ObservedSet set : sets) {
      double usual = set.apparatus.scatter(parameters);
      for (Observation at : set.observations) {
        OptionalDouble value = OptionalDouble.of(fitted.applyAsDouble(at));
        fits.add(new RowFit(at, value, DataSetFit.Use.USED, usual * set.apparatus.weight(at)));
      }
    }
    return fits;
  }

  /** The parts of some sets that pass a test; none is empty. */
  public static List<ObservedSet> filter(List<ObservedSet> sets, Predicate<Observation> test) {
    return sets.stream()
        .map(set -> set.with(set.observations.where(test)))
        .filter(set -> !set.observations.isEmpty())
        .toList();
  }

  /** Those of some sets that belong to one line of the budget. */
  public static List<ObservedSet> from(List<ObservedSet> sets, Source source) {
    return sets.stream().filter(set -> set.source() == source).toList();
  }

  /** All observations of some sets. */
  public static Rows pooled(List<ObservedSet> sets) {
    return Rows.joined(sets.stream().map(ObservedSet::observations).toList());
  }

  /** All observations of some sets that belong to one line of the budget. */
  public static Rows pooled(List<ObservedSet> sets, Source source) {
    return pooled(from(sets, source));
  }
}
