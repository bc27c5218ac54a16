package org.sonotherm.internal.fit;

import org.sonotherm.liquid.NoSolutionException;

/** The ways in which a fit gives no answer. */
final class Failures {
  private Failures() {}

  static NoSolutionException notConverged() {
    return new NoSolutionException(
        "The fit does not converge: no stable surface comes near all the measurements. Check that"
            + " they are of one liquid and in the right units, and leave out points near the"
            + " critical point.");
  }

  /** The failure for a cause, which goes on to give the remedy. */
  static NoSolutionException undetermined(String cause) {
    return new NoSolutionException("The data do not determine the surface: " + cause);
  }
}
