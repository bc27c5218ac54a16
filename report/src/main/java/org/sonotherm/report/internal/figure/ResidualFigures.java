package org.sonotherm.report.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sonotherm.compare.Comparison;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.report.internal.figure.Curves.Sample;
import org.sonotherm.report.internal.plot.Pen;
import org.sonotherm.report.internal.plot.Plot;
import org.sonotherm.report.internal.plot.Series.Style;
import org.sonotherm.report.internal.plot.Xy;
import org.sonotherm.report.internal.table.CompositionRange;
import org.sonotherm.report.internal.table.Residuals;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.settings.Method;
import org.sonotherm.study.Request;
import org.sonotherm.study.outcome.Outcome;

/** The measurements less the functions fitted to them, with those that were left out marked. */
final class ResidualFigures {
  /** Points left out beyond so many times the other residuals are drawn at that height. */
  private static final double OFF_SCALE = 1.5;

  /** A measurement and its residual in per cent, which is infinite where nothing is fitted. */
  private record Entry(Measurement point, Point state, double residual) {}

  private final Outcome outcome;
  private final Quantity quantity;
  private final List<DataSetFit> fits;

  private ResidualFigures(Outcome outcome, Quantity quantity) {
    this.outcome = outcome;
    this.quantity = quantity;
    this.fits =
        outcome.diagnostics().fits().stream()
            .filter(fit -> fit.quantity() == quantity)
            .filter(fit -> !Residuals.fitted(fit, DataSetFit.Use.USED).isEmpty())
            .toList();
  }

  static List<Figure> of(Outcome outcome) {
    List<Figure> figures = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      ResidualFigures one = new ResidualFigures(outcome, quantity);
      if (one.fits.isEmpty() || outcome.provenance().exact()) {
        continue;
      }
      CompositionRange.of(outcome).stream()
          .limit(1)
          .forEach(
              range ->
                  figures.add(
                      one.figure(range.amount(), at -> one.concentration(at.point()).amount())));
      if (outcome.liquid().isobar().isEmpty()
          && (quantity == Quantity.SOUND_SPEED || one.spansPressure())) {
        figures.add(one.figure(Symbols.PRESSURE, at -> at.state().pressure() / 1e6));
      }
      figures.add(one.figure(Symbols.TEMPERATURE, at -> at.state().temperature()));
    }
    return figures;
  }

  private boolean spansPressure() {
    Domain domain = outcome.liquid().domain();
    return outcome.liquid().diagnostics().method() == Method.FIT
        && fits.stream()
            .flatMap(fit -> entries(fit, DataSetFit.Use.USED).stream())
            .map(Entry::state)
            .anyMatch(
                at ->
                    Math.abs(at.pressure() - domain.lowerPressure(at.temperature()))
                        > domain.maxPressure() / 10);
  }

  private Figure figure(Symbol across, ToDoubleFunction<Entry> x) {
    Function<Entry, Xy> place = entry -> new Xy(x.applyAsDouble(entry), entry.residual());
    Symbol symbol = Symbols.of(quantity);
    Plot plot = new Plot(across.axis(), symbol.deviationAxis());
    Sources sources = new Sources(outcome.provenance());
    double reach = 0;
    for (DataSetFit fit : fits) {
      List<Entry> used = entries(fit, DataSetFit.Use.USED);

      for (Entry entry : used) {
        reach = Math.max(reach, Math.abs(entry.residual()));
        target(plot, place.apply(entry), entry, "");
      }
      if (across.equals(Symbols.PRESSURE) && fits.size() == 1) {
        List<Sample> samples = used.stream().map(it -> new Sample(it.state, it.residual)).toList();
        Curves.draw(plot, outcome, samples, Style.MARKERS);
      } else {
        sources.add(fit.name(), used.stream().map(place).toList());
      }
    }
    sources.draw(plot);
    plot.aroundZero(reach);
    Interval scale = new Interval(-OFF_SCALE * reach, OFF_SCALE * reach);
    Function<Entry, Xy> held = place.andThen(at -> new Xy(at.x(), scale.clamp(at.y())));
    List<Entry> outliers =
        fits.stream().flatMap(fit -> entries(fit, DataSetFit.Use.OUTLIER).stream()).toList();
    List<Entry> byHand = leftOutByHand();
    omitted(plot, "outlier", Pen.CROSS, outliers, held);
    omitted(plot, "left out by hand", Pen.STRUCK, byHand, held);
    return Figure.of(
        "residual-" + quantity.symbol() + "-" + across.name(),
        "residuals of the " + symbol.words(),
        "Δ is the measured value less the fitted one."
            + (outliers.isEmpty() && byHand.isEmpty()
                ? ""
                : " A point left out is drawn at the edge if it lies beyond the scale or the domain."),
        plot);
  }

  private void omitted(
      Plot plot, String why, Pen pen, List<Entry> entries, Function<Entry, Xy> place) {
    plot.markers(why, pen, entries.stream().map(place).toList());
    entries.forEach(entry -> target(plot, place.apply(entry), entry, ", " + why));
  }

  /** Names a point as the setting leave-out does, so that the page can leave it out on a click. */
  private void target(Plot plot, Xy place, Entry entry, String remark) {
    Origin origin = entry.point().origin();
    if (!origin.file().isEmpty()) {
      plot.target(
          place, Request.rowName(origin, quantity), () -> origin + ": " + describe(entry) + remark);
    }
  }

  private String describe(Entry entry) {
    Symbol symbol = Symbols.of(quantity);

    return Numbers.significant(entry.point().value(), 8)
        + (" " + symbol.unit() + " at " + Numbers.significant(entry.state().temperature(), 7))
        + (" K and " + Numbers.significant(entry.state().pressure() / 1e6, 6) + " MPa")
        + (Double.isFinite(entry.residual())
            ? ", residual " + Numbers.significant(entry.residual(), 2) + " %"
            : "");
  }

  private List<Entry> entries(DataSetFit fit, DataSetFit.Use use) {
    return Residuals.fitted(fit, use).stream()
        .map(it -> new Entry(it.point(), state(it.point()), 100 * Residuals.relative(it)))
        .toList();
  }

  private List<Entry> leftOutByHand() {
    Optional<Property> property = Comparison.property(quantity);
    List<Entry> entries = new ArrayList<>();
    for (DataSet set : outcome.leftOut()) {
      for (Measurement point : set.quantity() == quantity ? set.points() : List.<Measurement>of()) {
        Point at = state(point);
        Liquid liquid =
            outcome
                .system()
                .flatMap(it -> it.liquid(concentration(point)))
                .orElse(outcome.liquid());
        double residual = Double.POSITIVE_INFINITY;
        if (property.isPresent()
            && liquid.coverage(at.temperature(), at.pressure()) == Liquid.Coverage.INSIDE
            && liquid.at(at.temperature(), at.pressure()).has(property.get())) {
          double derived = liquid.at(at.temperature(), at.pressure()).value(property.get());
          residual = 100 * (point.value() / derived - 1);
        }
        entries.add(new Entry(point, at, residual));
      }
    }
    return entries;
  }

  private Concentration concentration(Measurement point) {
    return outcome.provenance().concentration(point).orElseThrow();
  }

  private Point state(Measurement point) {
    return DomainFigure.state(outcome, point);
  }
}
