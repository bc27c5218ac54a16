package org.sonotherm.internal.uncertainty;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Diagnosis;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.PerThread;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.liquid.Advice;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.Diagnostics;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.HelmholtzSurface;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;

/** The liquid that a derivation describes at one composition. */
public final class DerivedLiquid implements Liquid {
  private final Derivation derivation;
  private final Solution solution;
  private final Point datum;
  private final BaseState atDatum;
  private final Optional<Propagation> propagation;
  private final Diagnosis diagnosis;

  /** Callers ask for the coverage and then the state, and both need the same work. */
  private final PerThread<DerivedState> latest = new PerThread<>();

  private DerivedLiquid(
      Derivation derivation,
      Solution solution,
      Optional<ErrorModes> modes,
      Optional<Point> requested,
      Optional<Supplier<List<StateField>>> monteCarlo) {
    this.derivation = derivation;
    this.solution = solution;
    Point zero = Datum.of(derivation, solution, modes, requested);
    this.datum = zero;
    this.atDatum = solution.field().at(zero.temperature(), zero.pressure()).orElseThrow();
    Optional<Propagation> linear = modes.map(errors -> new LinearPropagation(errors, zero));
    Optional<SampledPropagation> sampled =
        monteCarlo.map(trials -> new SampledPropagation(linear.orElseThrow(), trials.get(), zero));
    this.propagation = sampled.<Propagation>map(own -> own).or(() -> linear);
    this.diagnosis =
        derivation
            .diagnosis()
            .orBreakdown(modes.flatMap(ErrorModes::breakdown))
            .with(
                sampled.flatMap(own -> own.failures(derivation.domain())).stream().toList(),
                derivation.diagnosis().fits());
  }

  /** A liquid without uncertainties, and so without the flags that rest on them. */
  public static Liquid bare(Derivation derivation, double composition, Optional<Point> datum) {
    return new DerivedLiquid(
        derivation, derivation.at(composition), Optional.empty(), datum, Optional.empty());
  }

  /**
   * A liquid whose uncertainties come from any Monte Carlo trials, or else are propagated linearly.
   */
  public static Liquid of(
      Derivation derivation,
      double composition,
      Optional<Point> datum,
      Optional<Supplier<List<StateField>>> monteCarlo) {
    return of(derivation, derivation.at(composition), datum, monteCarlo);
  }

  /** The same of a solution that is at hand. */
  public static Liquid of(
      Derivation derivation,
      Solution solution,
      Optional<Point> datum,
      Optional<Supplier<List<StateField>>> monteCarlo) {
    return new DerivedLiquid(
        derivation, solution, Optional.of(solution.modes().get()), datum, monteCarlo);
  }

  @Override
  public LiquidState at(double temperature, double pressure) {

    if (!supports(temperature, pressure)) {
      throw new NoSolutionException(Message.POINT_OUTSIDE.with(temperature, pressure));
    }
    return state(temperature, pressure)
        .orElseThrow(() -> new NoSolutionException(missing(temperature, pressure)));
  }

  @Override
  public Coverage coverage(double temperature, double pressure) {
    if (!supports(temperature, pressure)) {
      return Coverage.OUTSIDE;
    }
    if (state(temperature, pressure).isPresent()) {
      return Coverage.INSIDE;
    }
    // The domain's margin may reach further than a method extrapolates, which is no breakdown.
    boolean inMargin =
        pressure < domain().lowerPressure(temperature)
            || pressure > domain().upperPressure(temperature);
    return inMargin && diagnosis.breakdown().isEmpty() ? Coverage.OUTSIDE : Coverage.NOT_REACHED;
  }

  private boolean supports(double temperature, double pressure) {
    return domain().contains(temperature, pressure)
        && !solution.known().apply(new Point(temperature, pressure)).isEmpty();
  }

  private Optional<DerivedState> state(double temperature, double pressure) {
    DerivedState known = latest.get();
    if (known != null && known.temperature() == temperature && known.pressure() == pressure) {
      return Optional.of(known);
    }
    Optional<BaseState> found =
        solution.field().at(temperature, pressure).filter(Identities::physical);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    BaseState base = Identities.relative(found.get(), atDatum);
    Optional<Function<Property, Budget>> budgets =
        propagation.flatMap(errors -> errors.at(temperature, pressure, base));
    if (propagation.isPresent() && budgets.isEmpty()) {
      return Optional.empty();
    }
    Set<Property> given = known(new Point(temperature, pressure));
    Optional<Finding> doubt =
        solution
            .doubt()
            .apply(new Point(temperature, pressure))
            .or(
                () ->
                    budgets
                        .filter(of -> given.contains(Property.ISOBARIC_HEAT_CAPACITY))
                        .flatMap(of -> Reliability.doubt(base, of, diagnosis.method())));
    DerivedState state = new DerivedState(temperature, pressure, base, given, budgets, doubt);
    latest.set(state);
    return Optional.of(state);
  }

  /** Enthalpy and entropy must be known at the datum too. */
  private Set<Property> known(Point place) {
    Set<Property> known = solution.known().apply(place);
    if (solution.known().apply(datum).contains(Property.ENTHALPY)) {
      return known;
    }
    Set<Property> rest = EnumSet.copyOf(known);
    rest.removeAll(List.of(Property.ENTHALPY, Property.ENTROPY));
    return rest;
  }

  @Override
  public OptionalDouble isobar() {
    return derivation.isobar();
  }

  private Finding missing(double temperature, double pressure) {
    return Message.POINT_NOT_REACHED.with(
        temperature, pressure, diagnosis.breakdown().map(reason -> " " + reason).orElse(""));
  }

  @Override
  public Domain domain() {
    return derivation.domain();
  }

  @Override
  public Point datum() {
    return datum;
  }

  @Override
  public Diagnostics diagnostics() {
    return diagnosis;
  }

  @Override
  public Advice advice() {
    return new Isentropes(derivation, solution.field());
  }

  @Override
  public Optional<HelmholtzSurface> surface() {
    return derivation
        .surface()
        .map(
            own ->
                new HelmholtzSurface(
                    own.domain(),
                    own.supported(),
                    own.temperatures(),
                    own.densities(),
                    own.terms(),
                    own.covariance(),
                    own.edgeDensities(),
                    diagnosis.warnings()));
  }
}
