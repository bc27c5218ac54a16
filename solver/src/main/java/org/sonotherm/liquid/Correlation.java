package org.sonotherm.liquid;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A function fitted to measurements, written out so that a reader can evaluate it.
 *
 * @param name what it represents
 * @param formula its form, with variables and units
 * @param coefficients by the names that the formula uses, in order
 */
public record Correlation(String name, String formula, Map<String, Double> coefficients) {
  /** Copies the coefficients. */
  public Correlation {
    coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
  }
}
