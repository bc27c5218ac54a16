package org.sonotherm.mixture;

import org.sonotherm.data.BadDataException;

/**
 * The composition of a binary mixture or of a solution.
 *
 * @param amount a binary's mole fraction x1, or a solution's molality in mol/kg
 * @param cosolvent tells a solute's mixed solvents apart, in any one measure. It is zero for the
 *     pure solvent, and for a binary
 */
public record Concentration(double amount, double cosolvent) {
  /** Refuses a number that is negative or not finite. */
  public Concentration {
    if (!(amount >= 0 && cosolvent >= 0 && Double.isFinite(amount + cosolvent))) {
      throw new BadDataException(
          "A composition is given as "
              + amount
              + ", with "
              + cosolvent
              + " of a cosolvent. Give numbers that are not negative.");
    }
    amount += 0.0; // Makes a zero of a negative zero.
    cosolvent += 0.0;
  }
}
