package org.sonotherm.report.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.internal.text.Words;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.PropertyTable;

/**
 * An excess property at the unflagged row where it is largest, which is what a reader asks first.
 *
 * @param value with its standard uncertainty, as in 1.234(56)
 */
public record ExcessExtremes(Symbol symbol, String value, String place) {
  /** Those of the volume and of the compressibility, as far as a mixture's table has them. */
  public static List<ExcessExtremes> of(PropertyTable table) {
    return Stream.of(
            of(table, MixtureProperty.EXCESS_VOLUME),
            of(table, MixtureProperty.EXCESS_ISENTROPIC_COMPRESSIBILITY)
                .or(() -> of(table, MixtureProperty.ISENTROPIC_COMPRESSIBILITY_DEVIATION)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<ExcessExtremes> of(PropertyTable table, MixtureProperty property) {
    Symbol symbol = Symbols.scaled(property);
    return table.rows().stream()
        .filter(row -> row.has(property) && !row.doubted() && row.value(property) != 0)
        .max(Comparator.comparingDouble(row -> Math.abs(row.value(property))))
        .map(
            row ->
                new ExcessExtremes(
                    symbol,
                    MixtureTables.measured(symbol, row.value(property), row.uncertainty(property)),
                    "x1 = "
                        + Words.number(row.x1().orElseThrow(), 4)
                        + ", "
                        + Words.kelvin(row.point().temperature())
                        + " and "
                        + Words.megapascal(row.point().pressure())));
  }

  /** All of it in a line of plain text. */
  public String sentence() {
    return symbol.name()
        + " reaches "
        + value
        + " "
        + symbol.plainUnit().replaceFirst("^1/", "/")
        + " at "
        + place
        + ".";
  }
}
