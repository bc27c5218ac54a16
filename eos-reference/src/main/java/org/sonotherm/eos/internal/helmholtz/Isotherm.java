package org.sonotherm.eos.internal.helmholtz;

/** An equation of state at one temperature. Densities are in kg/m³. */
public interface Isotherm {
  /** R T, in J/kg. */
  double thermalEnergy();

  /** The ideal-gas part φ°. */
  Derivatives ideal(double density);

  /** The residual part φʳ. */
  Derivatives residual(double density);

  /** p, in Pa. */
  default double pressure(double density) {
    return density * thermalEnergy() * residual(density).compressionFactor();
  }

  /** (∂p/∂ρ)_T, in J/kg. */
  default double slope(double density) {
    return thermalEnergy() * residual(density).densitySlope();
  }
}
