package org.sonotherm.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.Words;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Domain;

/** What a result says about the data that it came from. */
public final class Caveats {
  /** A scatter this many times the stated uncertainty is no chance. */
  private static final double UNDERSTATED = 2;

  /** No apparatus for the speed of sound or the density scatters this much. */
  private static final double IMPLAUSIBLE = 0.01;

  /** A smooth curve may pass through fewer points than this, and leave next to no residual. */
  private static final int LEAST_FOR_SCATTER = 9;

  private static final double LEAST_NONLINEARITY = 2;
  private static final double MOST_NONLINEARITY = 30;

  private Caveats() {}

  /** Warnings about data sets that state no uncertainty, or scatter more than they should. */
  public static List<String> of(Problem problem, List<DataSetFit> fits, boolean withUncertainty) {
    List<String> warnings = new ArrayList<>();
    if (problem.exact()) {
      return warnings;
    }
    List<String> unstated = new ArrayList<>();
    for (DataSetFit fit : fits) {
      double[] stated =
          fit.residuals().stream()
              .filter(residual -> residual.use() == DataSetFit.Use.USED)
              .mapToDouble(
                  residual ->
                      problem.stated().of(fit.quantity(), residual.point())
                          / residual.point().value())
              .toArray();
      double largest = Arrays.stream(stated).max().orElse(0);
      String scatters =
          fit.name()
              + ": "
              + fit.quantity().symbol()
              + " scatters by "
              + Words.percent(fit.scatter())
              + " about a smooth function, ";
      if (Arrays.stream(stated).anyMatch(uncertainty -> uncertainty == 0)) {
        unstated.add(fit.quantity().symbol() + " in " + fit.name());
        if (withUncertainty && stated.length < LEAST_FOR_SCATTER) {
          warnings.add(
              fit.name()
                  + ": "
                  + stated.length
                  + " values of "
                  + fit.quantity().symbol()
                  + " are too few to show their scatter, so the uncertainties may be far too small. State their uncertainty.");
        }
      }
      if (fit.scatter() > IMPLAUSIBLE && Source.of(fit.quantity()) != Source.HEAT_CAPACITY) {
        warnings.add(
            scatters
                + "which is too much for one liquid in one phase. Check the rows and their units, and leave out those near the critical point.");
      } else if (largest > 0
          && fit.scatter() > UNDERSTATED * largest
          && !problem.stated().coversPlace()) {
        warnings.add(scatters + "well above its stated uncertainty. The scatter is used instead.");
      } else if (largest > 0 && misfit(fit) > UNDERSTATED * Math.max(2 * largest, fit.scatter())) {
        warnings.add(
            fit.name()
                + ": "
                + fit.quantity().symbol()
                + " is missed by "
                + Words.percent(misfit(fit))
                + " (rms), well above its stated uncertainty. Look at the residuals, and leave out points near the critical point.");
      }
    }
    if (withUncertainty && !unstated.isEmpty()) {
      warnings.add(
          "Systematic errors are not included for "
              + String.join(", ", unstated)
              + ": no uncertainty is stated, so only the"
              + " scatter counts. State the uncertainties in a column or by option.");
    }
    return warnings;
  }

  /** A wrong unit of pressure leaves every value possible, but not the slope of the sound speed. */
  public static List<String> ofNonlinearity(Solution solution) {
    Domain domain = solution.domain();
    double temperature = (domain.minTemperature() + domain.maxTemperature()) / 2;
    double pressure =
        0.95 * domain.lowerPressure(temperature) + 0.05 * domain.upperPressure(temperature);
    return solution.field().at(temperature, pressure).stream()
        .map(BaseState::nonlinearity)
        .filter(ratio -> ratio < LEAST_NONLINEARITY || ratio > MOST_NONLINEARITY)
        .map(
            ratio ->
                "The nonlinearity parameter B/A comes out as "
                    + Words.number(ratio, 2)
                    + ", and that of a liquid is about 4 to 13. Check the unit of the pressures.")
        .toList();
  }

  /** The root mean square of the used points' relative residuals. */
  private static double misfit(DataSetFit fit) {
    return Math.sqrt(
        fit.residuals().stream()
            .filter(residual -> residual.use() == DataSetFit.Use.USED)
            .mapToDouble(
                residual ->
                    Math.pow(residual.point().value() / residual.fitted().orElseThrow() - 1, 2))
            .average()
            .orElse(0));
  }
}
