package org.sonotherm.eos.internal.lines;

/** Estimates of the saturation line, from which the solvers start. */
public record Ancillaries(Ancillary pressure, Ancillary liquidDensity, Ancillary vapourDensity) {}
