package org.sonotherm.cli.read;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sonotherm.cli.read.model.Field;
import org.sonotherm.cli.read.model.ReadOptions;
import org.sonotherm.cli.read.model.Table;
import org.sonotherm.cli.read.text.TextFile;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.liquid.Point;

/**
 * Reads input files. Every method throws {@link BadDataException}, with file, line, cause and
 * remedy, where a file is wrong or ambiguous.
 */
public final class Inputs {
  private Inputs() {}

  /** The measurements that a file holds for a role. */
  public static Reading measurements(FileRef file, Role role, ReadOptions options) {
    Table table = columns(file, Field.STANDARD, options);
    List<DataSet> sets = DataSets.of(table, String.valueOf(file.path().getFileName()), role);
    if (sets.isEmpty()) {
      throw new BadDataException(file + ": no column holds " + role.quantities() + ".");
    }
    return new Reading(file.path(), sets, List.of(), table.notes(), OptionalDouble.empty());
  }

  /** The (T, p) of each row, in order. Remarks for the user go to {@code notes}. */
  public static List<Point> points(FileRef file, ReadOptions options, Consumer<String> notes) {
    Table table = columns(file, List.of(Field.TEMPERATURE, Field.PRESSURE), options);
    table.notes().forEach(notes);
    return IntStream.range(0, table.size())
        .mapToObj(
            row ->
                new Point(
                    table.require(Field.TEMPERATURE, row), table.require(Field.PRESSURE, row)))
        .toList();
  }

  /**
   * Those of these fields that the file has, row by row; other columns are ignored. Ask {@link
   * Table#has} which were found, and show the user {@link Table#notes}.
   */
  public static Table columns(FileRef file, List<Field> fields, ReadOptions options) {
    List<String> lines = TextFile.read(file.path()).lines().toList();
    List<String> header = List.of(lines.get(0).replace("p/MPa", "p/Pa").split(",", -1));
    double pressureUnit = lines.get(0).contains("p/MPa") ? 1e6 : 1;
    List<Field> found = fields.stream().filter(f -> header.contains(f.header())).toList();
    Table.Builder table = new Table.Builder(file.toString(), found);
    for (int line = 1; line < lines.size(); line++) {
      String[] cells = lines.get(line).split(",", -1);
      double[] values = new double[found.size()];
      double[] uncertainties = new double[found.size()];
      for (int i = 0; i < values.length; i++) {
        Field field = found.get(i);
        values[i] = number(cells, header.indexOf(field.header()));
        values[i] *= field.equals(Field.PRESSURE) ? pressureUnit : 1;
        uncertainties[i] =
            number(cells, Math.max(header.indexOf("U"), header.indexOf("U/(m/s)"))) / 2;
      }
      String group = header.contains("source") ? cells[header.indexOf("source")] : "";
      table.add(line + 1, group, values, uncertainties);
    }
    return table.build(List.of());
  }

  private static double number(String[] cells, int column) {
    return column < 0 || cells[column].isEmpty() ? Double.NaN : Double.parseDouble(cells[column]);
  }
}
