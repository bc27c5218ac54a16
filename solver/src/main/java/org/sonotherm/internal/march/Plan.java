package org.sonotherm.internal.march;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.series.Regression;
import org.sonotherm.liquid.Correlation;
import org.sonotherm.liquid.Domain;

/**
 * A march that is ready to run, from exact values or from measurements.
 *
 * @param at the legs at any composition
 * @param regressions the functions that it runs on; none for exact values
 */
record Plan(
    Domain domain,
    DoubleFunction<Legs> at,
    List<Regression> regressions,
    List<Finding> findings,
    List<RowFit> fits,
    List<Correlation> correlations) {
  /**
   * The legs of one composition, and how they may be varied.
   *
   * @param coarse the legs under the coarse integrator, from which variants and draws differ
   * @param modes the errors, of the inputs and of the method
   * @param draw the legs with fresh errors drawn for all inputs
   */
  record Legs(
      List<Leg> legs,
      Supplier<Marched> coarse,
      Supplier<ErrorModes> modes,
      Function<RandomGenerator, List<Leg>> draw) {}
}
