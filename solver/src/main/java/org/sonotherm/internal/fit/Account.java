package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Outliers;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.Words;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.start.VapourPressure;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.DataSetFit.Use;
import org.sonotherm.liquid.Point;

/** What became of each measurement, and what the user is told of it. */
final class Account {
  private static final int MOST_OUTLIERS_NAMED = 10;
  private static final int LINE_POINTS = 21;

  /** A common error of more standard uncertainties than this contradicts the stated one. */
  private static final double MOST_COMMON = 3;

  /** Exact values that the surface misses by more than this are not of one smooth liquid. */
  private static final double MOST_EXACT_SCATTER = 1e-3;

  private final Selection selection;
  private final Minimum minimum;
  private final Set<Observation> outliers;
  private final IdentityHashMap<Observation, Row> rows = new IdentityHashMap<>();
  private final Anchors anchors;
  private final List<DataSetFit> fits = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * The account of a minimum.
   *
   * @param outliers the gross outliers, whether left out or kept
   */
  Account(Selection selection, Minimum minimum, Set<Observation> outliers) {
    this.selection = selection;
    this.minimum = minimum;
    this.outliers = outliers;
    this.anchors = new Anchors(minimum.rows());
    minimum.rows().forEach(row -> rows.put(row.observation(), row));
    notes.add(
        "The surface has "
            + minimum.estimate().terms()
            + " terms; its smoothness and each data set's scatter are chosen from the data.");
    selection.line().ifPresent(line -> notes.add(line.note()));
    if (Observation.of(List.copyOf(rows.keySet()), Source.HEAT_CAPACITY).isEmpty()) {
      notes.add("No heat capacity is used: cp follows from the densities and the sound speeds.");
    }
    for (int set = 0; set < selection.sets().size(); set++) {
      fits.add(fit(set));
      judgeOffset(set);
    }
  }

  List<DataSetFit> fits() {
    return fits;
  }

  List<String> warnings() {
    return warnings;
  }

  List<String> notes() {
    return notes;
  }

  /** The saturation line over the observations that needed it, where it was not just neglected. */
  List<Point> saturationLine() {
    double[] temperatures =
        rows.keySet().stream()
            .filter(observation -> observation.slope() > 0)
            .mapToDouble(Observation::temperature)
            .toArray();
    if (temperatures.length == 0) {
      return List.of();
    }
    VapourPressure line = selection.line().orElseThrow();
    return Arrays.stream(Chebyshev.spanning(temperatures).nodes(LINE_POINTS))
        .mapToObj(temperature -> new Point(temperature, line.pressure(temperature)))
        .toList();
  }

  private DataSetFit fit(int index) {
    DataSet set = selection.sets().get(index);
    List<DataSetFit.Residual> residuals = new ArrayList<>();
    List<Measurement> beyond = new ArrayList<>();
    List<Measurement> lost = new ArrayList<>();
    List<DataSetFit.Residual> gross = new ArrayList<>();
    for (Measurement point : set.points()) {
      Observation observation = selection.observation(index, point).orElse(null);
      DataSetFit.Residual residual =
          observation == null
              ? new DataSetFit.Residual(point, OptionalDouble.empty(), Use.UNUSED)
              : residual(point, observation);
      residuals.add(residual);
      if (residual.use() == Use.UNUSED) {
        (observation == null ? beyond : lost).add(point);
      } else if (outliers.contains(observation)) {
        gross.add(residual);
      }
    }
    tell(set, beyond, lost, gross);
    double scatter = minimum.tuning().wholeScatter(index);
    if (selection.problem().exact() && scatter > MOST_EXACT_SCATTER) {
      warnings.add(
          label(set)
              + " is declared exact, but the surface misses it by "
              + Words.percent(scatter)
              + ". Check the rows, and do not declare measurements exact.");
    }
    return new DataSetFit(set.name(), set.quantity(), residuals, scatter);
  }

  private DataSetFit.Residual residual(Measurement point, Observation observation) {
    Row row = rows.get(observation);
    double density = row != null ? row.density() : anchors.density(observation.place());
    return observation
        .response(minimum.estimate().surface(), density)
        .filter(response -> row != null || outliers.contains(observation))
        .map(
            response ->
                new DataSetFit.Residual(
                    point,
                    OptionalDouble.of(response.value()),
                    row != null ? Use.USED : Use.OUTLIER))
        .orElse(new DataSetFit.Residual(point, OptionalDouble.empty(), Use.UNUSED));
  }

  private void tell(
      DataSet set,
      List<Measurement> beyond,
      List<Measurement> lost,
      List<DataSetFit.Residual> gross) {
    if (!beyond.isEmpty()) {
      notes.add(
          label(set)
              + " is not used at "
              + beyond.size()
              + " of its "
              + set.points().size()
              + " points, which lie too far from where there are both sound speeds and densities: "
              + Words.places(beyond)
              + ".");
    }
    if (!lost.isEmpty()) {
      warnings.add(
          Words.places(lost)
              + ": the surface has no stable state here, so "
              + set.quantity().symbol()
              + " is left out. Check that these points are liquid, and not near the critical point.");
    }
    boolean kept = selection.problem().keepOutliers();
    int named = Math.min(gross.size(), MOST_OUTLIERS_NAMED);
    for (DataSetFit.Residual outlier : gross.subList(0, named)) {
      double miss = outlier.point().value() / outlier.fitted().orElseThrow() - 1;
      warnings.add(Outliers.warning(set.quantity(), outlier.point(), miss, kept));
    }
    if (named < gross.size()) {
      warnings.add(
          label(set)
              + " has further gross outliers, treated alike: "
              + Words.places(gross.stream().skip(named).map(DataSetFit.Residual::point).toList())
              + ".");
    }
  }

  /** Warns of a set that lies further from the others than its uncertainty allows. */
  private void judgeOffset(int set) {
    Estimate estimate = minimum.estimate();
    double offset =
        Selection.median(
            minimum.rows().stream()
                .filter(row -> row.set() == set)
                .mapToDouble(row -> row.shifts().sum(estimate::shared)));
    double allowed = Math.max(selection.usualStated(set), minimum.tuning().wholeScatter(set));
    boolean byPlace = selection.problem().stated().coversPlace();
    if (Math.abs(offset) > MOST_COMMON * allowed && !byPlace) {
      warnings.add(
          label(selection.sets().get(set))
              + " lies "
              + Words.percent(Math.abs(offset))
              + (offset > 0 ? " above" : " below")
              + " the surface as a whole, more than its uncertainty explains. The data sets"
              + " disagree: check their calibrations and their stated uncertainties.");
    }
  }

  private static String label(DataSet set) {
    return set.name() + ": " + set.quantity().symbol();
  }
}
