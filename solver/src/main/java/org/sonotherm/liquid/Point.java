package org.sonotherm.liquid;

/**
 * A place in the (T, p) plane.
 *
 * @param temperature in K
 * @param pressure in Pa
 */
public record Point(double temperature, double pressure) {}
