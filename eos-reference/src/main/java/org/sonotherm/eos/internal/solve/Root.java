package org.sonotherm.eos.internal.solve;

import org.sonotherm.eos.internal.helmholtz.Derivatives;
import org.sonotherm.eos.internal.helmholtz.Isotherm;

/** A density in kg/m³ with the residual part there. */
public record Root(double density, Derivatives residual) {
  /** The point of the isotherm at this density. */
  public static Root at(Isotherm isotherm, double density) {
    return new Root(density, isotherm.residual(density));
  }

  /** p/(R T). */
  double reducedPressure() {
    return density * residual.compressionFactor();
  }

  /** Whether (∂p/∂ρ)_T is positive. */
  boolean rising() {
    return residual.densitySlope() > 0;
  }
}
