package org.sonotherm.report.internal.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sonotherm.compare.Deviation;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.text.Words;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.report.internal.plot.Pen;
import org.sonotherm.report.internal.plot.Plot;
import org.sonotherm.report.internal.plot.Series.Style;
import org.sonotherm.report.internal.plot.Xy;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.Compared;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.PropertyTable.Row;

/**
 * Other laboratories' excess properties beside the result. Each of their densities or sound speeds
 * takes the place of the derived one, after the line between their own pure liquids' deviations is
 * taken off, so that their calibration cancels as it does in their own excess properties.
 */
final class OtherLaboratories {
  /** One of their values, with the result at its state. */
  private record Other(String source, Row row, double ratio) {
    double x1() {
      return CompositionFigures.x1(row);
    }

    /** Their states to the nearest half kelvin and megapascal. */
    List<Long> state() {
      return List.of(
          Math.round(2 * row.point().temperature()), Math.round(row.point().pressure() / 1e6));
    }
  }

  private final Outcome outcome;
  private final CompositionFigures own;

  OtherLaboratories(Outcome outcome, CompositionFigures own) {
    this.outcome = outcome;
    this.own = own;
  }

  /**
   * For the volume and the compressibility, the curves where most data lie, and all differences.
   */
  List<Figure> figures() {
    List<Figure> figures =
        new ArrayList<>(figures(MixtureProperty.EXCESS_VOLUME, Quantity.DENSITY));
    List<Figure> excess =
        figures(MixtureProperty.EXCESS_ISENTROPIC_COMPRESSIBILITY, Quantity.SOUND_SPEED);
    figures.addAll(
        excess.isEmpty()
            ? figures(MixtureProperty.ISENTROPIC_COMPRESSIBILITY_DEVIATION, Quantity.SOUND_SPEED)
            : excess);
    return figures;
  }

  private List<Figure> figures(MixtureProperty property, Quantity quantity) {
    List<Other> all = calibrated(quantity).stream().filter(one -> one.row.has(property)).toList();
    if (all.isEmpty()) {
      return List.of();
    }
    Symbol symbol = Symbols.scaled(property);
    List<Other> most =
        Collections.max(grouped(all, Other::state), Comparator.comparingInt(List::size));
    Point state = most.get(0).row.point();
    Plot curves = new Plot(Symbols.MOLE_FRACTION.axis(), symbol.axis());
    own.draw(
        curves,
        property,
        own.curve(state).stream().filter(row -> row.has(property)).toList(),
        "this work",
        Pen.BAND);
    draw(
        curves, most, one -> symbol.factor() * one.row.value(property) + difference(property, one));

    Plot differences =
        new Plot(Symbols.MOLE_FRACTION.axis(), "other − this work, " + symbol.axis());
    SortedMap<Double, Double> band = new TreeMap<>();
    own.curve(state).stream()
        .filter(row -> row.has(property))
        .forEach(
            row ->
                band.put(CompositionFigures.x1(row), CompositionFigures.halfWidth(row, property)));
    differences.add("±2u", Style.AREA, Pen.BAND, Band.outline(band)).aroundZero(0);
    draw(differences, all, one -> difference(property, one));
    String where = Words.kelvin(state.temperature()) + " and " + Words.megapascal(state.pressure());
    return List.of(
        Figure.of(
            "mixture-others-" + symbol.name(),
            symbol.words() + " beside other measurements, at " + where,
            "The band is ±2u of this work alone. Each point is counted from its own source's pure liquids, if that has both.",
            curves),
        Figure.of(
            "mixture-others-difference-" + symbol.name(),
            "differences of other measurements from this " + symbol.words(),
            "All temperatures and pressures are drawn. The band is ±2u of this work at "
                + where
                + ".",
            differences));
  }

  private void draw(Plot plot, List<Other> points, ToDoubleFunction<Other> height) {
    Sources sources = new Sources(outcome.provenance());
    points.forEach(
        one -> sources.add(one.source, List.of(new Xy(one.x1(), height.applyAsDouble(one)))));
    sources.draw(plot);
  }

  /** In the unit of the figures. */
  private double difference(MixtureProperty property, Other one) {
    return Symbols.scaled(property).factor() * own.change(property, one.row, one.ratio);
  }

  /** The mixtures' values of one quantity. */
  private List<Other> calibrated(Quantity quantity) {
    List<Other> all = new ArrayList<>();
    for (Compared one : outcome.comparisons()) {
      List<Deviation> deviations = one.comparison().deviations();
      for (int k = 0; k < deviations.size() && one.comparison().quantity() == quantity; k++) {
        all.add(
            new Other(
                outcome.provenance().label(one.comparison().name()),
                one.rows().get(k),
                deviations.get(k).reference() / deviations.get(k).derived()));
      }
    }
    List<Other> mixtures = new ArrayList<>();
    for (List<Other> series : grouped(all, one -> List.of(one.source, one.state()))) {
      OptionalDouble first =
          series.stream().filter(one -> one.x1() == 1).mapToDouble(Other::ratio).average();
      OptionalDouble second =
          series.stream().filter(one -> one.x1() == 0).mapToDouble(Other::ratio).average();
      for (Other one : series) {
        double line =
            first.isPresent() && second.isPresent()
                ? second.getAsDouble()
                    + volumeFraction(one) * (first.getAsDouble() - second.getAsDouble())
                : 1;
        if (one.x1() > 0 && one.x1() < 1) {
          mixtures.add(new Other(one.source, one.row, one.ratio / line));
        }
      }
    }
    return mixtures;
  }

  /** The ideal mixture weights its pure liquids' relative errors by their volumes. */
  private double volumeFraction(Other one) {
    DoubleUnaryOperator volume =
        end -> {
          Mixture mixture = outcome.mixture().orElseThrow();
          Point at = one.row.point();
          LiquidState pure = mixture.liquid(end).at(at.temperature(), at.pressure());
          return mixture.molarMass(end) / pure.density();
        };
    if (!one.row.has(MixtureProperty.EXCESS_VOLUME)) {
      return one.x1();
    }
    double first = one.x1() * volume.applyAsDouble(1);
    return first / (first + (1 - one.x1()) * volume.applyAsDouble(0));
  }

  private static Collection<List<Other>> grouped(List<Other> all, Function<Other, Object> key) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
