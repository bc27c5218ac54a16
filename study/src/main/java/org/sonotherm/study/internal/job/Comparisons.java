package org.sonotherm.study.internal.job;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sonotherm.compare.Comparison;
import org.sonotherm.compare.Deviation;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.DerivedSystem;
import org.sonotherm.mixture.DerivedSystem.Place;
import org.sonotherm.mixture.Sample;
import org.sonotherm.study.internal.input.Equations;
import org.sonotherm.study.internal.input.Monitor;
import org.sonotherm.study.internal.input.Reference;
import org.sonotherm.study.internal.text.Message;
import org.sonotherm.study.outcome.Compared;
import org.sonotherm.study.outcome.PropertyTable;

/** Compares a result with a reference and with other measurements, and says what was left out. */
final class Comparisons {
  static final List<Quantity> DERIVED =
      List.of(Quantity.DENSITY, Quantity.ISOBARIC_HEAT_CAPACITY, Quantity.ISOCHORIC_HEAT_CAPACITY);

  /** Measured isotherms and isobars wander, so this share of a range beyond it still counts. */
  private static final double MARGIN = 0.01;

  private static final double LEAST_KELVIN = 0.1;
  private static final double LEAST_PASCAL = 1e4;

  private final Liquid liquid;
  private final Optional<DerivedSystem<?>> system;
  private final Optional<Fluid> fluid;
  private final Consumer<Finding> notes;
  private final Monitor monitor;

  /** The fluid gives the pressure of saturated points that have none. */
  Comparisons(
      Liquid liquid,
      Optional<DerivedSystem<?>> system,
      Optional<Fluid> fluid,
      Consumer<Finding> notes,
      Monitor monitor) {
    this.liquid = liquid;
    this.system = system;
    this.fluid = fluid;
    this.notes = notes;
    this.monitor = monitor;
  }

  /**
   * At the table's points.
   *
   * @param given start values that hold exactly, and whose points would flatter the averages
   */
  List<Compared> with(
      Reference reference,
      PropertyTable table,
      List<DataSet> given,
      Map<Quantity, Compared.Published> published) {
    List<Measurement> startLine =
        given.stream().limit(1).flatMap(set -> set.points().stream()).toList();
    List<PropertyTable.Row> rows = new ArrayList<>();
    Map<Quantity, List<Deviation>> deviations = new EnumMap<>(Quantity.class);
    int onStartLine = 0;
    int beyond = 0;
    for (PropertyTable.Row row : table.rows()) {
      monitor.checkCancelled();
      if (!row.solved()) {
        continue;
      }
      if (startLine.stream().anyMatch(start -> coincide(start, row.point()))) {
        onStartLine++;
        continue;
      }
      Optional<ToDoubleFunction<Quantity>> values = reference.values().apply(row.point());
      if (values.isEmpty()) {
        beyond++;
        continue;
      }
      rows.add(row);
      for (Quantity quantity : DERIVED) {
        Property property = Comparison.property(quantity).orElseThrow();
        if (row.has(property)) {
          deviations
              .computeIfAbsent(quantity, first -> new ArrayList<>())
              .add(
                  new Deviation(
                      row.point(), row.value(property), values.get().applyAsDouble(quantity)));
        }
      }
    }
    note(
        reference.name(),
        onStartLine,
        "on the start line, as in the paper",
        beyond,
        "beyond its range");
    int all = table.rows().size();
    return DERIVED.stream()
        .filter(it -> rows.isEmpty() || deviations.containsKey(it))
        .map(
            it -> {
              List<Deviation> own = deviations.getOrDefault(it, List.of());
              return new Comparison(reference.name(), it, own, all - own.size());
            })
        .<Compared>map(
            comparison ->
                new Deviations(
                    comparison,
                    rows.stream()
                        .filter(
                            row ->
                                row.has(Comparison.property(comparison.quantity()).orElseThrow()))
                        .toList(),
                    true,
                    Optional.ofNullable(published.get(comparison.quantity()))))
        .toList();
  }

  private boolean coincide(Measurement start, Point point) {
    double temperature = start.temperature();
    return Math.abs(temperature - point.temperature()) <= 1e-7 * temperature
        && Math.abs(
                start.pressure().orElseGet(() -> liquid.domain().lowerPressure(temperature))
                    - point.pressure())
            <= 1e-5 * point.pressure();
  }

  /**
   * At the measurements' own points.
   *
   * @param grid the requested grid, to whose ranges the comparison is kept; empty for all points
   */
  List<Compared> with(List<Sample> samples, List<Point> grid) {
    DoublePredicate inTemperature = range(grid, Point::temperature, LEAST_KELVIN);
    DoublePredicate inPressure = range(grid, Point::pressure, LEAST_PASCAL);
    Predicate<Measurement> wanted =
        point ->
            inTemperature.test(point.temperature())
                && inPressure.test(
                    point
                        .pressure()
                        .orElseGet(() -> liquid.domain().lowerPressure(point.temperature())));
    List<Compared> all = measured(samples, wanted);
    int unwanted =
        (int)
            samples.stream()
                .flatMap(one -> one.dataSet().points().stream())
                .map(this::withPressure)
                .filter(wanted.negate())
                .count();
    int uncovered = all.stream().mapToInt(one -> one.comparison().notCompared()).sum() - unwanted;
    note(
        "the other measurements",
        unwanted,
        "beyond the requested ranges",
        uncovered,
        "with no derived value (outside the result, without a pressure, or csat)");
    return all;
  }

  /**
   * With more measurements, and with the start values that the method could not use. Only the sets
   * that reach into the result are given.
   */
  List<Compared> withUnused(List<Sample> more) {
    List<DataSetFit> fits = system.map(DerivedSystem::fits).orElse(liquid.diagnostics().fits());
    List<Sample> samples = new ArrayList<>();
    for (int k = 0; k < fits.size(); k++) {
      DataSetFit fit = fits.get(k);
      DataSet unused =
          new DataSet(
              fit.name(),
              fit.quantity(),
              fit.residuals().stream()
                  .filter(residual -> residual.use() == DataSetFit.Use.UNUSED)
                  .map(DataSetFit.Residual::point)
                  .toList());
      if (fit.quantity() != Quantity.SOUND_SPEED) {
        // A mixture's unused rows at ambient pressure are the copies of its pure liquids'.
        samples.add(
            system.isPresent()
                ? system
                    .get()
                    .samples()
                    .get(k)
                    .with(unused.filter(row -> row.pressure().orElse(0) > Ambient.HIGHEST))
                : Sample.of(1, unused));
      }
    }
    samples.addAll(more);
    return measured(samples, point -> true).stream().filter(one -> !one.rows().isEmpty()).toList();
  }

  /** The deviations from all of a set's rows that the result covers. */
  Comparison deviations(DataSet set) {
    monitor.checkCancelled();
    List<Measurement> rows = set.points().stream().map(this::withPressure).toList();
    return Comparison.of(liquid, new DataSet(set.name(), set.quantity(), rows));
  }

  /**
   * A comparison for each quantity of each instrument or data set, at its rows that pass a test.
   */
  private List<Compared> measured(List<Sample> samples, Predicate<Measurement> wanted) {
    return samples.stream()
        .collect(
            Collectors.groupingBy(
                one -> List.of(name(one), one.dataSet().quantity()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(set -> ofOneSet(set, wanted))
        .toList();
  }

  private static String name(Sample sample) {
    return sample.instrument().isEmpty() ? sample.dataSet().name() : sample.instrument();
  }

  private Compared ofOneSet(List<Sample> set, Predicate<Measurement> wanted) {
    Quantity quantity = set.get(0).dataSet().quantity();
    List<Deviation> deviations = new ArrayList<>();
    List<Place> states = new ArrayList<>();
    int size = 0;
    for (Sample sample : set) {
      monitor.checkCancelled();
      size += sample.dataSet().points().size();
      List<Measurement> rows =
          sample.dataSet().points().stream().map(this::withPressure).filter(wanted).toList();
      Optional<Liquid> own =
          system.map(it -> it.liquid(sample.concentration())).orElse(Optional.of(liquid));
      if (!rows.isEmpty() && own.isPresent()) {
        for (Deviation one :
            Comparison.of(own.get(), new DataSet("", quantity, rows)).deviations()) {
          deviations.add(one);
          states.add(
              new Place(sample.concentration(), one.point().temperature(), one.point().pressure()));
        }
      }
    }
    DoubleConsumer progress = done -> monitor.checkCancelled();
    PropertyTable table =
        system
            .map(it -> PropertyTable.of(it, states, progress))
            .orElseGet(
                () ->
                    PropertyTable.of(
                        liquid, deviations.stream().map(Deviation::point).toList(), progress));
    return new Deviations(
        new Comparison(name(set.get(0)), quantity, deviations, size - deviations.size()),
        table.rows(),
        false,
        Optional.empty());
  }

  private Measurement withPressure(Measurement point) {
    return point.pressure().isPresent() || fluid.isEmpty()
        ? point
        : new Measurement(
            point.temperature(),
            Equations.vapourPressure(fluid.get(), point.temperature()),
            point.value(),
            point.uncertainty(),
            point.origin());
  }

  private static DoublePredicate range(
      List<Point> grid, ToDoubleFunction<Point> axis, double leastMargin) {
    DoubleSummaryStatistics range = grid.stream().mapToDouble(axis).summaryStatistics();
    double margin = Math.max(leastMargin, MARGIN * (range.getMax() - range.getMin()));
    return value ->
        grid.isEmpty() || (value >= range.getMin() - margin && value <= range.getMax() + margin);
  }

  private void note(String source, int some, String why, int others, String whyOthers) {
    List<String> parts = new ArrayList<>();
    if (some > 0) {
      parts.add(some + " " + why);
    }
    if (others > 0) {
      parts.add(others + " " + whyOthers);
    }
    if (!parts.isEmpty()) {
      notes.accept(Message.POINTS_NOT_COMPARED.with(source, String.join("; ", parts)));
    }
  }
}
