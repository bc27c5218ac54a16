package org.sonotherm.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Words;

/**
 * Measurements that have passed the checks common to both methods.
 *
 * @param problem what is left to solve
 * @param warnings what was left out, and why
 */
public record Screening(Problem problem, List<String> warnings) {
  private static final int LEAST_ISOTHERMS = 3;
  private static final int LEAST_PRESSURES = 3;

  /** With fewer points, a wide gap says nothing. */
  private static final int LEAST_FOR_STRAYS = 8;

  /** Checks a problem; throws {@link BadDataException} naming the rows if it cannot be solved. */
  public static Screening of(Problem problem) {
    requireRoles(problem);
    List<String> warnings = new ArrayList<>();
    List<DataSet> sound = withoutStrays(ordered(problem.sound()), problem, warnings);
    List<Measurement> points = Isotherms.pooled(sound);
    requireSpread(points, names(sound));
    requireLiquid(VapourPoints.amongSoundSpeeds(points), "sound speeds");
    List<DataSet> densities = ordered(problem.densities());
    if (densities.isEmpty()) {
      throw new BadDataException(
          "There are no densities among the start values. Give a table with a column rho/(kg/m3),"
              + " or take the start values from a reference equation with --start-from.");
    }
    requireLiquid(VapourPoints.amongDensities(Isotherms.pooled(densities)), "densities");
    List<DataSet> start = new ArrayList<>(withoutStrays(densities, problem, warnings));
    start.addAll(withoutStrays(ordered(problem.heatCapacities()), problem, warnings));
    return new Screening(
        new Problem(
            sound,
            start,
            problem.vapourPressure(),
            problem.stated(),
            problem.exact(),
            problem.keepOutliers()),
        warnings);
  }

  /** The names of some data sets, for a message. */
  public static String names(List<DataSet> sets) {
    return sets.stream().map(DataSet::name).distinct().collect(Collectors.joining(", "));
  }

  /** One order for any order of the rows, so that the result is the same to the last digit. */
  private static List<DataSet> ordered(List<DataSet> sets) {
    return sets.stream()
        .filter(set -> !set.points().isEmpty())
        .map(
            set ->
                new DataSet(
                    set.name(),
                    set.quantity(),
                    set.points().stream().sorted(Isotherms.ORDER).toList()))
        .sorted(Comparator.comparing(set -> set.points().get(0), Isotherms.ORDER))
        .toList();
  }

  private static void requireRoles(Problem problem) {
    for (DataSet set : problem.sound()) {
      if (set.quantity() != Quantity.SOUND_SPEED) {
        throw new BadDataException(
            set.name()
                + " holds "
                + set.quantity().symbol()
                + ", not sound speeds. Give it among the start values.");
      }
    }
    for (DataSet set : problem.start()) {
      if (set.quantity() == Quantity.SOUND_SPEED
          || set.quantity() == Quantity.ISOCHORIC_HEAT_CAPACITY) {
        throw new BadDataException(
            set.name()
                + " holds "
                + set.quantity().symbol()
                + ", which is no start value. Give rho, and cp or csat.");
      }
    }
    List<Measurement> points = Isotherms.pooled(problem.sound());
    if (points.isEmpty()) {
      throw new BadDataException("There are no sound speeds. Give a table of T, p and w.");
    }
    List<Measurement> bare = points.stream().filter(point -> point.pressure().isEmpty()).toList();
    if (!bare.isEmpty()) {
      throw new BadDataException(
          Words.places(bare)
              + ": a sound speed has no pressure. Add the pressure, or remove the row.");
    }
  }

  private static void requireSpread(List<Measurement> points, String names) {
    List<List<Measurement>> isotherms = Isotherms.of(points);
    if (isotherms.size() < LEAST_ISOTHERMS) {
      throw new BadDataException(
          names
              + ": too few isotherms. The sound speeds lie on "
              + isotherms.size()
              + " (beginning at "
              + Words.places(isotherms.stream().map(isotherm -> isotherm.get(0)).toList())
              + "), and derivatives in temperature need at least "
              + LEAST_ISOTHERMS
              + ". Add sound speeds at other temperatures.");
    }
    double highest = points.stream().mapToDouble(Isotherms::pressure).max().orElseThrow();
    List<List<Measurement>> isobars =
        Isotherms.clusters(points, Isotherms::pressure, Math.max(0.01 * highest, 1e4));
    if (isobars.size() < LEAST_PRESSURES) {
      throw new BadDataException(
          names
              + ": too few pressures. The sound speeds lie at "
              + isobars.size()
              + " (beginning at "
              + Words.places(isobars.stream().map(isobar -> isobar.get(0)).toList())
              + "), and at least "
              + LEAST_PRESSURES
              + " are needed. Add sound speeds at other pressures.");
    }
  }

  private static void requireLiquid(List<Measurement> vapour, String what) {
    if (!vapour.isEmpty()) {
      throw new BadDataException(
          Words.places(vapour)
              + ": these "
              + what
              + " are far below the liquid's beside them, and look"
              + " like the vapour's. Remove or correct these rows: the method is for the liquid alone.");
    }
  }

  /**
   * A slipped digit in T or p puts a point far from all others, where a fitted function would pass
   * through it and show no residual. So such a point is found by its place.
   */
  private static List<DataSet> withoutStrays(
      List<DataSet> sets, Problem problem, List<String> warnings) {
    List<Measurement> points = Isotherms.pooled(sets);
    if (points.size() < LEAST_FOR_STRAYS || problem.exact()) {
      return sets;
    }
    Set<Measurement> strays = new LinkedHashSet<>(strays(points, Measurement::temperature));
    if (sets.get(0).quantity() == Quantity.SOUND_SPEED) {
      strays.addAll(strays(points, Isotherms::pressure));
    }
    for (Measurement stray : strays) {
      warnings.add(
          Words.place(stray)
              + ": this point's temperature or pressure lies far from all the others. "
              + Outliers.fate(problem.keepOutliers()));
    }
    if (strays.isEmpty() || problem.keepOutliers()) {
      return sets;
    }
    return sets.stream()
        .map(
            set ->
                new DataSet(
                    set.name(),
                    set.quantity(),
                    set.points().stream().filter(point -> !strays.contains(point)).toList()))
        .filter(set -> !set.points().isEmpty())
        .toList();
  }

  /** The lowest or highest point, if it is much further from the rest than the rest is wide. */
  private static List<Measurement> strays(
      List<Measurement> points, ToDoubleFunction<Measurement> key) {
    double[] sorted = points.stream().mapToDouble(key).sorted().toArray();
    double low = sorted[1];
    double high = sorted[sorted.length - 2];
    double reach = 1.5 * (high - low);
    if (reach < 0.02 * high) {
      return List.of();
    }
    return points.stream()
        .filter(
            point ->
                key.applyAsDouble(point) < low - reach || key.applyAsDouble(point) > high + reach)
        .toList();
  }
}
