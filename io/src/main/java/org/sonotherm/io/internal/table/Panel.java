package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Metadata;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.table.Heading.Kind;
import org.sonotherm.io.internal.table.Numerals.Numeral;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.internal.unit.Conversion;
import org.sonotherm.io.internal.unit.Unit;
import org.sonotherm.io.model.Field;

/** The columns that together give one measurement in each row. */
final class Panel {
  private record Column(int index, Heading heading, Field field, Conversion conversion) {}

  private final Context context;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Field, Double> fixed;
  private final List<Amount> fixedAmounts;
  private final Uncertainties uncertainties;
  private final int[] measured;
  private final int[] sources;
  private final int[] phases;
  private final int[] unread;
  private final int[] compositionUncertainties;
  private final Map<Integer, Heading> headings;
  private final Map<Integer, Measure> measures = new TreeMap<>();
  private final Map<List<String>, List<Amount>> amounts = new HashMap<>();

  /**
   * A panel of the columns with these headings.
   *
   * @param headings by column, in rising order
   * @param fixed values that hold for all its rows
   * @param fixedAmounts likewise, of the composition
   */
  Panel(
      Context context,
      int line,
      Map<Integer, Heading> headings,
      Map<Field, Double> fixed,
      List<Amount> fixedAmounts) {
    this.fixedAmounts = fixedAmounts;
    this.context = context;
    this.fixed = fixed;
    this.headings = headings;
    for (int index : indices(it -> it.isValue() && context.wants(it.field()))) {
      addColumn(line, index);
    }
    uncertainties = new Uncertainties(context, line, headings);
    measured = indices(Heading::isMeasured);
    sources = indices(it -> it.kind() == Kind.SOURCE);
    phases = indices(it -> it.kind() == Kind.PHASE);
    unread =
        indices(it -> it.kind() == Kind.PHASE || (it.kind() == Kind.OTHER && !it.text().isEmpty()));
    compositionUncertainties = indices(it -> it.kind() == Kind.COMPOSITION_UNCERTAINTY);
    for (int index : indices(it -> it.kind() == Kind.COMPOSITION)) {
      measures.put(
          index,
          context.vocabulary().measure(heading(index).text(), index, context.grid().compounds()));
    }
  }

  private void addColumn(int line, int index) {
    Heading heading = heading(index);
    Field field = Objects.requireNonNull(heading.field());
    for (Column other : columns) {
      if (other.field().equals(field)) {
        throw context.error(
            line,
            Message.COLUMN_REPEATED,
            Typography.quote(other.heading().text()),
            Typography.quote(heading.text()),
            field.name(),
            field.symbol(),
            other.index() + 1,
            index + 1,
            field.isState()
                ? " if it holds for all the values. Otherwise put each quantity in a table of its own"
                : "");
      }
    }
    columns.add(new Column(index, heading, field, context.conversion(heading, field, line)));
  }

  /** The wanted fields that it gives. */
  List<Field> fields() {
    return Stream.concat(
            columns.stream().map(Column::field), fixed.keySet().stream().filter(context::wants))
        .toList();
  }

  /** Whether it has nothing in this row, as in a gap of a matrix. */
  boolean isGap(Row row) {
    IntStream cells =
        measured.length > 0 ? Arrays.stream(measured) : columns.stream().mapToInt(Column::index);
    return cells.allMatch(index -> Numerals.isMissing(row.cell(index)));
  }

  /** The wanted fields that it has columns for, as they are headed. */
  Map<Field, Metadata.Column> columns() {
    Map<Field, Metadata.Column> headed = new HashMap<>();
    for (Column column : columns) {
      String unit = Heading.withoutBrackets(context.unitText(column.heading(), column.field()));
      headed.put(column.field(), new Metadata.Column(column.heading().text(), unit));
    }
    return headed;
  }

  /**
   * The columns that a table may fill only where their value changes. An empty pressure beside a
   * density means the saturated liquid, so it counts only beside speeds of sound or at the left.
   */
  int[] repeatable() {
    boolean sound = headings.values().stream().anyMatch(it -> it.holds(Field.SOUND_SPEED));
    return headings.keySet().stream()
        .mapToInt(index -> index)
        .filter(
            index -> {
              Heading it = heading(index);
              return it.holds(Field.TEMPERATURE)
                  || (it.holds(Field.PRESSURE) && (sound || index == 0))
                  || Set.of(Kind.SOURCE, Kind.COMPOSITION, Kind.PHASE).contains(it.kind())
                  || (it.kind() == Kind.OTHER && measured.length > 0 && index < measured[0]);
            })
        .toArray();
  }

  /** The column that the user means by a heading, with or without its unit, or by a symbol. */
  Optional<Integer> find(String typed) {
    Stream<Predicate<Heading>> likeliestFirst =
        Stream.of(
            it -> Vocabulary.isCalled(it.text(), typed),
            it -> it.isValue() && Objects.requireNonNull(it.field()).symbol().equals(typed),
            it ->
                Vocabulary.isCalled(
                    it.text().toLowerCase(Locale.ROOT), typed.toLowerCase(Locale.ROOT)));
    return likeliestFirst.flatMap(test -> Arrays.stream(indices(test)).boxed()).findFirst();
  }

  /** Whether it has its own values of the field or the amount that has this key. */
  boolean states(String key) {
    return fields().stream().anyMatch(it -> it.isState() && it.symbol().equals(key))
        || Stream.concat(measures.values().stream(), fixedAmounts.stream().map(Amount::measure))
            .anyMatch(it -> ColumnNames.key(it.title()).equals(key));
  }

  int firstColumn() {
    return Collections.min(headings.keySet());
  }

  /** The columns of values other than T and p. */
  int[] measured() {
    return measured.clone();
  }

  Heading heading(int column) {
    return Objects.requireNonNull(headings.get(column));
  }

  /** Whether a column says that the row is of a vapour or a solid. */
  boolean isOtherPhase(Row row) {
    return phases.length > 0 && Vocabulary.isOtherPhase(row.cell(phases[0]));
  }

  /** What the row's cells say of its composition. */
  List<Amount> amounts(Row row) {
    if (measures.isEmpty()) {
      return fixedAmounts;
    }
    return amounts.computeIfAbsent(
        measures.keySet().stream().map(row::cell).toList(),
        any ->
            Stream.concat(
                    fixedAmounts.stream(),
                    measures.entrySet().stream()
                        .filter(it -> !Numerals.isMissing(row.cell(it.getKey())))
                        .map(it -> amount(row, it.getKey(), it.getValue())))
                .toList());
  }

  private Amount amount(Row row, int column, Measure measure) {
    String cell = label(row, column);
    if (!Numerals.isNumber(cell) || !Double.isNaN(Amount.parse(cell))) {
      return Amount.of(measure, cell);
    }
    Numeral numeral = context.numerals().read(row, column, measure.title());
    Amount amount = Amount.of(measure, String.valueOf(numeral.value()));
    return numeral.percent() ? new Amount(measure, amount.text(), numeral.value() / 100) : amount;
  }

  private String label(Row row, int column) {
    if (row.isFormula(column)) {
      throw context.error(
          row.line(), Message.FORMULA_WITHOUT_RESULT, Typography.quote(row.cell(column)));
    }
    return Typography.printable(row.cell(column));
  }

  /** The standard uncertainty of the first amount, or NaN. */
  private double compositionUncertainty(Row row) {
    if (measures.isEmpty()) {
      return Double.NaN;
    }
    Map.Entry<Integer, Measure> first = measures.entrySet().iterator().next();
    double scale = first.getValue().scale();
    if (compositionUncertainties.length > 0
        && Numerals.isNumber(row.cell(compositionUncertainties[0]))) {
      Heading heading = heading(compositionUncertainties[0]);
      Numeral stated = context.numerals().read(row, compositionUncertainties[0], heading.text());
      double unit = stated.percent() ? 0.01 : heading.unit().map(Unit::factor).orElse(scale);
      return Math.abs(stated.value())
          * unit
          / heading.scale()
          / uncertainties.coverage(heading.coverage(), heading.text());
    }
    String cell = row.cell(first.getKey());
    return (cell.contains("(") || cell.contains("±")) && Numerals.isNumber(cell)
        ? context.numerals().read(row, first.getKey(), first.getValue().title()).spread()
            * scale
            / uncertainties.coverage(0, "±")
        : Double.NaN;
  }

  /** Adds the row to the table, with these values for the fields that it has no column for. */
  void read(
      Row row,
      Map<Field, Double> constants,
      Composition composition,
      OptionalDouble molarMass,
      DataTable.Builder table) {
    table.addRow(row.line(), sources.length == 0 ? "" : label(row, sources[0]), composition);
    table.setCompositionUncertainty(compositionUncertainty(row));
    for (int column : unread) {
      table.setUnread(heading(column).text(), row.cell(column));
    }
    boolean saturated = false;
    for (Column column : columns) {
      Numeral numeral = context.numerals().read(row, column.index(), column.heading().text());
      if (numeral.percent()) {
        throw context.error(
            row.line(),
            Message.PERCENTAGE_AS_VALUE,
            Typography.quote(row.cell(column.index())),
            column.field().name());
      }
      if (!Double.isNaN(numeral.value())) {
        double value = column.conversion().apply(numeral.value(), molarMass);
        table.set(
            column.field(),
            value,
            uncertainties.of(row, column.index(), numeral, value, column.conversion(), molarMass));
        saturated |= column.field().equals(Field.SATURATION_HEAT_CAPACITY);
      }
    }
    for (Map<Field, Double> values : List.of(fixed, constants)) {
      for (Map.Entry<Field, Double> value : values.entrySet()) {
        // c_σ lies on the saturation line, whatever the pressure of the other rows.
        if (context.wants(value.getKey())
            && !(saturated && value.getKey().equals(Field.PRESSURE))) {
          table.set(value.getKey(), value.getValue(), Double.NaN);
        }
      }
    }
  }

  private int[] indices(Predicate<Heading> test) {
    return headings.keySet().stream().mapToInt(i -> i).filter(i -> test.test(heading(i))).toArray();
  }
}
