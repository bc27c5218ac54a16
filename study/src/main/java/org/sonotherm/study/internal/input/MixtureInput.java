package org.sonotherm.study.internal.input;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.Inputs;
import org.sonotherm.io.Literature;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Citation;
import org.sonotherm.io.model.Compound;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem.Place;
import org.sonotherm.mixture.Sample;
import org.sonotherm.study.internal.request.Compositions;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.text.Message;

/** Reads the files and literature of a request on a binary mixture. */
final class MixtureInput {
  private final InputData data;
  private final Plan plan;
  private final BinaryData read;
  private final List<MixtureComponents.Component> components;

  MixtureInput(InputData data, Compositions binary) {
    this.data = data;
    this.plan = data.plan;
    this.read = MixtureComponents.read(plan, binary.names());
    this.components = MixtureComponents.of(read, binary.names(), data.remarks::add);
  }

  /** Adds the measurements to the data. */
  InputData.Subject read() {
    read.findings().forEach(data::addOfReading);
    Entries entries = new Entries(data, read.entries());
    data.samples.addAll(entries.measured());
    for (InputFile file : plan.wanted().compare()) {
      BinaryData other = Inputs.binary(file, read, plan.reading().of(file));
      other.findings().forEach(data::addOfReading);
      data.compare.addAll(new Entries(data, other.entries()).compared());
    }
    components.forEach(this::checkName);
    ExchangedMasses.warning(read).ifPresent(data.findings::add);
    data.openLiterature().ifPresent(this::addLiterature);
    components.forEach(one -> one.builtIn().ifPresent(liquid -> offer(one, liquid)));
    data.byHand.requireMatched();
    return new InputData.Subject(
        name(),
        read.components().stream().map(it -> it.molarMass().orElseThrow()).toList(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of(),
        data.requested((file, options) -> Inputs.points(file, read, options, data::addOfReading))
            .map(
                all ->
                    all.stream()
                        .map(
                            at ->
                                new Place(
                                    new Concentration(at.x1(), 0), at.temperature(), at.pressure()))
                        .toList())
            .orElseGet(entries::places),
        Optional.empty());
  }

  /**
   * A pure liquid that was not measured needs a heat capacity only to start the mixtures' march.
   */
  private void offer(MixtureComponents.Component component, BuiltInLiquid liquid) {
    boolean measured = data.samples.stream().anyMatch(one -> one.x1() == component.x1());
    boolean heldBack =
        data.isOnOneIsobar()
            ? !measured
            : BuiltInHeatCapacity.anyDensityUnderPressure(
                data.samples.stream()
                    .filter(one -> one.x1() == component.x1() || data.isMixed(one.x1()))
                    .map(Sample::dataSet));
    data.offer(
        new BuiltInHeatCapacity(
            data, liquid, component.name().orElse(liquid.compound().name()), component.x1()),
        heldBack);
  }

  /** Adds other papers on the mixture, and the heat capacities that the files lack. */
  private void addLiterature(Literature index) {
    if (components.stream().anyMatch(one -> one.name().isEmpty())) {
      if (components.stream().anyMatch(this::lacksHeatCapacity)) {
        throw new BadDataException(Message.COMPONENTS_UNKNOWN.with());
      }
      return;
    }
    List<Compound> pair =
        components.stream()
            .map(
                one ->
                    one.compound().inchiKey().isPresent()
                        ? one.compound()
                        : index.compound(one.name().orElseThrow()))
            .toList();
    addPapers(index.mixtures(pair.get(0), pair.get(1), read, data::addOfReading));
    for (int k = 0; k < 2; k++) {
      if (lacksHeatCapacity(components.get(k))) {
        addHeatCapacities(index, components.get(k), pair.get(k));
      }
    }
  }

  private boolean lacksHeatCapacity(MixtureComponents.Component component) {
    return data.samples.stream()
        .noneMatch(
            one ->
                one.x1() == component.x1()
                    && LiteratureSelection.isHeatCapacity(one.dataSet().quantity()));
  }

  /** The paper that the data themselves come from is no other laboratory, nor is a second copy. */
  private void addPapers(List<BinaryData> papers) {
    Set<String> seen = new HashSet<>(data.credits.citations());
    for (BinaryData paper : papers) {
      Optional<BinaryData.Entry> first =
          paper.entries().stream().filter(it -> data.isMixed(it.x1())).findFirst();
      Optional<Citation> work = first.flatMap(BinaryData.Entry::citation);
      if (first.isPresent() && work.map(it -> seen.add(it.text())).orElse(true)) {
        data.papers.add(
            new InputData.OtherPaper(
                work.map(Citation::label).orElse(first.get().series()),
                work.map(Citation::text).orElse(""),
                new Entries(data, paper.entries()).compared()));
      }
    }
    data.findings.add(
        data.papers.isEmpty()
            ? Message.LITERATURE_LACKS_MIXTURE.with()
            : Message.LITERATURE_ON_MIXTURE.with(data.papers.size()));
  }

  private void addHeatCapacities(
      Literature index, MixtureComponents.Component component, Compound compound) {
    double x1 = component.x1();
    LiteratureSelection found =
        new LiteratureSelection(compound, data.sound(), Optional.empty(), data.credits);
    found.read(index.sets(compound), List.of(), data.byHand, data.monitor);
    List<DataSet> sets = found.chooseHeatCapacities();
    found
        .entries()
        .forEach(
            entry ->
                entry
                    .all()
                    .ifPresent(
                        all ->
                            all.points()
                                .forEach(
                                    point ->
                                        data.concentrations.put(point, new Concentration(x1, 0)))));
    sets.forEach(set -> data.samples.add(Sample.of(x1, set).measuredWith(set.name())));
    if (!sets.isEmpty()) {
      data.findings.add(Message.LITERATURE_GIVES_CP.with(compound.name(), sets.size()));
    } else if (component.builtIn().isEmpty() || !plan.sources().builtIn()) {
      data.findings.add(Message.LITERATURE_LACKS_CP.with(compound.name()));
    }
    if (!found.entries().isEmpty()) {
      data.literature.put(x1, found);
    }
  }

  private Optional<String> name() {
    List<String> names =
        components.stream().map(one -> one.name().orElse("an unnamed compound")).toList();
    return Optional.of(names.get(0) + " (1) + " + names.get(1) + " (2)")
        .filter(both -> components.stream().anyMatch(one -> one.name().isPresent()));
  }

  /**
   * A component that has a reference equation shows by its own rows whether it is rightly named.
   */
  private void checkName(MixtureComponents.Component component) {
    Map<Boolean, List<DataSet>> sound =
        data.samples.stream()
            .filter(one -> one.x1() == component.x1())
            .map(Sample::dataSet)
            .collect(Collectors.partitioningBy(set -> set.quantity() == Quantity.SOUND_SPEED));
    component
        .builtIn()
        .map(BuiltInLiquid::compound)
        .flatMap(NamedFluid::builtIn)
        .ifPresent(
            fluid ->
                data.findings.addAll(
                    NamedFluid.mismatches(
                        fluid,
                        sound.getOrDefault(true, List.of()),
                        sound.getOrDefault(false, List.of()))));
  }
}
