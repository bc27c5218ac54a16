package org.sonotherm.internal.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.Findings;
import org.sonotherm.internal.model.LowerEdge;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.start.Overlap;
import org.sonotherm.internal.start.StartLine;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.HelmholtzSurface;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.liquid.Point;
import org.sonotherm.settings.Method;
import org.sonotherm.settings.Route;
import org.sonotherm.settings.Scheme;

/** Derives a liquid by integrating in pressure from a start line. */
public final class March implements Solution {
  private static final int DRAWN_POINTS = 25;

  private final Plan plan;
  private final Marched marched;
  private final LowerEdge edge;
  private final Route route;
  private final Scheme scheme;

  private March(
      Plan plan, Marched marched, Scheme scheme, Optional<DoubleUnaryOperator> vapourPressure) {
    this.scheme = scheme;
    this.plan = plan;
    this.marched = marched;
    this.edge =
        new LowerEdge(
            plan.domain(),
            marched,
            front().saturated() ? Optional.of(front().line()) : vapourPressure);
    boolean downwards = plan.legs().stream().anyMatch(leg -> leg.end() < 0);
    this.route =
        front().saturated() ? Route.SATURATION : downwards ? Route.INCLINED : Route.ISOTHERMS;
  }

  /**
   * Marches as far as the data reach, or until the march breaks down.
   *
   * @throws BadDataException if the data suit no route
   * @throws NoSolutionException if the march cannot leave the start line
   */
  public static Solution solve(Problem problem, MarchSettings settings) {
    Chebyshev overlap = Overlap.of(problem);
    StartLine line = StartLine.of(problem, settings.route());
    Plan plan =
        problem.exact()
            ? new ExactPlan(problem, line, settings)
            : new MeasuredPlan(problem, overlap, line, settings);
    List<Leg> legs = plan.legs();
    Marched marched = Marched.of(legs, Stepper.of(settings.integrator(), legs.get(0).front()));
    if (marched.reach() == 0) {
      throw new NoSolutionException(marched.breakdown().orElseThrow());
    }
    return new March(plan, marched, settings.scheme(), problem.vapourPressure());
  }

  @Override
  public Domain domain() {
    return plan.domain();
  }

  @Override
  public StateField field() {
    return marched;
  }

  @Override
  public ErrorModes linearModes() {
    return plan.variants();
  }

  @Override
  public StateField trial(RandomGenerator random) {
    Marched drawn;
    try {
      drawn = Marched.of(plan.draw(random), Stepper.SURVEY);
    } catch (NoSolutionException failed) {
      return (temperature, pressure) -> Optional.empty();
    }
    Variants difference =
        new Variants(plan.survey(), List.of(new Variants.Variant(Source.SOUND, drawn, 1)));
    return (temperature, pressure) ->
        difference
            .at(temperature, pressure)
            .flatMap(
                shifts ->
                    marched
                        .at(temperature, pressure)
                        .map(state -> state.plus(1, shifts.get(0).change())));
  }

  @Override
  public Optional<String> doubt(double temperature, double pressure) {
    return edge.doubt(temperature, pressure).or(() -> plan.doubt(temperature, pressure));
  }

  @Override
  public Findings findings() {
    List<String> warnings = new ArrayList<>(plan.warnings());
    marched.breakdown().ifPresent(warnings::add);
    if (plan.legs().get(0).startsNearDoubleRoot()) {
      warnings.add(
          "The hottest start values are so near the critical point that cp hardly determines the compressibility."
              + " Give csat instead, or leave them out.");
    }
    List<String> notes = new ArrayList<>(plan.notes());
    if (scheme instanceof Scheme.Published) {
      notes.add(
          "Wherever one of the paper's rational functions has a pole among the paths, a polynomial stands in for it.");
    }
    return new Findings(
        Method.MARCH,
        Optional.of(route),
        warnings,
        notes,
        marched.breakdown(),
        plan.fits(),
        plan.correlations(),
        paths(),
        saturationLine());
  }

  @Override
  public Optional<HelmholtzSurface> surface() {
    return Optional.empty();
  }

  private Front front() {
    return plan.legs().get(0).front();
  }

  private List<List<Point>> paths() {
    List<List<Point>> paths = new ArrayList<>();
    for (LegRun run : marched.runs()) {
      for (int node = 0; node < run.leg().density().length; node++) {
        List<Point> path = new ArrayList<>();
        for (Stage stage : run.leg().stages().subList(0, run.sheets().size())) {
          double end = Math.abs(stage.to()) < Math.abs(run.reached()) ? stage.to() : run.reached();
          for (double advance :
              new Chebyshev(stage.from(), end).nodes(stage.paths().inclined() ? DRAWN_POINTS : 2)) {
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

  private List<Point> saturationLine() {
    if (!front().saturated()) {
      return List.of();
    }
    return Arrays.stream(
            new Chebyshev(domain().minTemperature(), domain().maxTemperature()).nodes(DRAWN_POINTS))
        .mapToObj(temperature -> new Point(temperature, front().line().applyAsDouble(temperature)))
        .toList();
  }
}
