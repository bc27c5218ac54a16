package org.sonotherm.io.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;

/**
 * What one data set, sheet or table holds on one system.
 *
 * @param part what follows the # in its name; empty for a whole file
 * @param where the values of the option {@code where} that pick its rows from those of other
 *     systems
 * @param name its system as a title or a column names it; else empty
 * @param compounds those that the file identifies, beginning with the one whose amount it states
 * @param rows up to some hundred of each quantity, evenly spread. Excess volumes count as densities
 * @param error why it cannot be read. It then has the quantities that its header names, but few or
 *     none of their rows
 */
public record Contents(
    Optional<String> part,
    List<String> where,
    String name,
    List<Compound> compounds,
    Amounts amounts,
    Map<Quantity, List<Row>> rows,
    Optional<Finding> error) {
  /** How its compositions are stated. */
  public enum Amounts {
    NONE,
    /** By one mole or mass fraction. */
    FRACTION,
    /** By the fractions of several components. */
    FRACTIONS,
    /** In any other way, such as by molality. */
    CONCENTRATION
  }

  /**
   * A value in SI units, at the first amount that its row states, or else at zero. With no pressure
   * it is ambient.
   */
  public record Row(double amount, double temperature, double pressure, double value) {}
}
