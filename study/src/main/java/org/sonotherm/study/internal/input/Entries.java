package org.sonotherm.study.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sonotherm.Inversion;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.Citation;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem.Place;
import org.sonotherm.mixture.Sample;
import org.sonotherm.study.option.OptionValue;

/**
 * Turns the entries that were read of a mixture or a solution into samples, and into the places of
 * its table.
 */
record Entries(InputData data, List<BinaryData.Entry> all) {
  /** The rows that the user has not left out, each with its instrument. */
  List<Sample> measured() {
    Function<BinaryData.Entry, String> instruments = instruments();
    List<Sample> samples = new ArrayList<>();
    for (BinaryData.Entry entry : all) {
      entry.citation().ifPresent(work -> data.credits.cite(work.text()));
      String instrument = instruments.apply(entry);
      double uncertainty =
          data.plan
              .compositions()
              .orElseThrow()
              .uncertainty()
              .orElse(entry.x1Uncertainty().orElse(0));
      kept(entry)
          .forEach(one -> samples.add(one.measuredWith(instrument).withX1Uncertainty(uncertainty)));
    }
    return samples;
  }

  /**
   * Names each entry's instrument. ThermoML files a paper's pure liquids as sets of their own,
   * though the instrument is one. But a paper that has the mixtures' sound speeds both in a set at
   * one pressure and in a set under pressure used two.
   */
  private Function<BinaryData.Entry, String> instruments() {
    Map<String, List<BinaryData.Entry>> sound =
        all.stream()
            .filter(it -> it.dataSet().quantity() == Quantity.SOUND_SPEED)
            .collect(Collectors.groupingBy(BinaryData.Entry::series));
    Set<String> compressed =
        sound.keySet().stream()
            .filter(
                series ->
                    !Inversion.of(
                            sound.getOrDefault(series, List.of()).stream()
                                .map(BinaryData.Entry::dataSet)
                                .toList(),
                            List.of())
                        .isOnOneIsobar())
            .collect(Collectors.toSet());
    Map<String, String> labels = new HashMap<>();
    Map<Optional<Citation>, Set<Boolean>> kinds = new HashMap<>();
    sound.values().stream()
        .flatMap(List::stream)
        .filter(it -> data.isMixed(it.x1()))
        .forEach(
            it ->
                kinds
                    .computeIfAbsent(it.citation(), first -> new HashSet<>())
                    .add(compressed.contains(it.series())));
    return entry -> {
      if (entry.citation().isEmpty()) {
        return entry.series();
      }
      String label =
          labels.computeIfAbsent(
              entry.citation().get().text(),
              work -> distinct(entry.citation().get().label(), labels));
      boolean second =
          entry.dataSet().quantity() == Quantity.SOUND_SPEED
              && kinds.getOrDefault(entry.citation(), Set.of()).size() > 1
              && compressed.contains(entry.series());
      return second ? label + ", under pressure" : label;
    };
  }

  /** Measurements to compare with, each under the name of its table or data set. */
  List<Sample> compared() {
    List<Sample> samples = new ArrayList<>();
    for (BinaryData.Entry entry : all) {
      entry.citation().ifPresent(work -> data.credits.label(entry.series(), work.label()));
      kept(entry).forEach(one -> samples.add(one.measuredWith(entry.series())));
    }
    return samples;
  }

  /** Records the composition of an entry's rows, and gives those that the user has not left out. */
  private List<Sample> kept(BinaryData.Entry entry) {
    entry
        .dataSet()
        .points()
        .forEach(point -> data.concentrations.put(point, entry.concentration()));
    return data.byHand.from(List.of(entry.dataSet())).stream()
        .map(set -> Sample.of(entry.concentration(), set))
        .toList();
  }

  private static String distinct(String label, Map<String, String> taken) {
    return taken.containsValue(label) ? label + " (" + (taken.size() + 1) + ")" : label;
  }

  /**
   * By default the mixtures' sound speeds in the files' order, and the pure liquids' among them.
   */
  List<Place> places() {
    List<Place> measured = measuredPlaces();
    List<Point> grid = data.grid();
    List<Double> amounts = data.plan.compositions().orElseThrow().amounts();
    if (grid.isEmpty() && amounts.isEmpty()) {
      return measured;
    }
    List<Point> points =
        grid.isEmpty()
            ? measured.stream()
                .filter(at -> data.isMixed(at.concentration().amount()))
                .map(at -> new Point(at.temperature(), at.pressure()))
                .distinct()
                .toList()
            : grid;
    List<Concentration> compositions =
        amounts.isEmpty()
            ? measured.stream()
                .map(Place::concentration)
                .distinct()
                .sorted(
                    Comparator.comparingDouble(Concentration::cosolvent)
                        .thenComparingDouble(Concentration::amount))
                .toList()
            : cosolvents().stream()
                .flatMap(
                    solvent -> amounts.stream().map(amount -> new Concentration(amount, solvent)))
                .toList();
    OptionValue.requireFew(
        "The grid of compositions, temperatures and pressures",
        (double) points.size() * compositions.size());
    return compositions.stream()
        .flatMap(own -> points.stream().map(at -> new Place(own, at.temperature(), at.pressure())))
        .toList();
  }

  /** The solvents that have solutions, rising. A binary has the one that is zero. */
  List<Double> cosolvents() {
    return all.stream()
        .filter(it -> data.isMixed(it.x1()))
        .map(it -> it.concentration().cosolvent())
        .distinct()
        .sorted()
        .toList();
  }

  private List<Place> measuredPlaces() {
    List<BinaryData.Entry> sound =
        all.stream().filter(it -> it.dataSet().quantity() == Quantity.SOUND_SPEED).toList();
    Set<String> ofMixtures =
        sound.stream()
            .filter(it -> data.isMixed(it.x1()))
            .map(BinaryData.Entry::series)
            .collect(Collectors.toSet());
    List<Measurement> rows =
        sound.stream()
            .filter(it -> ofMixtures.contains(it.series()))
            .flatMap(it -> it.dataSet().points().stream())
            .filter(row -> row.pressure().isPresent())
            .toList();
    List<String> files = rows.stream().map(row -> row.origin().file()).distinct().toList();
    return rows.stream()
        .sorted(
            Comparator.<Measurement>comparingInt(row -> files.indexOf(row.origin().file()))
                .thenComparingInt(row -> row.origin().line()))
        .map(
            row ->
                new Place(
                    data.concentration(row).orElseThrow(),
                    row.temperature(),
                    row.pressure().orElseThrow()))
        .toList();
  }
}
