package org.sonotherm.internal.prepare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Part;
import org.sonotherm.internal.model.Pressures;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.LiquidSystem;

/**
 * Where the rows of one quantity determine it. A mixture is interpolated in composition, so it is
 * known at the temperatures and pressures that were measured on both sides of it. A pure liquid has
 * only one side, and so needs rows of its own, unless it is a solvent.
 */
final class Reach {
  /**
   * The ranges that some rows span. Both are empty if there are none.
   *
   * @param isotherms the number of temperatures, counted only as far as any property needs
   */
  record Span(Interval temperatures, Interval pressures, int isotherms) {
    static final Span NONE = of(new Rows(List.of()));

    static Span of(Rows rows) {
      return new Span(rows.temperatures(), rows.pressures(), rows.temperatureCount());
    }

    boolean isEmpty() {
      return isotherms == 0;
    }

    boolean isUnderPressure() {
      return !isEmpty() && !Pressures.areOneIsobar(pressures);
    }

    private Span within(Span other) {
      return new Span(
          temperatures.within(other.temperatures),
          pressures.within(other.pressures),
          Math.min(isotherms, other.isotherms));
    }
  }

  private final Rows rows;
  private final boolean interpolates;
  private final boolean extrapolates;
  private final Part main;

  /** A mixture is not known at states where only its pure liquids were measured. */
  private final Span ofMain;

  /** By a composition, the span of the rows at or below it, and of those at or above it. */
  private final NavigableMap<Double, Span> below;

  private final NavigableMap<Double, Span> above;

  /** The reach of those among some rows that belong to one line of the budget. */
  Reach(LiquidSystem system, Rows all, Source source) {
    this.rows = all.from(source);
    // An excess heat capacity is a small part of c_p, so that even one mixture tells enough of it.
    this.extrapolates = system.hasSolvent();
    int least =
        source == Source.HEAT_CAPACITY && !extrapolates
            ? 1
            : system.parts().get(0).leastCompositions();
    this.interpolates = system.main(rows).compositions().length >= least;
    this.main = system.parts().get(0);
    this.ofMain = Span.of(rows.in(main));
    List<Rows> samples = new ArrayList<>(rows.clusters(Observation::composition, 0));
    this.below = accumulated(samples);
    Collections.reverse(samples);
    this.above = accumulated(samples);
  }

  private static NavigableMap<Double, Span> accumulated(List<Rows> samples) {
    NavigableMap<Double, Span> spans = new TreeMap<>();
    Span sum = Span.NONE;
    Rows isotherms = new Rows(List.of());
    for (Rows sample : samples) {
      isotherms =
          new Rows(
              Rows.joined(List.of(isotherms, sample))
                  .clusters(Observation::temperature, StateConstants.SAME_TEMPERATURE)
                  .stream()
                  .limit(StateConstants.LEAST_ISOTHERMS)
                  .map(isotherm -> isotherm.get(0))
                  .toList());
      sum =
          new Span(
              sum.temperatures.with(sample.temperatures()),
              sum.pressures.with(sample.pressures()),
              isotherms.size());
      spans.put(sample.get(0).composition(), sum);
    }
    return spans;
  }

  Rows rows() {
    return rows;
  }

  /** Whether it is known between the compositions at which it was measured. */
  boolean interpolates() {
    return interpolates;
  }

  /** Where it is known at a composition. */
  Span at(double composition) {
    double slack =
        Math.min(
            SelectionConstants.COMPOSITION_MARGIN,
            SelectionConstants.COMPOSITION_SHARE
                * Math.max(0, Math.min(composition, 1 - composition)));
    if (!interpolates) {
      return Span.of(rows.where(at -> Math.abs(at.composition() - composition) <= slack));
    }
    Map.Entry<Double, Span> lower =
        extrapolates ? below.lastEntry() : below.floorEntry(composition + slack);
    Map.Entry<Double, Span> upper = above.ceilingEntry(composition - slack);
    if (lower == null || upper == null) {
      return Span.NONE;
    }
    Span between = lower.getValue().within(upper.getValue());
    return main.holds(composition) ? between.within(ofMain) : between;
  }
}
