package org.sonotherm.study.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.io.BuiltInLiquids;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.Inputs;
import org.sonotherm.io.Literature;
import org.sonotherm.io.ReadOptions;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.Reading;
import org.sonotherm.io.model.Role;
import org.sonotherm.io.model.Section;
import org.sonotherm.liquid.Point;
import org.sonotherm.study.internal.request.FluidName;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.request.Sample;
import org.sonotherm.study.internal.request.Sources;
import org.sonotherm.study.internal.text.Message;

/** Reads the files, fluids and literature of a request on one liquid. */
final class LiquidInput {
  private final InputData data;
  private final Plan plan;

  /** The readings of the sound speeds, and then of the start values. */
  private final List<Reading> readings = new ArrayList<>();

  private final List<Point> soundPoints = new ArrayList<>();
  private final Optional<Fluid> startFluid;
  private final Optional<Reference> reference;
  private OptionalDouble namedMass = OptionalDouble.empty();
  private Optional<Fluid> fluid;

  /** The built-in liquid that a setting names. */
  private final Optional<BuiltInLiquid> named;

  LiquidInput(InputData data) {
    this.data = data;
    this.plan = data.plan;
    Sources sources = plan.sources();
    startFluid = sources.startFrom().map(FluidName::open).map(data.credits::cite);
    fluid = sources.fluid().map(FluidName::open).map(data.credits::cite).or(() -> startFluid);
    if (startFluid.isPresent() && sources.fluid().isPresent()) {
      NamedFluid.requireSame(sources.fluid().get(), fluid.orElseThrow(), startFluid.get());
    }
    named = sources.compound().flatMap(BuiltInLiquids::named);
    reference = plan.wanted().reference().map(Reference::open);
    reference.flatMap(Reference::fluid).ifPresent(data.credits::cite);
  }

  /** Adds the measurements to the data. */
  InputData.Subject read() {
    namedMass =
        plan.sources().sample().map(this::addSample).or(() -> fluid).stream()
            .mapToDouble(Fluid::molarMass)
            .findAny();
    if (namedMass.isEmpty() && named.isPresent()) {
      namedMass = named.get().compound().molarMass();
    }
    readMeasurements();
    Optional<BuiltInHeatCapacity> builtIn = builtIn();
    for (InputFile file : plan.wanted().compare()) {
      data.byHand
          .from(read(file, Role.COMPARE).dataSets())
          .forEach(set -> data.compare.add(org.sonotherm.mixture.Sample.of(1, set)));
    }
    List<DataSet> own = data.start();
    Optional<Compound> lookedFor =
        data.openLiterature()
            .map(
                index ->
                    addLiterature(
                        index,
                        builtIn
                            .filter(it -> plan.sources().builtIn() && it.overlaps())
                            .isPresent()));
    fluid.ifPresent(
        it ->
            data.findings.addAll(
                plan.sources().sample().isPresent()
                    ? List.of()
                    : NamedFluid.mismatches(it, data.sound(), own)));
    data.byHand.requireMatched();
    Optional<DenseRegion> dense = startFluid.flatMap(this::addSampledStart);
    builtIn
        .filter(it -> plan.sources().sample().isEmpty())
        .ifPresent(
            it ->
                data.offer(
                    it,
                    !data.isOnOneIsobar()
                        && BuiltInHeatCapacity.anyDensityUnderPressure(data.start().stream())));
    return new InputData.Subject(
        compound()
            .or(() -> lookedFor)
            .map(Compound::name)
            .or(plan.sources()::compound)
            .or(() -> fluid.map(Fluid::name)),
        molarMass().stream().boxed().toList(),
        fluid,
        reference,
        dense,
        soundPoints,
        data.requested((file, options) -> Inputs.points(file, options, data::addOfReading))
            .orElse(data.grid().isEmpty() ? soundPoints : data.grid()),
        List.of(),
        Optional.empty());
  }

  private Fluid addSample(Sample sample) {
    Fluid sampled = data.credits.cite(sample.fluid().open());
    GridSampling grid = GridSampling.of(sample, sampled);
    addPoints(List.of(grid.sound()));
    data.add(List.of(grid.sound()));
    data.add(grid.start());
    data.findings.add(Message.GRID_SAMPLED.with(sampled.id()));
    return sampled;
  }

  private void readMeasurements() {
    for (InputFile file : plan.sources().sound()) {
      Reading reading = read(file, Role.SOUND);
      readings.add(reading);
      addPoints(reading.dataSets());
      data.add(data.byHand.from(reading.dataSets()));
    }
    for (InputFile file : plan.sources().start()) {
      Reading reading = read(file, Role.START);
      readings.add(reading);
      data.add(data.byHand.from(reading.dataSets()));
    }
    if (data.sound().isEmpty()) {
      throw new BadDataException("Every sound speed is left out. Take some back.");
    }
    Sources sources = plan.sources();
    boolean alone = sources.literature().isEmpty() && sources.startFrom().isEmpty();
    if (sources.start().isEmpty()
        && sources.sample().isEmpty()
        && (alone || data.isOnOneIsobar())) {
      sources.sound().forEach(file -> data.add(data.byHand.from(startValuesIn(file))));
      if (data.start().isEmpty() && alone) {
        throw Plan.noStartValues(plan.settings());
      }
    }
    if (!readings.isEmpty()) {
      Inputs.requireOneLiquid(readings, plan.reading().common()).forEach(data::addOfReading);
    }
    if (fluid.isPresent()) {
      readings.forEach(reading -> NamedFluid.requireCompound(reading, fluid.orElseThrow()));

    } else {
      compound().or(() -> named.map(BuiltInLiquid::compound)).ifPresent(this::recognise);
    }
  }

  /** The densities and heat capacities in a file of sound speeds: its other columns, or sets. */
  private List<DataSet> startValuesIn(InputFile file) {
    InputFile whole = file.withoutPart();
    ReadOptions options = plan.reading().of(file).matching(readings.get(0));
    List<Section> sections = Inputs.inspect(whole, plan.reading().of(file));
    boolean holds =
        sections.stream()
            .flatMap(it -> it.quantities().stream())
            .anyMatch(Role.START.quantities()::contains);
    if (!holds) {
      return List.of();
    }
    if (sections.stream().allMatch(it -> it.compounds().isEmpty())) {
      return read(file, Role.SOUND_AND_START).dataSets().stream()
          .filter(set -> set.quantity() != Quantity.SOUND_SPEED)
          .toList();
    }
    List<DataSet> sets = new ArrayList<>();
    Set<List<Double>> seen = new HashSet<>();
    for (Reading reading : Inputs.allMeasurements(whole, Role.START, options)) {
      // A paper repeats a pure liquid's values at the end of each of its mixtures.
      if (seen.addAll(
          reading.dataSets().stream()
              .flatMap(set -> set.points().stream())
              .map(row -> List.of(row.temperature(), row.value()))
              .toList())) {
        readings.add(credited(reading));
        sets.addAll(reading.dataSets());
      }
    }
    return sets;
  }

  /** The rows of one file are the default points, in the file's own order. */
  private void addPoints(List<DataSet> sets) {
    sets.stream()
        .flatMap(set -> set.points().stream())
        .sorted(Comparator.comparingInt(point -> point.origin().line()))
        .forEach(
            point ->
                soundPoints.add(new Point(point.temperature(), point.pressure().orElseThrow())));
  }

  /** That of the liquid which the files name, or else a setting. The two must agree. */
  private Optional<BuiltInHeatCapacity> builtIn() {
    Optional<String> typed = plan.sources().compound();
    for (Reading reading : readings) {
      if (reading.substance().isMixture()) {
        return Optional.empty();
      }
      if (named.isPresent()
          && reading
              .substance()
              .compound()
              .filter(it -> NamedFluid.differ(it, named.get()))
              .isPresent()) {
        throw new BadDataException(
            Message.COMPOUND_DIFFERS.with(
                reading.name(), reading.substance(), typed.orElseThrow()));
      }
    }
    if (named.isPresent()
        && fluid
            .map(Fluid::inchiKey)
            .filter(key -> !key.isEmpty() && !named.get().compound().isCalled(key))
            .isPresent()) {
      throw new BadDataException(
          Message.COMPOUND_DIFFERS.with(
              readings.isEmpty() ? "The sample" : readings.get(0).name(),
              fluid.orElseThrow().id(),
              typed.orElseThrow()));
    }
    OptionalDouble mass = plan.reading().common().molarMass();
    named
        .filter(it -> mass.isPresent() && !BuiltInLiquids.hasMass(it, mass.getAsDouble()))
        .ifPresent(
            it ->
                data.findings.add(
                    Message.MOLAR_MASS_NOT_OF_LIQUID.with(
                        1000 * mass.orElseThrow(),
                        typed.orElseThrow(),
                        1000 * it.compound().molarMass().orElseThrow())));
    Optional<BuiltInLiquid> found =
        named
            .or(() -> compound().flatMap(BuiltInLiquids::of))
            .or(() -> fluid.map(Fluid::inchiKey).flatMap(BuiltInLiquids::named));
    if (found.isEmpty() && typed.isPresent() && plan.sources().literature().isEmpty()) {
      data.remarks.add(Message.NOT_BUILT_IN.with(typed.get()));
    }
    return found.map(
        it -> new BuiltInHeatCapacity(data, it, compound().orElse(it.compound()).name(), 1));
  }

  private void recognise(Compound compound) {
    fluid = NamedFluid.builtIn(compound).map(data.credits::cite);
    fluid.ifPresent(
        it -> data.findings.add(Message.FLUID_RECOGNISED.with(compound.name(), it.id())));
  }

  private Compound addLiterature(Literature index, boolean builtIn) {
    Compound compound = NamedFluid.toLookFor(index, plan.sources().compound(), readings, fluid);
    if (fluid.isEmpty()) {
      recognise(compound);
    }
    LiteratureSelection selection =
        new LiteratureSelection(compound, data.sound(), fluid, data.credits);
    selection.read(
        index.sets(compound),
        Stream.of(
                data.sound(),
                data.start(),
                data.compare.stream().map(it -> it.dataSet()).toList(),
                data.leftOut())
            .flatMap(List::stream)
            .toList(),
        data.byHand,
        data.monitor);
    data.add(
        selection.chooseStart(
            data.start(),
            startFluid.isPresent() || data.isOnOneIsobar(),
            builtIn,
            data.findings::add));
    data.literature.put(1.0, selection);
    return compound;
  }

  private Optional<DenseRegion> addSampledStart(Fluid from) {
    StartSampling sampling = new StartSampling(plan, from, data.sound(), data.start());
    List<DataSet> sampled = sampling.sample(data.findings::add);
    data.add(sampled);
    readings.stream()
        .filter(reading -> !sampled.isEmpty() && reading.substance().isMixture())
        .limit(1)
        .forEach(
            it ->
                data.findings.add(
                    Message.MIXTURE_FROM_PURE_FLUID.with(it.name(), it.substance(), from.id())));
    return sampling.denseRegion();
  }

  private Reading read(InputFile file, Role role) {
    ReadOptions options = plan.reading().of(file);
    if (options.molarMass().isEmpty() && namedMass.isPresent()) {
      options = options.withMolarMass(namedMass.getAsDouble());
    }
    if (role != Role.SOUND && !readings.isEmpty()) {
      options = options.matching(readings.get(0));
    }
    Reading reading;
    try {
      reading = Inputs.measurements(file, role, options);
    } catch (BadDataException e) {
      // A molar mass that is only implied is used only where it is missed, and never silently.
      OptionalDouble implied = molarMass();
      if (implied.isEmpty()
          || e.finding().filter(it -> it.code().equals("molar-mass-missing")).isEmpty()) {
        throw e;
      }
      reading = Inputs.measurements(file, role, options.withMolarMass(implied.getAsDouble()));
      data.remarks.add(Message.MOLAR_MASS_IMPLIED.with(file, 1000 * implied.getAsDouble()));
    }
    return credited(reading);
  }

  private Reading credited(Reading reading) {
    reading.citation().ifPresent(work -> data.credits.cite(work.text()));
    data.credits.label(reading);
    reading.findings().forEach(data::addOfReading);
    return reading;
  }

  private Optional<Compound> compound() {
    return readings.stream().anyMatch(reading -> reading.substance().isMixture())
        ? Optional.empty()
        : readings.stream().flatMap(reading -> reading.substance().compound().stream()).findFirst();
  }

  /** In kg/mol: the setting's or the named fluid's, or else a file's, or else the reference's. */
  private OptionalDouble molarMass() {
    return Stream.of(
            plan.reading().common().molarMass().stream(),
            namedMass.stream(),
            readings.stream().flatMapToDouble(reading -> reading.molarMass().stream()),
            Stream.concat(fluid.stream(), reference.flatMap(Reference::fluid).stream())
                .mapToDouble(Fluid::molarMass))
        .flatMapToDouble(mass -> mass)
        .findFirst();
  }
}
