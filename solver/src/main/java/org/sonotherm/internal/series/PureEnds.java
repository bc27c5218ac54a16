package org.sonotherm.internal.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sonotherm.internal.estimation.MixedModel.Row;
import org.sonotherm.internal.estimation.OutlierScreen;
import org.sonotherm.internal.estimation.OutlierScreen.Block;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Vectors;

/**
 * Finds the pure liquids that are not where a system's mixtures lead, once its rows are screened.
 */
final class PureEnds {
  private final SeriesDesign design;
  private final OutlierScreen screen;
  private final OutlierScreen.Result result;
  private final ToDoubleFunction<Row> tolerance;
  private final List<Row> all;
  private final List<Row> used;
  private final List<Screened.End> discordant = new ArrayList<>();
  private final Set<Integer> kept = new HashSet<>();

  /** The ends of a design, given all its rows and the least miss that is gross for each. */
  PureEnds(
      SeriesDesign design,
      List<Row> all,
      OutlierScreen screen,
      OutlierScreen.Result result,
      ToDoubleFunction<Row> tolerance) {
    this.design = design;
    this.screen = screen;
    this.result = result;
    this.tolerance = tolerance;
    this.all = all;
    Set<Row> out = result.rows();
    this.used = all.stream().filter(row -> !out.contains(row)).toList();
    double[] mixtures = observations(used).where(design::isMixed).compositions();
    for (double end : mixtures.length == 0 ? new double[0] : design.expansion.basis().ends()) {
      judge(end, Interval.spanning(mixtures).clamp(end));
    }
  }

  /** The pure liquids that the mixtures contradict. */
  List<Screened.End> discordant() {
    return discordant;
  }

  /** The ids of the rows that stay although the screen left them out. */
  Set<Integer> kept() {
    return kept;
  }

  /**
   * The screen is slow to doubt an end, since a curve may turn there, and may blame the samples
   * next to it instead. So the end is tested with those put back, and they stay if it is
   * discordant.
   *
   * @param nearest the composition of the nearest mixture that the screen kept
   */
  private void judge(double end, double nearest) {
    Predicate<Row> between =
        row ->
            at(row).composition() != end
                && at(row).composition() != nearest
                && Interval.spanning(end, nearest).contains(at(row).composition());
    Rows rows = observations(of(end, all));
    List<Row> left = of(end, used);
    OptionalDouble miss = OptionalDouble.empty();
    if (!left.isEmpty()) {
      double gap =
          Math.abs(
              end - observations(all).where(design::isMixed).nearest(end).get(0).composition());
      // An apparent property is a small difference from the solvent, so there any miss matters.
      boolean solvent = design.expansion.basis().ends().length == 1;
      double least =
          solvent
              ? 0
              : Math.max(
                  SeriesConstants.LEAST_END_MISS
                      * Math.pow(Math.max(1, gap / SeriesConstants.END_STEP), 2),
                  Vectors.median(left.stream().mapToDouble(tolerance).toArray()));
      List<Block> others =
          result.blocks().stream()
              .filter(block -> !block.rows().stream().allMatch(between))
              .toList();
      // With no least miss, allow for how poorly a few samples tell their own scatter.
      double allowance =
          solvent
              ? 1 + SeriesConstants.LEAST_LINES / (double) observations(used).compositions().length
              : 1;
      miss =
          screen.miss(
              others, new Block(left, least, false), allowance * SeriesConstants.END_DEVIATIONS);
    } else if (!rows.isEmpty()) {
      miss = OptionalDouble.of(new Regression(design, result::maximum).meanMiss(rows));
      kept.addAll(rows.ids());
    }
    if (miss.isPresent()) {
      discordant.add(new Screened.End(rows, Math.abs(miss.getAsDouble())));
      kept.addAll(observations(all.stream().filter(between).toList()).ids());
    }
  }

  private Rows observations(List<Row> rows) {
    return new Rows(rows.stream().map(this::at).toList());
  }

  private List<Row> of(double composition, List<Row> among) {
    return among.stream().filter(row -> at(row).composition() == composition).toList();
  }

  private Observation at(Row row) {
    return design.sets.get(row.group()).observations().get(row.index());
  }
}
