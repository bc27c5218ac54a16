package org.sonotherm.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.Symbol;

/**
 * Values with their uncertainties at a list of states. The CSV file, the workbook, the LaTeX table
 * and the report's table are all written from this, whatever the quantities are.
 *
 * @param coordinates what fixes a state. In a printed table the last varies within a block, and the
 *     others head the blocks
 * @param columns the quantities
 * @param printed those of them that a paper's table shows
 * @param size the number of rows
 * @param row a row by its number from 0
 */
public record StateTable(
    List<Symbol> coordinates,
    List<Symbol> columns,
    List<Symbol> printed,
    int size,
    IntFunction<Row> row) {

  /** A value with its standard uncertainty, in the unit of its symbol. */
  public record Cell(boolean filled, double value, double uncertainty) {
    static final Cell EMPTY = new Cell(false, 0, 0);

    static Cell of(Symbol symbol, double value, double uncertainty) {
      return new Cell(true, symbol.factor() * value, symbol.factor() * uncertainty);
    }

    /** A value that is zero by definition, as a pure liquid's excess is, has no uncertainty. */
    private String text() {
      return !filled
          ? ""
          : value == 0 && uncertainty == 0 ? "0" : Numbers.measured(value, uncertainty);
    }

    private OptionalDouble ifFilled(double number) {
      return filled ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
  }

  /**
   * One state. Numbers are in the units of their symbols.
   *
   * @param flag empty if the method vouches for the values
   */
  public record Row(List<Double> coordinates, List<Cell> cells, String flag) {
    /** One of the coordinates. */
    public double coordinate(int index) {
      return coordinates.get(index);
    }

    /** Whether a column has a value here. */
    public boolean has(int column) {
      return cells.get(column).filled;
    }

    /** The value of a column that has one. */
    public double value(int column) {
      return cells.get(column).value;
    }

    /** Its standard uncertainty. */
    public double uncertainty(int column) {
      return cells.get(column).uncertainty;
    }

    /** The numbers under the table's {@link #headers}: coordinates, values and uncertainties. */
    public List<OptionalDouble> numbers() {
      List<OptionalDouble> numbers = new ArrayList<>(coordinates.size() + 2 * cells.size());
      coordinates.forEach(coordinate -> numbers.add(OptionalDouble.of(coordinate)));
      cells.forEach(cell -> numbers.add(cell.ifFilled(cell.value)));
      cells.forEach(cell -> numbers.add(cell.ifFilled(cell.uncertainty)));
      return numbers;
    }
  }

  /** This table with one of its coordinates moved to the end, to vary within a printed block. */
  public StateTable varying(Symbol coordinate) {
    List<Symbol> order = new ArrayList<>(coordinates);
    order.remove(coordinate);
    order.add(coordinate);
    IntFunction<Row> reordered =
        i -> {
          Row old = row.apply(i);
          List<Double> place =
              order.stream().map(one -> old.coordinate(coordinates.indexOf(one))).toList();
          return new Row(place, old.cells, old.flag);
        };
    return new StateTable(order, columns, printed, size, reordered);
  }

  /** The headers of the full table. */
  public List<String> headers() {
    List<String> headers = new ArrayList<>();
    coordinates.forEach(symbol -> headers.add(symbol.header()));
    columns.forEach(symbol -> headers.add(symbol.header()));
    columns.forEach(symbol -> headers.add(symbol.uncertaintyHeader()));
    headers.add("flag");
    return headers;
  }

  /**
   * Some rows as text, under a row of names and a row of units. They have the printed columns that
   * any of them fills, with standard uncertainties in brackets, and last the flag.
   */
  public List<List<String>> text(IntStream numbers) {
    List<Row> rows = numbers.mapToObj(row).toList();
    List<Integer> filled =
        printed.stream()
            .map(columns::indexOf)
            .filter(column -> rows.stream().anyMatch(one -> one.has(column)))
            .toList();
    List<Symbol> all =
        Stream.concat(coordinates.stream(), filled.stream().map(columns::get)).toList();
    List<List<String>> lines =
        new ArrayList<>(
            List.of(
                all.stream().map(Symbol::name).toList(),
                all.stream().map(Symbol::plainUnit).toList()));
    for (Row one : rows) {
      List<String> line = new ArrayList<>();
      one.coordinates.forEach(it -> line.add(Numbers.significant(it, 6)));
      filled.forEach(it -> line.add(one.cells.get(it).text()));
      line.add(one.flag);
      lines.add(line);
    }
    return lines;
  }
}
