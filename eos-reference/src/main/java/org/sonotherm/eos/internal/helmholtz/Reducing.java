package org.sonotherm.eos.internal.helmholtz;

/** What makes an equation dimensionless: τ = temperature/T, δ = ρ/density, φ = a/(R T). */
public record Reducing(double temperature, double density, double gasConstant) {}
