package org.sonotherm.internal.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Pressures;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.prepare.Selection;
import org.sonotherm.internal.series.LiquidSystem;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;

/**
 * The last check: compares the finished states with the measurements that they came from. It uses
 * none of the fit's variances, since a fit that has gone wrong has wrong variances too. A row is
 * judged by its stated uncertainty and by its {@link PlainScatter} alone.
 */
final class ResidualCheck {
  /**
   * One row beside the result.
   *
   * @param deviation ln(measured / derived)
   * @param scatter the relative scatter of its neighbours about a plain fit, within a credible
   *     range
   * @param statedShare the share of its stated uncertainty that counts as one such scatter
   */
  private record Residual(Observation row, double deviation, double scatter, double statedShare) {
    /** Whether the result does not follow it, though its stated uncertainty may allow that. */
    boolean beyondScatter() {
      return Math.abs(deviation) > CheckConstants.MISS * scatter;
    }

    /** The deviation in units of the scatter or the stated uncertainty, whichever is larger. */
    double standardised() {
      return Math.abs(deviation) / Math.max(scatter, statedShare * row.stated());
    }

    boolean missed() {
      return standardised() > CheckConstants.MISS;
    }
  }

  /**
   * The rows of one quantity, if the result misses any of them.
   *
   * @param everywhere whether the misses are gross even as a mean over all rows, so that the others
   *     are met only by chance
   */
  private record Misfit(
      List<Residual> all, List<Residual> missed, boolean everywhere, Finding flag) {
    /** Whether a state lies among the missed rows. */
    boolean concerns(double composition, Point place) {
      return everywhere
          || distance(missed, composition, place)
              <= CheckConstants.FLAG_REACH * distance(all, composition, place);
    }

    private static double distance(List<Residual> rows, double composition, Point place) {
      return rows.stream()
          .mapToDouble(one -> one.row.distance(composition, place.temperature(), place.pressure()))
          .min()
          .orElseThrow();
    }
  }

  private final LiquidSystem system;
  private final double statedShare;
  private final List<Misfit> misfits = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  /** Checks the states of each composition against the rows that were used. */
  ResidualCheck(
      Screening data, List<RowFit> fits, Domain domain, DoubleFunction<StateField> fields) {
    this.system = data.system();
    this.statedShare =
        data.selection().kind() == Selection.Kind.INTEGRATION
            ? 1
            : CheckConstants.DIRECT_COVERAGE / CheckConstants.MISS;
    // Exact values are interpolated, and outliers that are kept have their own warning.
    Set<Integer> outliers = data.outliers().ids();
    Rows used =
        RowFit.used(data.assumptions().exact() ? List.of() : fits)
            .where(
                at ->
                    !outliers.contains(at.id())
                        && domain.contains(at.temperature(), at.pressure()));
    for (Rows rows : used.by(Observation::source)) {
      check(
          rows.by(Observation::instrument).stream()
              .map(set -> residuals(set, fields))
              .filter(set -> !set.isEmpty())
              .toList());
    }
  }

  private List<Residual> residuals(Rows set, DoubleFunction<StateField> fields) {
    Map<Integer, Double> deviations = new HashMap<>();
    List<Observation> sample = Samples.thinned(set, CheckConstants.MOST_CHECKED);
    for (Observation at : sample) {
      fields
          .apply(at.composition())
          .at(at.temperature(), at.pressure())
          .map(at::valueIn)
          .ifPresent(
              derived ->
                  deviations.put(
                      at.id(), Math.log(at.value() / Math.max(Double.MIN_NORMAL, derived))));
    }
    Rows rows = new Rows(sample).where(at -> deviations.containsKey(at.id()));
    ToDoubleFunction<Observation> deviation = at -> deviations.getOrDefault(at.id(), 0.0);
    ToDoubleFunction<Observation> scatter = new PlainScatter(rows, deviation)::at;
    Interval credible = CheckConstants.scatter(set.get(0).source(), system.hasSolvent());
    return rows.stream()
        .map(
            at -> {
              double own = deviation.applyAsDouble(at);
              boolean matters = Math.abs(own) > CheckConstants.MISS * credible.low();
              return new Residual(
                  at,
                  own,
                  credible.clamp(matters ? scatter.applyAsDouble(at) : 0),
                  at.source() == Source.SOUND ? statedShare : 1);
            })
        .toList();
  }

  /** Checks the sets of one quantity. */
  private void check(List<List<Residual>> sets) {
    List<Residual> missed = new ArrayList<>();
    for (List<Residual> set : sets) {
      List<Residual> beyond =
          set.stream()
              .filter(
                  one -> one.beyondScatter() && !repeatIsMet(one, set) && !outvoted(one, set, sets))
              .toList();
      List<Residual> own = beyond.stream().filter(Residual::missed).toList();
      missed.addAll(own);
      if (!own.isEmpty()) {
        findings.add(worded(Message.RESULT_MISSES_ROWS, own));
      } else if (beyond.size() > 1 && beyond.get(0).row.source() == Source.SOUND) {
        // Within its uncertainty one row may be off by chance, and the sound speeds may rightly
        // correct other quantities.
        findings.add(worded(Message.ROWS_NOT_FOLLOWED, beyond));
      }
    }
    if (!missed.isEmpty()) {
      Finding flag = Message.MISSES_ITS_DATA.with(missed.get(0).row.source().words());
      List<Residual> all = sets.stream().flatMap(List::stream).toList();
      double sum = missed.stream().mapToDouble(Residual::standardised).sum();
      misfits.add(new Misfit(all, missed, sum > CheckConstants.MISS * all.size(), flag));
    }
  }

  /**
   * Whether the result meets another measurement of the same state, so that this one is a stray.
   */
  private static boolean repeatIsMet(Residual one, List<Residual> own) {
    return own.stream()
        .anyMatch(
            other ->
                !other.beyondScatter()
                    && other.row.composition() == one.row.composition()
                    && Math.abs(other.row.temperature() - one.row.temperature())
                        <= StateConstants.SAME_TEMPERATURE
                    && Pressures.near(other.row.pressure(), one.row.pressure()));
  }

  /**
   * Whether another set of the same liquids and temperatures bears the result out: its nearest row
   * is met, or lies on the other side. The sets then disagree, and no result could meet both.
   */
  private boolean outvoted(Residual one, List<Residual> own, List<List<Residual>> sets) {
    Interval temperatures = Interval.spanning(own, at -> at.row.temperature());
    return sets.stream()
        .filter(other -> !other.get(0).equals(own.get(0)))
        .filter(
            other ->
                Interval.spanning(other, at -> at.row.composition()).contains(one.row.composition())
                    || (system.hasSolvent() && one.row.composition() == 0))
        .filter(
            other -> Interval.spanning(other, at -> at.row.temperature()).overlaps(temperatures))
        .map(
            other ->
                Collections.min(other, Comparator.comparingDouble(at -> at.row.distance(one.row))))
        .anyMatch(nearest -> !nearest.beyondScatter() || nearest.deviation * one.deviation < 0);
  }

  private static Finding worded(Message kind, List<Residual> residuals) {
    Rows rows = new Rows(residuals.stream().map(Residual::row).toList());
    double worst = Interval.spanning(residuals, one -> Math.abs(Math.expm1(-one.deviation))).high();
    return kind.with(rows.points(), rows.size(), rows.symbol(), worst);
  }

  /** A warning for each data set that the result misses. */
  List<Finding> findings() {
    return findings;
  }

  /**
   * Why a state is in doubt. A mixture's excess properties hang on its pure liquids' states too.
   */
  Optional<Finding> doubt(double composition, Point place) {
    return misfits.stream()
        .filter(
            misfit ->
                misfit.concerns(composition, place)
                    || system.parts().stream()
                        .anyMatch(
                            part ->
                                part.isPure()
                                    && misfit.all.stream()
                                        .anyMatch(one -> part.holds(one.row.composition()))
                                    && misfit.concerns(part.middle(), place)))
        .map(Misfit::flag)
        .findFirst();
  }
}
