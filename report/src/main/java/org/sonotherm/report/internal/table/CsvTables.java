package org.sonotherm.report.internal.table;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sonotherm.compare.Comparison;
import org.sonotherm.compare.Deviation;
import org.sonotherm.liquid.Property;
import org.sonotherm.report.csv.CsvWriter;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.BudgetTable;
import org.sonotherm.study.outcome.Compared;

/** The tables that are written as CSV. Each is streamed, row by row. */
public final class CsvTables {
  private static final List<String> DEVIATIONS =
      List.of(
          "T/K,p/MPa,property,unit,derived,reference,deviation/%,u/%,flag,source".split(",", -1));

  private CsvTables() {}

  /** Values, uncertainties and flags. */
  public static void states(StateTable table, Writer out) {
    CsvWriter csv = new CsvWriter(out, table.headers());
    for (int i = 0; i < table.size(); i++) {
      StateTable.Row row = table.row().apply(i);
      row.numbers().forEach(csv::number);
      csv.text(row.flag()).endRow();
    }
  }

  /** One row for each property, in its column's unit. */
  public static void budget(BudgetTable table, Writer out) {
    List<String> headers = new ArrayList<>(List.of("uncertainty"));
    headers.addAll(Tables.BUDGET_PARTS);
    CsvWriter csv = new CsvWriter(out, headers);
    for (Property property : Stream.of(Property.values()).filter(table::has).toList()) {
      Symbol symbol = Symbols.of(property);
      csv.text(symbol.uncertaintyHeader());
      Tables.parts(table.absolute(property)).forEach(part -> csv.number(symbol.factor() * part));
      csv.endRow();
    }
  }

  /** One row for each compared point and property; only the header when nothing was compared. */
  public static void deviations(List<Compared> comparisons, List<Symbol> composition, Writer out) {
    CsvWriter csv =
        new CsvWriter(
            out,
            Stream.concat(
                    DEVIATIONS.stream(),
                    composition.stream()
                        .map(Symbol::header)
                        .filter(any -> comparisons.stream().anyMatch(one -> !one.rows().isEmpty())))
                .toList());
    for (Compared one : comparisons) {
      Comparison comparison = one.comparison();
      Symbol symbol = Symbols.of(comparison.quantity());
      for (int i = 0; i < one.rows().size(); i++) {
        Deviation deviation = comparison.deviations().get(i);
        csv.number(deviation.point().temperature())
            .number(deviation.point().pressure() / 1e6)
            .text(symbol.name())
            .text(symbol.plainUnit())
            .number(deviation.derived())
            .number(deviation.reference())
            .number(100 * deviation.relative())
            .number(100 * one.uncertainty(i))
            .text(one.rows().get(i).flag())
            .text(comparison.name());
        PropertyColumns.composition(one.rows().get(i), composition.size()).forEach(csv::number);
        csv.endRow();
      }
    }
  }
}
