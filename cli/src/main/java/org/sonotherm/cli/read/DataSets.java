package org.sonotherm.cli.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.sonotherm.cli.read.model.Field;
import org.sonotherm.cli.read.model.Table;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;

/** Turns a table's rows into the solver's data sets. */
final class DataSets {
  private DataSets() {}

  /** One data set for each quantity of the role and each series, named after {@code name}. */
  static List<DataSet> of(Table table, String name, Role role) {
    List<DataSet> sets = new ArrayList<>();
    for (Quantity quantity : role.quantities()) {
      Field field = Field.of(quantity);
      Map<String, List<Measurement>> series = new LinkedHashMap<>();
      for (int row = 0; row < table.size(); row++) {
        if (table.value(field, row).isPresent()) {
          series
              .computeIfAbsent(table.group(row), group -> new ArrayList<>())
              .add(measurement(table, field, row, role));
        }
      }
      series.forEach(
          (group, points) ->
              sets.add(
                  new DataSet(
                      group.isEmpty() ? name : name + " [" + group + "]", quantity, points)));
    }
    return sets;
  }

  private static Measurement measurement(Table table, Field field, int row, Role role) {
    return new Measurement(
        table.require(Field.TEMPERATURE, row),
        role == Role.SOUND
            ? OptionalDouble.of(table.require(Field.PRESSURE, row))
            : table.value(Field.PRESSURE, row),
        table.require(field, row),
        table.uncertainty(field, row),
        table.origin(row));
  }
}
