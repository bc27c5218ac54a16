package org.sonotherm.settings;

/** The method that integrates a march's differential equations. */
public enum Integrator {
  /** The paper's choice: Adams–Moulton from an isobar, Verner from the saturation line. */
  AUTO,
  /** The implicit multistep method, with adaptive steps. */
  ADAMS_MOULTON,
  /** Verner's 6(5) Runge–Kutta pair, with adaptive steps. */
  VERNER
}
