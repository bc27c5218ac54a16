package org.sonotherm.report.internal.paper;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.report.internal.table.Limits;
import org.sonotherm.report.internal.table.StateTable;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.Outcome;

/**
 * What a run gives for a paper.
 *
 * @param limits a solute's limits at infinite dilution
 * @param tables those limits, rounded, and last the rounded table of the states
 * @param tait the Tammann–Tait equation, where one can be fitted
 * @param methods the paragraph on the method
 */
public record Paper(
    List<StateTable> limits, List<PaperTable> tables, Optional<TaitFit> tait, String methods) {
  /** Makes them all. */
  public static Paper of(Outcome outcome, StateTable states) {
    Symbol varying =
        outcome.system().isPresent()
            ? states.coordinates().get(0)
            : outcome.liquid().isobar().isPresent() ? Symbols.TEMPERATURE : Symbols.PRESSURE;
    String title = outcome.provenance().title();
    List<StateTable> limits = Limits.of(outcome);
    return new Paper(
        limits,
        Stream.concat(
                limits.stream()
                    .map(it -> PaperTable.of(title, it.varying(Symbols.TEMPERATURE), true)),
                Stream.of(PaperTable.of(title, states.varying(varying), false)))
            .toList(),
        varying.equals(Symbols.PRESSURE) ? TaitFit.of(outcome) : Optional.empty(),
        Methods.of(outcome));
  }
}
