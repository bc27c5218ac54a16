package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Role;

/** Refuses values that no liquid has. They nearly always come from a wrong unit in the header. */
final class Plausibility {
  /** Below this, in K, only helium, hydrogen and neon are liquid: oxygen freezes at 54 K. */
  private static final double COLDEST = 50;

  /** Below this, in K, few liquids are measured, and a temperature may well be in °C. */
  private static final double COLD = 150;

  /** In K. A row this far beyond the temperatures of the speeds of sound does not matter. */
  private static final double FAR = 20;

  /** The densities that a liquid may have, in kg/m³. */
  private static final Interval DENSITIES = new Interval(25, 25_000);

  private record Range(Field field, double least, double most, String hint) {
    boolean excludes(DataTable table, int row) {
      double value = table.value(field, row).orElse(least);
      return value < least || value > most;
    }

    boolean excludesUncertainty(DataTable table, int row) {
      double uncertainty = table.uncertainty(field, row).orElse(0);
      return uncertainty < 0
          || (!field.isState()
              && uncertainty > 0
              && 2 * uncertainty > table.value(field, row).orElse(0));
    }
  }

  private static final List<Range> RANGES =
      List.of(
          new Range(Field.TEMPERATURE, Double.MIN_VALUE, 5000, "Is it in °C?"),
          new Range(Field.PRESSURE, 0, 2e10, "Is it an absolute pressure, in the header's unit?"),
          new Range(Field.SOUND_SPEED, 20, 20_000, "Is it in km/s, or is a decimal mark lost?"),
          new Range(
              Field.DENSITY, DENSITIES.low(), DENSITIES.high(), "Is it in g/cm3, or a vapour's?"),
          new Range(Field.ISOBARIC_HEAT_CAPACITY, 50, 1e6, "Is it in kJ/(kg K), or per mole?"),
          new Range(Field.SATURATION_HEAT_CAPACITY, 50, 1e6, "Is it in kJ/(kg K), or per mole?"),
          new Range(Field.ISOCHORIC_HEAT_CAPACITY, 50, 1e6, "Is it in kJ/(kg K), or per mole?"));

  private Plausibility() {}

  /**
   * The measurements of a liquid, with warnings of values that are only unusual. Impossible rows
   * that are too far away to matter are left out, and so are start values of the vapour. A file to
   * compare with may keep rows of a gas.
   */
  static DataTable check(DataTable all, Role role, Options options) {
    double grams = 1000 * options.molarMassAt(all.substance()).orElse(Double.NaN);
    boolean cryogen = grams < 6.1 || Math.abs(grams - 20.18) < 0.05;
    double coldest = cryogen ? 0 : COLDEST;
    DataTable near = role == Role.SOUND ? all : withoutFarRows(all, coldest, options);
    boolean start = role == Role.START || role == Role.SOUND_AND_START;
    DataTable table = start ? VapourRows.skip(near, DENSITIES, options) : near;
    for (Range range : RANGES) {
      check(table, range, role == Role.COMPARE && !range.field().isState());
    }
    List<Origin> cold = table.origins(row -> table.number(Field.TEMPERATURE, row) < coldest);
    if (!cold.isEmpty()) {
      throw Message.TOO_COLD.error(cold);
    }
    Origin whole = Message.in(table.name());
    List<Finding> warnings = new ArrayList<>();
    DoubleSummaryStatistics temperatures = table.statistics(Field.TEMPERATURE);
    boolean reachesSound = temperatures.getMax() >= soundTemperatures(options).low();
    if (temperatures.getMin() < COLD && Double.isNaN(grams) && !reachesSound) {
      warnings.add(Message.UNUSUALLY_COLD.with(whole, temperatures.getMin()));
    } else if (temperatures.getCount() > 0 && temperatures.getMin() > 500) {
      warnings.add(Message.UNUSUALLY_HOT.with(whole));
    }
    DoubleSummaryStatistics pressures = table.statistics(Field.PRESSURE);
    if (table.has(Field.SOUND_SPEED)
        && pressures.getMax() > 0
        && pressures.getMax() < Ambient.LOWEST) {
      throw Message.PRESSURES_TOO_LOW.error(table.origins(row -> true));
    }
    DoubleSummaryStatistics capacities = table.statistics(Field.ISOBARIC_HEAT_CAPACITY);
    if (capacities.getCount() > 0 && capacities.getMax() < 400) {
      warnings.add(Message.LOW_HEAT_CAPACITIES.with(whole));
    }
    return table.with(warnings);
  }

  /** Checks temperatures and pressures at which results are wanted. */
  static void checkStates(DataTable table) {
    RANGES.stream()
        .filter(range -> range.field().isState())
        .forEach(range -> check(table, range, false));
  }

  /**
   * A calorimetric series begins near 0 K, and an isobar may end in the vapour. Such rows are left
   * out, provided that each quantity has possible values where it matters: else its unit is wrong.
   */
  private static DataTable withoutFarRows(DataTable table, double coldest, Options options) {
    Interval sound = soundTemperatures(options);
    Interval near =
        sound.width() >= 0 ? sound.widened(FAR) : new Interval(COLD, Double.POSITIVE_INFINITY);
    IntToDoubleFunction temperature = row -> table.number(Field.TEMPERATURE, row);
    IntPredicate far =
        row ->
            temperature.applyAsDouble(row) < near.low()
                || temperature.applyAsDouble(row) > near.high();
    List<Range> ranges = RANGES.stream().filter(range -> table.has(range.field())).toList();
    IntPredicate impossible =
        row ->
            temperature.applyAsDouble(row) < coldest
                || ranges.stream()
                    .anyMatch(it -> it.excludes(table, row) || it.excludesUncertainty(table, row));
    IntPredicate dropped = far.and(row -> temperature.applyAsDouble(row) >= 0).and(impossible);
    DataTable left = table.filter(dropped);
    if (left.size() == 0 || IntStream.range(0, table.size()).allMatch(far)) {
      return table;
    }
    DataTable kept = table.filter(dropped.negate());
    Predicate<Field> lost =
        field -> left.statistics(field).getCount() > 0 && kept.statistics(field).getCount() == 0;
    if (ranges.stream().map(Range::field).filter(it -> !it.isState()).anyMatch(lost)) {
      return table;
    }
    DoubleSummaryStatistics span = left.statistics(Field.TEMPERATURE);
    return kept.with(
        List.of(
            Message.FAR_ROWS_SKIPPED.with(table.origins(dropped), span.getMin(), span.getMax())));
  }

  private static Interval soundTemperatures(Options options) {
    List<Measurement> speeds =
        options.sound().stream()
            .flatMap(it -> it.dataSets().stream())
            .flatMap(set -> set.points().stream())
            .toList();
    return Interval.spanning(speeds, Measurement::temperature);
  }

  private static void check(DataTable table, Range range, boolean wholeColumnOnly) {
    Field field = range.field();
    if (!table.has(field)) {
      return;
    }
    DataTable outside = table.filter(row -> range.excludes(table, row));
    if (outside.size() > 0
        && (!wholeColumnOnly || outside.size() == table.statistics(field).getCount())) {
      throw Message.IMPOSSIBLE_VALUE.error(
          outside.origins(row -> true),
          field.name().replaceFirst("^iso\\w+ ", ""),
          outside.require(field, 0),
          field.unit(),
          range.hint());
    }
    List<Origin> wrong = table.origins(row -> range.excludesUncertainty(table, row));
    if (!wrong.isEmpty()) {
      throw Message.IMPOSSIBLE_UNCERTAINTY.error(wrong, field.name());
    }
  }
}
