package org.sonotherm.report.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.liquid.Property;
import org.sonotherm.report.internal.plot.Bars;
import org.sonotherm.report.internal.table.CompositionRange;
import org.sonotherm.report.internal.table.Tables;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.BudgetTable;
import org.sonotherm.study.outcome.Outcome;

/**
 * All figures of a run, by section.
 *
 * @param domain where the measurements lie; none for one liquid on an isobar
 * @param excess a mixture's excess properties, or a solution's apparent ones
 * @param deviations from equations and from other measurements
 * @param crossCheck the differences from the other method
 * @param properties the derived properties
 * @param residuals of the fitted functions
 * @param budget the uncertainty by source, where any point has one
 */
public record Figures(
    List<Figure> domain,
    List<Figure> excess,
    List<Figure> deviations,
    List<Figure> crossCheck,
    List<Figure> properties,
    List<Figure> residuals,
    List<Figure> budget) {

  /** Draws them. */
  public static Figures of(Outcome outcome) {
    List<CompositionFigures> ranges =
        CompositionRange.of(outcome).stream().map(CompositionFigures::new).toList();
    Optional<CompositionFigures> first = ranges.stream().findFirst();
    List<Figure> domain = List.of();
    if (first.isPresent()) {
      domain = List.of(first.get().domain());
    } else if (outcome.liquid().isobar().isEmpty()) {
      domain = List.of(DomainFigure.of(outcome));
    }
    return new Figures(
        domain,
        ranges.stream()
            .flatMap(it -> Stream.of(new OtherLaboratories(outcome, it).figures(), it.excess()))
            .flatMap(List::stream)
            .toList(),
        DeviationFigures.of(outcome),
        DeviationFigures.crossCheck(outcome),
        first.map(CompositionFigures::properties).orElseGet(() -> PropertyFigures.of(outcome)),
        ResidualFigures.of(outcome),
        outcome.table().budget().isEmpty() ? List.of() : List.of(budget(outcome)));
  }

  /** In the order of the report. */
  public List<Figure> all() {
    return Stream.of(excess, domain, residuals, deviations, crossCheck, budget, properties)
        .flatMap(List::stream)
        .toList();
  }

  private static Figure budget(Outcome outcome) {
    BudgetTable table = outcome.table().budget();
    Bars bars = new Bars(Tables.BUDGET_PARTS);
    for (Property property : table.main()) {
      String symbol = Symbols.of(property).formula();
      bars.add("*u*(" + symbol + ") / " + symbol, Tables.percentages(table.relative(property)));
    }
    String title = "Standard uncertainty by source";
    String explanation =
        "Root mean squares over "
            + Tables.budgetPoints(outcome)
            + ". The sources add in quadrature.";
    return new Figure("budget", title + ". " + explanation, bars.svg(title), "");
  }
}
