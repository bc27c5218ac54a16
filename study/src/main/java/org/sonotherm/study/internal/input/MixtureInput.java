package org.sonotherm.study.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sonotherm.Inversion;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.Inputs;
import org.sonotherm.io.Literature;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.BinaryPoint;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Citation;
import org.sonotherm.io.model.Compound;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Sample;
import org.sonotherm.study.internal.request.Binary;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.text.Message;
import org.sonotherm.study.option.OptionValue;

/** Reads the files and literature of a request on a binary mixture. */
final class MixtureInput {
  private record State(double x1, double temperature, double pressure) implements BinaryPoint {}

  private final InputData data;
  private final Plan plan;
  private final Binary binary;
  private final BinaryData read;
  private final List<MixtureComponents.Component> components;

  MixtureInput(InputData data, Binary binary) {
    this.data = data;
    this.plan = data.plan;
    this.binary = binary;
    this.read = MixtureComponents.read(plan, binary.names());
    this.components = MixtureComponents.of(read, binary.names(), data.remarks::add);
  }

  /** Adds the measurements to the data. */
  InputData.Subject read() {
    read.findings().forEach(data::addOfReading);
    Function<BinaryData.Entry, String> instruments = instruments();
    for (BinaryData.Entry entry : read.entries()) {
      entry.citation().ifPresent(work -> data.credits.cite(work.text()));
      String instrument = instruments.apply(entry);
      double uncertainty = binary.x1Uncertainty().orElse(entry.x1Uncertainty().orElse(0));
      kept(entry)
          .forEach(
              one -> data.samples.add(one.measuredWith(instrument).withX1Uncertainty(uncertainty)));
    }
    for (InputFile file : plan.wanted().compare()) {
      BinaryData other = Inputs.binary(file, read, plan.reading().of(file));
      other.findings().forEach(data::addOfReading);
      data.compare.addAll(samples(other.entries()));
    }
    components.forEach(this::checkName);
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
            .orElseGet(this::points));
  }

  /**
   * Names each entry's instrument. ThermoML files a paper's pure liquids as sets of their own,
   * though the instrument is one. But a paper that has the mixtures' sound speeds both in a set at
   * one pressure and in a set under pressure used two.
   */
  private Function<BinaryData.Entry, String> instruments() {
    Map<String, List<BinaryData.Entry>> sound =
        read.entries().stream()
            .filter(it -> it.dataSet().quantity() == Quantity.SOUND_SPEED)
            .collect(Collectors.groupingBy(BinaryData.Entry::series));
    Set<String> compressed =
        sound.keySet().stream()
            .filter(
                series ->
                    !Inversion.of(
                            sound.getOrDefault(series, List.of()).stream()
                                .map(BinaryData.Entry::dataSet)
                                .toList(),
                            List.of())
                        .isOnOneIsobar())
            .collect(Collectors.toSet());
    Map<String, String> labels = new HashMap<>();
    Map<Optional<Citation>, Set<Boolean>> kinds = new HashMap<>();
    sound.values().stream()
        .flatMap(List::stream)
        .filter(it -> isMixed(it.x1()))
        .forEach(
            it ->
                kinds
                    .computeIfAbsent(it.citation(), first -> new HashSet<>())
                    .add(compressed.contains(it.series())));
    return entry -> {
      if (entry.citation().isEmpty()) {
        return entry.series();
      }
      String label =
          labels.computeIfAbsent(
              entry.citation().get().text(),
              work -> distinct(entry.citation().get().label(), labels));
      boolean second =
          entry.dataSet().quantity() == Quantity.SOUND_SPEED
              && kinds.getOrDefault(entry.citation(), Set.of()).size() > 1
              && compressed.contains(entry.series());
      return second ? label + ", under pressure" : label;
    };
  }

  /** Measurements to compare with, each under the name of its table or data set. */
  private List<Sample> samples(List<BinaryData.Entry> entries) {
    List<Sample> samples = new ArrayList<>();
    for (BinaryData.Entry entry : entries) {
      entry.citation().ifPresent(work -> data.credits.label(entry.series(), work.label()));
      kept(entry).forEach(one -> samples.add(one.measuredWith(entry.series())));
    }
    return samples;
  }

  /** Records the composition of an entry's rows, and gives those that the user has not left out. */
  private List<Sample> kept(BinaryData.Entry entry) {
    entry.dataSet().points().forEach(point -> data.fractions.put(point, entry.x1()));
    return data.byHand.from(List.of(entry.dataSet())).stream()
        .map(set -> Sample.of(entry.x1(), set))
        .toList();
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
                    .filter(one -> one.x1() == component.x1() || isMixed(one.x1()))
                    .map(Sample::dataSet));
    data.offer(
        new BuiltInHeatCapacity(
            data, liquid, component.name().orElse(liquid.compound().name()), component.x1()),
        heldBack);
  }

  private static String distinct(String label, Map<String, String> taken) {
    return taken.containsValue(label) ? label + " (" + (taken.size() + 1) + ")" : label;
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
          paper.entries().stream().filter(it -> isMixed(it.x1())).findFirst();
      Optional<Citation> work = first.flatMap(BinaryData.Entry::citation);
      if (first.isPresent() && work.map(it -> seen.add(it.text())).orElse(true)) {
        data.papers.add(
            new InputData.OtherPaper(
                work.map(Citation::label).orElse(first.get().series()),
                work.map(Citation::text).orElse(""),
                samples(paper.entries())));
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
                        all -> all.points().forEach(point -> data.fractions.put(point, x1))));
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

  /**
   * By default the mixtures' sound speeds in the files' order, and the pure liquids' among them.
   */
  private List<BinaryPoint> points() {
    List<BinaryPoint> measured = measuredPoints();
    List<Point> grid = data.grid();
    if (grid.isEmpty() && binary.compositions().isEmpty()) {
      return measured;
    }
    List<Point> places =
        grid.isEmpty()
            ? measured.stream()
                .filter(at -> isMixed(at.x1()))
                .map(at -> new Point(at.temperature(), at.pressure()))
                .distinct()
                .toList()
            : grid;
    List<Double> compositions =
        binary.compositions().isEmpty()
            ? measured.stream().map(BinaryPoint::x1).distinct().sorted().toList()
            : binary.compositions();
    OptionValue.requireFew(
        "The grid of compositions, temperatures and pressures",
        (double) places.size() * compositions.size());
    return compositions.stream()
        .flatMap(
            x1 ->
                places.stream()
                    .<BinaryPoint>map(at -> new State(x1, at.temperature(), at.pressure())))
        .toList();
  }

  private List<BinaryPoint> measuredPoints() {
    List<BinaryData.Entry> sound =
        read.entries().stream()
            .filter(it -> it.dataSet().quantity() == Quantity.SOUND_SPEED)
            .toList();
    Set<String> ofMixtures =
        sound.stream()
            .filter(it -> isMixed(it.x1()))
            .map(BinaryData.Entry::series)
            .collect(Collectors.toSet());
    List<Measurement> rows =
        sound.stream()
            .filter(it -> ofMixtures.contains(it.series()))
            .flatMap(it -> it.dataSet().points().stream())
            .filter(row -> row.pressure().isPresent())
            .toList();
    List<String> files = rows.stream().map(row -> row.origin().file()).distinct().toList();
    return rows.stream()
        .sorted(
            Comparator.<Measurement>comparingInt(row -> files.indexOf(row.origin().file()))
                .thenComparingInt(row -> row.origin().line()))
        .<BinaryPoint>map(
            row ->
                new State(
                    data.x1(row).orElseThrow(), row.temperature(), row.pressure().orElseThrow()))
        .toList();
  }

  private static boolean isMixed(double x1) {
    return x1 > 0 && x1 < 1;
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
