package org.sonotherm.internal.fit;

import java.util.Collection;
import java.util.List;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.model.Words;
import org.sonotherm.liquid.NoSolutionException;

/** The ways in which a fit gives no answer. */
final class Failures {
  private Failures() {}

  static NoSolutionException notConverged() {
    return new NoSolutionException(
        "The fit does not converge: no stable surface comes near all the measurements. Check that"
            + " they are of one liquid and in the right units, and leave out points near the"
            + " critical point. If the start values are few or imprecise, add cp or csat.");
  }

  static NoSolutionException spoiltBy(Collection<Observation> outliers) {
    List<Measurement> points =
        outliers.stream().map(Observation::point).sorted(Isotherms.ORDER).toList();
    return new NoSolutionException(
        Words.places(points)
            + ": the fit does not converge with these gross outliers kept. Correct the rows, or"
            + " let them be left out.");
  }

  /** The failure for a cause, which goes on to give the remedy. */
  static NoSolutionException undetermined(String cause) {
    return new NoSolutionException("The data do not determine the surface: " + cause);
  }
}
