package org.sonotherm.internal.helmholtz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.estimation.Design;
import org.sonotherm.internal.estimation.Group;
import org.sonotherm.internal.estimation.MixedModel;
import org.sonotherm.internal.estimation.MixedModel.Prior;
import org.sonotherm.internal.helmholtz.surface.Basis;
import org.sonotherm.internal.helmholtz.surface.Derivatives;
import org.sonotherm.internal.helmholtz.surface.Response;
import org.sonotherm.internal.helmholtz.surface.Surface;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.liquid.NoSolutionException;

/**
 * The linear model for one Gauss–Newton step from a surface. Its y are the residuals ln(measured /
 * fitted), and its coefficients are the step. It holds the observations that have a stable state.
 */
final class Linearisation {
  /** The numbers that are kept of each response. */
  private static final int FIELDS = 3;

  private final Surface surface;
  private final List<ObservedSet> sets;

  /**
   * What is kept of each response, by the observation's id: ρ, the fitted value and ln κ_T, or
   * zeros if it has no state. Whole responses, for very many rows, would crowd the heap.
   */
  private final double[] states;

  private final int count;
  private final double[] centres;
  private final MixedModel model;

  /**
   * Linearises.
   *
   * @param density gives a density near the liquid's at an observation
   * @param constrained which systematic errors the other quantities must not correct
   */
  Linearisation(
      List<ObservedSet> all,
      Surface surface,
      ToDoubleFunction<Observation> density,
      FirstGuess guess,
      Predicate<Object> constrained) {
    this.surface = surface;
    List<Observation> observations = ObservedSet.pooled(all);
    states =
        new double[FIELDS * (1 + observations.stream().mapToInt(Observation::id).max().orElse(0))];
    indices(observations.size())
        .mapToObj(observations::get)
        .forEach(
            at -> response(at, surface, density.applyAsDouble(at)).ifPresent(it -> keep(at, it)));
    this.count = (int) observations.stream().filter(this::holds).count();
    if (2 * count < observations.size()) {
      throw new NoSolutionException(Message.NOT_CONVERGED.with());
    }
    this.sets = ObservedSet.filter(all, this::holds);
    Basis basis = surface.basis();
    Surface guessed = guess.surface().in(basis);
    this.centres = new double[basis.size()];
    List<Prior> prior = new ArrayList<>();
    for (int k = 0; k < centres.length; k++) {
      Basis.Degrees term = basis.terms().get(k);
      centres[k] = Smoothness.free(term) ? guessed.coefficient(k) : 0;
      prior.add(new Prior(centres[k] - surface.coefficient(k), guess.smoothness().of(basis, term)));
    }
    this.model =
        new MixedModel(
            prior, sets.stream().map(set -> group(set, this::density)).toList(), constrained);
  }

  /** The numbers of some rows, which are taken side by side if they are many. */
  private static IntStream indices(int rows) {
    IntStream indices = IntStream.range(0, rows);
    return rows > FitConstants.SIDE_BY_SIDE ? indices.parallel() : indices;
  }

  private void keep(Observation at, Response response) {
    states[FIELDS * at.id()] = response.state().density();
    states[FIELDS * at.id() + 1] = response.value();
    states[FIELDS * at.id() + 2] = logCompressibility(response.state());
  }

  /** What a surface gives for an observation; empty if it has no stable state near a density. */
  static Optional<Response> response(Observation at, Surface surface, double density) {
    return surface
        .at(at.temperature())
        .state(at.pressure(), density)
        .map(
            state ->
                switch (at.quantity()) {
                  case SOUND_SPEED -> Response.soundSpeed(state);
                  case DENSITY -> Response.density(state);
                  case SATURATION_HEAT_CAPACITY -> Response.heatCapacity(state, at.slope());
                  default -> Response.heatCapacity(state, 0);
                })
        .filter(response -> response.value() > 0);
  }

  Surface surface() {
    return surface;
  }

  /** The observations at which the surface has a state, as the model's groups. */
  List<ObservedSet> sets() {
    return sets;
  }

  MixedModel model() {
    return model;
  }

  /** The model of other sets, which may hold new observations, about the same surface. */
  MixedModel model(
      List<ObservedSet> others,
      ToDoubleFunction<Observation> density,
      Predicate<Object> constrained) {
    List<Group> groups = new ArrayList<>();
    for (int g = 0; g < others.size(); g++) {
      ObservedSet set = others.get(g);
      boolean same =
          g < sets.size() && sets.get(g).observations().size() == set.observations().size();
      groups.add(
          same
              ? model.groups().get(g)
              : group(set, at -> holds(at) ? density(at) : density.applyAsDouble(at)));
    }
    return new MixedModel(model.prior(), groups, constrained);
  }

  int count() {
    return count;
  }

  boolean holds(Observation at) {
    return at.id() >= 0 && FIELDS * at.id() < states.length && states[FIELDS * at.id() + 1] > 0;
  }

  /** The surface's density at one of its observations, in kg/m³. */
  double density(Observation at) {
    return states[place(at)];
  }

  /** The surface's value for one of its observations. */
  double fitted(Observation at) {
    return states[place(at) + 1];
  }

  /** Gives an observation's own density, and elsewhere that of the nearest. */
  ToDoubleFunction<Observation> densities() {
    Supplier<KnownDensities> known = new Once<>(() -> new KnownDensities(this));
    return at -> holds(at) ? density(at) : known.get().near(at.place());
  }

  /** The residuals of any surface in this basis, by group and row; NaN where it has no state. */
  double[][] residuals(Surface other) {
    double[][] residuals = new double[sets.size()][];
    for (int g = 0; g < residuals.length; g++) {
      List<Observation> observations = sets.get(g).observations();
      residuals[g] =
          indices(observations.size())
              .mapToDouble(i -> residual(observations.get(i), other))
              .toArray();
    }
    return residuals;
  }

  private double residual(Observation at, Surface other) {
    double fitted =
        other.equals(surface)
            ? fitted(at)
            : response(at, other, density(at)).map(Response::value).orElse(Double.NaN);
    return Math.log(at.point().value() / fitted);
  }

  /** The step from any surface in this basis to the prior's mean. */
  double[] toPrior(Surface other) {
    double[] step = new double[centres.length];
    Arrays.setAll(step, k -> centres[k] - other.coefficient(k));
    return step;
  }

  private static double logCompressibility(Derivatives state) {
    return -Math.log(state.density() * state.stiffness());
  }

  /** Where an observation's numbers begin. */
  private int place(Observation at) {
    if (!holds(at)) {
      throw new IllegalArgumentException("The surface has no state for " + at);
    }
    return FIELDS * at.id();
  }

  private Group group(ObservedSet set, ToDoubleFunction<Observation> density) {
    ToDoubleFunction<Observation> softness =
        at ->
            holds(at)
                ? states[place(at) + 2]
                : logCompressibility(surface.at(at.temperature()).at(density.applyAsDouble(at)));
    return set.group(
        new Design<>(
            at -> equation(at, density.applyAsDouble(at)), set.apparatus()::weight, softness),
        List.of());
  }

  private double[] equation(Observation at, double density) {
    Response response = response(at, surface, density).orElseThrow();
    double[] equation = new double[centres.length + 1];
    Vectors.add(equation, 1 / response.value(), response.gradient(surface.basis()));
    equation[centres.length] = Math.log(at.value() / response.value());
    return equation;
  }
}
