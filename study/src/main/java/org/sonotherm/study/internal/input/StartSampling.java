package org.sonotherm.study.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.EquationUncertainty;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.internal.text.Words;
import org.sonotherm.settings.Route;
import org.sonotherm.study.internal.request.FluidName;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.request.Solving;
import org.sonotherm.study.internal.text.Message;

/** Start values from a reference equation, on the line that suits the measurements. */
final class StartSampling {
  /** Above this T/T_c the saturated liquid's properties are too steep for a smooth function. */
  private static final double HOTTEST = 0.95;

  private static final int POINTS = 25;

  /** Pressures this close, as a fraction, are one isobar. */
  private static final double SAME_PRESSURE = 0.05;

  private final FluidName name;
  private final Fluid fluid;
  private final Solving solving;
  private final OptionalDouble askedPressure;
  private final List<Measurement> sound;
  private final List<DataSet> measured;
  private final boolean free;
  private final Optional<DenseRegion> dense;

  /** The measured start values, if any, fix the line and are not replaced. */
  StartSampling(Plan plan, Fluid fluid, List<DataSet> sound, List<DataSet> measured) {
    this.name = plan.sources().startFrom().orElseThrow();
    this.fluid = fluid;
    this.solving = plan.solving();
    this.askedPressure = plan.sources().startPressure();
    this.measured = List.copyOf(measured);
    List<Measurement> all = sound.stream().flatMap(set -> set.points().stream()).toList();
    double hottest = HOTTEST * fluid.criticalTemperature();
    this.free = measured.isEmpty() && solving.route() == Route.AUTO && !solving.exact();
    this.dense = free ? DenseRegion.of(fluid, all, hottest) : Optional.empty();
    this.sound =
        dense.isPresent() || solving.exact()
            ? all
            : all.stream().filter(point -> point.temperature() < hottest).toList();
  }

  /** Where a march from these start values must keep to, if not everywhere. */
  Optional<DenseRegion> denseRegion() {
    return dense;
  }

  /** The data sets that the measured ones lack. What was done goes to {@code notes}. */
  List<DataSet> sample(Consumer<Finding> notes) {
    boolean density = measured.stream().noneMatch(set -> set.quantity() == Quantity.DENSITY);
    boolean heat = measured.stream().allMatch(set -> set.quantity() == Quantity.DENSITY);
    if (!density && !heat) {
      notes.accept(Message.START_NOT_SAMPLED.with(fluid.id()));
      return List.of();
    }
    if (sound.isEmpty()) {
      throw name.error(
          "no sound speed lies well below the critical temperature of "
              + fluid.id()
              + ", "
              + Words.kelvin(fluid.criticalTemperature())
              + ". Check the fluid and the temperatures' unit.");
    }
    StartLine line = line();
    List<Double> temperatures = temperatures(line);
    List<FluidState> states =
        temperatures.stream().map(at -> line.state(at).orElseThrow()).toList();
    OptionalDouble isobar = line.isobar();
    notes.accept(
        Message.START_SAMPLED.with(
            density && heat ? "values" : density ? "densities" : "heat capacities",
            fluid.id(),
            isobar.isPresent() ? Words.megapascal(isobar.getAsDouble()) : "saturation",
            temperatures.get(0),
            temperatures.get(temperatures.size() - 1)));
    List<DataSet> sets = new ArrayList<>();
    if (density) {
      sets.add(Equations.dataSet(fluid, Quantity.DENSITY, states));
    }
    if (heat) {
      sets.add(
          isobar.isPresent() || solving.exact()
              ? Equations.dataSet(fluid, Quantity.ISOBARIC_HEAT_CAPACITY, states)
              : saturationHeatCapacities(temperatures));
    }
    sets.replaceAll(set -> withUncertainty(set, states, notes));
    return sets;
  }

  /** An equation's error is smooth, but its published bound jumps: the line's largest is taken. */
  private DataSet withUncertainty(DataSet set, List<FluidState> states, Consumer<Finding> notes) {
    if (solving.exact() || solving.stated().contains(set.quantity())) {
      return set;
    }
    EquationUncertainty largest =
        states.stream()
            .map(state -> fluid.uncertainty(Equations.property(set.quantity()), state))
            .max(Comparator.comparingDouble(EquationUncertainty::relative))
            .orElseThrow();
    String symbol = set.quantity().symbol();
    notes.accept(
        largest.assumed()
            ? Message.EQUATION_UNCERTAINTY_ASSUMED.with(symbol, largest.relative())
            : Message.EQUATION_UNCERTAINTY.with(symbol, largest.relative(), largest.source()));
    return new DataSet(
        set.name(),
        set.quantity(),
        set.points().stream()
            .map(it -> it.withUncertainty(largest.relative() * it.value()))
            .toList());
  }

  private StartLine line() {
    StartLine usual =
        StartLine.unbounded(fluid, askedPressure.isPresent() ? askedPressure : isobar());
    return free && askedPressure.isEmpty() ? usual.orBetter(sound) : usual;
  }

  /** The start isobar; empty for the saturation line. */
  private OptionalDouble isobar() {
    if (dense.isPresent()) {
      return OptionalDouble.of(dense.get().isobar());
    }
    double hottest = sound.stream().mapToDouble(Measurement::temperature).max().orElseThrow();
    double boiling = Equations.vapourPressure(fluid, hottest).orElse(0);
    DoubleSummaryStatistics pressures =
        sound.stream().flatMapToDouble(point -> point.pressure().stream()).summaryStatistics();
    double[] given =
        measured.stream()
            .flatMap(set -> set.points().stream())
            .flatMapToDouble(point -> point.pressure().stream())
            .sorted()
            .toArray();
    boolean saturated = solving.route() == Route.SATURATION;
    if (given.length > 0
        && !saturated
        && given[given.length - 1] <= (1 + SAME_PRESSURE) * given[0]) {

      // An open calorimeter or densimeter ends at the boiling point, and so does the overlap.
      return OptionalDouble.of(Vectors.median(given));
    }
    return switch (solving.route()) {
      case SATURATION -> OptionalDouble.empty();
      case INCLINED -> OptionalDouble.of(pressures.getMax());
      case ISOTHERMS -> OptionalDouble.of(Math.max(pressures.getMin(), boiling));
      case AUTO ->
          pressures.getMin() < boiling || measuredAtSaturation()
              ? OptionalDouble.empty()
              : OptionalDouble.of(pressures.getMin());
    };
  }

  private boolean measuredAtSaturation() {
    return !measured.isEmpty()
        && measured.stream().flatMap(set -> set.points().stream()).allMatch(this::atSaturation);
  }

  private boolean atSaturation(Measurement point) {
    double line = Equations.vapourPressure(fluid, point.temperature()).orElse(0);
    return point.pressure().orElse(line) <= Math.max((1 + SAME_PRESSURE) * line, 0.11e6);
  }

  /** The grid's own for exact values; otherwise spread over those at which the line is liquid. */
  private List<Double> temperatures(StartLine line) {
    OptionalDouble isobar = line.isobar();
    List<Double> liquid =
        sound.stream()
            .filter(
                point ->
                    !solving.exact()
                        || isobar.isEmpty()
                        || Math.abs(point.pressure().orElse(0) - isobar.getAsDouble())
                            <= 1e-9 * isobar.getAsDouble())
            .map(Measurement::temperature)
            .distinct()
            .sorted()
            .dropWhile(at -> line.state(at).isEmpty())
            .takeWhile(at -> line.state(at).isPresent())
            .toList();
    if (liquid.size() < 2) {
      throw name.error(
          fluid.id()
              + " has no liquid "
              + (isobar.isPresent()
                  ? "at " + Words.megapascal(isobar.getAsDouble())
                  : "at saturation")
              + " over the sound speeds' temperatures. Check the fluid and the units.");
    }
    if (solving.exact()) {
      return liquid;
    }
    double low = liquid.get(0);
    double high = liquid.get(liquid.size() - 1);
    // Closer together towards the ends, where a polynomial needs them.
    return IntStream.range(0, POINTS)
        .mapToObj(
            i ->
                Math.min(high, low + (high - low) * (1 - Math.cos(Math.PI * i / (POINTS - 1))) / 2))
        .toList();
  }

  /** c_σ fixes the compressibility up to the critical point, as c_p does not. */
  private DataSet saturationHeatCapacities(List<Double> temperatures) {
    return new DataSet(
        fluid.id(),
        Quantity.SATURATION_HEAT_CAPACITY,
        temperatures.stream()
            .map(fluid::saturationAtTemperature)
            .map(
                line ->
                    Measurement.at(line.temperature(), line.pressure(), line.liquidHeatCapacity()))
            .toList());
  }
}
