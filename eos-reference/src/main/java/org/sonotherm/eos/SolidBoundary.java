package org.sonotherm.eos;

/**
 * A point where a solid melts or sublimes.
 *
 * @param solid its name, such as "ice Ih"
 * @param temperature in K
 * @param pressure in Pa
 * @param source where the line's equation comes from, which may not be the fluid's publication
 */
public record SolidBoundary(String solid, double temperature, double pressure, String source) {}
