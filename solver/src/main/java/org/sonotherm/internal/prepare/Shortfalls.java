package org.sonotherm.internal.prepare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Part;
import org.sonotherm.internal.model.Pressures;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.LiquidSystem;
import org.sonotherm.internal.series.SeriesConstants;

/** Tells the user which properties the data do not determine, and what would. */
final class Shortfalls {
  private final LiquidSystem system;
  private final Reaches reaches;
  private final boolean integrates;
  private final double margin;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Interval> gaps = new ArrayList<>();

  /**
   * Looks at the rows that are used.
   *
   * @param temperatures those of the results; empty if the method finds and explains its own range
   * @param margin how far beyond its rows a quantity is known, in K
   */
  Shortfalls(Reaches reaches, Selection selection, Optional<Interval> temperatures, double margin) {
    this.system = reaches.system();
    this.reaches = reaches;
    this.integrates = selection.kind() == Selection.Kind.INTEGRATION;
    this.margin = margin;
    selection
        .isobar()
        .ifPresent(
            pressure ->
                findings.add(
                    SupportMessage.ONE_ISOBAR.with(
                        pressure,
                        selection.cutToIsobar
                            ? ""
                            : "Sound speeds at higher pressures, with heat capacities, would give both.")));
    if (temperatures.isEmpty()) {
      return;
    }
    // A solvent that lacks rows is extrapolated to.
    if (!system.hasSolvent()) {
      ofMissingEnds();
    }
    for (Reach reach : List.of(reaches.sound(), reaches.density())) {
      ofCompositions(reach);
      if (!system.hasSolvent()) {
        ofNarrowEnds(reach);
      }
    }
    ofUnmatchedRows(temperatures.get());
    ofExpansivity();
    ofHeatCapacities(temperatures.get());
    if (integrates) {
      ofMarch(temperatures.get());
    } else if (selection.kind() == Selection.Kind.MEASURED_DENSITIES) {
      findings.add(SupportMessage.DENSITIES_FITTED.with());
    }
  }

  List<Finding> findings() {
    return findings;
  }

  /** Why a composition is in doubt, if it is. */
  Optional<Finding> doubt(double composition) {
    return gaps.stream()
        .filter(gap -> gap.low() < composition && composition < gap.high())
        .filter(
            gap -> reaches.sound().rows().stream().noneMatch(at -> at.composition() == composition))
        .findFirst()
        .map(gap -> SupportMessage.IN_COMPOSITION_GAP.with(gap.low(), gap.high()));
  }

  /** What both quantities lack is said once. */
  private void ofMissingEnds() {
    Map<List<Part>, List<Rows>> missing =
        Stream.of(reaches.sound().rows(), reaches.density().rows())
            .collect(
                Collectors.groupingBy(
                    rows ->
                        system.parts().stream().filter(part -> rows.in(part).isEmpty()).toList(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    missing.remove(List.of());
    missing.forEach(
        (parts, quantities) -> {
          Interval own = Interval.spanning(Rows.joined(quantities), Observation::composition);
          findings.add(
              SupportMessage.PURE_END_UNMEASURED.with(
                  quantities.stream()
                      .map(rows -> rows.get(0).source().words())
                      .collect(Collectors.joining(" or ")),
                  parts.stream().map(Part::words).collect(Collectors.joining(" or ")),
                  own.low(),
                  own.high()));
        });
  }

  private void ofCompositions(Reach reach) {
    Rows rows = reach.rows();
    String values = rows.get(0).source().words();
    if (!reach.interpolates()) {
      findings.add(
          (system.hasSolvent() ? SupportMessage.FEW_MOLALITIES : SupportMessage.FEW_COMPOSITIONS)
              .with(
                  values,
                  system.main(rows).compositions().length,
                  system.parts().get(0).leastCompositions()));
      return;
    }
    for (Interval gap : system.gaps(rows.compositions())) {
      if (!gaps.contains(gap)) {
        gaps.add(gap);
        findings.add(SupportMessage.COMPOSITION_GAP.with(values, gap.low(), gap.high()));
      }
    }
  }

  /** Names each pure liquid that was measured over less than the mixtures' range. */
  private void ofNarrowEnds(Reach reach) {
    Interval all = system.main(reach.rows()).temperatures();
    for (Part part : system.parts()) {
      Rows own = reach.rows().in(part);
      if (!own.isEmpty() && fallsShort(own.temperatures(), all)) {
        findings.add(
            SupportMessage.PURE_END_NARROW.with(
                own.get(0).source().words(),
                part.words(),
                own.temperatures().low(),
                own.temperatures().high()));
      }
      if (!own.isEmpty()
          && Pressures.areOneIsobar(own.pressures())
          && !Pressures.areOneIsobar(system.main(reach.rows()).pressures())) {
        findings.add(
            SupportMessage.PURE_END_ON_ISOBAR.with(
                own.get(0).source().words(), part.words(), own.median(Observation::pressure)));
      }
    }
  }

  private boolean fallsShort(Interval own, Interval all) {
    return !own.widened(margin).within(all).equals(all);
  }

  /** The sound speeds are measured for κ_s, so those that have no density beside them matter. */
  private void ofUnmatchedRows(Interval range) {
    Rows sound = system.main(reaches.sound().rows());
    Interval densities = system.main(reaches.density().rows()).temperatures();
    if (fallsShort(densities, sound.temperatures())) {
      findings.add(
          SupportMessage.RANGE_NARROWED.with(
              sound.temperatures().low(),
              sound.temperatures().high(),
              "densities",
              of(system.parts().get(0)),
              densities.low(),
              densities.high()));
    }
    Rows alone =
        sound.where(
            at ->
                densities.within(range).contains(at.temperature())
                    && !reaches
                        .density()
                        .at(at.composition())
                        .temperatures()
                        .widened(margin)
                        .contains(at.temperature()));
    if (!alone.isEmpty()) {
      findings.add(SupportMessage.SOUND_WITHOUT_DENSITY.with(alone.points(), alone.size()));
    }
  }

  /** What all parts lack is said once. */
  private void ofExpansivity() {
    Rows densities = reaches.density().rows();
    List<Part> measured =
        system.parts().stream().filter(part -> !densities.in(part).isEmpty()).toList();
    List<Part> lacking =
        measured.stream()
            .filter(part -> densities.in(part).temperatureCount() < StateConstants.LEAST_ISOTHERMS)
            .toList();
    if (lacking.size() == measured.size()) {
      findings.add(
          SupportMessage.EXPANSIVITY_UNKNOWN.with("", system.main(densities).temperatureCount()));
    } else {
      lacking.forEach(
          part ->
              findings.add(
                  SupportMessage.EXPANSIVITY_UNKNOWN.with(
                      of(part), densities.in(part).temperatureCount())));
    }
  }

  private void ofHeatCapacities(Interval range) {
    Rows heat = reaches.heat().rows();
    if (heat.isEmpty()) {
      findings.add(SupportMessage.HEAT_CAPACITY_UNKNOWN.with(""));
    }
    for (Part part : heat.isEmpty() ? List.<Part>of() : system.parts()) {
      Interval own =
          part.isPure() && system.hasSolvent()
              ? reaches.heat().at(0).temperatures()
              : heat.in(part).temperatures();
      if (!own.widened(StateConstants.SAME_TEMPERATURE).overlaps(range)) {
        if (integrates && !part.isPure() && reaches.idealHeat().width() > 0) {
          findings.add(
              system.hasSolvent()
                  ? SupportMessage.SOLVENT_HEAT_CAPACITY_ASSUMED.with()
                  : SupportMessage.EXCESS_HEAT_CAPACITY_ASSUMED.with(SeriesConstants.USUAL_EXCESS));
        } else if (!reaches.density().rows().in(part).isEmpty()) {
          findings.add(SupportMessage.HEAT_CAPACITY_UNKNOWN.with(of(part)));
        }
      } else if (fallsShort(own, range)) {
        findings.add(SupportMessage.HEAT_CAPACITY_NARROW.with(of(part), own.low(), own.high()));
      }
    }
    List<Double> ends = system.parts().stream().filter(Part::isPure).map(Part::middle).toList();
    boolean measured =
        ends.stream()
            .noneMatch(
                end -> reaches.sound().at(end).isEmpty() || reaches.density().at(end).isEmpty());
    if (ends.size() > 1
        && measured
        && ends.stream()
            .anyMatch(
                end ->
                    reaches.heat().at(end).isEmpty()
                        || reaches.density().at(end).isotherms()
                            < StateConstants.LEAST_ISOTHERMS)) {
      findings.add(SupportMessage.IDEAL_MIXTURE_UNKNOWN.with());
    }
  }

  private void ofMarch(Interval range) {
    Rows sound = reaches.sound().rows();
    Interval all = system.main(sound).temperatures();
    Interval densities = system.main(reaches.density().rows()).temperatures();
    if (fallsShort(range, all.within(densities))) {
      findings.add(
          SupportMessage.RANGE_NARROWED.with(
              all.low(), all.high(), "heat capacities", "", range.low(), range.high()));
    }
    Map<String, DoubleStream.Builder> lacking = new LinkedHashMap<>();
    for (double composition : sound.compositions()) {
      if (reaches.sound().at(composition).isUnderPressure()) {
        reaches
            .lack(composition)
            .ifPresent(
                lack ->
                    lacking
                        .computeIfAbsent(lack, first -> DoubleStream.builder())
                        .add(composition));
      }
    }
    lacking.forEach(
        (lack, where) ->
            findings.add(
                SupportMessage.COMPOSITIONS_NOT_MARCHED.with(
                    system.words(where.build().toArray()), lack)));
  }

  private String of(Part part) {
    return system.isPure() ? "" : " of " + part.words();
  }
}
