package org.sonotherm.cli.read.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Origin;

/**
 * The numbers of one table or ThermoML data set, in SI units, in the file's order. They are kept by
 * column, so that a million rows take little memory.
 */
public final class Table {
  private final String name;
  private final List<Field> fields;
  private final double[][] columns;
  private final int[] lines;
  private final List<String> groups;
  private final List<String> notes;

  private Table(Builder builder, List<String> notes) {
    name = builder.name;
    fields = builder.fields;
    columns = builder.columns;
    lines = builder.lines;
    groups = builder.groups;
    this.notes = List.copyOf(notes);
  }

  /** What messages call the table: its file, and the sheet or data set. */
  public String name() {
    return name;
  }

  /** The number of rows. */
  public int size() {
    return groups.size();
  }

  /** The fields that the table has a column for. */
  public List<Field> fields() {
    return fields;
  }

  /** Whether the table has a column for the field. */
  public boolean has(Field field) {
    return fields.contains(field);
  }

  /** The value in the field's unit; empty if the cell is, or there is no such column. */
  public OptionalDouble value(Field field, int row) {
    return cell(2 * fields.indexOf(field), row);
  }

  /** The standard uncertainty (k = 1) in the field's unit, where the table states one. */
  public OptionalDouble uncertainty(Field field, int row) {
    return cell(2 * fields.indexOf(field) + 1, row);
  }

  /**
   * The value in the field's unit.
   *
   * @throws BadDataException if the cell is empty, or there is no such column
   */
  public double require(Field field, int row) {
    if (!has(field)) {
      throw new BadDataException(
          name
              + ": no column holds the "
              + field.name()
              + ". Head it like "
              + field.header()
              + ", or name it with --column "
              + field.symbol()
              + "=HEADER.");
    }
    return value(field, row)
        .orElseThrow(
            () ->
                new BadDataException(
                    origin(row)
                        + ": the "
                        + field.name()
                        + " is missing. Fill it in, or delete the row."));
  }

  /** Where the row was read. */
  public Origin origin(int row) {
    return new Origin(name, lines[row]);
  }

  /** The series that the row belongs to, from a source column; empty if there is none. */
  public String group(int row) {
    return groups.get(row);
  }

  /** What the user should be told: rows that were skipped, and what was assumed. */
  public List<String> notes() {
    return notes;
  }

  private OptionalDouble cell(int column, int row) {
    return column < 0 || Double.isNaN(columns[column][row])
        ? OptionalDouble.empty()
        : OptionalDouble.of(columns[column][row]);
  }

  /** Collects the rows of one table. */
  public static final class Builder {
    private final String name;
    private final List<Field> fields;
    private final double[][] columns;
    private final List<String> groups = new ArrayList<>();
    private final Map<String, String> groupNames = new HashMap<>();
    private int[] lines = new int[0];

    /** An empty table with these columns. */
    public Builder(String name, List<Field> fields) {
      this.name = name;
      this.fields = List.copyOf(fields);
      columns = new double[2 * fields.size()][0];
    }

    /** Adds a row: a value and a standard uncertainty for each field, NaN where there is none. */
    public void add(int line, String group, double[] values, double[] uncertainties) {
      int row = groups.size();
      Limits.checkRows(name, row + 1L);
      if (row == lines.length) {
        int capacity = Math.min(Limits.ROWS, 64 + row + row / 2);
        lines = Arrays.copyOf(lines, capacity);
        Arrays.setAll(columns, i -> Arrays.copyOf(columns[i], capacity));
      }
      lines[row] = line;
      groups.add(groupNames.computeIfAbsent(group, Function.identity()));
      for (int i = 0; i < fields.size(); i++) {
        columns[2 * i][row] = values[i];
        columns[2 * i + 1][row] = uncertainties[i];
      }
    }

    /** The table. No row may be added afterwards. */
    public Table build(List<String> notes) {
      return new Table(this, notes);
    }
  }
}
