package org.sonotherm.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.Words;
import org.sonotherm.liquid.DataSetFit;

/** What the fitted scatter says about the stated uncertainties. */
public final class Caveats {
  /** A scatter this many times the stated uncertainty is no chance. */
  private static final double UNDERSTATED = 2;

  /** No apparatus for the speed of sound or the density scatters this much. */
  private static final double IMPLAUSIBLE = 0.01;

  /** A smooth curve passes through fewer points than this, and leaves next to no residual. */
  private static final int LEAST_FOR_SCATTER = 7;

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
}
