package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Lagrange;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.Field;
import org.sonotherm.liquid.Point;

/**
 * Turns excess molar volumes back into the densities that they were worked out from, with the pure
 * liquids' densities: M / ρ = V^E + x1 M1 / ρ1 + x2 M2 / ρ2.
 */
final class ExcessVolumes {
  /** The columns of a table of them. */
  static final List<Field> FIELDS =
      List.of(Field.TEMPERATURE, Field.PRESSURE, Fields.EXCESS_VOLUME);

  /** Temperatures nearer than this, in K, are one setting of the thermostat. */
  private static final double SAME_TEMPERATURE = 0.06;

  /** Pressures are one isobar within an atmosphere, in Pa, or within a share of themselves. */
  private static final double SAME_PRESSURE = 0.11e6;

  private static final double PRESSURE_SHARE = 0.002;

  /** No two liquids change their volume on mixing by this share. */
  private static final double MOST_EXCESS = 0.2;

  private final Components components;
  private final List<BinaryData.Entry> densities;
  private final boolean borrows;
  private final Consumer<Finding> findings;

  /**
   * The conversion beside all else that was read.
   *
   * @param lent another laboratory's rows, whose pure liquids serve if either is missing here
   */
  ExcessVolumes(
      Components components,
      List<BinaryData.Entry> read,
      List<BinaryData.Entry> lent,
      Consumer<Finding> findings) {
    this.components = components;
    Predicate<BinaryData.Entry> isDensity = it -> it.dataSet().quantity() == Quantity.DENSITY;
    this.borrows =
        !lent.isEmpty()
            && read.stream()
                    .filter(isDensity)
                    .map(BinaryData.Entry::x1)
                    .filter(x1 -> !isMixed(x1))
                    .distinct()
                    .count()
                < 2;
    this.densities =
        (borrows
                ? Stream.concat(
                    read.stream().filter(it -> isMixed(it.x1())),
                    lent.stream().filter(it -> !isMixed(it.x1())))
                : read.stream())
            .filter(isDensity)
            .toList();
    this.findings = findings;
  }

  /**
   * The densities for a table's rows, at those temperatures and pressures where no mixture's was
   * measured. They count as measured with the pure liquids' instrument, whose calibration they
   * hold.
   */
  List<BinaryData.Entry> densities(DataTable all, String name) {
    DataTable table =
        all.filter(
            row -> all.value(Fields.EXCESS_VOLUME, row).isPresent() && isMixed(x1(all, row)));
    List<Measurement> mixtures = rows(ExcessVolumes::isMixed);
    DataTable needed =
        table.filter(
            row ->
                mixtures.stream()
                    .noneMatch(
                        at ->
                            isOnIsobar(at, pressure(table, row))
                                && Math.abs(
                                        at.temperature() - table.require(Field.TEMPERATURE, row))
                                    <= SAME_TEMPERATURE));
    if (needed.size() < table.size()) {
      findings.accept(
          Message.EXCESS_VOLUMES_UNUSED.with(Message.in(all.name()), table.size() - needed.size()));
    }
    if (needed.size() == 0) {
      return List.of();
    }
    Plausibility.checkStates(needed);
    all.findings().forEach(findings);
    List<Origin> lost = new ArrayList<>();
    List<BinaryData.Entry> entries = new ArrayList<>();
    for (DataTable rows : CompositionChoice.split(needed).values()) {
      List<Measurement> points = new ArrayList<>();
      for (int row = 0; row < rows.size(); row++) {
        Origin origin = rows.origin(row);
        density(rows, row).ifPresentOrElse(points::add, () -> lost.add(origin));
      }
      if (!points.isEmpty()) {
        BinaryData.Entry pure =
            densities.stream().filter(it -> !isMixed(it.x1())).findFirst().orElseThrow();
        entries.add(
            BinaryEntry.of(
                new DataSet(name, Quantity.DENSITY, points),
                x1(rows, 0),
                components.uncertainty(rows, x1(rows, 0)),
                borrows ? name : pure.series(),
                borrows ? all.citation() : pure.citation()));
      }
    }
    if (!lost.isEmpty() && densities.isEmpty()) {
      throw Message.EXCESS_VOLUMES_ALONE.error(Message.in(all.name()));
    }
    if (!lost.isEmpty()) {
      findings.accept(Message.EXCESS_VOLUMES_UNCONVERTED.with(lost));
    }
    if (!entries.isEmpty()) {
      findings.accept(
          Message.EXCESS_VOLUMES_USED.with(Message.in(all.name()), needed.size() - lost.size()));
    }
    return entries;
  }

  private Optional<Measurement> density(DataTable table, int row) {
    double temperature = table.require(Field.TEMPERATURE, row);
    double pressure = pressure(table, row);
    Optional<Measurement> first =
        interpolated(rows(at -> at == 1), new Point(temperature, pressure));
    Optional<Measurement> second =
        interpolated(rows(at -> at == 0), new Point(temperature, pressure));
    if (first.isEmpty() || second.isEmpty()) {
      return Optional.empty();
    }
    double x1 = x1(table, row);
    double ofFirst = x1 * components.molarMass(1) / first.get().value();
    double ofSecond = (1 - x1) * components.molarMass(0) / second.get().value();
    double excess = table.require(Fields.EXCESS_VOLUME, row);
    if (Math.abs(excess) > MOST_EXCESS * (ofFirst + ofSecond)) {
      throw Message.EXCESS_VOLUME_IMPOSSIBLE.error(table.origin(row), 1e6 * excess);
    }
    double volume = ofFirst + ofSecond + excess;
    double density = components.molarMass(x1) / volume;
    double uncertainty =
        density
            / volume
            * Math.hypot(
                ofFirst * relative(first.get()) + ofSecond * relative(second.get()),
                table.uncertainty(Fields.EXCESS_VOLUME, row).orElse(0));
    return Optional.of(
        new Measurement(
            temperature,
            OptionalDouble.of(pressure),
            density,
            DoubleStream.of(uncertainty).filter(it -> it > 0).findAny(),
            table.origin(row)));
  }

  /** One liquid's value by a parabola through the nearest temperatures, but not beyond them. */
  static Optional<Measurement> interpolated(List<Measurement> all, Point place) {
    double temperature = place.temperature();
    List<List<Measurement>> isotherms =
        Samples.clusters(
            all.stream().filter(at -> isOnIsobar(at, place.pressure())).toList(),
            Measurement::temperature,
            SAME_TEMPERATURE);
    double[] nodes =
        isotherms.stream().mapToDouble(rows -> mean(rows, Measurement::temperature)).toArray();
    if (!Interval.spanning(nodes).widened(SAME_TEMPERATURE).contains(temperature)) {
      return Optional.empty();
    }
    double[][] values =
        isotherms.stream()
            .map(
                rows ->
                    new double[] {
                      mean(rows, Measurement::value), mean(rows, ExcessVolumes::relative)
                    })
            .toArray(double[][]::new);
    double[] found = new Lagrange(nodes, Math.min(3, nodes.length)).at(temperature).apply(values);
    return Optional.of(
        Measurement.at(temperature, place.pressure(), found[0])
            .withUncertainty(Math.max(0, found[1] * found[0])));
  }

  private static double relative(Measurement row) {
    return row.uncertainty().orElse(0) / row.value();
  }

  private List<Measurement> rows(DoublePredicate composition) {
    return densities.stream()
        .filter(it -> composition.test(it.x1()))
        .flatMap(it -> it.dataSet().points().stream())
        .toList();
  }

  private double x1(DataTable table, int row) {
    return components.x1(table.composition(row), table.origin(row));
  }

  private static double mean(List<Measurement> rows, ToDoubleFunction<Measurement> number) {
    return rows.stream().mapToDouble(number).average().orElseThrow();
  }

  private static double pressure(DataTable table, int row) {
    return table.value(Field.PRESSURE, row).orElse(Ambient.STANDARD);
  }

  private static boolean isOnIsobar(Measurement row, double pressure) {
    return Math.abs(row.pressure().orElse(0) - pressure)
        <= Math.max(SAME_PRESSURE, PRESSURE_SHARE * pressure);
  }

  private static boolean isMixed(double x1) {
    return x1 > 0 && x1 < 1;
  }
}
