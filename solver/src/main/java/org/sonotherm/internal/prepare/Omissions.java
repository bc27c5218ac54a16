package org.sonotherm.internal.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.LiquidSystem;
import org.sonotherm.internal.series.Screened;
import org.sonotherm.liquid.DataSetFit.Use;

/** Leaves rows out, and records what the user is to be told of each. */
final class Omissions {
  /** What the user is told, to which callers may add. */
  final List<Finding> findings = new ArrayList<>();

  /** The gross outliers, whether they are left out or kept as the user asked. */
  final List<RowFit> outliers = new ArrayList<>();

  private final boolean keepOutliers;

  Omissions(boolean keepOutliers) {
    this.keepOutliers = keepOutliers;
  }

  /** The rows that pass a test. The others get a finding for each instrument. */
  Rows keeping(Rows rows, Predicate<Observation> stays, Function<Rows, Finding> finding) {
    rows.where(stays.negate()).by(Observation::instrument).stream()
        .map(finding)
        .forEach(findings::add);
    return rows.where(stays);
  }

  /** The rows within some reach. */
  Rows within(Rows rows, Predicate<Observation> reach) {
    return keeping(
        rows,
        reach,
        far -> {
          int all = rows.where(at -> at.instrument().equals(far.get(0).instrument())).size();
          return Message.ROWS_TOO_FAR.with(
              far.names(), far.symbol(), far.size(), all, far.points());
        });
  }

  /** A copied row agrees with itself, which would pass for a scatter of zero. The first stays. */
  Rows withoutCopies(LiquidSystem system, Rows rows) {
    Set<Observation> seen =
        new TreeSet<>(Comparator.comparing(Observation::quantity).thenComparing(Observation.ORDER));
    Set<Integer> copies = rows.where(at -> !seen.add(at)).ids();
    // Archives print a mixture's pure liquids twice as a rule, which is worth one note and not six.
    Predicate<Observation> ofEnd =
        at -> copies.contains(at.id()) && !system.parts().get(0).holds(at.composition());
    if (rows.stream().anyMatch(ofEnd)) {
      findings.add(SupportMessage.PURE_ROWS_COPIED.with(rows.where(ofEnd).size()));
    }
    return keeping(
        rows.where(ofEnd.negate()),
        at -> !copies.contains(at.id()),
        gone -> Message.COPIED_ROWS.with(gone.names(), gone.symbol(), gone.size(), gone.points()));
  }

  /**
   * A slipped digit in T or p puts a point far from all others, where a fitted function would pass
   * through it and show no residual. So such a point is found by its place.
   */
  Rows withoutStrays(LiquidSystem system, Rows rows) {
    List<Observation> strays = new ArrayList<>();
    for (Rows own : system.main(rows).by(Observation::source)) {
      if (own.size() >= SelectionConstants.LEAST_FOR_STRAYS) {
        Predicate<Observation> stray = farOff(own, Observation::temperature);
        boolean sound = own.get(0).source() == Source.SOUND;
        strays.addAll(own.where(sound ? stray.or(farOff(own, Observation::pressure)) : stray));
      }
    }
    strays.forEach(
        at -> add(Message.STRAY_POINT.with(at.point()), List.of(RowFit.of(at, Use.OUTLIER))));
    return keepOutliers ? rows : rows.where(at -> !strays.contains(at));
  }

  /** True of the lowest or highest point, if it is much further from the rest than that is wide. */
  private static Predicate<Observation> farOff(Rows rows, ToDoubleFunction<Observation> key) {
    double[] sorted = rows.stream().mapToDouble(key).sorted().toArray();
    Interval rest = new Interval(sorted[1], sorted[sorted.length - 2]);
    double reach = SelectionConstants.STRAY_DISTANCE * rest.width();
    return at ->
        reach >= 0.02 * rest.high() && !rest.widened(reach).contains(key.applyAsDouble(at));
  }

  /** Records the outliers of a screening, beside what the other points give. */
  void add(LiquidSystem system, Screened screened) {
    for (Screened.Outlier outlier : screened.outliers()) {
      List<RowFit> fits = new ArrayList<>();

      for (Observation at : outlier.rows()) {
        double fitted = screened.regression().fitted(at);
        fits.add(new RowFit(at, OptionalDouble.of(fitted), Use.OUTLIER, 0));
      }
      add(worded(system, outlier, Math.abs(screened.regression().meanMiss(outlier.rows()))), fits);
    }
  }

  private void add(Finding finding, List<RowFit> fits) {
    Rows rows = new Rows(fits.stream().map(RowFit::row).toList());
    findings.add(keepOutliers ? Message.OUTLIER_KEPT.with(rows.points(), rows.symbol()) : finding);
    outliers.addAll(fits);
  }

  private static Finding worded(LiquidSystem system, Screened.Outlier outlier, double miss) {
    Observation middle = outlier.rows().get(outlier.rows().size() / 2);
    String symbol = outlier.rows().symbol();
    List<Measurement> rows = outlier.rows().points();

    return switch (outlier.extent()) {
      case POINT -> Message.GROSS_OUTLIER.with(rows, symbol, middle.value(), miss);
      case ISOTHERM ->
          Message.OUTLYING_ISOTHERM.with(rows, symbol, middle.temperature(), miss, rows.size());
      case ISOBAR ->
          Message.OUTLYING_ISOBAR.with(rows, symbol, middle.pressure(), miss, rows.size());
      case SET ->
          Message.OUTLYING_SET.with(rows, symbol, outlier.rows().names(), miss, rows.size());
      case SOLVENT -> SupportMessage.SOLVENT_DISCORDANT.with(rows, symbol, miss);
      case SAMPLE ->
          Message.OUTLYING_SET.with(
              rows,
              symbol,
              "the sample at " + system.words(middle.composition()),
              miss,
              rows.size());
    };
  }
}
