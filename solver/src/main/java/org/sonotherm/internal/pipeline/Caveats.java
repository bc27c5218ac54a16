package org.sonotherm.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Hull;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;

/** What a result says about the data that it came from. */
final class Caveats {
  private Caveats() {}

  /** Warnings about data sets that state no uncertainty, or scatter more than they should. */
  static List<Finding> ofData(Screening data, List<RowFit> fits, boolean withUncertainty) {
    if (data.assumptions().exact()) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    List<String> unstated = new ArrayList<>();
    Rows all = RowFit.used(fits);
    Map<Source, Long> counts =
        all.stream().collect(Collectors.groupingBy(Observation::source, Collectors.counting()));
    for (List<RowFit> own : RowFit.byInstrument(fits)) {
      Rows used = RowFit.used(own);
      if (used.isEmpty()) {
        continue;
      }
      Source source = used.get(0).source();
      double largest = Interval.spanning(used, Observation::stated).high();
      double scatter = RowFit.scatter(own);
      if (withUncertainty && largest == 0) {
        unstated.add(used.symbol() + " in " + used.names());
        if (counts.getOrDefault(source, 0L) < CheckConstants.LEAST_FOR_SCATTER) {
          findings.add(
              Message.SCATTER_FROM_FEW_POINTS.with(used.names(), used.size(), used.symbol()));
        }
      }
      if (scatter > CheckConstants.IMPLAUSIBLE_SCATTER && source != Source.HEAT_CAPACITY) {
        findings.add(Message.SCATTER_IMPLAUSIBLE.with(used.names(), used.symbol(), scatter));
      } else if (largest > 0 && scatter > CheckConstants.UNDERSTATED * largest) {
        findings.add(Message.SCATTER_ABOVE_STATED.with(used.names(), used.symbol(), scatter));
      }
    }
    if (!unstated.isEmpty()) {
      int named = Math.min(unstated.size(), CheckConstants.MOST_NAMED);
      String more = named < unstated.size() ? " and " + (unstated.size() - named) + " more" : "";
      findings.add(
          Message.UNCERTAINTY_NOT_STATED.with(
              String.join(", ", unstated.subList(0, named)) + more));
    }
    if (withUncertainty && data.assumptions().stated().drift() != 1) {
      findings.add(Message.DRIFT_SCALED.with(data.assumptions().stated().drift()));
    }
    Rows densities = all.from(Source.DENSITY);
    if (densities.size() == StateConstants.LEAST_ISOTHERMS
        && densities.temperatureCount() == densities.size()) {
      findings.add(Message.DENSITIES_UNCHECKED.with(densities.points()));
    }
    if (!data.system().isPure() && all.stream().allMatch(at -> at.compositionUncertainty() == 0)) {
      findings.add(
          SupportMessage.COMPOSITION_UNCERTAINTY_NOT_STATED.with(
              data.system().hasSolvent() ? "m" : "x1"));
    }
    return findings;
  }

  /**
   * A wrong unit of pressure or of heat capacity leaves each value possible, but not all at once.
   * That is looked for in one state of each part, near the lowest pressure.
   */
  static Optional<Finding> ofPlausibility(
      Screening data, Domain domain, DoubleFunction<Solution> solutions) {
    double temperature = data.support().heatCapacityRange(domain).at(0.5);
    double pressure = Hull.pressures(domain, temperature).at(0.05);
    Rows sound = data.given().from(Source.SOUND);
    return data.system().parts().stream()
        .map(part -> solutions.apply(sound.nearest(part.middle()).get(0).composition()))
        .flatMap(
            solution ->
                solution
                    .field()
                    .at(temperature, pressure)
                    .flatMap(
                        state ->
                            implausible(
                                state, solution.known().apply(new Point(temperature, pressure))))
                    .stream())
        .findFirst();
  }

  private static Optional<Finding> implausible(BaseState state, Set<Property> known) {
    double perVolume = state.density() * state.cp();
    if (known.contains(Property.ISOBARIC_HEAT_CAPACITY)
        && known.contains(Property.ISENTROPIC_COMPRESSIBILITY)
        && state.soundSpeed() > CheckConstants.DENSE_SOUND_SPEED
        && perVolume < CheckConstants.LEAST_HEAT_CAPACITY_PER_VOLUME) {
      return Optional.of(Message.HEAT_CAPACITY_IMPLAUSIBLE.with(perVolume / 1e6));
    }
    return known.contains(Property.NONLINEARITY)
            && !CheckConstants.NONLINEARITY.contains(state.nonlinearity())
        ? Optional.of(Message.NONLINEARITY_IMPLAUSIBLE.with(state.nonlinearity()))
        : Optional.empty();
  }
}
