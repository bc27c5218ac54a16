package org.sonotherm.study.internal.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.Fluids;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.internal.text.Words;
import org.sonotherm.io.BuiltInLiquids;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.Inputs;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.Role;
import org.sonotherm.io.model.SolutionData;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.Sample;
import org.sonotherm.study.internal.request.Compositions;
import org.sonotherm.study.internal.request.FluidName;
import org.sonotherm.study.internal.text.Message;

/** Reads the files of a request on a solute, and finds the values of its solvents. */
public final class SolutionInput {
  /** An equation is sampled at no more places than this, which is ample for any fitted form. */
  private static final int MOST_PLACES = 200;

  private final InputData data;
  private final Compositions asked;
  private final Optional<Fluid> named;
  private final Optional<BuiltInLiquid> liquid;
  private final SolutionData read;

  SolutionInput(InputData data, Compositions asked) {
    this.data = data;
    this.asked = asked;
    // A built-in liquid that has no equation still has a molar mass and a heat capacity.
    Optional<String> name = asked.solvent().map(it -> it.setting().text());
    Optional<BuiltInLiquid> plain =
        name.filter(it -> Fluids.find(it).isEmpty()).flatMap(BuiltInLiquids::named);
    this.named = asked.solvent().filter(it -> plain.isEmpty()).map(FluidName::open);
    Optional<BuiltInLiquid> typed =
        plain.or(() -> named.map(Fluid::inchiKey).flatMap(BuiltInLiquids::named));
    this.read =
        Inputs.solution(
            data.plan.sources().sound(),
            data.plan.sources().start(),
            data.plan.reading()::of,
            typed
                .map(it -> it.compound().molarMass())
                .orElse(named.stream().mapToDouble(Fluid::molarMass).findAny()),
            this::ofEquation);
    this.liquid = typed.or(() -> read.solvent().flatMap(BuiltInLiquids::of));
    if (read.solvent()
        .filter(own -> typed.filter(it -> NamedFluid.differ(own, it)).isPresent())
        .isPresent()) {
      throw new BadDataException(
          Message.OTHER_SOLVENT_NAMED.with(
              name.orElseThrow(), read.solvent().orElseThrow().name()));
    }
  }

  /** What was read. */
  public SolutionData solutions() {
    return read;
  }

  /** Whether the apparent properties are to have a term in √m. */
  public boolean isElectrolyte() {
    return asked.electrolyte().orElse(read.isElectrolyte());
  }

  /** Adds the measurements to the data. */
  InputData.Subject read() {
    read.findings().forEach(data::addOfReading);
    if (asked.electrolyte().isEmpty() && (isElectrolyte() || read.solute().inchiKey().isEmpty())) {
      data.findings.add(
          isElectrolyte()
              ? Message.ELECTROLYTE_RECOGNISED.with(read.solute().name())
              : Message.ELECTROLYTE_UNKNOWN.with());
    }
    Entries entries = new Entries(data, read.entries());
    addSamples(entries);
    if (entries.cosolvents().contains(0.0)) {
      // The solvent's heat capacity alone serves only to start a march.
      boolean needed =
          !data.isOnOneIsobar()
              || data.samples.stream()
                  .anyMatch(one -> LiteratureSelection.isHeatCapacity(one.dataSet().quantity()));
      liquid.ifPresent(
          it ->
              data.offer(
                  new BuiltInHeatCapacity(data, it, it.compound().name(), 0),
                  !needed || BuiltInHeatCapacity.anyDensityUnderPressure(data.start().stream())));
    }
    for (InputFile file : data.plan.wanted().compare()) {
      SolutionData other = Inputs.solution(file, read, data.plan.reading().of(file));
      other.findings().forEach(data::addOfReading);
      data.compare.addAll(new Entries(data, other.entries()).compared());
    }
    data.byHand.requireMatched();
    Optional<Compound> solvent = read.solvent().or(() -> liquid.map(BuiltInLiquid::compound));
    String name =
        read.solute().names().stream().findFirst().orElse("a solute")
            + solvent
                .map(
                    it ->
                        " in "
                            + it.name()
                            + read.cosolvent().map(other -> " + " + other.name()).orElse(""))
                .orElse("");
    return new InputData.Subject(
        Optional.of(name).filter(it -> !it.equals("a solute")),
        solvent.filter(it -> read.cosolvent().isEmpty()).stream()
            .flatMapToDouble(it -> it.molarMass().stream())
            .boxed()
            .toList(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of(),
        data.requested(
                (file, options) ->
                    Inputs.points(file, read, entries.cosolvents(), options, data::addOfReading))
            .orElseGet(entries::places),
        Optional.of(this));
  }

  /** Adds the solutions and their solvents, and says where each solvent's values are from. */
  private void addSamples(Entries entries) {
    List<Sample> measured = entries.measured();
    measured.stream().filter(one -> one.x1() > 0).forEach(data.samples::add);
    Map<Message, StringJoiner> origins = new EnumMap<>(Message.class);
    for (double cosolvent : entries.cosolvents()) {
      List<Sample> own =
          measured.stream().filter(one -> one.concentration().cosolvent() == cosolvent).toList();
      String where = read.cosolvent().isPresent() ? " at " + Words.number(cosolvent, 6) : "";
      for (Quantity quantity : Role.SOUND_AND_START.quantities()) {
        Optional<Message> origin =
            addSolvent(own.stream().filter(one -> one.dataSet().quantity() == quantity).toList());
        origin.ifPresent(
            kind ->
                origins
                    .computeIfAbsent(kind, first -> new StringJoiner(", "))
                    .add(quantity.symbol() + where));
      }
    }
    origins.forEach(
        (kind, words) ->
            data.findings.add(
                kind == Message.SOLVENT_FROM_EQUATION
                    ? kind.with(words, equation(read.solvent()).orElseThrow().id())
                    : kind.with(words)));
  }

  /**
   * Adds one solvent's values of one quantity from the best source, given all samples of that. Says
   * which it is, if the solutions have the quantity.
   */
  private Optional<Message> addSolvent(List<Sample> samples) {
    List<Sample> solutions = samples.stream().filter(one -> one.x1() > 0).toList();
    Map<Message, Predicate<Sample>> sources =
        new EnumMap<>(
            Map.of(
                Message.SOLVENT_MEASURED,
                    own ->
                        solutions.stream()
                            .anyMatch(one -> one.dataSet().name().equals(own.dataSet().name())),
                Message.SOLVENT_FROM_OWN_SET,
                    own ->
                        solutions.stream()
                            .anyMatch(one -> one.instrument().equals(own.instrument())),
                Message.SOLVENT_FROM_OTHER_SET, own -> true));
    for (Map.Entry<Message, Predicate<Sample>> source : sources.entrySet()) {
      if (data.samples.addAll(
          samples.stream().filter(one -> one.x1() == 0).filter(source.getValue()).toList())) {
        return Optional.of(source.getKey()).filter(any -> !solutions.isEmpty());
      }
    }
    if (solutions.isEmpty()) {
      return Optional.empty();
    }
    Quantity quantity = solutions.get(0).dataSet().quantity();
    List<Point> places =
        solutions.stream()
            .filter(one -> one.concentration().cosolvent() == 0)
            .flatMap(one -> one.dataSet().points().stream())
            .map(row -> new Point(row.temperature(), row.pressure().orElse(Ambient.STANDARD)))
            .distinct()
            .toList();
    List<Measurement> rows =
        Samples.thinned(places, MOST_PLACES).stream()
            .flatMap(at -> ofEquation(read.solvent(), quantity, at).stream())
            .toList();
    if (rows.isEmpty()) {
      return Optional.of(Message.SOLVENT_EXTRAPOLATED);
    }
    String name = equation(read.solvent()).orElseThrow().id();
    rows.forEach(row -> data.concentrations.put(row, new Concentration(0, 0)));
    data.samples.add(Sample.of(0, new DataSet(name, quantity, rows)).measuredWith(name));
    return Optional.of(Message.SOLVENT_FROM_EQUATION);
  }

  /** The one that is named, or else that of water if the files name it. */
  private Optional<Fluid> equation(Optional<Compound> solvent) {
    return named.or(
        () -> solvent.flatMap(NamedFluid::builtIn).filter(it -> it.id().startsWith("water")));
  }

  private Optional<Measurement> ofEquation(
      Optional<Compound> solvent, Quantity quantity, Point at) {
    return equation(solvent)
        .filter(any -> quantity != Quantity.SATURATION_HEAT_CAPACITY)
        .map(data.credits::cite)
        .flatMap(
            fluid ->
                Equations.liquid(fluid, at.temperature(), at.pressure())
                    .map(
                        state -> {
                          double value = Equations.value(state, quantity);
                          return Measurement.at(at.temperature(), at.pressure(), value)
                              .withUncertainty(
                                  value
                                      * fluid
                                          .uncertainty(Equations.property(quantity), state)
                                          .relative());
                        }));
  }
}
