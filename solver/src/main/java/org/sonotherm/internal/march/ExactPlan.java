package org.sonotherm.internal.march;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.estimation.Hyperparameters;
import org.sonotherm.internal.march.ExactLegs.Choice;
import org.sonotherm.internal.march.ExactLegs.Values;
import org.sonotherm.internal.march.Variants.Variant;
import org.sonotherm.internal.model.Hull;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.Pressures;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.internal.prepare.StartLine;
import org.sonotherm.liquid.DataSetFit.Use;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;
import org.sonotherm.settings.Scheme;

/** A march on exact values. They have no scatter, so any stated uncertainty is systematic. */
final class ExactPlan {
  private final List<ObservedSet> sets;
  private final ExactLegs builder;
  private final Choice choice;
  private final List<Leg> legs;

  private final Supplier<Marched> coarse;

  private ExactPlan(List<ObservedSet> sets, StartLine line, MarchSettings settings) {
    this.sets = sets;
    this.builder = new ExactLegs(ObservedSet.pooled(sets), line, settings.route());
    this.choice = new Choice(settings.scheme(), 0, 0);
    this.legs = builder.build(choice, Values.AS_GIVEN);

    this.coarse = new Once<>(() -> run(steady(0, 0), Values.AS_GIVEN));
  }

  /** The plan for some sets of one liquid, whose start values lie on a line. */
  static Plan of(List<ObservedSet> sets, StartLine line, MarchSettings settings) {
    ExactPlan plan = new ExactPlan(sets, line, settings);
    Plan.Legs legs = new Plan.Legs(plan.legs, plan.coarse, plan::variants, plan::draw);
    List<RowFit> fits = plan.fits();
    return new Plan(
        swept(plan.legs), composition -> legs, List.of(), plan.findings(fits), fits, List.of());
  }

  /** The method's error is taken from the changes when the degree in T, or in p, is lowered. */
  private Variants variants() {
    List<Variant> variants = new ArrayList<>();
    variants.add(
        new Variant(
            Source.METHOD, run(steady(1, 0), Values.AS_GIVEN), GridConstants.ONE_DEGREE_LOWER));
    if (legs.get(0).end() > 0
        && legs.stream().allMatch(leg -> leg.density().length > GridConstants.LEAST_CURVE_DEGREE)) {
      variants.add(
          new Variant(
              Source.METHOD, run(steady(2, 0), Values.AS_GIVEN), GridConstants.TWO_DEGREES_LOWER));
    }
    variants.add(
        new Variant(
            Source.METHOD, run(steady(0, 1), Values.AS_GIVEN), GridConstants.ONE_DEGREE_LOWER));
    if (choice.scheme() instanceof Scheme.Published) {
      variants.add(new Variant(Source.METHOD, Marched.of(legs, Stepper.VERNER), 1));
    }
    for (ObservedSet set : sets) {
      Map<Measurement, double[]> shifts = shifts(set);
      int count = shifts.values().iterator().next().length;
      double[] none = new double[count];
      for (int kind = 0; kind < count; kind++) {
        int which = kind;
        Values moved =
            (quantity, point) ->
                point.value()
                    * (1 + MarchConstants.VARIANT_STEP * shifts.getOrDefault(point, none)[which]);
        variants.add(
            new Variant(set.source(), run(steady(0, 0), moved), 1 / MarchConstants.VARIANT_STEP));
      }
    }
    return new Variants(coarse.get(), variants);
  }

  private List<Leg> draw(RandomGenerator random) {
    Map<Measurement, Double> errors = new HashMap<>();
    for (ObservedSet set : sets) {
      Map<Measurement, double[]> shifts = shifts(set);
      int count = shifts.values().iterator().next().length;
      double[] sizes = DoubleStream.generate(random::nextGaussian).limit(count).toArray();
      shifts.forEach(
          (point, shift) -> errors.put(point, point.value() * Vectors.dot(sizes, shift)));
    }
    return builder.build(
        steady(0, 0), (quantity, point) -> point.value() + errors.getOrDefault(point, 0.0));
  }

  private List<Finding> findings(List<RowFit> fits) {
    List<Finding> findings = new ArrayList<>(List.of(GridMessage.EXACT_VALUES.with()));
    List<Measurement> unused =
        fits.stream().filter(one -> one.use() == Use.UNUSED).map(one -> one.row().point()).toList();
    if (!unused.isEmpty()) {
      findings.add(GridMessage.GRID_VALUES_UNUSED.with(unused.size(), unused));
    }
    builder
        .shortIsotherm()
        .map(end -> GridMessage.GRID_ISOTHERM_ENDS_EARLY.with(end, Pressures.of(end)))
        .ifPresent(findings::add);
    return findings;
  }

  private List<RowFit> fits() {
    Set<Measurement> used = builder.used();
    return ObservedSet.pooled(sets).stream()
        .map(
            at ->
                used.contains(at.point())
                    ? new RowFit(at, OptionalDouble.of(at.value()), Use.USED, 0)
                    : RowFit.of(at, Use.UNUSED))
        .toList();
  }

  /** Errors are carried by the default scheme: the paper's jumps wherever a pole comes or goes. */
  private static Choice steady(int lowerInT, int lowerInP) {
    return new Choice(Scheme.DEFAULT, lowerInT, lowerInP);
  }

  private Marched run(Choice how, Values values) {
    return Marched.of(builder.build(how, values), Stepper.COARSE);
  }

  /** Each point's relative shift under one standard deviation of its set's offset and drifts. */
  private static Map<Measurement, double[]> shifts(ObservedSet set) {
    Map<Measurement, double[]> shifts = new HashMap<>();
    for (Observation at : set.observations()) {
      shifts.put(at.point(), set.apparatus().shifts(at, Hyperparameters.START));
    }
    return shifts;
  }

  /** The region between the outermost paths. */
  private static Domain swept(List<Leg> legs) {
    List<Point> points = new ArrayList<>();
    Leg first = legs.get(0);
    if (first.front().saturated()) {
      Interval range = Interval.spanning(first.temperatures());
      DoubleUnaryOperator line = first.front().line();
      return new Domain(
          Hull.along(range, line), Hull.along(range, at -> line.applyAsDouble(at) + first.end()));
    }
    for (Leg leg : legs) {
      Stage stage = leg.stages().get(0);
      for (double advance :
          Chebyshev.nodes(new Interval(0, leg.end()), StateConstants.DRAWN_POINTS)) {
        double[] temperatures = stage.paths().temperatures(advance);
        points.add(new Point(temperatures[0], leg.front().pressures().get(0) + advance));
        points.add(
            new Point(
                temperatures[temperatures.length - 1], leg.front().pressures().get(0) + advance));
      }
    }
    return Hull.of(points);
  }
}
