package org.sonotherm.liquid;

/**
 * A standard uncertainty (k = 1) by source, in its property's unit. The sources are independent.
 *
 * @param sound from the sound speeds
 * @param density from the start densities
 * @param heatCapacity from the start heat capacities
 * @param method from the method's own choices: the forms and degrees of its functions
 */
public record Budget(double sound, double density, double heatCapacity, double method) {
  /** The combined standard uncertainty: the root of the sum of squares. */
  public double total() {
    return Math.sqrt(
        sound * sound + density * density + heatCapacity * heatCapacity + method * method);
  }
}
