package org.sonotherm.internal.march;

/** The differential equations of a route, for ρ and the heat capacity along the front. */
interface Equations {
  /**
   * What the equations give at one node. The rates are with respect to pressure, along the path.
   */
  record Node(
      double temperature,
      double drift,
      double soundSpeed,
      double cp,
      double expansivity,
      double densityRate,
      double heatCapacityRate) {}

  /** Evaluates the equations at every node of the front, at an advance in Pa. */
  Node[] at(double advance, double[] density, double[] heatCapacity);
}
