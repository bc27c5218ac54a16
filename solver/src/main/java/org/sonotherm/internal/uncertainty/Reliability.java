package org.sonotherm.internal.uncertainty;

import java.util.Optional;
import java.util.function.Function;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Words;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.Property;
import org.sonotherm.settings.Method;

/** Decides from a state's budget whether the method can vouch for it. */
final class Reliability {
  /** Beyond this relative uncertainty in c_p, a fit's errors no longer add up linearly. */
  private static final double MOST_IN_FIT = 0.02;

  /** A march also amplifies errors that no residual shows, so it is trusted less far. */
  private static final double MOST_IN_MARCH = 0.0075;

  /** The method's own error is an estimate of an order of magnitude, so it must stay small. */
  private static final double MOST_METHOD_IN_DENSITY = 2e-4;

  private Reliability() {}

  /** Why the state is in doubt, and what to try. The text is the same for all points alike. */
  static Optional<String> doubt(
      BaseState state, Function<Property, Budget> budgets, Method method) {
    String remedy =
        method == Method.MARCH
            ? " Try the method 'fit', with any densities measured under pressure."
            : " Add densities or heat capacities measured in that region.";
    double most = method == Method.MARCH ? MOST_IN_MARCH : MOST_IN_FIT;
    Budget cp = budgets.apply(Property.ISOBARIC_HEAT_CAPACITY);
    double amplified = new Budget(cp.sound(), cp.density(), 0, cp.method()).total();
    if (amplified > most * state.cp()) {
      return Optional.of(
          "Errors grow with distance from the start values, and there they leave c_p uncertain by more than "
              + Words.percent(most)
              + "."
              + remedy);
    }
    if (budgets.apply(Property.DENSITY).method() > MOST_METHOD_IN_DENSITY * state.density()) {
      return Optional.of(
          "There the density depends on the method's own choices by more than "
              + Words.percent(MOST_METHOD_IN_DENSITY)
              + "."
              + remedy);
    }
    return Optional.empty();
  }
}
