package org.sonotherm.internal.march;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.march.Variants.Variant;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.prepare.StartLine;
import org.sonotherm.internal.series.Section;
import org.sonotherm.internal.series.SeriesConstants;
import org.sonotherm.liquid.Point;
import org.sonotherm.settings.Scheme;

/**
 * A march on smoothed measurements, along Chebyshev's spacing of paths. Every composition has the
 * same paths and degrees, so that the march's own error largely cancels in an excess property.
 */
final class MeasuredPlan {
  private final SmoothedData data;
  private final Scheme scheme;
  private final MarchScheme march;
  private final Optional<Supplier<InterpolatedModes>> interpolated;

  private MeasuredPlan(Screening screening, SmoothedData data, MarchSettings settings) {
    this.data = data;
    this.scheme = settings.scheme();
    Interval compositions = screening.support().marched();
    List<Point> places =
        data
            .sound()
            .rows()
            .where(
                at ->
                    compositions.contains(at.composition())
                        && (compositions.width() == 0
                            || screening.system().parts().get(0).holds(at.composition())))
            .stream()
            .map(Observation::place)
            .toList();
    // What suits one composition may let another's errors grow, so the most cautious is taken.
    this.march =
        DoubleStream.of(0.5, 1, 0)
            .map(compositions::at)
            .distinct()
            .mapToObj(at -> new MarchScheme(places, data, data.section(at), settings))
            .min(Comparator.comparingDouble(MarchScheme::lastDegree))
            .orElseThrow();
    this.interpolated =
        screening.system().isPure()
            ? Optional.empty()
            : Optional.of(
                new Once<>(
                    () ->
                        new InterpolatedModes(
                            data.sound().expansion().basis(), compositions, this::responses)));
  }

  /** The plan for some sets, whose start values lie on a line. */
  static Plan of(
      Screening screening, List<ObservedSet> sets, StartLine line, MarchSettings settings) {
    SmoothedData data = new SmoothedData(screening, sets, line);
    MeasuredPlan plan = new MeasuredPlan(screening, data, settings);
    MarchScheme march = plan.march;
    List<Finding> findings = data.findings();
    if (march.layout.belowLine() > 0) {
      findings.add(Message.SOUND_BELOW_START_ISOBAR.with(march.layout.belowLine()));
    }
    if (settings.scheme() instanceof Scheme.Default) {
      findings.add(
          Message.DEGREE_IN_TEMPERATURE.with(
              MarchConstants.NODES,
              march.choice.setting().byDensity() ? "a blend of T and density" : "T",
              Math.round(march.lastDegree())));
    }
    return new Plan(
        march.layout.domain(),
        plan::legs,
        data.regressions(),
        findings,
        data.fits(),
        data.correlations());
  }

  private Plan.Legs legs(double composition) {
    Section section = data.section(composition);
    Inputs inputs = data.inputs(section.series());
    List<Leg> legs = march.legs(inputs, scheme);
    Supplier<Marched> coarse = new Once<>(() -> march.coarse(inputs));
    Supplier<ErrorModes> modes =
        () -> {
          List<Variant> variants = new ArrayList<>(march.ownErrors(inputs));
          if (scheme instanceof Scheme.Published) {
            variants.add(new Variant(Source.METHOD, Marched.of(legs, Stepper.VERNER), 1));
          }
          if (interpolated.isPresent()) {
            return interpolated
                .get()
                .get()
                .at(section, composition, new Variants(coarse.get(), variants));
          }
          variants.addAll(variants(section, section.changes(), MarchConstants.VARIANT_STEP));
          return new Variants(coarse.get(), variants);
        };
    return new Plan.Legs(
        legs,
        coarse,
        modes,
        random -> march.legs(data.inputs(section.drawn(random)), Scheme.DEFAULT));
  }

  private ErrorModes responses(double composition) {
    Section section = data.section(composition);
    return new Variants(
        march.coarse(data.inputs(section.series())),
        variants(section, section.units(), SeriesConstants.COEFFICIENT_STEP));
  }

  /** A march for a small step along each of some changes. */
  private List<Variant> variants(Section section, List<Section.Change> changes, double step) {
    return changes.parallelStream()
        .map(
            one ->
                new Variant(
                    one.source(),
                    march.coarse(data.inputs(section.moved(step, one.change()))),
                    1 / step))
        .toList();
  }
}
