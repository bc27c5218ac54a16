package org.sonotherm.internal.mixture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.Diagnosis;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.text.Words;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Diagnostics;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.Sample;
import org.sonotherm.mixture.SolutionProperty;
import org.sonotherm.mixture.Solutions;

/** The solutions of one solute, with a series of its own for each composition of the solvent. */
public final class DerivedSolutions implements Solutions {
  private final double molarMass;
  private final boolean electrolyte;
  private final List<Sample> samples;
  private final NavigableMap<Double, SolventSeries> series = new TreeMap<>();
  private final List<RowFit> rows = new ArrayList<>();
  private final Diagnosis diagnosis;

  /** Derives some samples. A solvent that fails is named in a warning, unless all fail. */
  public DerivedSolutions(
      double molarMass, boolean electrolyte, List<Sample> samples, Slices.Settings settings) {
    this.molarMass = molarMass;
    this.electrolyte = electrolyte;
    this.samples = samples;
    if (!(molarMass > 0 && Double.isFinite(molarMass))) {
      throw SupportMessage.SOLUTE_MASS_IMPOSSIBLE.refusal(molarMass);
    }
    double[] ofRow =
        samples.stream()
            .flatMapToDouble(
                one ->
                    one.dataSet().points().stream()
                        .mapToDouble(row -> one.concentration().cosolvent()))
            .toArray();
    List<Finding> findings = new ArrayList<>();
    List<RuntimeException> failures = new ArrayList<>();
    for (Rows own : Rows.ofSamples(samples).clusters(at -> ofRow[at.id()], 0)) {
      double cosolvent = ofRow[own.get(0).id()];
      try {
        SolventSeries one = new SolventSeries(own, molarMass, electrolyte, settings);
        series.put(cosolvent, one);
        rows.addAll(one.slices.derivation.rows());
      } catch (BadDataException | NoSolutionException failure) {
        failures.add(failure);
        findings.add(
            SupportMessage.SOLVENT_NOT_DERIVED.with(
                cosolvent, String.valueOf(failure.getMessage())));
        own.forEach(at -> rows.add(RowFit.of(at, DataSetFit.Use.UNUSED)));
      }
    }
    if (series.isEmpty()) {
      throw failures.isEmpty() ? Message.NO_SOUND_SPEEDS.refusal() : failures.get(0);
    }
    findings.addAll(findings());
    Diagnosis first = series.firstEntry().getValue().slices.diagnosis();
    this.diagnosis =
        new Diagnosis(
            first.method(),
            first.route(),
            findings,
            first.stop(),
            RowFit.summaries(rows),
            List.of(),
            first.paths(),
            List.of());
  }

  /** A finding names its solvent, unless it names its rows or holds for all solvents. */
  private List<Finding> findings() {
    Map<Finding, List<Double>> solvents = new LinkedHashMap<>();
    series.forEach(
        (cosolvent, one) ->
            Stream.concat(one.findings.stream(), one.slices.diagnosis().findings().stream())
                .forEach(
                    found ->
                        solvents
                            .computeIfAbsent(found, first -> new ArrayList<>())
                            .add(cosolvent)));
    List<Finding> findings = new ArrayList<>();
    double needed =
        electrolyte
            ? MixtureConstants.CLEAR_EVIDENCE
            : MixtureConstants.EVIDENCE_OF_IONS * series.size();
    if (series.values().stream().mapToDouble(one -> one.forOtherForm).sum() > needed
        && (!electrolyte || series.values().stream().allMatch(SolventSeries::lacksLimitingSlope))) {
      findings.add(
          (electrolyte ? SupportMessage.SEEMS_NO_ELECTROLYTE : SupportMessage.SEEMS_ELECTROLYTE)
              .with());
    }
    solvents.forEach(
        (found, where) -> {
          SupportMessage kind =
              found.severity() == Finding.Severity.NOTE
                  ? SupportMessage.NOTE_ON_SOLVENT
                  : SupportMessage.WARNING_ON_SOLVENT;
          findings.add(
              where.size() == series.size() || !found.rows().isEmpty()
                  ? found
                  : kind.with(
                      Words.numbers(where.stream().mapToDouble(at -> at).toArray(), 6),
                      found.text()));
        });
    return findings;
  }

  @Override
  public Optional<Liquid> liquid(Concentration at) {
    return Optional.ofNullable(series.get(at.cosolvent()))
        .map(own -> own.slices.at(at.amount() / own.solute.scale()).liquid());
  }

  @Override
  public Optional<State<SolutionProperty>> at(Place at) {
    Point place = new Point(at.temperature(), at.pressure());
    return liquid(at.concentration())
        .filter(own -> own.coverage(at.temperature(), at.pressure()) == Liquid.Coverage.INSIDE)
        .map(
            own ->
                new LazyState<>(
                    own.at(at.temperature(), at.pressure()),
                    property ->
                        find(property, at.concentration(), place)
                            .flatMap(sum -> sum.estimate(place)),
                    property -> false));
  }

  /** A transfer is not counted from a state that is in doubt. */
  private Optional<Apparent> find(SolutionProperty property, Concentration at, Point place) {
    DoubleFunction<Optional<Apparent>> in =
        cosolvent ->
            Optional.ofNullable(series.get(cosolvent))
                .flatMap(own -> Apparent.of(own, property, at.amount(), place));
    if (property != SolutionProperty.TRANSFER_VOLUME
        && property != SolutionProperty.TRANSFER_COMPRESSION) {
      return in.apply(at.cosolvent());
    }
    return in.apply(0)
        .filter(
            pure ->
                at.cosolvent() > 0 && pure.slices().stream().noneMatch(one -> one.isDoubted(place)))
        .flatMap(pure -> in.apply(at.cosolvent()).map(own -> own.minus(pure)));
  }

  @Override
  public List<SolutionProperty> properties() {
    return List.of(SolutionProperty.values());
  }

  @Override
  public double soluteMolarMass() {
    return molarMass;
  }

  @Override
  public boolean isElectrolyte() {
    return electrolyte;
  }

  @Override
  public List<Double> cosolvents() {
    return List.copyOf(series.keySet());
  }

  @Override
  public Domain domain() {
    return series.firstEntry().getValue().slices.derivation.domain();
  }

  @Override
  public Diagnostics diagnostics() {
    return diagnosis;
  }

  @Override
  public List<Sample> samples() {
    return samples;
  }

  @Override
  public List<DataSetFit> fits() {
    return Slices.fits(samples, rows);
  }
}
