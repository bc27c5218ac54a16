package org.sonotherm.eos;

/**
 * A point where a solid melts or sublimes.
 *
 * @param solid its name, such as "ice Ih"
 * @param temperature in K
 * @param pressure in Pa
 */
public record SolidBoundary(String solid, double temperature, double pressure) {}
