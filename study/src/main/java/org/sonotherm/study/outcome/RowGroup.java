package org.sonotherm.study.outcome;

import java.util.Optional;
import org.sonotherm.data.Finding;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.study.internal.text.Message;

/**
 * Rows that share a coverage and a kind of flag. The one at the lowest pressure speaks for all.
 *
 * @param flag that row's
 * @param lowest its point
 */
record RowGroup(Liquid.Coverage coverage, Optional<Finding> flag, Point lowest, long count) {
  /** What the rows of one group have in common. */
  String kind() {
    return flag.map(Finding::code).orElse(coverage.name());
  }

  /** With later rows of the same kind. */
  RowGroup and(RowGroup later) {
    RowGroup speaker = later.lowest.pressure() < lowest.pressure() ? later : this;
    return new RowGroup(coverage, speaker.flag, speaker.lowest, count + later.count);
  }

  /** The warning for these among so many requested points; empty if they are unflagged. */
  Optional<Finding> warning(int requested, Domain domain, boolean ofMixture) {
    double pressure = lowest.pressure();
    double temperature = lowest.temperature();
    return switch (coverage) {
      case NOT_REACHED ->
          Optional.of(Message.POINTS_NOT_REACHED.with(count, requested, pressure, temperature));
      case OUTSIDE ->
          Optional.of(
              Message.POINTS_OUTSIDE.with(
                  count,
                  requested,
                  domain.minTemperature(),
                  domain.maxTemperature(),
                  domain.minPressure(),
                  domain.maxPressure(),
                  ofMixture
                      ? ", and only the compositions that were measured there or lie between three or more such"
                      : ""));
      case INSIDE ->
          flag.map(
              it ->
                  Message.POINTS_UNRELIABLE.with(
                      count, requested, pressure, temperature, it.code(), it.text()));
    };
  }
}
