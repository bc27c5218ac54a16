package org.sonotherm.cli.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sonotherm.cli.report.Curves.Sample;
import org.sonotherm.cli.report.plot.Pen;
import org.sonotherm.cli.report.plot.Plot;
import org.sonotherm.cli.report.plot.Series.Style;
import org.sonotherm.cli.report.plot.Xy;
import org.sonotherm.compare.Deviation;
import org.sonotherm.data.Quantity;

/** Relative deviations against pressure, with the uncertainty of the derived values as a band. */
final class DeviationFigures {
  private static final int BAND_STEPS = 20;

  /** A band far wider than the deviations is cut off, so that they can still be read. */
  private static final double WIDEST_BAND = 2.5;

  private DeviationFigures() {}

  static String name(Quantity quantity, boolean equation) {
    return (equation ? "deviation-" : "comparison-") + quantity.symbol();
  }

  static List<Figure> of(Outcome outcome) {
    Map<String, List<Compared>> groups = new LinkedHashMap<>();
    for (Compared one : outcome.comparisons()) {
      if (!one.rows().isEmpty()) {
        String name = name(one.comparison().quantity(), one.equation());
        groups.computeIfAbsent(name, first -> new ArrayList<>()).add(one);
      }
    }
    return groups.values().stream().map(group -> figure(outcome, group)).toList();
  }

  private static Figure figure(Outcome outcome, List<Compared> group) {
    Compared first = group.get(0);
    Symbols.Symbol symbol = Symbols.of(first.comparison().quantity());
    Plot plot = new Plot(Symbols.PRESSURE, Symbols.deviation(symbol.symbol()));
    List<Sample> uncertainties = new ArrayList<>();
    List<Sample> doubted = new ArrayList<>();
    List<List<Sample>> sets = new ArrayList<>();
    for (Compared one : group) {
      List<Sample> samples = new ArrayList<>();
      for (Deviation deviation : one.comparison().deviations()) {
        int index = samples.size();
        samples.add(new Sample(deviation.point(), 100 * deviation.relative()));
        uncertainties.add(new Sample(deviation.point(), 200 * one.uncertainty(index)));
        if (one.rows().get(index).doubt().isPresent()) {
          doubted.add(samples.get(index));
        }
      }
      sets.add(samples);
    }
    drawBand(plot, uncertainties, largest(sets.stream().flatMap(List::stream).toList()));
    if (group.size() == 1) {
      Curves.draw(plot, outcome, sets.get(0), first.equation() ? Style.JOINED : Style.MARKERS);
    } else {
      for (int i = 0; i < group.size(); i++) {
        plot.add(
            group.get(i).comparison().name(),
            Style.MARKERS,
            Pen.of(i),
            Curves.byPressure(sets.get(i)));
      }
    }
    plot.add("unreliable", Style.MARKERS, Pen.RING, Curves.byPressure(doubted));
    String source = group.size() == 1 ? first.comparison().name() : "other measurements";
    return Figure.of(
        name(first.comparison().quantity(), first.equation()),
        "deviation of the derived " + symbol.words() + " from " + source,
        "Δ is the derived value less the other. The band is ±2u of the derived values alone: dark"
            + " for the smallest u at a pressure, light for the largest.",
        plot);
  }

  private static void drawBand(Plot plot, List<Sample> uncertainties, double largestDeviation) {
    List<Xy> sorted = Curves.byPressure(uncertainties);
    double from = sorted.get(0).x();
    double step = (sorted.get(sorted.size() - 1).x() - from) / BAND_STEPS;
    Map<Long, List<Xy>> steps = new TreeMap<>();
    for (Xy at : sorted) {
      long index = step > 0 ? Math.round((at.x() - from) / step) : 0;
      steps.computeIfAbsent(index, first -> new ArrayList<>()).add(at);
    }
    Comparator<Xy> width = Comparator.comparingDouble(Xy::y);
    for (Comparator<Xy> order : List.of(width, width.reversed())) {
      List<Xy> outline = new ArrayList<>();
      for (List<Xy> one : steps.values()) {
        double half = Collections.max(one, order).y();
        double pressure = one.get(outline.isEmpty() ? 0 : one.size() - 1).x();
        outline.add(new Xy(pressure, half));
        outline.add(0, new Xy(pressure, -half));
      }
      plot.addClipped(order.equals(width) ? "±2u" : "", Style.AREA, Pen.of(7), outline);
    }
    plot.aroundZero(Math.min(largest(uncertainties), WIDEST_BAND * largestDeviation));
  }

  private static double largest(List<Sample> samples) {
    return samples.stream().mapToDouble(sample -> Math.abs(sample.value())).max().orElse(0);
  }
}
