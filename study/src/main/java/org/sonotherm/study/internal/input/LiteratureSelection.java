package org.sonotherm.study.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.LiteratureSet;
import org.sonotherm.io.model.Reading;
import org.sonotherm.study.internal.text.Message;

/** Sorts the literature's measurements on one compound into start values, checks, and the rest. */
public final class LiteratureSelection {

  /** Up to this ratio to the vapour pressure, a liquid is saturated. */
  private static final double SATURATED = 1.05;

  /**
   * Rows this far beyond the sound speeds' temperatures, in K, still steady the slopes at the ends.
   */
  private static final double MARGIN = 20;

  /**
   * A liquid is about three times as dense at its triple point as at its critical point, so what
   * has under half the density of the densest rows is vapour, or nearly critical.
   */
  private static final double LEAST_DENSITY_RATIO = 0.5;

  /** One quantity of one published set. */
  public static final class Entry {
    private final LiteratureSet source;
    private final Optional<DataSet> all;
    private final List<Measurement> onLine = new ArrayList<>();
    private final List<Measurement> others = new ArrayList<>();
    private final List<Measurement> start = new ArrayList<>();
    private int repeated;
    private int far;
    private int notLiquid;

    private Entry(LiteratureSet source, Optional<DataSet> all) {
      this.source = source;
      this.all = all;
    }

    /** Where it was found. */
    public LiteratureSet source() {
      return source;
    }

    /** All its rows; empty if it cannot be read. */
    public Optional<DataSet> all() {
      return all;
    }

    /** Its rows that are offered as start values. */
    public DataSet start() {
      return with(start);
    }

    /** Its rows that are only to be compared with. */
    public DataSet check() {
      return with(others);
    }

    /** How many of its rows were already known, from the user's files or from a larger set. */
    public int repeated() {
      return repeated;
    }

    /** How many lie far from the sound speeds' temperatures. */
    public int far() {
      return far;
    }

    /** How many are of the gas, or of a fluid that may be one. */
    public int notLiquid() {
      return notLiquid;
    }

    private DataSet with(List<Measurement> rows) {
      return new DataSet(all.orElseThrow().name(), all.orElseThrow().quantity(), rows);
    }

    private boolean is(Predicate<Quantity> quantity) {
      return all.map(DataSet::quantity).filter(quantity).isPresent();
    }
  }

  /** What is the same in two copies of a row, whatever units they went through. */
  private record Copy(Quantity quantity, float temperature, float pressure, float value) {
    Copy(Quantity quantity, Measurement row) {
      this(
          quantity,
          (float) row.temperature(),
          (float) Math.max(Ambient.HIGHEST, row.pressure().orElse(0)),
          (float) row.value());
    }
  }

  private final Compound compound;
  private final Interval temperatures;
  private final Optional<Fluid> fluid;
  private final Credits credits;
  private final List<Entry> entries = new ArrayList<>();

  LiteratureSelection(
      Compound compound, List<DataSet> sound, Optional<Fluid> fluid, Credits credits) {
    this.compound = compound;
    this.temperatures = temperatures(sound.stream());
    this.fluid = fluid;
    this.credits = credits;
  }

  /** Reads the sets. A row that is printed twice would pass for two, so only its first counts. */
  void read(List<LiteratureSet> sets, List<DataSet> known, LeftOut byHand, Monitor monitor) {
    for (int i = 0; i < sets.size(); i++) {
      monitor.update("Reading the literature", (double) i / sets.size());
      LiteratureSet set = sets.get(i);
      Optional<Reading> reading = set.reading();
      reading.ifPresentOrElse(
          it -> it.dataSets().forEach(data -> entries.add(new Entry(set, Optional.of(data)))),
          () -> entries.add(new Entry(set, Optional.empty())));
      reading.ifPresent(credits::label);
    }
    double leastDensity = LEAST_DENSITY_RATIO * liquidDensity();
    Set<Copy> seen = new HashSet<>();
    known.forEach(set -> set.points().forEach(row -> seen.add(new Copy(set.quantity(), row))));
    entries.stream()
        .filter(entry -> entry.all.isPresent())
        .sorted(Comparator.comparingInt(entry -> -entry.all.orElseThrow().points().size()))
        .forEachOrdered(entry -> sort(entry, seen, byHand, leastDensity));
  }

  /** The upper decile of the densities near the sound speeds, which no misprint can move. */
  private double liquidDensity() {
    double[] densities =
        entries.stream()
            .filter(
                entry ->
                    entry.is(LiteratureSelection::isDensity) && !entry.source.phase().equals("Gas"))
            .flatMap(entry -> entry.all.orElseThrow().points().stream())
            .filter(row -> !isFar(row))
            .mapToDouble(Measurement::value)
            .sorted()
            .toArray();
    return densities.length == 0 ? Double.POSITIVE_INFINITY : densities[densities.length * 9 / 10];
  }

  private boolean isFar(Measurement row) {
    return !isNear(row, temperatures, MARGIN);
  }

  private static boolean isNear(Measurement row, Interval range, double margin) {
    return range.widened(margin).contains(row.temperature());
  }

  private void sort(Entry entry, Set<Copy> seen, LeftOut byHand, double leastDensity) {
    boolean liquid = entry.source.phase().toLowerCase(Locale.ROOT).contains("liquid");
    DataSet all = entry.all.orElseThrow();
    DataSet fresh = all.filter(row -> !seen.contains(new Copy(all.quantity(), row)));
    entry.repeated = all.points().size() - fresh.points().size();
    fresh.points().forEach(row -> seen.add(new Copy(all.quantity(), row)));
    for (DataSet kept : byHand.from(List.of(fresh))) {
      for (Measurement row : kept.points()) {
        if (isFar(row)) {
          entry.far++;
        } else if (isDensity(all.quantity()) ? row.value() < leastDensity : !liquid) {
          entry.notLiquid++;
        } else {
          (isStart(all.quantity()) && isOnLine(row, all.quantity()) ? entry.onLine : entry.others)
              .add(row);
        }
      }
    }
  }

  private boolean isOnLine(Measurement row, Quantity quantity) {
    double pressure = row.pressure().orElse(0);
    return quantity == Quantity.SATURATION_HEAT_CAPACITY
        || pressure <= Ambient.HIGHEST
        || fluid.stream()
            .flatMapToDouble(it -> Equations.vapourPressure(it, row.temperature()).stream())
            .anyMatch(boiling -> pressure <= SATURATED * boiling);
  }

  /**
   * The start values: those at ambient pressure or saturation. Those under pressure join them only
   * at temperatures where no heat capacity is found, or if there is no other density.
   *
   * @param given the user's own start values
   * @param equation whether an equation will give what is lacking
   * @param builtIn whether there is a built-in heat capacity to fall back on
   */
  List<DataSet> chooseStart(
      List<DataSet> given, boolean equation, boolean builtIn, Consumer<Finding> notes) {
    entries.forEach(entry -> entry.start.addAll(entry.onLine));
    if (!equation) {
      Interval heat = range(given, LiteratureSelection::isHeatCapacity);
      boolean density = range(given, LiteratureSelection::isDensity).width() >= 0;
      boolean all = !density || heat.width() < 0;
      int added =
          startFromOthers(
              row -> all || (isNear(row, temperatures, 0) && !isNear(row, heat, MARGIN)));
      if (range(given, LiteratureSelection::isDensity).width() < 0) {
        throw lacks("density");
      }
      if (added > 0) {
        notes.accept(
            Message.LITERATURE_UNDER_PRESSURE.with(added, density ? "heat capacity" : "density"));
      } else if (all
          && !builtIn
          && given.stream()
              .flatMap(set -> set.points().stream())
              .allMatch(row -> isOnLine(row, Quantity.DENSITY))) {
        throw lacks("heat capacity, and no density under pressure,");
      }
    }
    return start().toList();
  }

  private Stream<DataSet> start() {
    return entries.stream().filter(entry -> !entry.start.isEmpty()).map(Entry::start);
  }

  /** Makes start values of the rows under pressure that pass a test, and counts them. */
  private int startFromOthers(Predicate<Measurement> test) {
    int count = 0;
    for (Entry entry : entries) {
      if (entry.is(LiteratureSelection::isStart)) {
        List<Measurement> rows = entry.others.stream().filter(test).toList();
        entry.others.removeIf(test);
        entry.start.addAll(rows);
        count += rows.size();
      }
    }
    return count;
  }

  /** The temperatures of the start values so far, of some quantities. */
  private Interval range(List<DataSet> given, Predicate<Quantity> quantity) {
    return temperatures(
        Stream.concat(given.stream(), start()).filter(set -> quantity.test(set.quantity())));
  }

  private static Interval temperatures(Stream<DataSet> sets) {
    return Interval.spanning(
        sets.flatMap(set -> set.points().stream()).toList(), Measurement::temperature);
  }

  /** Only the heat capacities at ambient pressure or saturation. All other sets are forgotten. */
  List<DataSet> chooseHeatCapacities() {
    entries.removeIf(entry -> !entry.is(LiteratureSelection::isHeatCapacity));
    return chooseStart(List.of(), true, false, note -> {});
  }

  private BadDataException lacks(String missing) {
    Map<String, Integer> found = new TreeMap<>();
    for (Entry entry : entries) {
      if (entry.is(LiteratureSelection::isStart)) {
        String symbol = entry.all.orElseThrow().quantity().symbol();
        found.merge(
            symbol + (entry.start.isEmpty() ? " at other temperatures or not of the liquid" : ""),
            1,
            Integer::sum);
      }
    }
    List<String> counts = new ArrayList<>();
    found.forEach(
        (what, count) -> counts.add(count + (count == 1 ? " set of " : " sets of ") + what));
    return new BadDataException(
        Message.LITERATURE_LACKS.with(
            missing,
            compound.name(),
            temperatures.low(),
            temperatures.high(),
            counts.isEmpty()
                ? "no set of density or heat capacity at all"
                : String.join(", ", counts)));
  }

  private static boolean isDensity(Quantity quantity) {
    return quantity == Quantity.DENSITY;
  }

  static boolean isHeatCapacity(Quantity quantity) {
    return quantity == Quantity.ISOBARIC_HEAT_CAPACITY
        || quantity == Quantity.SATURATION_HEAT_CAPACITY;
  }

  private static boolean isStart(Quantity quantity) {
    return isDensity(quantity) || isHeatCapacity(quantity);
  }

  Compound compound() {
    return compound;
  }

  /** The compound's name. */
  public String name() {
    return compound.name();
  }

  /** All that was found, in the order of the files. */
  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }
}
