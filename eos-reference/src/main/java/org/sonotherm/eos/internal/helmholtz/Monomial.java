package org.sonotherm.eos.internal.helmholtz;

/** n δ^d τ^t. */
public record Monomial(double n, int d, double t) {}
