package org.sonotherm.eos.internal.helmholtz;

/** An equation of state that is explicit in the Helmholtz energy. */
public interface Equation {
  /** The equation's own gas constant, in J/(kg K). */
  double gasConstant();

  /** The equation at one temperature in K, with all that depends on T alone worked out. */
  Isotherm isotherm(double temperature);
}
