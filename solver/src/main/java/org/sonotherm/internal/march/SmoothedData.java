package org.sonotherm.internal.march;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.prepare.Overlap;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.prepare.StartLine;
import org.sonotherm.internal.prepare.VapourPressure;
import org.sonotherm.internal.series.Form;
import org.sonotherm.internal.series.Reduction;
import org.sonotherm.internal.series.Regression;
import org.sonotherm.internal.series.Section;
import org.sonotherm.internal.series.Series;
import org.sonotherm.internal.series.SoundCorrelation;
import org.sonotherm.liquid.Correlation;

/**
 * The regressions from which a march runs: of the sound speeds, and of the start values on a line.
 */
final class SmoothedData {
  private final Screening data;
  private final StartLine line;
  private final Interval range;
  private final Quantity heatQuantity;
  private final Optional<VapourPressure> saturation;

  /** Of w, ρ, c_p or c_σ, and of the saturation pressure if that is fitted to the start values. */
  private final List<Regression> regressions = new ArrayList<>();

  /** Fits the rows around the range that all quantities span. The start values lie on the line. */
  SmoothedData(Screening data, List<ObservedSet> sets, StartLine line) {
    this.data = data;
    this.line = line;
    Interval shared =
        data.support().temperatures().orElseGet(() -> LineChoice.shared(ObservedSet.pooled(sets)));
    this.range = shared;
    List<ObservedSet> speeds = within(sets, Source.SOUND, rows -> Overlap.forSound(rows, shared));
    List<ObservedSet> densities =
        within(sets, Source.DENSITY, rows -> Overlap.forStart(rows, shared));
    List<ObservedSet> heat =
        within(sets, Source.HEAT_CAPACITY, rows -> Overlap.forStart(rows, shared));
    Rows rows = ObservedSet.pooled(speeds);
    requireNearLine(rows);

    double cold = line.pressure(range.low());
    double hot = line.pressure(range.high());
    Regression screened = data.regressions().get(0);
    Form form =
        SoundCorrelation.form(
            screened.expansion().basis(), rows, cold, hot, rows.pressures().high() + (hot - cold));
    Regression sound = screened.refit(form, speeds, Reduction.NONE);
    this.saturation = line.saturation().or(data.selection()::saturation);
    boolean anySaturated =
        heat.stream().anyMatch(set -> set.quantity() == Quantity.SATURATION_HEAT_CAPACITY);
    this.heatQuantity =
        anySaturated && line.saturation().isPresent()
            ? Quantity.SATURATION_HEAT_CAPACITY
            : Quantity.ISOBARIC_HEAT_CAPACITY;
    List<Regression> first =
        List.of(
            sound,
            curve(data.regressions().get(1), densities, Reduction.NONE),
            curve(data.regressions().get(2), heat, Reduction.NONE));
    Reduction reduction =
        at ->
            new ToStartLine(
                    inputs(new Section(first, at.composition()).series()),
                    shared,
                    saturation,
                    heatQuantity)
                .correction(at);
    regressions.add(sound);
    regressions.add(curve(first.get(1), densities, reduction));
    regressions.add(curve(first.get(2), heat, reduction));
    line.saturation().flatMap(VapourPressure::fitted).ifPresent(regressions::add);
  }

  /** The fitted functions at a composition. */
  Section section(double composition) {
    return new Section(regressions, composition);
  }

  /** The series of a section as the inputs of a march. */
  Inputs inputs(List<Series> series) {
    StartLine own =
        series.size() > 3
            ? new StartLine(line.saturation().map(old -> old.with(series.get(3))), line.isobar())
            : line;
    return new Inputs(series.get(0), series.get(1), series.get(2), own);
  }

  /** Whether the heat capacity is c_σ. */
  boolean saturatedHeatCapacity() {
    return heatQuantity == Quantity.SATURATION_HEAT_CAPACITY;
  }

  List<Regression> regressions() {
    return regressions;
  }

  Regression sound() {
    return regressions.get(0);
  }

  /** The temperatures that all three quantities span. */
  Interval range() {
    return range;
  }

  /** Where the saturation pressure comes from, which sets disagree, and what limits the range. */
  List<Finding> findings() {
    List<Finding> findings =
        new ArrayList<>(saturation.map(VapourPressure::note).stream().toList());
    regressions.forEach(one -> findings.addAll(one.findings()));
    if (data.support().temperatures().isEmpty()) {
      findings.addAll(
          Overlap.limits(
              data.given().from(Source.SOUND),
              range,
              regressions.get(1).rows().temperatures(),
              regressions.get(2).rows().temperatures()));
    }
    return findings;
  }

  List<RowFit> fits() {
    return regressions.stream().limit(3).flatMap(one -> one.fits().stream()).toList();
  }

  /** The fitted functions of a pure liquid, written out. */
  List<Correlation> correlations() {
    List<String> names =
        List.of(
            "Speed of sound",
            "Density on the start line",
            "Heat capacity on the start line",
            "Saturation pressure");
    List<String> values =
        List.of(
            "w/(m/s)",
            "ρ/(kg/m³)",
            (saturatedHeatCapacity() ? "c_σ" : "c_p") + "/(J/(kg K))",
            "p_σ/Pa");
    return data.system().isPure() ? section(1).describe(names, values) : List.of();
  }

  private static Regression curve(Regression like, List<ObservedSet> sets, Reduction reduction) {
    Form form = Form.curve(like.expansion().basis(), ObservedSet.pooled(sets).temperatures());
    return like.refit(form, sets, reduction);
  }

  private static List<ObservedSet> within(
      List<ObservedSet> sets, Source source, Function<Rows, Interval> reach) {
    Interval range = reach.apply(ObservedSet.pooled(sets, source));
    return ObservedSet.filter(
        ObservedSet.from(sets, source), at -> range.contains(at.temperature()));
  }

  /** Refuses sound speeds that are far from the start line, or on the vapour's side of it. */
  private void requireNearLine(Rows sound) {
    Interval span = sound.pressures();
    double start = line.pressure(range.low());
    if (!span.widened(span.width()).contains(start)) {
      throw Message.NO_OVERLAP_IN_PRESSURE.refusal(
          sound.ends(Observation::pressure), span.low(), span.high(), start);
    }
    Rows vapour =
        sound
            .where(at -> line.saturation().isPresent() && range.contains(at.temperature()))
            .where(at -> at.pressure() < 0.9 * line.pressure(at.temperature()) - 0.05e6);
    if (!vapour.isEmpty()) {
      throw Message.SOUND_BELOW_SATURATION.refusal(vapour.points());
    }
  }
}
