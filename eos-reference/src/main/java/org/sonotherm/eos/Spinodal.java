package org.sonotherm.eos;

/**
 * The end of a metastable branch, where (∂p/∂ρ)_T = 0.
 *
 * @param temperature in K
 * @param pressure in Pa
 * @param density in kg/m³
 */
public record Spinodal(double temperature, double pressure, double density) {}
