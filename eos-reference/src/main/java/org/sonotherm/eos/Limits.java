package org.sonotherm.eos;

/**
 * The range in which an equation is valid, ends included. The melting line bounds it as well.
 *
 * @param minTemperature in K
 * @param maxTemperature in K
 * @param maxPressure in Pa
 */
public record Limits(double minTemperature, double maxTemperature, double maxPressure) {}
