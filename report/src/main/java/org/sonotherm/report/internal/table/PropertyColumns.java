package org.sonotherm.report.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.DerivedSystem;
import org.sonotherm.mixture.DerivedSystem.OwnProperty;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.SolutionProperty;
import org.sonotherm.mixture.Solutions;
import org.sonotherm.report.internal.table.StateTable.Cell;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.PropertyTable;

/**
 * Derived properties as a {@link StateTable}: those of any liquid, and then a mixture's or
 * solution's own.
 */
public final class PropertyColumns {
  private static final List<Property> PRINTED =
      List.of(
          Property.SOUND_SPEED,
          Property.DENSITY,
          Property.ISOBARIC_HEAT_CAPACITY,
          Property.ISOCHORIC_HEAT_CAPACITY,
          Property.EXPANSIVITY,
          Property.ISOTHERMAL_COMPRESSIBILITY,
          Property.ISENTROPIC_COMPRESSIBILITY);

  private PropertyColumns() {}

  /** The columns that tell a row's composition; none for one liquid. */
  public static List<Symbol> composition(Optional<CompositionRange> range) {
    return range.stream()
        .flatMap(it -> Stream.concat(Stream.of(it.amount()), it.solvent().stream()))
        .toList();
  }

  /** A row's numbers in so many such columns. */
  static List<Double> composition(PropertyTable.Row row, int columns) {
    return row.concentration().stream()
        .flatMap(it -> Stream.of(it.amount(), it.cosolvent()))
        .limit(columns)
        .toList();
  }

  /** All properties; with a molar mass in kg/mol, the molar columns too. */
  public static StateTable of(
      PropertyTable table, OptionalDouble molarMass, Optional<CompositionRange> range) {
    List<PropertyTable.Row> rows = table.rows();
    List<Symbols.Shown> shown = Symbols.all(molarMass);
    List<OwnProperty> own = range.map(PropertyColumns::own).orElse(List.of());
    List<Symbol> composition = composition(range);
    // The molar columns take the molar mass of each row's composition.
    Function<PropertyTable.Row, List<Symbols.Shown>> ofRow =
        row ->
            range.isPresent() && molarMass.isPresent()
                ? Symbols.all(
                    OptionalDouble.of(
                        molarMass(
                            range.get().system(),
                            row.concentration().orElseThrow().amount(),
                            molarMass.getAsDouble())))
                : shown;
    return new StateTable(
        Stream.concat(composition.stream(), Stream.of(Symbols.TEMPERATURE, Symbols.PRESSURE))
            .toList(),
        Stream.concat(shown.stream().map(Symbols.Shown::symbol), own.stream().map(Symbols::of))
            .toList(),
        range.isPresent()
            ? printed(rows, own)
            : PRINTED.stream().map(one -> printed(shown, one)).toList(),
        rows.size(),
        i -> row(rows.get(i), composition.size(), ofRow.apply(rows.get(i)), own));
  }

  /** The slopes are among the limits alone, and only a mixed solvent has transfers. */
  private static List<OwnProperty> own(CompositionRange range) {
    SolutionProperty last =
        range.solvent().isPresent()
            ? SolutionProperty.TRANSFER_COMPRESSION
            : SolutionProperty.APPARENT_HEAT_CAPACITY;
    return List.copyOf(
        range.system() instanceof Solutions
            ? EnumSet.range(SolutionProperty.APPARENT_VOLUME, last)
            : range.system().properties());
  }

  private static double molarMass(DerivedSystem<?> system, double amount, double ofSolvent) {
    return system instanceof Solutions own
        ? (1 + amount * own.soluteMolarMass()) / (1 / ofSolvent + amount)
        : ((Mixture) system).molarMass(amount);
  }

  /** With molar columns, the printed heat capacities are molar. The density stays per mass. */
  private static Symbol printed(List<Symbols.Shown> shown, Property property) {
    List<Symbols.Shown> forms = shown.stream().filter(it -> it.property() == property).toList();
    return forms.get(property == Property.DENSITY ? 0 : forms.size() - 1).symbol();
  }

  /** What a paper on a mixture or a solution prints. */
  private static List<Symbol> printed(List<PropertyTable.Row> rows, List<OwnProperty> own) {
    boolean ideal = rows.stream().anyMatch(row -> row.has(MixtureProperty.EXCESS_SOUND_SPEED));
    Stream<OwnProperty> usual =
        Stream.of(
            MixtureProperty.EXCESS_VOLUME,
            ideal
                ? MixtureProperty.EXCESS_ISENTROPIC_COMPRESSIBILITY
                : MixtureProperty.ISENTROPIC_COMPRESSIBILITY_DEVIATION,
            MixtureProperty.EXCESS_SOUND_SPEED,
            MixtureProperty.EXCESS_HEAT_CAPACITY,
            SolutionProperty.APPARENT_VOLUME,
            SolutionProperty.APPARENT_ISENTROPIC_COMPRESSION,
            SolutionProperty.APPARENT_HEAT_CAPACITY);
    return Stream.concat(
            Stream.of(Property.SOUND_SPEED, Property.DENSITY, Property.ISENTROPIC_COMPRESSIBILITY)
                .map(Symbols::of),
            usual.filter(own::contains).map(Symbols::of))
        .toList();
  }

  /** One row, with so many columns for its composition. */
  static StateTable.Row row(
      PropertyTable.Row row,
      int composition,
      List<Symbols.Shown> shown,
      List<? extends OwnProperty> own) {
    Cell[] cells = new Cell[shown.size() + own.size()];
    for (int k = 0; k < shown.size(); k++) {
      Property one = shown.get(k).property();
      cells[k] =
          row.has(one)
              ? Cell.of(shown.get(k).symbol(), row.value(one), row.uncertainty(one))
              : Cell.EMPTY;
    }
    for (int k = 0; k < own.size(); k++) {
      OwnProperty one = own.get(k);
      cells[shown.size() + k] =
          row.has(one)
              ? Cell.of(Symbols.of(one), row.value(one), row.uncertainty(one))
              : Cell.EMPTY;
    }
    List<Double> coordinates = new ArrayList<>(composition(row, composition));
    coordinates.add(row.point().temperature());
    coordinates.add(row.point().pressure() / 1e6);
    return new StateTable.Row(coordinates, Arrays.asList(cells), row.flag());
  }
}
