package org.sonotherm.internal.march;

import org.sonotherm.settings.Integrator;
import org.sonotherm.settings.Route;
import org.sonotherm.settings.Scheme;

/** The user's choices for a march. */
public record MarchSettings(Route route, Scheme scheme, Integrator integrator) {
  /** Verner's steps are the same at neighbouring compositions, which keeps slopes in x1 smooth. */
  public static final MarchSettings OF_MIXTURES =
      new MarchSettings(Route.AUTO, Scheme.DEFAULT, Integrator.VERNER);
}
