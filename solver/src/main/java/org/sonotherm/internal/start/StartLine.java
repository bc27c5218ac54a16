package org.sonotherm.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.check.Screening;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Words;
import org.sonotherm.settings.Route;

/**
 * The line in the (T, p) plane on which the start values lie.
 *
 * @param saturation the saturation line, if it is that
 * @param isobar otherwise its pressure, in Pa
 */
public record StartLine(Optional<VapourPressure> saturation, double isobar) {
  /** A row may miss the line by one atmosphere or by 2 %: it is then corrected to it. */
  private static final double NEAR = 0.11e6;

  private static final double NEAR_FRACTION = 0.02;

  /** Tells the line from the start values; throws {@link BadDataException} if they lie on none. */
  public static StartLine of(Problem problem, Route route) {
    List<Measurement> densities = Isotherms.pooled(problem.densities());
    double[] given =
        densities.stream().flatMapToDouble(row -> row.pressure().stream()).sorted().toArray();
    double median = given.length > 0 ? given[given.length / 2] : 0;
    long level =
        Arrays.stream(given)
            .filter(pressure -> Math.abs(pressure - median) <= 0.05 * median)
            .count();
    boolean isobaric = level > 0.7 * densities.size();
    Optional<VapourPressure> known =
        isobaric && route != Route.SATURATION ? Optional.empty() : VapourPressure.known(problem);
    if (route == Route.SATURATION && known.isEmpty()) {
      throw new BadDataException(
          Screening.names(problem.start())
              + ": the start values' pressures trace no saturation line. Give"
              + " the saturation pressure in the rows, name the liquid with --fluid, or choose another route.");
    }
    // Rows with no pressure make an isobar only if they all lie near the ambient pressure.
    StartLine isobar =
        new StartLine(
            Optional.empty(),
            given.length > 0
                ? median
                : VapourPressure.of(problem).pressure(Isotherms.range(densities).high()));
    StartLine line = isobar;
    if (known.isPresent()) {
      StartLine boiling = new StartLine(known, 0);
      boolean nearer =
          given.length == 0 || boiling.offLine(problem).size() <= isobar.offLine(problem).size();
      if (route == Route.SATURATION || (route == Route.AUTO && nearer)) {
        line = boiling;
      } else if (nearer && !isobar.offLine(problem).isEmpty()) {
        throw new BadDataException(
            Screening.names(problem.start())
                + ": the start values lie on the saturation line, and this route"
                + " starts from an isobar. Choose the route 'saturation' or 'auto'.");
      }
    }
    line.requireOn(problem);
    return line;
  }

  /** The line's pressure in Pa at T in K. */
  public double pressure(double temperature) {
    return saturation.isPresent() ? saturation.get().pressure(temperature) : isobar;
  }

  /** The line's slope dp/dT in Pa/K. */
  public double slope(double temperature) {
    return saturation.isPresent() ? saturation.get().slope(temperature) : 0;
  }

  private void requireOn(Problem problem) {
    List<Measurement> off = offLine(problem);
    if (!off.isEmpty()) {
      String nearest =
          saturation.isPresent()
              ? "the saturation line"
              : "the isobar at " + Words.megapascal(isobar);
      throw new BadDataException(
          Words.places(off)
              + ": the start values lie neither on one isobar nor on a saturation line. These rows are off "
              + nearest
              + ", which suits the most. Correct or remove them, or use the method 'fit', which takes"
              + " densities and heat capacities anywhere.");
    }
  }

  private List<Measurement> offLine(Problem problem) {
    List<Measurement> off = new ArrayList<>();
    for (DataSet set : problem.start()) {
      for (Measurement row : set.points()) {
        boolean saturated = Isotherms.saturated(set.quantity(), row);
        if (saturated ? saturation.isEmpty() && isobar > VapourPressure.AMBIENT : !near(row)) {
          off.add(row);
        }
      }
    }
    return off;
  }

  private boolean near(Measurement row) {
    double line = pressure(row.temperature());
    return Math.abs(Isotherms.pressure(row) - line) <= Math.max(NEAR, NEAR_FRACTION * line);
  }
}
