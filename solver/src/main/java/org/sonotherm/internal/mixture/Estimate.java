package org.sonotherm.internal.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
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
  /** One composition's state at one place, with its errors. */
  static final class State {
    private final Derivation derivation;
    private final BaseState state;
    private final Supplier<List<Optional<BaseState>>> trials;
    private final Source[] sources;

    /** For each field of the state, its change under each error. */
    private final double[][] shifts = new double[BaseState.FIELDS][];

    /** For each field, the step over which a function's slope is taken; zero if it has no error. */
    private final double[] steps = new double[BaseState.FIELDS];

    /**
     * @param derivation the states of one derivation share their errors, and those of two do not
     * @param trials the state in each Monte Carlo trial, if there are any
     */
    State(
        Derivation derivation,
        BaseState state,
        List<Shift> errors,
        Supplier<List<Optional<BaseState>>> trials) {
      this.derivation = derivation;
      this.state = state;
      this.trials = trials;
      this.sources = new Source[errors.size()];
      Arrays.setAll(shifts, field -> new double[sources.length]);
      for (int mode = 0; mode < sources.length; mode++) {
        Shift error = errors.get(mode);
        sources[mode] = error.source();
        double[] change = error.change().fields();
        for (int field = 0; field < change.length; field++) {
          shifts[field][mode] = change[field];
          steps[field] += change[field] * change[field];
        }
      }
      Arrays.setAll(steps, field -> MixtureConstants.GRADIENT_STEP * Math.sqrt(steps[field]));
    }

    BaseState state() {
      return state;
    }
  }

  final double value;
  private final List<State> states;
  private final ToDoubleFunction<BaseState[]> function;
  private double[] changes = {};
  private Source[] sources = {};

  Estimate(List<State> states, ToDoubleFunction<BaseState[]> function) {
    this.states = states;
    this.function = function;
    BaseState[] centre = new BaseState[states.size()];
    Arrays.setAll(centre, k -> states.get(k).state);
    this.value = function.applyAsDouble(centre);
    // Where each state's errors begin among all errors. States that share theirs begin together.
    int[] first = new int[centre.length];
    for (int k = 0; k < centre.length; k++) {
      int alike = 0;
      while (!shareErrors(states.get(alike), states.get(k))) {
        alike++;
      }
      first[k] = alike < k ? first[alike] : addErrors(states.get(k));
      addResponse(centre, k, first[k]);
    }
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

  /** Makes room for the errors of all states that share them with one. Returns where it begins. */
  private int addErrors(State of) {
    Source[] most = of.sources;
    for (State other : states) {
      most = shareErrors(other, of) && other.sources.length > most.length ? other.sources : most;
    }
    int first = changes.length;
    changes = Arrays.copyOf(changes, first + most.length);
    sources = Arrays.copyOf(sources, changes.length);
    System.arraycopy(most, 0, sources, first, most.length);
    return first;
  }

  /**
   * Adds what each error does through one state: the function's slope in each field, times that
   * field's shift. So the function is evaluated a few times, however many errors there are.
   */
  private void addResponse(BaseState[] centre, int index, int first) {
    State own = states.get(index);
    BaseState[] moved = centre.clone();
    for (int field = 0; field < BaseState.FIELDS; field++) {
      double[] fields = own.state.fields();
      double before = fields[field];
      fields[field] += own.steps[field];
      double step = fields[field] - before;
      moved[index] = BaseState.of(fields, 0, 1);
      double change = function.applyAsDouble(moved) - value;
      // A field that the function does not use may be undetermined here, with errors that are NaN.
      if (change != 0) {
        double slope = change / step;
        double[] shifts = own.shifts[field];
        for (int mode = 0; mode < shifts.length; mode++) {
          changes[first + mode] += slope * shifts[mode];
        }
      }
    }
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
      sum += sources[mode] == source ? changes[mode] * changes[mode] : 0;
    }
    return Math.sqrt(sum);
  }
}
