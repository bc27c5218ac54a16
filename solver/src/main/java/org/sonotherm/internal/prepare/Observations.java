package org.sonotherm.internal.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.model.Assumptions;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Stated;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.Form;
import org.sonotherm.internal.series.LiquidSystem;
import org.sonotherm.internal.series.PressureSlopes;
import org.sonotherm.internal.series.Regression;
import org.sonotherm.internal.series.Series;

/** Gives the rows of one quantity their relative uncertainties, and so their error models. */
record Observations(LiquidSystem system, Assumptions assumptions, List<Finding> findings) {
  /** A set for each instrument, with the uncertainties that are stated for its values. */
  List<ObservedSet> of(Rows rows) {
    Interval plausible = rows.plausibleValues();
    ToDoubleFunction<Observation> stated =
        at -> assumptions.stated().of(at.quantity(), at.point()) / plausible.clamp(at.value());
    List<Rows> groups = new ArrayList<>();
    for (Rows own : rows.by(Observation::instrument)) {
      ToDoubleFunction<Observation> filled = filled(own, stated);
      Rows blank = own.where(at -> stated.applyAsDouble(at) < filled.applyAsDouble(at));
      if (!blank.isEmpty()) {
        double usual = filled.applyAsDouble(blank.get(0));
        findings.add(
            Message.BLANK_UNCERTAINTY.with(blank.points(), own.symbol(), own.names(), usual));
      }
      groups.add(own.map(at -> at.withStated(filled.applyAsDouble(at))));
    }
    return sets(groups);
  }

  /** Whether an uncertainty is stated for the temperature or pressure of any of some rows. */
  boolean placesAreUncertain(Rows rows) {
    Stated stated = assumptions.stated();
    return rows.stream()
        .anyMatch(at -> stated.ofTemperature(at.point()) + stated.ofPressure(at.point()) > 0);
  }

  /**
   * The sets with the combined uncertainty of value, temperature and pressure (GUM, section 5.1).
   *
   * @param first a fit that gives the slopes
   * @param slopes stand in for it in pressure, where it is a function of temperature alone
   */
  List<ObservedSet> combined(List<ObservedSet> sets, Regression first, PressureSlopes slopes) {
    Interval plausible = ObservedSet.pooled(sets).plausibleValues();
    Stated stated = assumptions.stated();
    List<Rows> groups = new ArrayList<>();
    for (ObservedSet set : sets) {
      Rows rows = set.observations();
      ToDoubleFunction<Observation> ofT = filled(rows, at -> stated.ofTemperature(at.point()));
      ToDoubleFunction<Observation> ofP = filled(rows, at -> stated.ofPressure(at.point()));
      groups.add(
          rows.map(
              at -> {
                Series series = first.series(at.composition());
                double value = plausible.clamp(at.value());
                double byT = series.byTemperature(at.temperature(), at.pressure()) / value;
                double byP =
                    first.form().shape() == Form.Shape.CURVE && ofP.applyAsDouble(at) > 0
                        ? slopes.at(at).value()
                        : series.byPressure(at.temperature(), at.pressure()) / value;
                double ofPlace =
                    Math.hypot(ofT.applyAsDouble(at) * byT, ofP.applyAsDouble(at) * byP);
                return at.withStated(Math.hypot(at.stated(), ofPlace));
              }));
    }
    return sets(groups);
  }

  private List<ObservedSet> sets(List<Rows> groups) {
    return ObservedSet.of(
        groups, assumptions.exact(), assumptions.stated().drift(), system.hasSolvent());
  }

  /** Each row's uncertainty, or the usual one among some rows where it has none. */
  private static ToDoubleFunction<Observation> filled(
      Rows rows, ToDoubleFunction<Observation> own) {
    double usual = rows.where(at -> own.applyAsDouble(at) > 0).median(own);
    return at -> own.applyAsDouble(at) > 0 ? own.applyAsDouble(at) : usual;
  }
}
