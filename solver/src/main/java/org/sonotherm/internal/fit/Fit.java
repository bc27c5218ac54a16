package org.sonotherm.internal.fit;

import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.liquid.NoSolutionException;

/** The surface fit. */
public final class Fit {
  private Fit() {}

  /** Solves by fitting. */
  @SuppressWarnings("DoNotCallSuggester")
  public static Solution solve(Problem problem) {
    throw new NoSolutionException("The fit is not built yet.");
  }
}
