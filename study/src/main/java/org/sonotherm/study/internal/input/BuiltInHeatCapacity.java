package org.sonotherm.study.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.Fluids;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.Sample;
import org.sonotherm.study.internal.text.Message;

/** Gives a pure liquid the built-in heat capacity, or checks its own against that. */
final class BuiltInHeatCapacity {
  /** The curve is handed on as so many points, which is more than its four terms need. */
  private static final int POINTS = 9;

  /** They reach so far beyond the measurements, in K, as far as the table does. */
  private static final double MARGIN = 5;

  /** Water's comes from IAPWS-95, which is good to this at ambient pressure. */
  private static final double WATER_UNCERTAINTY = 1e-3;

  /**
   * Measurements are far from the table beyond so many joint standard uncertainties. Of published
   * sets, 94 % lie within two.
   */
  private static final double FAR = 4;

  private static final String PREFIX = "built-in ";

  private final InputData data;
  private final BuiltInLiquid liquid;
  private final String name;
  private final double x1;
  private final Optional<Fluid> water;

  /** That of a liquid, which messages call by a name, and which has some mole fraction. */
  BuiltInHeatCapacity(InputData data, BuiltInLiquid liquid, String name, double x1) {
    this.data = data;
    this.liquid = liquid;
    this.name = name;
    this.x1 = x1;
    this.water =
        liquid.compound().formula().filter("H2O"::equals).map(formula -> Fluids.named("water"));
  }

  /** Whether any of some data sets has densities that may determine c_p themselves. */
  static boolean anyDensityUnderPressure(Stream<DataSet> sets) {
    return sets.filter(set -> set.quantity() == Quantity.DENSITY)
        .flatMap(set -> set.points().stream())
        .anyMatch(row -> !isAmbient(row));
  }

  /** Whether a data set is one that this class made. */
  static boolean isOne(DataSet set) {
    return set.name().startsWith(PREFIX) && set.points().get(0).origin().equals(Origin.NONE);
  }

  private static boolean isAmbient(Measurement row) {
    return row.pressure().orElse(0) <= Ambient.HIGHEST;
  }

  /** The liquid's heat capacities among the data. */
  List<DataSet> own() {
    return data.samples.stream()
        .filter(one -> one.concentration().equals(new Concentration(x1, 0)))
        .map(Sample::dataSet)
        .filter(set -> LiteratureSelection.isHeatCapacity(set.quantity()))
        .toList();
  }

  /** Whether it holds at any temperature of the measurements. */
  boolean overlaps() {
    return range().overlaps(measured()) && range().within(measured().widened(MARGIN)).width() > 0;
  }

  /** Adds it to the data, and says so. Returns whether it is of use at their states. */
  boolean add() {
    if (data.start().stream()
        .flatMap(set -> set.points().stream())
        .noneMatch(BuiltInHeatCapacity::isAmbient)) {
      return false;
    }
    if (!overlaps()) {
      data.findings.add(Message.BUILT_IN_CP_OUT_OF_RANGE.with(name, range().low(), range().high()));
      return false;
    }
    Interval used = range().within(measured().widened(MARGIN));
    List<Measurement> points =
        IntStream.range(0, POINTS)
            .mapToDouble(k -> used.at(k / (POINTS - 1.0)))
            .mapToObj(
                at ->
                    Measurement.at(at, Ambient.STANDARD, value(at))
                        .withUncertainty(uncertainty() * value(at)))
            .toList();
    DataSet set = new DataSet(PREFIX + name, Quantity.ISOBARIC_HEAT_CAPACITY, points);
    points.forEach(point -> data.concentrations.put(point, new Concentration(x1, 0)));
    data.samples.add(Sample.of(x1, set).measuredWith(set.name()));
    water.ifPresentOrElse(data.credits::cite, () -> liquid.citations().forEach(data.credits::cite));
    data.findings.add(Message.BUILT_IN_CP_USED.with(name, uncertainty()));
    if (liquid.isDoubtful()) {
      data.findings.add(Message.BUILT_IN_CP_DOUBTFUL.with(name));
    }
    return true;
  }

  /** Warns of each of the liquid's own data sets that is far from it at ambient pressure. */
  void check() {
    for (DataSet set : liquid.isDoubtful() ? List.<DataSet>of() : own()) {
      List<Measurement> rows =
          set.filter(row -> isAmbient(row) && range().contains(row.temperature())).points();
      double deviation =
          Vectors.median(
              rows.stream()
                  .mapToDouble(row -> row.value() / value(row.temperature()) - 1)
                  .toArray());
      double stated =
          Vectors.median(
              rows.stream()
                  .mapToDouble(row -> row.uncertainty().orElse(0) / row.value())
                  .toArray());
      if (Math.abs(deviation) > FAR * Math.hypot(stated, liquid.uncertainty())) {
        data.findings.add(
            Message.CP_FAR_FROM_BUILT_IN.with(
                set.name(),
                Math.abs(deviation),
                deviation > 0 ? "above" : "below",
                name,
                uncertainty()));
      }
    }
  }

  private Interval measured() {
    return Interval.spanning(
        data.samples.stream()
            .map(Sample::dataSet)
            .filter(set -> !LiteratureSelection.isHeatCapacity(set.quantity()))
            .flatMap(set -> set.points().stream())
            .toList(),
        Measurement::temperature);
  }

  private Interval range() {
    return new Interval(
        water.map(Fluid::tripleTemperature).orElse(liquid.minTemperature()),
        liquid.maxTemperature());
  }

  private double value(double temperature) {
    return water
        .map(fluid -> Equations.liquid(fluid, temperature, Ambient.STANDARD).orElseThrow().cp())
        .orElseGet(() -> liquid.heatCapacity(temperature));
  }

  private double uncertainty() {
    return water.isPresent() ? WATER_UNCERTAINTY : liquid.uncertainty();
  }
}
