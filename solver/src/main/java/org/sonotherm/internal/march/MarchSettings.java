package org.sonotherm.internal.march;

import org.sonotherm.settings.Integrator;
import org.sonotherm.settings.Route;
import org.sonotherm.settings.Scheme;

/** The user's choices for a march. */
public record MarchSettings(Route route, Scheme scheme, Integrator integrator) {}
