package org.sonotherm.internal.march;

import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.liquid.NoSolutionException;

/** The march. */
public final class March {
  private March() {}

  /** Solves by marching. */
  public static Solution solve(Problem problem, MarchSettings settings) {
    throw new NoSolutionException("The march is not built yet.");
  }
}
