package org.sonotherm.report.internal.table;

import static org.sonotherm.mixture.SolutionProperty.APPARENT_EXPANSION;
import static org.sonotherm.mixture.SolutionProperty.APPARENT_HEAT_CAPACITY;
import static org.sonotherm.mixture.SolutionProperty.APPARENT_ISENTROPIC_COMPRESSION;
import static org.sonotherm.mixture.SolutionProperty.APPARENT_ISOTHERMAL_COMPRESSION;
import static org.sonotherm.mixture.SolutionProperty.APPARENT_VOLUME;
import static org.sonotherm.mixture.SolutionProperty.COMPRESSION_SLOPE;
import static org.sonotherm.mixture.SolutionProperty.TRANSFER_COMPRESSION;
import static org.sonotherm.mixture.SolutionProperty.TRANSFER_VOLUME;
import static org.sonotherm.mixture.SolutionProperty.VOLUME_SLOPE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.SolutionProperty;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.PropertyTable.Row;

/** A solute's limits at infinite dilution, at each measured temperature and in each solvent. */
public final class Limits {
  private static final int MOST_STATES = 20;

  private static final List<List<SolutionProperty>> TABLES =
      List.of(
          List.of(APPARENT_VOLUME, VOLUME_SLOPE, APPARENT_EXPANSION, TRANSFER_VOLUME),
          List.of(APPARENT_ISENTROPIC_COMPRESSION, COMPRESSION_SLOPE, TRANSFER_COMPRESSION),
          List.of(APPARENT_ISOTHERMAL_COMPRESSION, APPARENT_HEAT_CAPACITY));

  private Limits() {}

  /** The tables of the volumes, the compressions and the rest, as far as they have values. */
  public static List<StateTable> of(Outcome outcome) {
    List<CompositionRange> ranges =
        outcome.solutions().isPresent() ? CompositionRange.of(outcome) : List.of();
    List<Row> rows =
        ranges.stream()
            .flatMap(
                range -> states(range).flatMap(at -> range.rows(DoubleStream.of(0), at).stream()))
            .toList();
    List<StateTable> tables = new ArrayList<>();
    for (List<SolutionProperty> all : TABLES) {
      List<SolutionProperty> own =
          all.stream()
              .filter(property -> rows.stream().anyMatch(row -> row.has(property)))
              .toList();
      List<Row> filled = rows.stream().filter(row -> own.stream().anyMatch(row::has)).toList();
      if (!filled.isEmpty()) {
        List<Symbol> coordinates =
            Stream.concat(
                    ranges.get(0).solvent().stream(),
                    Stream.of(Symbols.TEMPERATURE, Symbols.PRESSURE))
                .toList();
        List<Symbol> symbols =
            own.stream()
                .map(it -> symbol(it, outcome.solutions().orElseThrow().isElectrolyte()))
                .toList();
        tables.add(
            new StateTable(
                coordinates,
                symbols,
                symbols,
                filled.size(),
                i -> {
                  StateTable.Row row =
                      PropertyColumns.row(filled.get(i), coordinates.size() - 1, List.of(), own);
                  return new StateTable.Row(
                      row.coordinates().subList(1, coordinates.size() + 1),
                      row.cells(),
                      row.flag());
                }));
      }
    }
    return tables;
  }

  /** The temperatures and pressures at which one solvent's limits are given. */
  static Stream<Point> states(CompositionRange range) {
    return Stream.of(Quantity.DENSITY, Quantity.SOUND_SPEED)
        .flatMap(quantity -> Conditions.of(range, quantity, MOST_STATES).stream())
        .flatMap(family -> family.states().stream())
        .distinct();
  }

  private static Symbol symbol(SolutionProperty property, boolean root) {
    Symbol own = Symbols.of(property);
    if (property != VOLUME_SLOPE && property != COMPRESSION_SLOPE) {
      return new Symbol(
          own.name(),
          own.plainUnit(),
          own.factor(),
          "limiting " + own.words(),
          own.formula() + "°",
          own.unit());
    }
    return new Symbol(
        own.name(),
        own.plainUnit()
            .replace("cm3/", root ? "cm3 kg^0.5/" : "cm3 kg/")
            .replace("mol", root ? "mol^1.5" : "mol2"),
        own.factor(),
        "limiting " + own.words(),
        own.formula(),
        own.unit().replace("mol⁻¹", root ? "kg¹ᐟ² mol⁻³ᐟ²" : "kg mol⁻²"));
  }
}
