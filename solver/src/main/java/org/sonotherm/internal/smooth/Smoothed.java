package org.sonotherm.internal.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.check.Outliers;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.Stated;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.DataSetFit.Residual;
import org.sonotherm.liquid.DataSetFit.Use;

/**
 * A Chebyshev series fitted to data sets of one kind. The data choose how smooth it is, each set is
 * weighted by its own scatter, sets may be offset from each other, and gross outliers are found.
 */
public final class Smoothed {
  private final List<DataSet> sets;
  private final Stated stated;
  private final Reduction reduction;
  private final List<Observation> observations;
  private final List<Observation> outliers;
  private final OutlierSearch.Outcome outcome;
  private final Series series;
  private final SeriesErrors errors;
  private final Supplier<List<double[]>> measurementModes;
  private final Supplier<List<double[]>> formModes;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Fits a series.
   *
   * @param sets none of them empty
   * @param usualScatter the relative scatter to assume of too few points that state no uncertainty
   */
  public Smoothed(
      Form form,
      List<DataSet> sets,
      double usualScatter,
      Stated stated,
      boolean keepOutliers,
      Reduction reduction) {
    this.sets = sets;
    this.stated = stated;
    this.reduction = reduction;
    this.observations = Observation.of(sets, form, stated, reduction);
    int groups = observations.get(observations.size() - 1).group() + 1;
    int runs = observations.stream().mapToInt(Observation::run).max().orElseThrow() + 1;
    OutlierSearch search =
        new OutlierSearch(
            observations,
            used -> Posterior.mostLikely(new Design(form, used, groups, runs), usualScatter));
    OutlierSearch.Outcome clean = LineSearch.screened(search.run(), search::without);
    this.outliers = clean.outliers();
    this.outcome = keepOutliers && !outliers.isEmpty() ? search.without(List.of()) : clean;
    this.series = outcome.posterior().series();
    this.errors = new SeriesErrors(outcome.posterior(), outcome.used(), this::commonErrors);
    this.measurementModes = new Once<>(errors::ofMeasurements);
    this.formModes = new Once<>(errors::ofForm);
    Series others = clean.posterior().series();
    for (Observation outlier : outliers) {
      double miss = outlier.point().value() / fitted(others, outlier) - 1;
      warnings.add(Outliers.warning(quantity(outlier), outlier.point(), miss, keepOutliers));
    }
  }

  /** The best estimate. */
  public Series series() {
    return series;
  }

  /** The series moved by a fraction of each independent error of the measurements. */
  public List<Series> movedByMeasurements(double fraction) {
    return measurementModes.get().stream().map(mode -> series.plus(fraction, mode)).toList();
  }

  /** The series moved by a fraction of each independent error of its form. */
  public List<Series> movedByForm(double fraction) {
    return formModes.get().stream().map(mode -> series.plus(fraction, mode)).toList();
  }

  /** The series moved by a fraction of a random mixture of all those errors. */
  public Series disturbed(double fraction, RandomGenerator random) {
    Series moved = series;
    for (List<double[]> modes : List.of(measurementModes.get(), formModes.get())) {
      for (double[] mode : modes) {
        moved = moved.plus(random.nextBoolean() ? fraction : -fraction, mode);
      }
    }
    return moved;
  }

  /** The series fitted again, with the same weights, to measurements given fresh errors. */
  public Series draw(RandomGenerator random) {
    return series.plus(1, errors.draw(random));
  }

  /** The measurements that the series rests on. */
  public List<Measurement> used() {
    return outcome.used().stream().map(Observation::point).toList();
  }

  /** One for each gross outlier. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The residuals and the scatter of each data set. */
  public List<DataSetFit> fits() {
    Set<Observation> leftOut = new HashSet<>(outcome.outliers());
    List<DataSetFit> fits = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      List<Residual> residuals = new ArrayList<>();
      double squares = 0;
      for (Observation observation : observations) {
        if (observation.set() == set) {
          Use use = !leftOut.isEmpty() && leftOut.contains(observation) ? Use.OUTLIER : Use.USED;
          residuals.add(
              new Residual(
                  observation.point(), OptionalDouble.of(fitted(series, observation)), use));
          squares += Math.pow(scatter(observation), 2);
        }
      }
      fits.add(
          new DataSetFit(
              sets.get(set).name(),
              sets.get(set).quantity(),
              residuals,
              Math.sqrt(squares / residuals.size())));
    }
    return fits;
  }

  private double[] commonErrors(Observation observation) {
    Measurement point = observation.point();
    boolean sloped = stated.coversPlace();
    double[] shifts =
        stated.commonErrors(
            quantity(observation),
            point,
            scatter(observation) * point.value(),
            sloped ? series.byTemperature(observation.temperature(), observation.pressure()) : 0,
            sloped
                ? series.byPressure(observation.temperature(), observation.pressure())
                    + reduction.byPressure(quantity(observation), point)
                : 0);
    // The regression's relative errors are those of a typical value, which the extremes are not.
    double own =
        outcome
            .posterior()
            .design()
            .form()
            .transform()
            .sensitivity(point.temperature(), point.value());
    return Arrays.stream(shifts)
        .map(shift -> shift / point.value() * own / observation.sensitivity())
        .toArray();
  }

  private double scatter(Observation observation) {
    Posterior posterior = outcome.posterior();
    return Math.hypot(
        posterior.scatter(observation.group()) * observation.shape(),
        observation.run() < 0 ? 0 : posterior.runError());
  }

  private Quantity quantity(Observation observation) {
    return sets.get(observation.set()).quantity();
  }

  private static double fitted(Series series, Observation observation) {
    return series.value(observation.temperature(), observation.pressure())
        - observation.correction();
  }
}
