package org.sonotherm.report.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sonotherm.compare.Deviation;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.report.internal.figure.Curves.Sample;
import org.sonotherm.report.internal.plot.Pen;
import org.sonotherm.report.internal.plot.Plot;
import org.sonotherm.report.internal.plot.Series.Style;
import org.sonotherm.report.internal.plot.Xy;
import org.sonotherm.report.internal.table.CompositionRange;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.Compared;
import org.sonotherm.study.outcome.Outcome;

/** Relative deviations against pressure, with the uncertainty of the derived values as a band. */
final class DeviationFigures {

  /** A band far wider than the deviations is cut off, so that they can still be read. */
  private static final double WIDEST_BAND = 2.5;

  private static final int MOST_POINTS = 20_000;

  private DeviationFigures() {}

  /** One figure for each property against an equation, and one against all measurements. */
  static List<Figure> of(Outcome outcome) {
    return figures(
        outcome, outcome.comparisons(), one -> one.equation() ? "deviation-" : "comparison-");
  }

  /** One for each property against the other method. */
  static List<Figure> crossCheck(Outcome outcome) {
    return figures(outcome, outcome.crossCheck(), one -> "cross-check-");
  }

  private static List<Figure> figures(
      Outcome outcome, List<Compared> all, Function<Compared, String> prefix) {
    Map<String, List<Compared>> groups = new LinkedHashMap<>();
    for (Compared one : all) {
      if (!one.rows().isEmpty()) {
        String name = prefix.apply(one) + one.comparison().quantity().symbol();
        groups.computeIfAbsent(name, first -> new ArrayList<>()).add(one);
      }
    }
    return groups.entrySet().stream()
        .map(it -> figure(it.getKey(), outcome, it.getValue()))
        .toList();
  }

  /** Of more points than a figure can show, a seeded sample and the two extremes. */
  private static int[] shown(List<Deviation> all) {
    if (all.size() <= MOST_POINTS) {
      return IntStream.range(0, all.size()).toArray();
    }
    Comparator<Integer> size = Comparator.comparingDouble(i -> all.get(i).relative());
    return IntStream.concat(
            new SplittableRandom(1).ints(MOST_POINTS, 0, all.size()),
            IntStream.of(
                IntStream.range(0, all.size()).boxed().min(size).orElseThrow(),
                IntStream.range(0, all.size()).boxed().max(size).orElseThrow()))
        .toArray();
  }

  /** On one isobar the deviations are drawn against temperature, or against the composition. */
  private static Figure alongIsobar(String name, Outcome outcome, List<Compared> group) {
    Symbol symbol = Symbols.of(group.get(0).comparison().quantity());
    Plot plot =
        new Plot(
            CompositionRange.of(outcome).stream()
                .findFirst()
                .map(CompositionRange::amount)
                .orElse(Symbols.TEMPERATURE)
                .axis(),
            symbol.deviationAxis());
    Sources sources = new Sources(outcome.provenance());
    SortedMap<Double, Double> widths = new TreeMap<>();
    for (Compared one : group) {
      List<Deviation> deviations = one.comparison().deviations();
      List<Xy> places = new ArrayList<>();
      for (int index : shown(deviations)) {
        Deviation deviation = deviations.get(index);
        double abscissa =
            one.rows()
                .get(index)
                .concentration()
                .map(Concentration::amount)
                .orElse(deviation.point().temperature());
        places.add(new Xy(abscissa, 100 * deviation.relative()));
        widths.merge(abscissa, 200 * one.uncertainty(index), Math::max);
      }
      sources.add(one.comparison().name(), places);
    }
    plot.add("±2u", Style.AREA, Pen.BAND, Band.outline(widths)).aroundZero(0);
    sources.draw(plot);
    return Figure.of(
        name,
        "deviation of the derived " + symbol.words(),
        "Δ is the derived value less the other. The band is ±2u of the derived values alone.",
        plot);
  }

  private static Figure figure(String name, Outcome outcome, List<Compared> group) {
    if (outcome.liquid().isobar().isPresent()) {
      return alongIsobar(name, outcome, group);
    }
    Compared first = group.get(0);
    Symbol symbol = Symbols.of(first.comparison().quantity());
    Plot plot = new Plot(Symbols.PRESSURE.axis(), symbol.deviationAxis());
    List<Sample> uncertainties = new ArrayList<>();
    List<Sample> doubted = new ArrayList<>();
    List<List<Sample>> sets = new ArrayList<>();
    for (Compared one : group) {
      List<Sample> samples = new ArrayList<>();
      List<Deviation> deviations = one.comparison().deviations();
      for (int index : shown(deviations)) {
        Deviation deviation = deviations.get(index);
        samples.add(new Sample(deviation.point(), 100 * deviation.relative()));
        uncertainties.add(new Sample(deviation.point(), 200 * one.uncertainty(index)));
        if (one.rows().get(index).doubted()) {
          doubted.add(samples.get(samples.size() - 1));
        }
      }
      sets.add(samples);
    }
    Band.draw(plot, Curves.sort(outcome, uncertainties));
    double largest = largest(sets.stream().flatMap(List::stream).toList());
    // Enough of the band stays in view to show that it has an edge.
    double narrowest = uncertainties.stream().mapToDouble(Sample::value).min().orElse(0);
    plot.aroundZero(
        Math.min(largest(uncertainties), Math.max(WIDEST_BAND * largest, 1.2 * narrowest)));
    if (group.size() == 1) {
      Curves.draw(plot, outcome, sets.get(0), first.equation() ? Style.JOINED : Style.MARKERS);
    } else {
      Sources sources = new Sources(outcome.provenance());
      for (int i = 0; i < group.size(); i++) {
        sources.add(group.get(i).comparison().name(), Curves.byPressure(sets.get(i)));
      }
      sources.draw(plot);
    }
    plot.markers("unreliable", Pen.RING, Curves.byPressure(doubted));
    String source =
        group.size() == 1
            ? outcome.provenance().label(first.comparison().name())
            : "other measurements";
    return Figure.of(
        name,
        "deviation of the derived " + symbol.words() + " from " + source,
        "Δ is the derived value less the other. The band is ±2u of the derived values alone: dark"
            + " for the smallest u at a pressure, light for the largest."
            + (group.stream().anyMatch(one -> one.rows().size() > MOST_POINTS)
                ? " A sample of the points is drawn, with the extremes."
                : ""),
        plot);
  }

  private static double largest(List<Sample> samples) {
    return samples.stream().mapToDouble(sample -> Math.abs(sample.value())).max().orElse(0);
  }
}
