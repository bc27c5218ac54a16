package org.sonotherm.internal.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.sonotherm.data.Finding;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;

/**
 * The states of one composition. Properties, budgets and flags follow from it in one way.
 *
 * @param field the best estimate
 * @param modes the linear errors, the method's own included. Every composition has the same ones in
 *     the same order, but for those of a march, which come last. They are worked out when first
 *     asked for, which may take some time
 * @param trial one Monte Carlo trial: draws the errors of all measurements, but not the method's
 *     own, and solves again without linearising. It is called from several threads
 * @param doubt a reason to distrust the state at a place, with what to try
 * @param known the properties that the data determine at a place
 */
public record Solution(
    StateField field,
    Supplier<ErrorModes> modes,
    Function<RandomGenerator, StateField> trial,
    Function<Point, Optional<Finding>> doubt,
    Function<Point, Set<Property>> known) {
  private static final Set<Property> ALL =
      Collections.unmodifiableSet(EnumSet.allOf(Property.class));

  /** A solution that determines every property. */
  public static Solution of(
      StateField field,
      Supplier<ErrorModes> modes,
      Function<RandomGenerator, StateField> trial,
      Function<Point, Optional<Finding>> doubt) {
    return new Solution(field, new Once<>(modes), trial, doubt, place -> ALL);
  }
}
