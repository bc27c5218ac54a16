package org.sonotherm.study.internal.input;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sonotherm.Inversion;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.data.StatedUncertainty;
import org.sonotherm.eos.Fluid;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.Literature;
import org.sonotherm.io.ReadOptions;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem.Place;
import org.sonotherm.mixture.Sample;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.text.Message;

/**
 * All that a request's files, fluids and literature hold, read before anything is solved. A pure
 * liquid is the case of one composition, which is 1.
 */
public final class InputData {
  final Plan plan;
  final Monitor monitor;
  final Credits credits = new Credits();
  final LeftOut byHand;
  final List<Sample> samples = new ArrayList<>();
  final List<Sample> compare = new ArrayList<>();
  final List<OtherPaper> papers = new ArrayList<>();
  final Map<Double, LiteratureSelection> literature = new LinkedHashMap<>();
  final List<Finding> remarks = new ArrayList<>();
  final List<Finding> findings = new ArrayList<>();

  /**
   * The compositions of a mixture's or solution's rows, with those left out. A caller asks by the
   * measurement that it was handed, and two compositions may have equal ones in one line of a
   * table.
   */
  final IdentityHashMap<Measurement, Concentration> concentrations = new IdentityHashMap<>();

  private boolean hasBuiltInLiquid;

  /**
   * The built-in heat capacities that are held back, since densities under pressure may determine
   * c_p.
   */
  private final List<BuiltInHeatCapacity> reserve = new ArrayList<>();

  private final Subject subject;

  /** Another laboratory's measurements on the same mixture, each named after its data set. */
  public record OtherPaper(String label, String citation, List<Sample> samples) {}

  /**
   * What is known of the liquid itself, and where its results are wanted.
   *
   * @param name where a file or a setting gives it
   * @param molarMasses in kg/mol: a pure liquid's if it is known, both of a mixture's, and a
   *     solution's solvent's if it is known
   * @param fluid the equation of the liquid that was measured
   * @param reference the equation or surface to compare with. The solver never sees it
   * @param denseRegion where a march must keep to, if the sound speeds pass the critical
   *     temperature
   * @param soundPoints where a pure liquid's sound speeds were measured
   * @param points where its results are wanted
   * @param places where a mixture's or a solution's are
   * @param solute what else is known of a solution
   */
  public record Subject(
      Optional<String> name,
      List<Double> molarMasses,
      Optional<Fluid> fluid,
      Optional<Reference> reference,
      Optional<DenseRegion> denseRegion,
      List<Point> soundPoints,
      List<Point> points,
      List<Place> places,
      Optional<SolutionInput> solute) {}

  /** Reads all that a plan names. */
  public InputData(Plan plan, Monitor monitor) {
    this.plan = plan;
    this.monitor = monitor;
    monitor.begin("Reading");
    remarks.addAll(plan.findings());
    byHand = new LeftOut(plan.sources().leaveOut());
    subject =
        plan.compositions()
            .map(
                own ->
                    own.solution()
                        ? new SolutionInput(this, own).read()
                        : new MixtureInput(this, own).read())
            .orElseGet(() -> new LiquidInput(this).read());
    findings.addAll(byHand.findings());
  }

  /** Adds a pure liquid's data sets. */
  void add(List<DataSet> sets) {
    sets.forEach(set -> samples.add(Sample.of(1, set)));
  }

  /**
   * Gives a pure liquid that has no heat capacities the built-in one, and checks those of any
   * other.
   *
   * @param heldBack whether it is to wait until the other data have failed to determine c_p
   */
  void offer(BuiltInHeatCapacity heat, boolean heldBack) {
    hasBuiltInLiquid = true;
    if (!plan.sources().builtIn() || plan.solving().exact()) {
      return;
    }
    if (!heat.own().isEmpty()) {
      heat.check();
    } else if (heldBack) {
      reserve.add(heat);
    } else {
      heat.add();
    }
  }

  /** Adds the built-in heat capacities that were held back. Returns whether there were any. */
  public boolean useReserve() {
    boolean any = false;
    for (BuiltInHeatCapacity heat : reserve) {
      any |= heat.add();
    }
    reserve.clear();
    return any;
  }

  /** Whether any of the pure liquids is among the built-in ones. */
  public boolean hasBuiltInLiquid() {
    return hasBuiltInLiquid;
  }

  /** The sound speeds of the one liquid, or of the mixtures without their pure liquids. */
  private List<DataSet> mainSound() {
    return samples.stream()
        .filter(one -> plan.compositions().isEmpty() || isMixed(one.x1()))
        .map(Sample::dataSet)
        .filter(set -> set.quantity() == Quantity.SOUND_SPEED)
        .toList();
  }

  /** Whether a mole fraction or a molality is not that of a pure liquid or a solvent. */
  boolean isMixed(double amount) {
    return amount > 0 && (amount < 1 || plan.isSolution());
  }

  /** Whether the main sound speeds lie at one pressure. */
  boolean isOnOneIsobar() {
    return Inversion.of(mainSound(), List.of()).isOnOneIsobar();
  }

  /** The grid that is asked for; empty if none is. On one isobar it needs no pressures. */
  public List<Point> grid() {
    return plan.wanted()
        .grid(
            () -> {
              if (!isOnOneIsobar()) {
                throw new BadDataException(Message.GRID_NEEDS_PRESSURES.with());
              }
              return Vectors.median(
                  mainSound().stream()
                      .flatMap(set -> set.points().stream())
                      .flatMapToDouble(row -> row.pressure().stream())
                      .toArray());
            });
  }

  /** Adds what a reader found: its notes say how a file was read. */
  void addOfReading(Finding finding) {
    (finding.severity() == Finding.Severity.NOTE ? remarks : findings).add(finding);
  }

  /** The folder of literature, if the plan names one. */
  Optional<Literature> openLiterature() {
    Optional<Literature> index =
        plan.sources()
            .literature()
            .map(
                folder ->
                    Literature.open(
                        folder,
                        (done, total) ->
                            monitor.update("Indexing the literature", (double) done / total)));
    index.ifPresent(it -> it.findings().forEach(this::addOfReading));
    return index;
  }

  /** The points of the table that the plan names for the results, if it names one. */
  <T> Optional<List<T>> requested(BiFunction<InputFile, ReadOptions, List<T>> reader) {
    Optional<InputFile> table = plan.wanted().at();
    Optional<List<T>> rows = table.map(file -> reader.apply(file, plan.reading().of(file)));
    if (rows.filter(List::isEmpty).isPresent()) {
      throw new BadDataException(Message.NO_POINTS.with(table.orElseThrow()));
    }
    return rows;
  }

  /** What is known of the liquid. */
  public Subject subject() {
    return subject;
  }

  /** The measurements at all compositions. */
  public List<Sample> samples() {
    return samples;
  }

  /**
   * The same as the solver gets them. An uncertainty that a setting states for the heat capacities
   * is put on their rows, but for the built-in ones, which keep their own.
   */
  public List<Sample> stated() {
    return samples.stream()
        .map(
            one ->
                plan.solving()
                    .ofHeatCapacities()
                    .filter(u -> isGivenHeatCapacity(one.dataSet()))
                    .map(u -> one.with(withUncertainty(one, u)))
                    .orElse(one))
        .toList();
  }

  /** Whether a data set is of heat capacities, and not the built-in ones. */
  public boolean isGivenHeatCapacity(DataSet set) {
    return LiteratureSelection.isHeatCapacity(set.quantity()) && !BuiltInHeatCapacity.isOne(set);
  }

  private DataSet withUncertainty(Sample sample, StatedUncertainty stated) {
    DataSet set = sample.dataSet();
    List<Measurement> rows =
        set.points().stream().map(row -> row.withUncertainty(stated.of(row.value()))).toList();
    plan.compositions()
        .ifPresent(binary -> rows.forEach(row -> concentrations.put(row, sample.concentration())));
    return new DataSet(set.name(), set.quantity(), rows);
  }

  /** The sound speeds among them. */
  public List<DataSet> sound() {
    return samples.stream()
        .map(Sample::dataSet)
        .filter(set -> set.quantity() == Quantity.SOUND_SPEED)
        .toList();
  }

  /** The densities and heat capacities. */
  public List<DataSet> start() {
    return samples.stream()
        .map(Sample::dataSet)
        .filter(set -> set.quantity() != Quantity.SOUND_SPEED)
        .toList();
  }

  /** The composition of one of a mixture's or solution's measurements. */
  public Optional<Concentration> concentration(Measurement point) {
    return Optional.ofNullable(concentrations.get(point));
  }

  /** The measurements that the user gave to compare with. */
  public List<Sample> compare() {
    return compare;
  }

  /** What the literature has on a mixture itself. */
  public List<OtherPaper> papers() {
    return papers;
  }

  /** The rows that the user left out. */
  public List<DataSet> leftOut() {
    return byHand.removed();
  }

  /** What the literature gave, by the composition of the pure liquid that it was searched for. */
  public Map<Double, LiteratureSelection> literature() {
    return literature;
  }

  /** The sources of the data. */
  public Credits credits() {
    return credits;
  }

  /** How the files were read: skipped rows, and what was assumed. */
  public List<Finding> remarks() {
    return remarks;
  }

  /** All other notes and warnings. */
  public List<Finding> findings() {
    return findings;
  }
}
