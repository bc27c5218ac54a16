package org.sonotherm.io.model;

import java.util.List;

/**
 * A liquid of the built-in table, with its heat capacity at ambient pressure. Only Sonotherm
 * implements this interface, and later releases may add methods.
 */
public interface BuiltInLiquid {
  /** Its names, identifiers and molar mass. */
  Compound compound();

  /** The lowest temperature at which the heat capacity holds, in K. */
  double minTemperature();

  /** The highest, which is not above the boiling point. */
  double maxTemperature();

  /** c_p in J/(kg K), at a temperature in K within those. */
  double heatCapacity(double temperature);

  /** The relative standard uncertainty of the whole curve. */
  double uncertainty();

  /** Whether it rests on one source, and is far from what the liquid's atoms suggest. */
  boolean isDoubtful();

  /** The DOIs of the papers that it was evaluated from, and the short names of the handbooks. */
  List<String> sources();

  /** The same as citations: one for each handbook, and one for all the papers. */
  List<String> citations();
}
