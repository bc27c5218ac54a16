package org.sonotherm.internal.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.check.Screening;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Words;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.DataSetFit.Residual;

/** Chooses the measurements that bear on the temperatures where sound and start data overlap. */
public final class Overlap {
  private static final int LEAST_DENSITIES = 3;
  private static final int LEAST_HEAT_CAPACITIES = 2;

  /** Isotherms beyond the overlap are taken in until there are this many, if there are. */
  private static final int WANTED_ISOTHERMS = 5;

  /** The share of the slowest w in the overlap that a further isotherm must keep. */
  private static final double TAME = 0.85;

  private Overlap() {}

  /** The temperatures that sound speeds, densities and heat capacities all span. */
  public static Chebyshev of(Problem problem) {
    requireSpread(problem.densities(), "densities", LEAST_DENSITIES);
    if (problem.heatCapacities().isEmpty()) {
      throw new BadDataException(
          Screening.names(problem.start())
              + ": there are no heat capacities among the start values. A march needs"
              + " cp or csat; the method 'fit' does without, given densities on several isobars.");
    }
    requireSpread(problem.heatCapacities(), "heat capacities", LEAST_HEAT_CAPACITIES);
    return of(
        Isotherms.pooled(problem.sound()),
        Isotherms.pooled(problem.densities()),
        Isotherms.pooled(problem.heatCapacities()));
  }

  /** The temperatures that all three lists span. */
  public static Chebyshev of(
      List<Measurement> sound, List<Measurement> densities, List<Measurement> heatCapacities) {
    List<Chebyshev> ranges =
        Stream.of(sound, densities, heatCapacities).map(Isotherms::range).toList();
    double low = ranges.stream().mapToDouble(Chebyshev::low).max().orElseThrow();
    double high = ranges.stream().mapToDouble(Chebyshev::high).min().orElseThrow();
    if (high - low < 1e-3 * low) {
      throw new BadDataException(
          "The sound speeds and the start values do not overlap in temperature: the sound speeds span "
              + extent(sound)
              + ", the densities "
              + extent(densities)
              + " and the heat capacities "
              + extent(heatCapacities)
              + ". Check the temperatures' unit, or add start values in the sound speeds' range.");
    }
    return new Chebyshev(low, high);
  }

  /**
   * The isotherms in a range, the nearest beyond each end, and those within a further range's width
   * that steady the correlation. Where w falls fast the critical point is near, and no more are
   * taken.
   */
  public static Chebyshev forSound(List<DataSet> sound, Chebyshev range) {
    Chebyshev enclosing = enclosing(sound, range, WANTED_ISOTHERMS);
    double width = range.high() - range.low();
    double slowest = slowest(Isotherms.pooled(within(sound, enclosing)));
    double low = enclosing.low();
    double high = enclosing.high();
    for (List<Measurement> isotherm : Isotherms.of(Isotherms.pooled(sound))) {
      Chebyshev own = Isotherms.range(isotherm);
      if (own.high() > high && slowest(isotherm) < TAME * slowest) {
        break;
      }
      if (own.low() >= range.low() - width && own.high() <= range.high() + width) {
        low = Math.min(low, own.low());
        high = Math.max(high, own.high());
      }
    }
    return new Chebyshev(low, high);
  }

  /** The second lowest value, since the lowest may be an outlier. */
  private static double slowest(List<Measurement> points) {
    return points.stream().mapToDouble(Measurement::value).sorted().limit(2).max().orElseThrow();
  }

  /** A range widened, since start values beyond its ends steady the derivatives there. */
  public static Chebyshev forStart(List<DataSet> start, Chebyshev range) {
    double reach = Math.max(0.3 * (range.high() - range.low()), 0.08 * range.low());
    Chebyshev enclosing = enclosing(start, range, WANTED_ISOTHERMS);
    return new Chebyshev(
        Math.min(enclosing.low(), range.low() - reach),
        Math.max(enclosing.high(), range.high() + reach));
  }

  /** The parts of some data sets that lie in a range of temperature; none is empty. */
  public static List<DataSet> within(List<DataSet> sets, Chebyshev range) {
    return sets.stream()
        .map(
            set ->
                set.filter(
                    point ->
                        point.temperature() >= range.low() && point.temperature() <= range.high()))
        .filter(set -> !set.points().isEmpty())
        .toList();
  }

  /** The fit of every data set, with the points that {@link #within} left out marked as unused. */
  public static List<DataSetFit> withUnused(
      List<DataSet> sets, Chebyshev range, List<DataSetFit> fitted) {
    List<DataSetFit> fits = new ArrayList<>();
    int next = 0;
    for (DataSet set : sets) {
      List<Residual> residuals = new ArrayList<>();
      double scatter = 0;
      if (!within(List.of(set), range).isEmpty()) {
        residuals.addAll(fitted.get(next).residuals());
        scatter = fitted.get(next++).scatter();
      }
      for (Measurement point : set.points()) {
        if (point.temperature() < range.low() || point.temperature() > range.high()) {
          residuals.add(new Residual(point, OptionalDouble.empty(), DataSetFit.Use.UNUSED));
        }
      }
      fits.add(new DataSetFit(set.name(), set.quantity(), residuals, scatter));
    }
    return fits;
  }

  private static Chebyshev enclosing(List<DataSet> sets, Chebyshev range, int wanted) {
    List<Chebyshev> isotherms =
        Isotherms.of(Isotherms.pooled(sets)).stream().map(Isotherms::range).toList();
    double slack = 0.01 * (range.high() - range.low());
    int first = 0;
    int last = isotherms.size() - 1;
    while (first < last && isotherms.get(first + 1).low() <= range.low() + slack) {
      first++;
    }
    while (last > first && isotherms.get(last - 1).high() >= range.high() - slack) {
      last--;
    }
    while (last - first + 1 < Math.min(wanted, isotherms.size())) {
      // Colder first: the liquid is smoother there.
      if (first > 0) {
        first--;
      } else {
        last++;
      }
    }
    return new Chebyshev(isotherms.get(first).low(), isotherms.get(last).high());
  }

  private static void requireSpread(List<DataSet> sets, String what, int least) {
    List<Measurement> points = Isotherms.pooled(sets);
    int count = Isotherms.of(points).size();
    if (count < least) {
      throw new BadDataException(
          Words.places(points)
              + ": too few start values. The "
              + what
              + " lie at "
              + count
              + (count == 1 ? " temperature" : " temperatures")
              + ", and a march needs at least "
              + least
              + ". Add "
              + what
              + " at other temperatures.");
    }
  }

  private static String extent(List<Measurement> points) {
    Comparator<Measurement> order = Comparator.comparingDouble(Measurement::temperature);
    Measurement coldest = Collections.min(points, order);
    Measurement hottest = Collections.max(points, order);
    return Words.kelvin(coldest.temperature())
        + " to "
        + Words.kelvin(hottest.temperature())
        + (coldest.origin().line() > 0 ? " (" + Words.places(List.of(coldest, hottest)) + ")" : "");
  }
}
