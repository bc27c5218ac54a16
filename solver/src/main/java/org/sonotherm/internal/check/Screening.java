package org.sonotherm.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.model.Findings;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Words;
import org.sonotherm.liquid.DataSetFit;

/**
 * Measurements that have passed the checks common to both methods.
 *
 * @param problem what is left to solve
 * @param warnings what was left out as an outlier
 * @param notes what else was left out
 * @param setAside those rows, under the names and quantities of their data sets
 */
public record Screening(
    Problem problem, List<String> warnings, List<String> notes, List<DataSetFit> setAside) {
  private static final int LEAST_ISOTHERMS = 3;
  private static final int LEAST_PRESSURES = 3;

  /** Checks a problem; throws {@link BadDataException} naming the rows if it cannot be solved. */
  public static Screening of(Problem problem) {
    requireRoles(problem);
    SetAside aside = new SetAside();
    List<DataSet> sound =
        aside.withoutStrays(aside.withoutCopies(ordered(problem.sound())), problem);
    List<Measurement> points = Isotherms.pooled(sound);
    requireSpread(points, names(sound));
    requireLiquid(VapourPoints.amongSoundSpeeds(points), "sound speeds");
    List<DataSet> densities = aside.withoutCopies(ordered(problem.densities()));
    if (densities.isEmpty()) {
      throw new BadDataException(
          "There are no densities among the start values. Give a table with a column rho/(kg/m3),"
              + " or take the start values from a reference equation with --start-from.");
    }
    requireLiquid(VapourPoints.amongDensities(Isotherms.pooled(densities)), "densities");
    List<DataSet> start = new ArrayList<>(aside.withoutStrays(densities, problem));
    start.addAll(
        aside.withoutStrays(aside.withoutCopies(ordered(problem.heatCapacities())), problem));
    return new Screening(
        new Problem(
            sound,
            start,
            problem.vapourPressure(),
            problem
                .stated()
                .over(Isotherms.pooled(Stream.concat(sound.stream(), start.stream()).toList())),
            problem.exact(),
            problem.keepOutliers()),
        aside.warnings,
        aside.notes,
        aside.rows);
  }

  /** A method's findings, with the rows that it was not given. */
  public Findings completed(Findings findings) {
    List<DataSetFit> fits = new ArrayList<>(findings.fits());
    for (DataSetFit rows : setAside) {
      int own = 0;
      while (own < fits.size()
          && !(fits.get(own).name().equals(rows.name())
              && fits.get(own).quantity() == rows.quantity())) {
        own++;
      }
      if (own == fits.size()) {
        fits.add(rows);
      } else {
        DataSetFit fit = fits.get(own);
        List<DataSetFit.Residual> all =
            Stream.concat(fit.residuals().stream(), rows.residuals().stream()).toList();
        fits.set(own, new DataSetFit(fit.name(), fit.quantity(), all, fit.scatter()));
      }
    }
    return findings.withWarnings(warnings).with(notes, fits);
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
}
