package org.sonotherm.internal.numerics;

/** What every module takes for the pressure of an open laboratory, in Pa. */
public final class Ambient {
  /** The standard atmosphere, which is assumed where a file gives no pressure. */
  public static final double STANDARD = 101_325;

  /** Up to this, a liquid differs little from its saturated state, and counts as not compressed. */
  public static final double HIGHEST = 0.2e6;

  /**
   * No liquid is measured under less, but at its vapour pressure. Such a number is likely in MPa.
   */
  public static final double LOWEST = 1000;

  private Ambient() {}
}
