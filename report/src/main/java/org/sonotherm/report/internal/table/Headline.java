package org.sonotherm.report.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonotherm.internal.text.Words;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.DerivedSystem.OwnProperty;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.SolutionProperty;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.PropertyTable;

/**
 * What a reader asks first of a mixture or a solution: an excess property at the unflagged row
 * where it is largest, or a limit at infinite dilution.
 *
 * @param largest whether it is the former
 * @param value with its standard uncertainty, as in 1.234(56)
 */
public record Headline(Symbol symbol, boolean largest, String value, String place) {
  /** Limits are quoted at the measured temperature nearest to this one, in K. */
  private static final double USUAL_TEMPERATURE = 298.15;

  /** Those of the volume and of the compressibility, as far as the outcome has them. */
  public static List<Headline> of(Outcome outcome) {
    if (outcome.mixture().isEmpty()) {
      return Stream.of(
              SolutionProperty.APPARENT_VOLUME, SolutionProperty.APPARENT_ISENTROPIC_COMPRESSION)
          .flatMap(
              property ->
                  CompositionRange.of(outcome).stream()
                      .limit(1)
                      .flatMap(range -> limit(range, property).stream()))
          .toList();
    }
    PropertyTable table = outcome.table();
    return Stream.of(
            largest(table, MixtureProperty.EXCESS_VOLUME),
            largest(table, MixtureProperty.EXCESS_ISENTROPIC_COMPRESSIBILITY)
                .or(() -> largest(table, MixtureProperty.ISENTROPIC_COMPRESSIBILITY_DEVIATION)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Headline> largest(PropertyTable table, MixtureProperty property) {
    return table.rows().stream()
        .filter(row -> row.has(property) && !row.doubted() && row.value(property) != 0)
        .max(Comparator.comparingDouble(row -> Math.abs(row.value(property))))
        .map(
            row ->
                at(
                    row,
                    property,
                    "x1 = " + Words.number(row.x1().orElseThrow(), 4) + ", " + state(row)));
  }

  private static Optional<Headline> limit(CompositionRange range, SolutionProperty property) {
    return Limits.states(range)
        .sorted(
            Comparator.comparingDouble((Point at) -> Math.abs(at.temperature() - USUAL_TEMPERATURE))
                .thenComparingDouble(Point::pressure))
        .flatMap(at -> range.rows(DoubleStream.of(0), at).stream())
        .filter(row -> row.has(property) && !row.doubted())
        .findFirst()
        .map(row -> at(row, property, state(row) + range.words()));
  }

  private static Headline at(PropertyTable.Row row, OwnProperty property, String place) {
    Symbol symbol = Symbols.scaled(property);
    return new Headline(
        symbol,
        property instanceof MixtureProperty,
        MixtureTables.measured(symbol, row.value(property), row.uncertainty(property)),
        place);
  }

  private static String state(PropertyTable.Row row) {
    return Words.place(row.point().temperature(), row.point().pressure());
  }

  /** What it is, as a formula. */
  public String formula() {
    return (largest ? "Largest " : "Limiting ") + symbol.axis();
  }

  /** All of it in a line of plain text. */
  public String sentence() {
    return symbol.name()
        + (largest ? " reaches " : " at infinite dilution is ")
        + (value + " " + symbol.plainUnit().replaceFirst("^1/", "/"))
        + (" at " + place + ".");
  }
}
