package org.sonotherm.internal.march;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.direct.DirectDerivation;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.model.Assumptions;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Diagnosis;
import org.sonotherm.internal.model.Hull;
import org.sonotherm.internal.model.LowerEdge;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.prepare.StartLine;
import org.sonotherm.liquid.DataSetFit.Use;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.liquid.Point;
import org.sonotherm.settings.Integrator;
import org.sonotherm.settings.Method;
import org.sonotherm.settings.Route;
import org.sonotherm.settings.Scheme;

/** Derives a liquid by integrating in pressure from a start line. */
public final class March {

  private final Plan plan;
  private final Integrator integrator;
  private final Optional<DoubleUnaryOperator> vapourPressure;

  /** The march of the system's main composition, which the diagnosis describes. */
  private final Plan.Legs main;

  private final Marched marched;
  private final Front front;

  private March(Plan plan, double composition, Integrator integrator, Assumptions assumptions) {
    this.plan = plan;
    this.integrator = integrator;
    this.main = plan.at().apply(composition);
    this.front = main.legs().get(0).front();
    this.marched = run(main);
    this.vapourPressure =
        front.saturated() ? Optional.of(front.line()) : assumptions.vapourPressure();
    if (marched.reach() == 0) {
      throw new NoSolutionException(marched.breakdown().orElseThrow());
    }
  }

  /**
   * Marches as far as the data reach, or until the march breaks down.
   *
   * @param additions ranks further measurements, which a march cannot do by itself
   * @throws BadDataException if the data suit no route
   * @throws NoSolutionException if the march cannot leave the start line
   */
  public static Derivation solve(
      Screening data, MarchSettings settings, Supplier<List<Finding>> additions) {
    StartLine line = LineChoice.best(data, settings.route());
    Predicate<Observation> usable = at -> at.quantity() == Quantity.SOUND_SPEED || line.holds(at);
    List<ObservedSet> sets = ObservedSet.filter(data.sets(), usable);
    Plan plan =
        data.assumptions().exact()
            ? ExactPlan.of(sets, line, settings)
            : MeasuredPlan.of(data, sets, line, settings);
    double middle = data.support().marched().at(0.5);
    March march = new March(plan, middle, settings.integrator(), data.assumptions());
    List<Finding> findings = new ArrayList<>(plan.findings());
    if (march.main.legs().get(0).startsNearDoubleRoot()) {
      findings.add(Message.START_NEAR_CRITICAL_POINT.with());
    }
    if (settings.scheme() instanceof Scheme.Published) {
      findings.add(Message.POLES_REPLACED.with());
    }
    List<RowFit> fits = new ArrayList<>(plan.fits());
    for (Rows off :
        ObservedSet.pooled(data.sets()).where(usable.negate()).by(Observation::instrument)) {
      findings.add(
          Message.ROWS_OFF_START_LINE.with(
              off.names(), off.size(), off.symbol(), line.name(), off.points()));
      off.forEach(
          at ->
              fits.add(
                  at.composition() == middle ? march.compared(at) : RowFit.of(at, Use.UNUSED)));
    }
    // A composition that cannot be marched still has what its own rows give.
    DirectDerivation direct = new DirectDerivation(data, plan.regressions(), plan.domain());
    return new Derivation(
        plan.domain(),
        OptionalDouble.empty(),
        composition ->
            data.support().marches(composition)
                ? march.solution(composition == middle ? march.main : plan.at().apply(composition))
                : direct.solution(composition),
        march.diagnosis(findings),
        fits,
        new Once<>(additions),
        Optional.empty());
  }

  private Marched run(Plan.Legs legs) {
    return Marched.of(legs.legs(), Stepper.of(integrator, front));
  }

  private Solution solution(Plan.Legs legs) {
    Marched field = legs.equals(main) ? marched : run(legs);
    return Solution.of(
        field,
        legs.modes(),
        random -> trial(legs, field, random),
        new LowerEdge(plan.domain(), field, vapourPressure)::doubt);
  }

  /** The result plus the difference that a draw makes to the coarse march. */
  private static StateField trial(Plan.Legs legs, Marched result, RandomGenerator random) {
    Marched drawn;
    try {
      drawn = Marched.of(legs.draw().apply(random), Stepper.COARSE);
    } catch (NoSolutionException failed) {
      return (temperature, pressure) -> Optional.empty();
    }
    Variants difference =
        new Variants(legs.coarse().get(), List.of(new Variants.Variant(Source.SOUND, drawn, 1)));
    return (temperature, pressure) ->
        difference
            .at(temperature, pressure)
            .flatMap(
                shifts ->
                    result
                        .at(temperature, pressure)
                        .map(state -> state.plus(1, shifts.get(0).change())));
  }

  private Diagnosis diagnosis(List<Finding> findings) {
    boolean downwards = main.legs().stream().anyMatch(leg -> leg.end() < 0);
    return new Diagnosis(
        Method.MARCH,
        Optional.of(
            front.saturated() ? Route.SATURATION : downwards ? Route.INCLINED : Route.ISOTHERMS),
        findings,
        marched.breakdown(),
        List.of(),
        plan.correlations(),
        paths(),
        front.saturated() ? Hull.along(Hull.temperatures(plan.domain()), front.line()) : List.of());
  }

  /** A start value that is off the line, beside the march's own value there. */
  private RowFit compared(Observation at) {
    OptionalDouble derived =
        marched
            .at(at.temperature(), at.pressure())
            .filter(
                state -> plan.domain().contains(at.temperature(), at.pressure()) && !at.saturated())
            .stream()
            .mapToDouble(at::valueIn)
            .findAny();
    return new RowFit(at, derived, Use.UNUSED, 0);
  }

  private List<List<Point>> paths() {
    List<List<Point>> paths = new ArrayList<>();
    for (LegRun run : marched.runs()) {
      for (int node = 0; node < run.leg().density().length; node++) {
        List<Point> path = new ArrayList<>();
        for (Stage stage : run.leg().stages().subList(0, run.sheets().size())) {
          double end = Math.abs(stage.to()) < Math.abs(run.reached()) ? stage.to() : run.reached();
          for (double advance :
              Chebyshev.nodes(
                  new Interval(stage.from(), end),
                  stage.paths().inclined() ? StateConstants.DRAWN_POINTS : 2)) {
            path.add(
                new Point(
                    stage.paths().temperatures(advance)[node],
                    run.leg().front().pressures().get(node) + advance));
          }
        }
        if (!path.isEmpty()) {
          paths.add(List.copyOf(path));
        }
      }
    }
    return paths;
  }
}
