package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.Part;
import org.sonotherm.io.internal.data.Source;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Reading;
import org.sonotherm.io.model.Role;
import org.sonotherm.liquid.Point;

/** Reads the measurements, points or columns of one liquid. */
public final class Readings {
  private Readings() {}

  /** The measurements in the one part of a file that is meant. */
  public static Reading one(Source file, Role role, Options options) {
    Parts parts = new Parts(file, options.forLiquid());
    Part part = parts.one(Fields.of(role));
    return of(file, parts.number(part), part, role, options);
  }

  /** The measurements in each part of a file that has some for the liquid. */
  public static List<Reading> all(Source file, Role role, Options options) {
    Parts parts = new Parts(file, options.forLiquid());
    List<Part> possible = parts.possible(Fields.of(role));
    List<Reading> readings = new ArrayList<>();
    for (Part part : possible) {
      Reading reading = of(file, parts.number(part), part, role, options);
      Composition liquid = (Composition) reading.substance();
      if (!readings.stream()
          .allMatch(it -> Match.of((Composition) it.substance(), liquid, options).agrees())) {
        throw parts.severalFit("data on different liquids", possible);
      }
      readings.add(reading);
    }
    return readings;
  }

  /** The measurements in a part that has this number in its file. */
  public static Reading of(Source file, int number, Part part, Role role, Options options) {
    DataTable table =
        Plausibility.check(
            CompositionChoice.of(table(part, role, options), options), role, options);
    requireValues(table, role);
    Origin whole = Message.in(table.name());
    boolean ambient =
        role != Role.COMPARE && table.has(Field.SOUND_SPEED) && DataSets.lacksPressure(table);
    DataSets sets = new DataSets(table, role, ambient);
    List<DataSet> dataSets = sets.named(file.shorten(table.name()));
    List<Finding> findings = new ArrayList<>(table.findings());
    findings.addAll(GroupComparison.check(table));
    findings.addAll(sets.findings());
    if (Math.abs(options.molarMass().orElse(Double.NaN) / table.molarMass().orElse(Double.NaN) - 1)
        > 1e-3) {
      findings.add(Message.MOLAR_MASS_DIFFERS.with(whole, table.substance()));
    }
    if (role == Role.COMPARE && !Match.of(options.liquid(), table.substance(), options).agrees()) {
      findings.add(
          Message.COMPARED_WITH_OTHER_LIQUID.with(whole, table.substance(), options.liquid()));
    }
    return new TableReading(
        table.name(),
        number,
        List.copyOf(dataSets),
        List.copyOf(findings),
        table.substance(),
        table.citation());
  }

  /** The rows of a part, at all its compositions. */
  static DataTable table(Part part, Role role, Options options) {
    return Systems.requireOne(part.read(Fields.withVolume(Fields.of(role)), options.forLiquid()));
  }

  static void requireValues(DataTable table, Role role) {
    List<Field> fields = Fields.measured(role);
    if (fields.stream().anyMatch(field -> table.statistics(field).getCount() > 0)) {
      return;
    }
    Origin whole = Message.in(table.name());
    if (table.size() == 0 && fields.stream().anyMatch(table::has)) {
      throw Message.ALL_ROWS_SKIPPED.error(
          whole,
          table.findings().stream().map(Finding::statement).collect(Collectors.joining(" ")));
    }
    throw table.metadata().title().isEmpty()
        ? Message.VALUES_MISSING.error(
            whole, Fields.names(fields), fields.get(0).header(), fields.get(0).symbol())
        : Message.PROPERTY_MISSING.error(whole, Fields.names(fields), table.metadata().title());
  }

  /** Those of these fields that the file has, for one liquid. */
  public static DataTable columns(Source file, List<Field> fields, Options options) {
    return CompositionChoice.of(
        new Parts(file, options).one(fields).read(Fields.withVolume(fields), options), options);
  }

  /** The (T, p) of each row, in order. */
  public static List<Point> points(Source file, Options options, Consumer<Finding> findings) {
    DataTable table = columns(file, List.of(Field.TEMPERATURE, Field.PRESSURE), options);
    Plausibility.checkStates(table);
    table.findings().forEach(findings);
    return IntStream.range(0, table.size())
        .mapToObj(
            row ->
                new Point(
                    table.require(Field.TEMPERATURE, row), table.require(Field.PRESSURE, row)))
        .toList();
  }
}
