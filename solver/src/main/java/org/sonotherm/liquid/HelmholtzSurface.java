package org.sonotherm.liquid;

/**
 * A fitted Helmholtz surface as plain numbers.
 *
 * @param domain the region that the data support
 */
public record HelmholtzSurface(Domain domain) {}
