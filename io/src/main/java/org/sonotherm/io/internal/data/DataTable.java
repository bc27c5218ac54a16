package org.sonotherm.io.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.io.model.Citation;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Table;

/**
 * The rows of a table, or some of them. The numbers are kept by column, so that a million rows take
 * little memory.
 */
public final class DataTable implements Table {
  private final Builder data;
  private final Metadata metadata;
  private final List<Field> fields;
  private final int[] rows;
  private final List<Finding> findings;

  private DataTable(Builder data, Metadata metadata, int[] rows, List<Finding> findings) {
    this.data = data;
    this.metadata = metadata;
    this.rows = rows;
    this.findings = findings;
    fields =
        data.fields.stream()
            .filter(it -> !it.equals(Fields.VOLUME) && column(it).isPresent())
            .toList();
  }

  /** The rows that pass a test. */
  public DataTable filter(IntPredicate test) {
    return rows(IntStream.range(0, size()).filter(test));
  }

  /** The rows of each composition, in the order of first appearance. */
  public Map<Composition, DataTable> byComposition() {
    Map<Composition, IntStream.Builder> groups = new LinkedHashMap<>();
    IntStream.Builder group = IntStream.builder();
    for (int row = 0; row < size(); row++) {
      if (row == 0 || !Objects.equals(composition(row), composition(row - 1))) {
        group = groups.computeIfAbsent(composition(row), any -> IntStream.builder());
      }
      group.add(row);
    }
    Map<Composition, DataTable> tables = new LinkedHashMap<>();
    groups.forEach((composition, members) -> tables.put(composition, rows(members.build())));
    return tables;
  }

  /** The rows with these numbers. */
  public DataTable rows(IntStream chosen) {
    return new DataTable(data, metadata, chosen.map(row -> rows[row]).toArray(), findings);
  }

  /** This table with further findings. */
  public DataTable with(List<Finding> more) {
    return new DataTable(
        data, metadata, rows, Stream.concat(findings.stream(), more.stream()).toList());
  }

  @Override
  public String name() {
    return data.name;
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public boolean has(Field field) {
    return fields.contains(field);
  }

  @Override
  public OptionalDouble value(Field field, int row) {
    return cell(2 * data.fields.indexOf(field), row);
  }

  /** The value in the field's unit, or NaN if there is none. */
  public double number(Field field, int row) {
    return value(field, row).orElse(Double.NaN);
  }

  @Override
  public OptionalDouble uncertainty(Field field, int row) {
    return cell(2 * data.fields.indexOf(field) + 1, row);
  }

  /** The standard uncertainty of the row's first amount, where the table states one. */
  public OptionalDouble compositionUncertainty(int row) {
    return cell(2 * data.fields.size(), row);
  }

  @Override
  public double require(Field field, int row) {
    OptionalDouble value = value(field, row);
    if (value.isEmpty() && has(field)) {
      throw Message.CELL_MISSING.error(
          origins(other -> other >= row && value(field, other).isEmpty()), field.name());
    }
    return value.orElseThrow(() -> lacks(field));
  }

  @Override
  public DoubleSummaryStatistics statistics(Field field) {
    DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    int column = 2 * data.fields.indexOf(field);
    for (int row = 0; row < size(); row++) {
      cell(column, row).ifPresent(statistics);
    }
    return statistics;
  }

  @Override
  public BadDataException lacks(Field field) {
    return metadata.title().isEmpty()
        ? Message.COLUMN_MISSING.error(
            Message.in(name()),
            field.name(),
            field.header(),
            field.symbol(),
            field.isState() ? ", or give one value for all rows with --constant" : "")
        : Message.PROPERTY_MISSING.error(Message.in(name()), field.name(), metadata.title());
  }

  @Override
  public Origin origin(int row) {
    return data.origins.apply(data.lines[rows[row]]);
  }

  /** Where the rows that pass a test were read. */
  public List<Origin> origins(IntPredicate test) {
    return IntStream.range(0, size()).filter(test).mapToObj(this::origin).toList();
  }

  @Override
  public String source(int row) {
    return data.sources.get(rows[row]);
  }

  /** The liquid of one row. */
  public Composition composition(int row) {
    return data.compositions.get(rows[row]);
  }

  /** The columns that are not read and have few distinct cells. */
  public List<Factor> factors() {
    return data.factors.values().stream().filter(Factor::isCategorical).toList();
  }

  /** The headings of the columns that are not read. */
  public List<String> unread() {
    return data.factors.keySet().stream()
        .filter(it -> !it.equals(SystemNames.SYSTEM) && !it.equals(SystemNames.TITLE))
        .toList();
  }

  /** The place of the row's cell among the factor's levels. */
  public int level(Factor factor, int row) {
    return factor.code(rows[row]);
  }

  @Override
  public String heading(Field field) {
    return column(field).map(Metadata.Column::heading).orElse("");
  }

  @Override
  public String unit(Field field) {
    return column(field).map(Metadata.Column::unit).orElse("");
  }

  @Override
  public List<String> layout() {
    return metadata.layout();
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }

  /** The liquid of the first row, which is that of all once a composition is chosen. */
  @Override
  public Composition substance() {
    return size() == 0 ? Composition.UNKNOWN : composition(0);
  }

  @Override
  public OptionalDouble molarMass() {
    return substance().molarMass();
  }

  @Override
  public Optional<Citation> citation() {
    return metadata.citation();
  }

  /** What is known of it besides its numbers. */
  public Metadata metadata() {
    return metadata;
  }

  private Optional<Metadata.Column> column(Field field) {
    Metadata.Column own = metadata.columns().get(field);
    return Optional.ofNullable(
        own == null && field.equals(Field.DENSITY) ? metadata.columns().get(Fields.VOLUME) : own);
  }

  private OptionalDouble cell(int column, int row) {
    return column < 0
            || rows[row] >= data.columns[column].length
            || Double.isNaN(data.columns[column][rows[row]])
        ? OptionalDouble.empty()
        : OptionalDouble.of(data.columns[column][rows[row]]);
  }

  /** Collects the rows of one table. */
  public static final class Builder {
    private final String name;
    private final IntFunction<Origin> origins;
    private final List<Field> fields;
    private final double[][] columns;
    private final List<String> sources = new ArrayList<>();
    private final List<Composition> compositions = new ArrayList<>();
    private final Map<String, Factor> factors = new LinkedHashMap<>();
    private int[] lines = new int[0];

    /** An empty table that may get values of these fields, and whose lines have these origins. */
    public Builder(String name, List<Field> fields, IntFunction<Origin> origins) {
      this.name = name;
      this.origins = origins;
      this.fields = List.copyOf(fields);
      columns = new double[2 * fields.size() + 1][0];
    }

    /** Starts a row, with no values yet. */
    public void addRow(int line, String source, Composition composition) {
      int row = sources.size();
      Limits.checkRows(name, row + 1L);
      if (row == lines.length) {
        lines = Arrays.copyOf(lines, 64 + row + row / 2);
      }
      lines[row] = line;
      sources.add(row > 0 && sources.get(row - 1).equals(source) ? sources.get(row - 1) : source);
      compositions.add(composition);
    }

    /**
     * Gives the last row a value and its standard uncertainty, each NaN where there is none. A
     * volume is stored as its density.
     */
    public void set(Field field, double value, double uncertainty) {
      if (field.equals(Fields.VOLUME)) {
        set(
            Field.DENSITY,
            value == 0 ? 0 : 1 / value,
            value == 0 ? uncertainty : uncertainty / value / value);
      } else {
        put(2 * fields.indexOf(field), value);
        put(2 * fields.indexOf(field) + 1, uncertainty);
      }
    }

    /** Gives the last row the standard uncertainty of its first amount. */
    public void setCompositionUncertainty(double uncertainty) {
      put(2 * fields.size(), uncertainty);
    }

    /** Gives the last row a cell of a column that is not read. */
    public void setUnread(String heading, String cell) {
      factors.computeIfAbsent(heading, Factor::new).set(sources.size() - 1, cell);
    }

    /** The table. No row may be added afterwards. */
    public DataTable build(Metadata metadata) {
      return new DataTable(
          this,
          metadata,
          IntStream.range(0, sources.size()).toArray(),
          List.copyOf(metadata.findings()));
    }

    private void put(int column, double number) {
      int row = sources.size() - 1;
      if (Double.isInfinite(number)) {
        throw Message.NUMBER_TOO_LARGE.error(origins.apply(lines[row]));
      }
      if (Double.isNaN(number)) {
        return;
      }
      int length = columns[column].length;
      if (row >= length) {
        columns[column] = Arrays.copyOf(columns[column], lines.length);
        Arrays.fill(columns[column], length, lines.length, Double.NaN);
      }
      columns[column][row] = number;
    }
  }
}
