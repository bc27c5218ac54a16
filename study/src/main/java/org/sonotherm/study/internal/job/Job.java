package org.sonotherm.study.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.liquid.Diagnostics;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem;
import org.sonotherm.mixture.Sample;
import org.sonotherm.study.internal.input.InputData;
import org.sonotherm.study.internal.input.LiteratureSelection;
import org.sonotherm.study.internal.input.Monitor;
import org.sonotherm.study.internal.request.IdleSettings;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.request.Setting;
import org.sonotherm.study.internal.text.Message;
import org.sonotherm.study.outcome.Compared;
import org.sonotherm.study.outcome.LiteratureSet;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.PropertyTable;

/** One request, from its files to its outcome. */
public final class Job {
  private final Plan plan;
  private final Monitor monitor;
  private final InputData data;
  private final List<Finding> findings = new ArrayList<>();

  private Job(Plan plan, Monitor monitor) {
    this.plan = plan;
    this.monitor = monitor;
    this.data = new InputData(plan, monitor);
  }

  /** Carries out a plan. Errors and findings name the settings that remedy them. */
  public static Outcome run(Plan plan, Monitor monitor) {
    try {
      return new Job(plan, monitor).outcome();
    } catch (BadDataException e) {
      throw advised(e, e.finding(), plan, BadDataException::new);
    } catch (NoSolutionException e) {
      throw advised(e, e.finding(), plan, NoSolutionException::new);
    }
  }

  private static RuntimeException advised(
      RuntimeException error,
      Optional<Finding> cause,
      Plan plan,
      Function<Finding, RuntimeException> kind) {
    if (cause.isEmpty()) {
      return error;
    }
    RuntimeException advised = kind.apply(plan.advised(cause.get()));
    advised.initCause(error);
    return advised;
  }

  private Outcome outcome() {
    OptionalDouble molarMass = molarMass();
    Methods.Result result = solved();
    findings.addAll(0, data.findings());
    Liquid liquid = result.liquid();
    Optional<DerivedSystem<?>> system = result.system();
    Function<Concentration, Liquid> liquids =
        at -> system.flatMap(it -> it.liquid(at)).orElse(liquid);
    findings.addAll(result.findings());
    Diagnostics diagnostics = system.map(DerivedSystem::diagnostics).orElse(liquid.diagnostics());
    findings.addAll(diagnostics.findings());

    liquid.advice().coldCorner().ifPresent(findings::add);
    result.additions().flatMap(all -> all.stream().findFirst()).ifPresent(findings::add);

    DoubleConsumer progress = done -> monitor.update("Evaluating", done);
    PropertyTable table =
        system
            .map(it -> PropertyTable.of(it, data.subject().places(), progress))
            .orElseGet(() -> PropertyTable.of(liquid, data.subject().points(), progress));
    boolean hasEnthalpy = table.budget().isEmpty() || table.budget().has(Property.ENTHALPY);
    if (hasEnthalpy) {
      noteDatums(liquids);
    }
    findings.addAll(
        IdleSettings.of(
            plan,
            liquid,
            data.start().stream().anyMatch(data::isGivenHeatCapacity),
            data.hasBuiltInLiquid(),
            hasEnthalpy));
    findings.addAll(PoorlyKnown.in(table, row -> row.concentration().map(liquids).orElse(liquid)));
    findings.addAll(table.findings());

    monitor.begin("Comparing");
    Comparisons comparisons =
        new Comparisons(liquid, system, data.subject().fluid(), findings::add, monitor);
    List<Compared> compared = requestedComparisons(comparisons, table);
    List<Compared> unasked = comparisons.withUnused(literatureChecks());
    compared.addAll(unasked);
    List<LiteratureSet> literature = new ArrayList<>();
    data.literature()
        .forEach(
            (x1, found) ->
                literature.addAll(review(found, liquids.apply(new Concentration(x1, 0)), unasked)));

    data.papers().forEach(paper -> literature.addAll(LiteratureReview.of(paper, unasked)));
    List<Finding> advised = plan.advised(findings);
    return new Results(
        liquid,
        system,
        table,
        molarMass,
        plan.advised(data.remarks()),
        Results.notes(advised),
        Results.warnings(advised),
        List.copyOf(compared),
        result.crossCheck(),
        data.leftOut(),
        List.copyOf(literature),
        () -> result.additions().orElseGet(() -> liquid.advice().additions()),
        new InputRecord(plan, data, diagnostics.method(), literature));
  }

  /**
   * Densities under pressure get the first chance to determine c_p, and the built-in one the
   * second.
   */
  private Methods.Result solved() {
    try {
      return new Methods(plan, data, monitor).solve();
    } catch (BadDataException | NoSolutionException first) {
      if (!data.useReserve()) {
        throw first;
      }
      try {
        return new Methods(plan, data, monitor).solve();
      } catch (BadDataException | NoSolutionException second) {
        first.addSuppressed(second);
        throw first;
      }
    }
  }

  /** Solvents that were measured over other ranges may each have a datum of their own. */
  private void noteDatums(Function<Concentration, Liquid> liquids) {
    for (Sample one : data.samples()) {
      Point datum =
          liquids
              .apply(
                  new Concentration(plan.isSolution() ? 0 : 0.5, one.concentration().cosolvent()))
              .datum();
      findings.add(Message.DATUM_CHOSEN.with(datum.temperature(), datum.pressure()));
    }
  }

  private Comparisons comparisons(Liquid liquid) {
    return new Comparisons(
        liquid, Optional.empty(), data.subject().fluid(), findings::add, monitor);
  }

  /** That of the columns per mole, if they are asked for. A mixture's is the equimolar. */
  private OptionalDouble molarMass() {
    Optional<Setting> molar = plan.wanted().molar();
    if (molar.isEmpty()) {
      return OptionalDouble.empty();
    }
    List<Double> masses = data.subject().molarMasses();
    if (masses.isEmpty()) {
      throw molar
          .get()
          .error(
              plan.isSolution()
                  ? "this needs one solvent, named by the files or a setting."
                  : "the molar mass is unknown. Give molar-mass in g/mol, or name the fluid.");
    }
    if (plan.compositions().isEmpty()) {
      findings.add(Message.MOLAR_COLUMNS.with(1000 * masses.get(0)));
    }
    return masses.stream().mapToDouble(mass -> mass).average();
  }

  private List<Compared> requestedComparisons(Comparisons comparisons, PropertyTable table) {
    List<Compared> compared = new ArrayList<>();
    List<DataSet> exact = plan.solving().exact() ? data.start() : List.of();
    data.subject()
        .reference()
        .ifPresent(
            it -> compared.addAll(comparisons.with(it, table, exact, plan.wanted().published())));
    compared.addAll(comparisons.with(data.compare(), data.grid()));
    if (!compared.isEmpty() && compared.stream().allMatch(one -> one.rows().isEmpty())) {
      findings.add(Message.NOTHING_COMPARED.with());
    }
    return compared;
  }

  private List<Sample> literatureChecks() {
    List<Sample> checks = new ArrayList<>();
    data.literature()
        .forEach(
            (x1, found) ->
                found.entries().stream()
                    .filter(entry -> entry.all().isPresent())
                    .forEach(entry -> checks.add(Sample.of(x1, entry.check()))));
    data.papers().forEach(paper -> checks.addAll(paper.samples()));
    return checks;
  }

  private List<LiteratureSet> review(
      LiteratureSelection found, Liquid liquid, List<Compared> compared) {
    List<LiteratureSet> sets =
        found.entries().stream()
            .map(entry -> LiteratureReview.of(entry, liquid, compared, comparisons(liquid)))
            .toList();
    findings.add(
        Message.LITERATURE_USED.with(
            sets.size(),
            found.name(),
            sets.stream().filter(set -> set.use() == LiteratureSet.Use.START).count(),
            sets.stream().filter(set -> set.use() == LiteratureSet.Use.COMPARED).count()));
    return sets;
  }
}
