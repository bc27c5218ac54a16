package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.SystemMessage;
import org.sonotherm.io.internal.reading.BinaryReader.Input;
import org.sonotherm.io.internal.reading.Molalities.Stated;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Role;
import org.sonotherm.io.model.SolutionData;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem.Place;

/** Reads all molalities of a solute from its files, in all compositions of its solvent. */
public final class SolutionReader implements SolutionData {
  private final SolutionComponents components;
  private final Equation equation;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Molalities molalities;
  private final List<Map.Entry<Stated, DataSet>> sets = new ArrayList<>();
  private final List<BinaryData.Entry> entries = new ArrayList<>();
  private final List<List<Finding>> ofEachTable = new ArrayList<>();

  /** Differences are read last, since they need the solvent's values from any of the files. */
  private final List<Runnable> deferred = new ArrayList<>();

  private SolutionReader(SolutionComponents components, Equation equation) {
    this.components = components;
    this.equation = equation;
    this.molalities = new Molalities(components, findings::add);
  }

  /** The solutions in these files. With no start file, the sound files give the start values. */
  public static SolutionData read(
      List<Input> sound, List<Input> start, OptionalDouble solventMass, Equation equation) {
    List<Parts> files = sound.stream().map(Input::open).toList();
    List<Finding> found = new ArrayList<>();
    SolutionReader reader =
        new SolutionReader(
            SolutionComponents.of(files.get(0), fields(Role.SOUND), solventMass, found::add),
            equation);
    reader.findings.addAll(found);
    files.forEach(file -> reader.readFile(file, Role.SOUND, true));
    (start.isEmpty() ? files : start.stream().map(Input::open).toList())
        .forEach(file -> reader.readFile(file, Role.START, !start.isEmpty()));
    OneLiquid.requireOneSystem(reader.ofEachTable, files.get(0).options);
    return reader.finished();
  }

  /** All that one more file has on these solutions. */
  public SolutionData further(Input input) {
    SolutionReader reader = new SolutionReader(components, equation);
    reader.molalities.first = molalities.first;
    reader.readFile(input.open(), Role.COMPARE, true);
    return reader.finished();
  }

  /** The place of each row of a table. A table that names no solvent stands for each of some. */
  public List<Place> points(Input input, List<Double> solvents, Consumer<Finding> told) {
    DataTable table = BinaryReader.states(input.file(), input.options(), told);
    List<Place> places = new ArrayList<>();
    Optional<AmountColumns> columns =
        Optional.of(table).filter(it -> it.size() > 0).map(molalities::columns);
    for (int row = 0; row < table.size(); row++) {
      Stated stated = molalities.stated(table.rows(IntStream.of(row)), columns.orElseThrow());
      for (double solvent :
          stated.columns().cosolvent().isPresent() ? List.of(stated.cosolvent()) : solvents) {
        places.add(
            BinaryReader.place(
                new Concentration(molalities.molality(stated, stated.amount()), solvent),
                table,
                row));
      }
    }
    return places;
  }

  private static List<Field> fields(Role role) {
    return Stream.concat(
            Fields.of(role).stream(),
            Fields.measured(role).stream().flatMap(it -> Fields.difference(it).stream()))
        .toList();
  }

  private void readFile(Parts file, Role role, boolean required) {
    Options options = file.options.withMolarMassOf(components::molarMass);
    file.readAll(
        fields(role),
        role,
        required,
        components::include,
        "these solutions",
        findings::add,
        part -> {
          DataTable table = Systems.requireOne(part.read(Fields.withVolume(fields(role)), options));
          ofEachTable.add(table.findings());
          List<Quantity> different =
              role.quantities().stream()
                  .filter(
                      it ->
                          !table.has(Field.of(it))
                              && Fields.difference(Field.of(it)).filter(table::has).isPresent())
                  .toList();
          String name = file.file.shorten(table.name());
          different.forEach(quantity -> deferred.add(() -> addDifferences(table, quantity, name)));
          if (different.isEmpty() || Fields.measured(role).stream().anyMatch(table::has)) {
            add(Plausibility.check(table, role, options), role, name);
          }
        });
  }

  private void add(DataTable table, Role role, String name) {
    Readings.requireValues(table, role);
    AmountColumns columns = molalities.columns(table);
    boolean ambient = DataSets.lacksPressure(table);
    findings.addAll(table.findings());
    findings.addAll(new DataSets(table, role, ambient).findings());
    // The archive repeats the rows in the pure solvent, and those without solute, as sets of their
    // own.
    Set<List<Double>> earlier =
        sets.stream()
            .filter(
                it ->
                    table.citation().isPresent()
                        && table.citation().equals(it.getKey().rows().citation()))
            .flatMap(it -> it.getValue().points().stream().map(row -> key(it.getKey(), row)))
            .collect(Collectors.toSet());
    for (DataTable rows : CompositionChoice.split(table).values()) {
      Stated stated = molalities.stated(rows, columns);
      findings.addAll(GroupComparison.check(rows));
      new DataSets(rows, role, ambient)
          .named(name)
          .forEach(set -> add(stated, set.filter(row -> !earlier.contains(key(stated, row)))));
    }
  }

  private static List<Double> key(Stated stated, Measurement row) {
    return List.of(stated.amount(), stated.cosolvent(), row.temperature(), row.value());
  }

  private void add(Stated stated, DataSet set) {
    if (!set.points().isEmpty()) {
      sets.add(Map.entry(stated, set));
    }
    if (set.quantity() == Quantity.DENSITY && stated.columns().basis() == Measure.Basis.MOLARITY) {
      set.points().forEach(row -> molalities.densities.add(Map.entry(stated, row)));
    }
  }

  /** The solvent's values join the table as its rows at m = 0, where the difference is zero. */
  private void addDifferences(DataTable all, Quantity quantity, String name) {
    Field field = Fields.difference(Field.of(quantity)).orElseThrow();
    Plausibility.checkStates(all);
    AmountColumns columns = molalities.columns(all);
    findings.addAll(all.findings());
    findings.add(SystemMessage.DIFFERENCES_USED.with(Message.in(all.name()), quantity.symbol()));
    List<Map.Entry<Stated, DataSet>> solvents =
        sets.stream()
            .filter(it -> it.getKey().amount() == 0 && it.getValue().quantity() == quantity)
            .toList();
    Set<List<Object>> seen = new HashSet<>();
    for (DataTable rows : CompositionChoice.split(all).values()) {
      Stated stated = molalities.stated(rows, columns);
      List<Measurement> own =
          solvents.stream()
              .filter(it -> it.getKey().cosolvent() == stated.cosolvent())
              .flatMap(it -> it.getValue().points().stream())
              .toList();
      for (int row = 0; row < rows.size(); row++) {
        Point at =
            new Point(
                rows.require(Field.TEMPERATURE, row),
                rows.value(Field.PRESSURE, row).orElse(Ambient.STANDARD));
        Origin origin = rows.origin(row);
        Measurement base =
            ExcessVolumes.interpolated(own, at)
                .or(
                    () ->
                        equation.at(solvent(), quantity, at).filter(any -> stated.cosolvent() == 0))
                .orElseThrow(
                    () -> SystemMessage.DIFFERENCES_ALONE.error(origin, quantity.symbol()));
        OptionalDouble uncertainty =
            rows.uncertainty(field, row).stream()
                .map(u -> Math.hypot(u, base.uncertainty().orElse(0)))
                .findAny();
        DoubleFunction<DataSet> plus =
            difference ->
                new DataSet(
                    name,
                    quantity,
                    List.of(
                        new Measurement(
                            at.temperature(),
                            base.pressure(),
                            base.value() + difference,
                            uncertainty,
                            origin)));
        if (stated.amount() > 0) {
          add(stated, plus.apply(rows.require(field, row)));
        }
        if (seen.add(List.of(at, stated.cosolvent()))) {
          add(new Stated(rows, columns, 0, stated.cosolvent()), plus.apply(0));
        }
      }
    }
  }

  /** Molarities are converted last, since they need the densities. */
  private SolutionData finished() {
    deferred.forEach(Runnable::run);
    for (Map.Entry<Stated, DataSet> one : sets) {
      Stated stated = one.getKey();
      double molality = molalities.molality(stated, stated.amount());
      OptionalDouble uncertainty =
          stated.rows().compositionUncertainty(0).stream()
              .filter(u -> molality > 0)
              .map(u -> molality - molalities.molality(stated, Math.max(0, stated.amount() - u)))
              .findAny();
      entries.add(
          new BinaryEntry(
              one.getValue(),
              new Concentration(molality, stated.cosolvent()),
              uncertainty,
              one.getValue().name(),
              stated.rows().citation()));
    }
    return this;
  }

  @Override
  public List<BinaryData.Entry> entries() {
    return List.copyOf(entries);
  }

  @Override
  public Compound solute() {
    return components.solute();
  }

  @Override
  public boolean isElectrolyte() {
    return components.isElectrolyte();
  }

  @Override
  public Optional<Compound> solvent() {
    return components.solvent().map(it -> it);
  }

  @Override
  public Optional<Field> cosolvent() {
    return molalities.cosolvent();
  }

  @Override
  public List<Finding> findings() {
    return List.copyOf(findings);
  }
}
