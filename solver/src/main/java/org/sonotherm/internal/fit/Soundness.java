package org.sonotherm.internal.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.sonotherm.internal.fit.surface.SurfaceField;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.internal.model.Words;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.liquid.Point;

/** The checks on a finished surface over its domain. */
final class Soundness {
  private static final int STABILITY_GRID = 25;
  private static final int UNCERTAINTY_GRID = 4;

  /** A surface that is unstable over more of its domain than this is no answer. */
  private static final double MOST_UNSTABLE = 0.1;

  /** Nor is one whose c_p is more uncertain than this at most places. */
  private static final double MOST_UNCERTAIN = 0.15;

  private Soundness() {}

  /** Checks that ∂p/∂ρ and c_v are positive. Returns a warning if at a few places they are not. */
  static Optional<String> stability(SurfaceField field) {
    List<Point> grid = Region.grid(field.domain(), STABILITY_GRID);
    List<Point> unstable =
        grid.stream().filter(at -> field.at(at.temperature(), at.pressure()).isEmpty()).toList();
    if (unstable.isEmpty()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics temperatures =
        unstable.stream().mapToDouble(Point::temperature).summaryStatistics();
    DoubleSummaryStatistics pressures =
        unstable.stream().mapToDouble(Point::pressure).summaryStatistics();
    String message =
        "The surface has no stable state (dp/drho > 0 and cv > 0) at some places from "
            + Words.kelvin(temperatures.getMin())
            + " to "
            + Words.kelvin(temperatures.getMax())
            + " and from "
            + Words.megapascal(pressures.getMin())
            + " to "
            + Words.megapascal(pressures.getMax())
            + ", and gives no values there. Add measurements in that region, or leave out those"
            + " near the critical point.";
    if (unstable.size() > MOST_UNSTABLE * grid.size()) {
      throw new NoSolutionException(message);
    }
    return Optional.of(message);
  }

  /** Throws {@link NoSolutionException} if the data leave c_p open. */
  static void requireDetermined(Solution solution) {
    ErrorModes modes = solution.linearModes();
    double uncertainty =
        Selection.median(
            Region.grid(solution.domain(), UNCERTAINTY_GRID).stream()
                .mapToDouble(place -> uncertainty(solution.field(), modes, place)));
    if (uncertainty > MOST_UNCERTAIN) {
      throw Failures.undetermined(
          "they leave cp uncertain by "
              + Words.percent(uncertainty)
              + ". Add cp or csat, or precise densities over a wider range of pressure.");
    }
  }

  /** The relative uncertainty of c_p, but for that of the measured heat capacities themselves. */
  private static double uncertainty(StateField field, ErrorModes modes, Point place) {
    double variance =
        modes.at(place.temperature(), place.pressure()).orElse(List.of()).stream()
            .filter(shift -> shift.source() != Source.HEAT_CAPACITY)
            .mapToDouble(shift -> Math.pow(shift.change().cp(), 2))
            .sum();
    return field
        .at(place.temperature(), place.pressure())
        .map(state -> Math.sqrt(variance) / state.cp())
        .orElse(0.0);
  }
}
