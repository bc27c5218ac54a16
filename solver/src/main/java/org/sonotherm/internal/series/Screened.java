package org.sonotherm.internal.series;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.estimation.MixedModel.Row;
import org.sonotherm.internal.estimation.OutlierScreen;
import org.sonotherm.internal.estimation.OutlierScreen.Block;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.internal.numerics.Vectors;

/**
 * Data sets of one quantity after the search for gross outliers.
 *
 * @param regression the fit to what is left of them
 * @param outliers what was found
 * @param discordantEnds the pure liquids that a system's mixtures contradict. They stay in the fit,
 *     since an end that is extrapolated may be further off than one that is impure
 */
public record Screened(Regression regression, List<Outlier> outliers, List<End> discordantEnds) {
  /** What is wrong together. */
  public enum Extent {
    POINT,
    SET,
    SAMPLE,
    ISOTHERM,
    ISOBAR,
    SOLVENT
  }

  /** Rows that the others contradict. */
  public record Outlier(Extent extent, Rows rows) {}

  /** All rows of a pure liquid, and their mean relative miss from the fit to the others. */
  public record End(Rows rows, double miss) {}

  /** Screens one or more sets, against the most probable of some expansions. */
  public static Screened of(List<Expansion> candidates, List<ObservedSet> sets) {
    SeriesDesign design = Regression.of(candidates, sets).design;
    Function<Row, Observation> at = row -> sets.get(row.group()).observations().get(row.index());
    // Where the liquid is soft, errors in T and p and the series' own all grow with the
    // compressibility, by up to its square.
    double usual = ObservedSet.pooled(sets).median(design::softness);
    ToDoubleFunction<Row> tolerance =
        row ->
            sets.get(row.group())
                .apparatus()
                .grossMiss(
                    at.apply(row),
                    Math.exp(2 * Math.max(0, design.softness(at.apply(row)) - usual)),
                    design.ofComposition(at.apply(row)));
    Map<Extent, List<Block>> partitions = new Partitions(design, at, tolerance).all();
    List<Row> all =
        IntStream.range(0, sets.size()).boxed().flatMap(g -> rows(sets, g).stream()).toList();
    // A point that is on no isotherm may have a slipped temperature.
    List<Row> isolated =
        all.stream()
            .filter(row -> sets.get(row.group()).apparatus().isOffIsotherms(at.apply(row)))
            .toList();
    OutlierScreen screen = new OutlierScreen(design.model(), tolerance);
    OutlierScreen.Result result = screen.run(isolated, List.copyOf(partitions.values()));
    PureEnds ends = new PureEnds(design, all, screen, result, tolerance);
    // Solutions lie so near their solvent that it can be left out like any other sample.
    boolean oneEnd = design.expansion.basis().ends().length == 1;
    List<End> discordant = oneEnd ? List.of() : ends.discordant();
    if (result.rows().isEmpty() && discordant.equals(ends.discordant())) {
      return new Screened(new Regression(design, result::maximum), List.of(), discordant);
    }
    List<Outlier> outliers = new ArrayList<>();
    for (Block block : result.blocks()) {
      Extent extent =
          partitions.entrySet().stream()
              .filter(partition -> block.rows().size() > 1 && partition.getValue().contains(block))
              .map(Map.Entry::getKey)
              .findFirst()
              .orElse(Extent.POINT);
      outliers.add(new Outlier(extent, new Rows(block.rows().stream().map(at).toList())));
    }
    Set<Integer> kept = ends.kept();
    List<Outlier> gone =
        Stream.concat(
                outliers.stream()
                    .map(
                        one ->
                            new Outlier(
                                one.extent, one.rows.where(row -> !kept.contains(row.id()))))
                    .filter(one -> !one.rows.isEmpty()),
                ends.discordant().stream()
                    .filter(end -> oneEnd)
                    .map(end -> new Outlier(Extent.SOLVENT, end.rows)))
            .toList();
    // Outliers bend the rough fit and sway the choice of the expansion, so both are made again.
    Set<Integer> out = Rows.joined(gone.stream().map(Outlier::rows).toList()).ids();
    return new Screened(
        Regression.of(candidates, ObservedSet.filter(sets, one -> !out.contains(one.id()))),
        gone,
        discordant);
  }

  private static List<Row> rows(List<ObservedSet> sets, int group) {
    return IntStream.range(0, sets.get(group).observations().size())
        .mapToObj(index -> new Row(group, index))
        .toList();
  }

  /** The ways in which rows may be wrong together. */
  private record Partitions(
      SeriesDesign design, Function<Row, Observation> at, ToDoubleFunction<Row> tolerance) {
    Map<Extent, List<Block>> all() {
      Form form = design.expansion.form();
      Map<Extent, List<Block>> partitions = new EnumMap<>(Extent.class);
      partitions.put(Extent.SET, wholeSets(design.sets));
      partitions.put(
          Extent.SAMPLE,
          lines(row -> design.expansion.basis().varies(), Observation::composition, 0, 2));
      int least = SeriesConstants.LEAST_PER_LINE;
      partitions.put(
          Extent.ISOTHERM,
          lines(row -> true, row -> form.temperatures().reduce(row.temperature()), 0.02, least));
      if (form.shape() == Form.Shape.SURFACE) {
        partitions.put(
            Extent.ISOBAR,
            lines(row -> true, row -> form.pressures().reduce(row.pressure()), 0.01, least));
      }
      return partitions;
    }

    private static List<Block> wholeSets(List<ObservedSet> sets) {
      if (sets.size() < SeriesConstants.LEAST_SETS) {
        return List.of();
      }
      double usual =
          Vectors.median(sets.stream().mapToDouble(set -> set.apparatus().stated()).toArray());
      return IntStream.range(0, sets.size())
          .mapToObj(
              g -> new Block(rows(sets, g), sets.get(g).apparatus().grossOffset(usual), false))
          .toList();
    }

    /** Some of each set's rows, in groups of at least so many that span a given width of a key. */
    private List<Block> lines(
        Predicate<Observation> some, ToDoubleFunction<Observation> key, double width, int least) {
      List<Block> blocks = new ArrayList<>();
      for (int g = 0; g < design.sets.size(); g++) {
        List<Row> rows =
            rows(design.sets, g).stream().filter(row -> some.test(at.apply(row))).toList();
        List<List<Row>> lines =
            Samples.clusters(rows, row -> key.applyAsDouble(at.apply(row)), width);
        // The samples' own errors are known only from the samples, and the curve through them takes
        // about half their degrees of freedom.
        double freedom =
            width == 0 && lines.size() > 1 ? lines.size() / 2.0 : Double.POSITIVE_INFINITY;
        for (List<Row> line : lines) {
          if (line.size() >= least && (width == 0 || lines.size() < SeriesConstants.MOST_LINES)) {
            boolean enclosed =
                !line.equals(lines.get(0)) && !line.equals(lines.get(lines.size() - 1));
            blocks.add(
                new Block(
                    line,
                    Vectors.median(line.stream().mapToDouble(tolerance).toArray()),
                    enclosed,
                    freedom));
          }
        }
      }
      return blocks.size() < SeriesConstants.LEAST_LINES ? List.of() : blocks;
    }
  }
}
