package org.sonotherm.internal.mixture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Cache;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.internal.uncertainty.DerivedLiquid;
import org.sonotherm.internal.uncertainty.MonteCarlo;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;

/**
 * One composition as one derivation gives it. What is costly is worked out when first asked for.
 */
final class Slice {
  private final Derivation derivation;
  private final Solution solution;
  private final Supplier<List<StateField>> trials;
  private final Supplier<Liquid> liquid;
  private final Cache<Point, Optional<Estimate.State>> states;

  /** The slice at a composition of the derivation's own system. */
  Slice(
      Derivation derivation,
      double composition,
      Optional<Point> datum,
      Optional<MonteCarlo> monteCarlo) {
    Solution own = derivation.at(composition);
    Supplier<List<StateField>> drawn =
        new Once<>(() -> monteCarlo.map(it -> it.run(own)).orElse(List.of()));
    this.derivation = derivation;
    this.solution = own;
    this.trials = drawn;
    boolean end = derivation.surface().isEmpty() && (composition == 0 || composition == 1);
    this.states =
        new Cache<>(
            end ? MixtureConstants.KEPT_PLACES_OF_ENDS : MixtureConstants.KEPT_PLACES, this::find);
    this.liquid =
        new Once<>(() -> DerivedLiquid.of(derivation, own, datum, monteCarlo.map(it -> drawn)));
  }

  Liquid liquid() {
    return liquid.get();
  }

  /** The properties that the data determine at a place. */
  Set<Property> known(Point place) {
    return derivation.domain().contains(place.temperature(), place.pressure())
        ? solution.known().apply(place)
        : Set.of();
  }

  /** Whether the state at a place is in doubt, whatever its uncertainty. */
  boolean isDoubted(Point place) {
    return solution.doubt().apply(place).isPresent();
  }

  /** Whether it has a density at a place, and no flag. */
  boolean serves(Point place) {
    return known(place).contains(Property.DENSITY)
        && liquid().coverage(place.temperature(), place.pressure()) == Liquid.Coverage.INSIDE
        && liquid().at(place.temperature(), place.pressure()).flag().isEmpty();
  }

  /** The state at a place; empty if the method did not reach it. */
  Optional<Estimate.State> state(Point place) {
    return states.apply(place);
  }

  private Optional<Estimate.State> find(Point place) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    Function<StateField, Optional<BaseState>> read =
        field -> field.at(place.temperature(), place.pressure());
    return read.apply(solution.field())
        .flatMap(
            state ->
                solution
                    .modes()
                    .get()
                    .at(place.temperature(), place.pressure())
                    .map(
                        shifts ->
                            new Estimate.State(
                                derivation,
                                state,
                                shifts,
                                () -> trials.get().stream().map(read).toList())));
  }
}
