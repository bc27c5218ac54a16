package org.sonotherm.internal.mixture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.ErrorModes.Shift;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.uncertainty.MonteCarlo;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.Point;

/** A function of several states, with its change under each of their independent errors. */
final class Estimate {
  /**
   * One composition's state at one place, with its errors.
   *
   * @param derivation the states of one derivation share their errors, and those of two do not
   * @param trials the state in each Monte Carlo trial, if there are any
   */
  record State(
      Derivation derivation,
      BaseState state,
      List<Shift> shifts,
      Supplier<List<Optional<BaseState>>> trials) {}

  final double value;
  private final double[] changes;
  private final List<Source> sources = new ArrayList<>();
  private final List<State> states;
  private final ToDoubleFunction<BaseState[]> function;

  Estimate(List<State> states, ToDoubleFunction<BaseState[]> function) {
    this.states = states;
    this.function = function;
    this.value =
        function.applyAsDouble(states.stream().map(State::state).toArray(BaseState[]::new));
    DoubleStream.Builder found = DoubleStream.builder();
    for (int k = 0; k < states.size(); k++) {
      State first = states.get(k);
      if (states.subList(0, k).stream().noneMatch(one -> shareErrors(one, first))) {
        List<State> alike = states.stream().filter(one -> shareErrors(one, first)).toList();
        List<Shift> all =
            Collections.max(alike, Comparator.comparingInt(one -> one.shifts.size())).shifts;
        for (int mode = 0; mode < all.size(); mode++) {
          sources.add(all.get(mode).source());
          found.add(response(first, mode));
        }
      }
    }
    this.changes = found.build().toArray();
  }

  private static boolean shareErrors(State one, State other) {
    return one.derivation.solutions().equals(other.derivation.solutions());
  }

  /** A function of some slices' states at a place; empty if the method did not reach them all. */
  static Optional<Estimate> of(
      List<Slice> slices, Point place, ToDoubleFunction<BaseState[]> function) {
    List<State> states = slices.stream().flatMap(one -> one.state(place).stream()).toList();
    return states.size() == slices.size()
        ? Optional.of(new Estimate(states, function))
        : Optional.empty();
  }

  /** What one error of a state does, together with all states that share it. */
  private double response(State of, int mode) {
    BaseState[] moved = new BaseState[states.size()];
    for (int k = 0; k < moved.length; k++) {
      State one = states.get(k);
      moved[k] =
          shareErrors(one, of) && mode < one.shifts.size()
              ? one.state.plus(MixtureConstants.MODE_STEP, one.shifts.get(mode).change())
              : one.state;
    }
    return (function.applyAsDouble(moved) - value) / MixtureConstants.MODE_STEP;
  }

  /** The number of errors. */
  int modes() {
    return changes.length;
  }

  /** The change that one of them makes; zero for one that these states do not have. */
  double change(int mode) {
    return mode < changes.length ? changes[mode] : 0;
  }

  /** The linear budget. */
  Budget budget() {
    return new Budget(
        part(Source.SOUND), part(Source.DENSITY), part(Source.HEAT_CAPACITY), part(Source.METHOD));
  }

  /** The budget with the spread of those trials that have all the states, if there are any. */
  Budget sampledBudget() {
    List<List<Optional<BaseState>>> trials = states.stream().map(one -> one.trials.get()).toList();
    OptionalDouble variance =
        IntStream.range(0, trials.get(0).size())
            .mapToObj(
                k -> trials.stream().flatMap(own -> own.get(k).stream()).toArray(BaseState[]::new))
            .filter(drawn -> drawn.length == states.size())
            .mapToDouble(drawn -> Math.pow(function.applyAsDouble(drawn) - value, 2))
            .average();
    return variance.isPresent()
        ? MonteCarlo.rescaled(budget(), Math.sqrt(variance.getAsDouble()))
        : budget();
  }

  private double part(Source source) {
    double sum = 0;
    for (int mode = 0; mode < changes.length; mode++) {
      sum += sources.get(mode) == source ? changes[mode] * changes[mode] : 0;
    }
    return Math.sqrt(sum);
  }
}
