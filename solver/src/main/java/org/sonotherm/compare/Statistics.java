package org.sonotherm.compare;

/**
 * Relative deviations in summary, as fractions: 1e-4 is 0.01 %.
 *
 * @param aad the mean of their sizes
 * @param bias their mean
 * @param min the most negative
 * @param max the most positive
 */
public record Statistics(double aad, double bias, double min, double max) {}
