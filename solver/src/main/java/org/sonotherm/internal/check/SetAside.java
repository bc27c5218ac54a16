package org.sonotherm.internal.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Words;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.DataSetFit.Residual;
import org.sonotherm.liquid.DataSetFit.Use;

/** Rows that neither method is given, and what the user is told of them. */
final class SetAside {
  /** With fewer points, a wide gap says nothing. */
  private static final int LEAST_FOR_STRAYS = 8;

  final List<String> warnings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /** The rows, each list under the name and quantity of its data set. */
  final List<DataSetFit> rows = new ArrayList<>();

  /** A copied row agrees with itself, which would pass for a scatter of zero. The first stays. */
  List<DataSet> withoutCopies(List<DataSet> sets) {
    Map<Quantity, Set<Measurement>> seen = new EnumMap<>(Quantity.class);
    List<DataSet> kept = new ArrayList<>();
    for (DataSet set : sets) {
      Set<Measurement> known =
          seen.computeIfAbsent(set.quantity(), first -> new TreeSet<>(Isotherms.ORDER));
      List<Measurement> copies = split(set, point -> !known.add(point), Use.UNUSED, kept);
      if (!copies.isEmpty()) {
        notes.add(
            set.name()
                + ": "
                + set.quantity().symbol()
                + " repeats other rows to the last digit in "
                + copies.size()
                + " of its rows. Such rows count once: "
                + Words.places(copies)
                + ".");
      }
    }
    return kept;
  }

  /**
   * A slipped digit in T or p puts a point far from all others, where a fitted function would pass
   * through it and show no residual. So such a point is found by its place.
   */
  List<DataSet> withoutStrays(List<DataSet> sets, Problem problem) {
    List<Measurement> points = Isotherms.pooled(sets);
    if (points.size() < LEAST_FOR_STRAYS || problem.exact()) {
      return sets;
    }
    Predicate<Measurement> byTemperature = farOff(points, Measurement::temperature);
    Predicate<Measurement> stray =
        sets.get(0).quantity() == Quantity.SOUND_SPEED
            ? byTemperature.or(farOff(points, Isotherms::pressure))
            : byTemperature;
    for (Measurement point : points) {
      if (stray.test(point)) {
        warnings.add(
            Words.place(point)
                + ": this point's temperature or pressure lies far from all the others. "
                + Outliers.fate(problem.keepOutliers()));
      }
    }
    if (problem.keepOutliers()) {
      return sets;
    }
    List<DataSet> kept = new ArrayList<>();
    sets.forEach(set -> split(set, stray, Use.OUTLIER, kept));
    return kept;
  }

  /** Adds what is left of a set to {@code kept}, and returns the rows that go. */
  private List<Measurement> split(
      DataSet set, Predicate<Measurement> goes, Use use, List<DataSet> kept) {
    List<Measurement> staying = new ArrayList<>();
    List<Measurement> going = new ArrayList<>();
    for (Measurement point : set.points()) {
      (goes.test(point) ? going : staying).add(point);
    }
    if (!staying.isEmpty()) {
      kept.add(new DataSet(set.name(), set.quantity(), staying));
    }
    if (!going.isEmpty()) {
      List<Residual> residuals =
          going.stream().map(point -> new Residual(point, OptionalDouble.empty(), use)).toList();
      rows.add(new DataSetFit(set.name(), set.quantity(), residuals, 0));
    }
    return going;
  }

  /**
   * True of the lowest or highest point, if it is much further from the rest than the rest is wide.
   */
  private static Predicate<Measurement> farOff(
      List<Measurement> points, ToDoubleFunction<Measurement> key) {
    double[] sorted = points.stream().mapToDouble(key).sorted().toArray();
    double low = sorted[1];
    double high = sorted[sorted.length - 2];
    double reach = 1.5 * (high - low);
    return point ->
        reach >= 0.02 * high
            && (key.applyAsDouble(point) < low - reach || key.applyAsDouble(point) > high + reach);
  }
}
