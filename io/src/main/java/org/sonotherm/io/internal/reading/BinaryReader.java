package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.Part;
import org.sonotherm.io.internal.data.Source;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Role;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem.Place;

/** Reads all compositions of a binary mixture from its files. */
public final class BinaryReader {
  /** A file, and the options that it is read with. */
  public record Input(Source file, Options options) {
    Parts open() {
      return new Parts(file, options.forLiquid());
    }
  }

  private record Binary(
      List<Compound> components, List<BinaryData.Entry> entries, List<Finding> findings)
      implements BinaryData {}

  private final Components components;
  private final List<BinaryData.Entry> entries = new ArrayList<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final List<List<Finding>> ofEachTable = new ArrayList<>();
  private final Set<List<Object>> done = new HashSet<>();

  private BinaryReader(Components components) {
    this.components = components;
  }

  /** The mixture in these files. With no start file, the sound files give the start values. */
  public static BinaryData read(List<Input> sound, List<Input> start) {
    if (sound.isEmpty()) {
      throw new IllegalArgumentException("A mixture needs a file of sound speeds");
    }
    Options options = sound.get(0).options();
    List<Parts> soundFiles = sound.stream().map(Input::open).toList();
    List<Parts> startFiles = start.stream().map(Input::open).toList();
    BinaryReader reader = new BinaryReader(ComponentSearch.of(soundFiles, startFiles, options));
    soundFiles.forEach(file -> reader.readFile(file, Role.SOUND, true));
    if (reader.entries.stream().noneMatch(it -> it.x1() > 0 && it.x1() < 1)) {
      throw Message.NOT_A_MIXTURE.error(Message.in(sound.get(0).file().toString()));
    }
    reader.readStart(
        start.isEmpty() ? soundFiles : startFiles, Role.START, !start.isEmpty(), List.of());
    OneLiquid.requireOneSystem(reader.ofEachTable, options);
    return reader.result();
  }

  /**
   * All that one more file has on a mixture whose components are known.
   *
   * @param known lends the pure liquids' densities to excess volumes that come without them
   */
  public static BinaryData further(Input input, List<Compound> pair, BinaryData known) {
    List<CompoundId> compounds = pair.stream().map(CompoundId.class::cast).toList();
    BinaryReader reader =
        new BinaryReader(new Components(compounds, Options.NONE, Message.in(input.file().name())));
    reader.readStart(List.of(input.open()), Role.COMPARE, true, known.entries());
    return reader.result();
  }

  private BinaryData result() {
    findings.addAll(components.findings);
    return new Binary(List.copyOf(components.pair), List.copyOf(entries), List.copyOf(findings));
  }

  /**
   * Excess volumes come last, since they need the pure liquids' densities from any of the files.
   */
  private void readStart(
      List<Parts> files, Role role, boolean required, List<BinaryData.Entry> lent) {
    for (Parts file : files) {
      boolean onlyVolumes =
          !excessVolumes(file).isEmpty()
              && file.holding(Fields.of(role)).stream()
                  .noneMatch(part -> file.named().orElse(part).equals(part));
      readFile(file, role, required && !onlyVolumes);
    }
    ExcessVolumes volumes = new ExcessVolumes(components, entries, lent, findings::add);
    for (Parts file : files) {
      for (Part part : excessVolumes(file)) {
        if (!required || file.named().orElse(part).equals(part)) {
          DataTable table = Systems.requireOne(part.read(ExcessVolumes.FIELDS, file.options));
          entries.addAll(volumes.densities(table, file.file.shorten(table.name())));
        }
      }
    }
  }

  /** Of a workbook that has a sheet named, only that one is known to be on this mixture. */
  private List<Part> excessVolumes(Parts file) {
    return file.holding(ExcessVolumes.FIELDS).stream()
        .filter(
            part ->
                part.compounds().isEmpty()
                    ? file.named().orElse(part).equals(part)
                    : components.include(part.compounds()))
        .toList();
  }

  /** The x1, T and p of each row, in order. */
  public static List<Place> points(
      Source file, BinaryData mixture, Options options, Consumer<Finding> findings) {
    DataTable table = states(file, options, findings);
    Components components =
        new Components(
            mixture.components().stream().map(CompoundId.class::cast).toList(),
            Options.NONE,
            Message.in(file.name()));
    List<Place> points =
        IntStream.range(0, table.size())
            .mapToObj(
                row ->
                    place(
                        new Concentration(
                            components.x1(table.composition(row), table.origin(row)), 0),
                        table,
                        row))
            .toList();
    components.findings.forEach(findings);
    return points;
  }

  /** A table of states at which results are wanted. With no pressures, they are ambient. */
  static DataTable states(Source file, Options options, Consumer<Finding> findings) {
    List<Field> fields = List.of(Field.TEMPERATURE, Field.PRESSURE);
    DataTable table = new Parts(file, options).one(fields).read(fields, options);
    Plausibility.checkStates(table);
    table.findings().forEach(findings);
    if (!table.has(Field.PRESSURE)) {
      findings.accept(Message.AMBIENT_PRESSURE_ASSUMED.with(Message.in(table.name())));
    }
    return table;
  }

  static Place place(Concentration concentration, DataTable states, int row) {
    return new Place(
        concentration,
        states.require(Field.TEMPERATURE, row),
        states.has(Field.PRESSURE) ? states.require(Field.PRESSURE, row) : Ambient.STANDARD);
  }

  private void readFile(Parts file, Role role, boolean required) {
    file.readAll(
        Fields.of(role),
        role,
        required,
        components::include,
        new Composition(components.pair, List.of()).names(),
        findings::add,
        part -> readPart(file, part, role));
  }

  /** Reads a part, unless that has been done. */
  private void readPart(Parts file, Part part, Role role) {
    if (!done.add(List.of(file.file.name(), file.number(part), role))) {
      return;
    }
    Options options = file.options;
    Options perRow =
        options.withMolarMassOf(
            liquid -> OptionalDouble.of(molarMass(liquid, Message.in(file.file.name()))));
    DataTable all = Readings.table(part, role, perRow);
    CompositionChoice.split(all).forEach((liquid, rows) -> components.x1(liquid, rows.origin(0)));
    DataTable table = Plausibility.check(all, role, perRow);
    Readings.requireValues(table, role);
    boolean ambient = DataSets.lacksPressure(table);
    List<Finding> found = new ArrayList<>(table.findings());
    // A row with no density may have an excess volume, which is read later.
    Set<Origin> volumes = role == Role.SOUND ? Set.of() : withExcessVolume(part, options);
    found.addAll(
        new DataSets(
                table.filter(
                    row ->
                        table.value(Field.DENSITY, row).isPresent()
                            || !volumes.contains(table.origin(row))),
                role,
                ambient)
            .findings());
    List<BinaryData.Entry> read = new ArrayList<>();
    Map<Double, Composition> seen = new HashMap<>();
    for (DataTable rows : CompositionChoice.split(table).values()) {
      Composition liquid = rows.substance();
      double x1 = components.x1(liquid, rows.origin(0));
      Composition other = seen.put(x1, liquid);
      if (other != null && !Match.of(other, liquid, options).agrees()) {
        throw Message.THIRD_COMPONENT.error(rows.origin(0), liquid);
      }
      found.addAll(GroupComparison.check(rows));
      OptionalDouble uncertainty = components.uncertainty(rows, x1);
      for (DataSet set : new DataSets(rows, role, ambient).named(file.file.shorten(table.name()))) {
        read.add(BinaryEntry.of(set, x1, uncertainty, set.name(), table.citation()));
      }
    }
    entries.addAll(read);
    findings.addAll(found);
    ofEachTable.add(found);
  }

  private static Set<Origin> withExcessVolume(Part part, Options options) {
    if (part.held(List.of(Fields.EXCESS_VOLUME), options).isEmpty()) {
      return Set.of();
    }
    DataTable table = part.read(ExcessVolumes.FIELDS, options);
    return Set.copyOf(table.origins(row -> table.value(Fields.EXCESS_VOLUME, row).isPresent()));
  }

  /** An invalid composition gets an arbitrary mass here. It is refused later, with its line. */
  private double molarMass(Composition liquid, Origin file) {
    try {
      return components.molarMass(components.x1(liquid, file));
    } catch (BadDataException refusedLater) {
      return components.molarMass(0);
    }
  }
}
