package org.sonotherm.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.Cache;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Hull;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.prepare.Support;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.RedlichKister;

/** Chooses the places at which a mixture's Redlich–Kister correlations are fitted. */
final class Correlations {
  private final Binary binary;
  private final Derivation derivation;
  private final DoubleFunction<Slice> slices;
  private final Point origin;

  /** Evenly spaced ones, and the measured ones, which crowd where the curves are steep. */
  private final double[] compositions;

  private final List<Double> isotherms;

  private record Local(MixtureProperty property, Point place) {}

  /** The warnings, the tables and the report each ask for the same ones. */
  private final Cache<Local, Optional<RedlichKister>> local =
      new Cache<>(
          MixtureConstants.MOST_KEPT, at -> fitted(at.property, List.of(at.place), at.place));

  /** The correlations of a derivation's slices. Those of the whole domain have a given origin. */
  Correlations(
      Binary binary,
      Derivation derivation,
      Support support,
      DoubleFunction<Slice> slices,
      Point origin) {
    this.binary = binary;
    this.derivation = derivation;
    this.slices = slices;
    this.origin = origin;
    Rows used =
        binary
            .main(RowFit.used(derivation.rows()))
            .where(at -> at.source() != Source.HEAT_CAPACITY);
    int count = MixtureConstants.CORRELATED_COMPOSITIONS;
    List<Double> measured = Arrays.stream(used.compositions()).boxed().toList();
    this.compositions =
        DoubleStream.concat(
                IntStream.range(0, count).mapToDouble(k -> (k + 0.5) / count),
                spread(measured, count).stream().mapToDouble(x1 -> x1))
            .distinct()
            .filter(x1 -> support.doubt(x1).isEmpty())
            .toArray();
    this.isotherms =
        used
            .where(at -> Hull.temperatures(derivation.domain()).contains(at.temperature()))
            .clusters(Observation::temperature, StateConstants.SAME_TEMPERATURE)
            .stream()
            .map(rows -> rows.median(Observation::temperature))
            .toList();
  }

  /** At most so many of some values, with the first and the last. */
  private static List<Double> spread(List<Double> all, int most) {
    int count = Math.min(all.size(), most);
    return IntStream.range(0, count)
        .mapToObj(k -> all.get(k * (all.size() - 1) / Math.max(1, count - 1)))
        .toList();
  }

  /** The correlation over the whole domain, fitted on measured isotherms. */
  Optional<RedlichKister> overall(MixtureProperty property) {
    boolean oneIsobar = derivation.isobar().isPresent();
    List<Point> places = new ArrayList<>();
    for (double temperature :
        spread(isotherms, (oneIsobar ? 2 : 1) * MixtureConstants.GRID_LINES)) {
      for (double pressure :
          oneIsobar
              ? derivation.isobar().stream().toArray()
              : Chebyshev.nodes(
                  Hull.pressures(derivation.domain(), temperature), MixtureConstants.GRID_LINES)) {
        places.add(new Point(temperature, pressure));
      }
    }
    return fitted(property, places, origin);
  }

  /** That at one place, with constant coefficients. */
  Optional<RedlichKister> at(MixtureProperty property, Point place) {
    return local.apply(new Local(property, place));
  }

  private Optional<RedlichKister> fitted(MixtureProperty property, List<Point> places, Point zero) {
    List<RedlichKisterFit.Value> values = new ArrayList<>();
    for (Point place : property.vanishesWhenPure() ? places : List.<Point>of()) {
      List<RedlichKisterFit.Value> own = new ArrayList<>();
      for (double x1 : compositions) {
        new Estimates(binary, slices, x1, place)
            .excess(property, slices.apply(x1).known(place))
            .ifPresent(
                estimate ->
                    own.add(
                        new RedlichKisterFit.Value(
                            x1, place.temperature(), place.pressure(), estimate)));
      }
      values.addAll(own.size() < MixtureConstants.LEAST_CORRELATED ? List.of() : own);
    }
    return RedlichKisterFit.of(property, values, zero);
  }

  /**
   * A warning for each of the properties that papers correlate, if its equation does not represent
   * it at the lowest pressure.
   */
  List<Finding> findings() {
    List<Point> places =
        spread(isotherms, MixtureConstants.GRID_LINES).stream()
            .map(
                at ->
                    new Point(
                        at, derivation.isobar().orElse(derivation.domain().lowerPressure(at))))
            .toList();
    List<Finding> findings = new ArrayList<>();
    worstMisfit(MixtureProperty.EXCESS_VOLUME, places)
        .ifPresent(one -> findings.add(worded(one, "V_E", 1e6, "cm3/mol")));
    worstMisfit(MixtureProperty.EXCESS_ISENTROPIC_COMPRESSIBILITY, places)
        .map(one -> worded(one, "kappa_s_E", 1e12, "/TPa"))
        .or(
            () ->
                worstMisfit(MixtureProperty.ISENTROPIC_COMPRESSIBILITY_DEVIATION, places)
                    .map(one -> worded(one, "delta_kappa_s", 1e12, "/TPa")))
        .ifPresent(findings::add);
    return findings;
  }

  private Optional<RedlichKister> worstMisfit(MixtureProperty property, List<Point> places) {
    return places.stream()
        .flatMap(place -> at(property, place).stream())
        .filter(one -> !one.representsValues())
        .max(Comparator.comparingDouble(RedlichKister::deviation));
  }

  private static Finding worded(RedlichKister misfit, String name, double factor, String unit) {
    return SupportMessage.CORRELATION_MISFITS.with(
        misfit.terms().size(),
        name,
        factor * misfit.deviation(),
        unit,
        misfit.origin().temperature());
  }
}
