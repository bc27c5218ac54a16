package org.sonotherm.internal.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.model.Assumptions;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.CompositionBasis;
import org.sonotherm.internal.series.Expansion;
import org.sonotherm.internal.series.Form;
import org.sonotherm.internal.series.LiquidSystem;
import org.sonotherm.internal.series.PressureAxis;
import org.sonotherm.internal.series.PressureSlopes;
import org.sonotherm.internal.series.Regression;
import org.sonotherm.internal.series.Screened;
import org.sonotherm.internal.series.SoundCorrelation;
import org.sonotherm.liquid.DataSetFit.Use;

/**
 * The measurements as every derivation receives them: checked, chosen by range, given their error
 * models, and screened for gross outliers against a regression of each quantity.
 */
public final class Screening {
  private final LiquidSystem system;
  private final Assumptions assumptions;
  private final Rows given;
  private final Omissions omissions;
  private final Selection selection;
  private final Support support;
  private final List<ObservedSet> sets = new ArrayList<>();
  private final List<Regression> regressions = new ArrayList<>();

  /** Throws {@link BadDataException}, naming the rows, if no method can use the measurements. */
  public Screening(LiquidSystem system, Rows rows, Assumptions assumptions) {
    this.system = system;
    this.assumptions = assumptions;
    this.given = ordered(rows);
    this.omissions = new Omissions(assumptions.keepOutliers());
    this.selection = new Selection(system, given, assumptions, omissions);
    List<Rows> instruments = selection.rows().by(Observation::instrument);
    for (Quantity quantity : Quantity.values()) {
      Rows own =
          Rows.joined(instruments.stream().filter(set -> screenedAs(set) == quantity).toList());
      if (!own.isEmpty()) {
        sets.addAll(screened(own));
      }
    }
    this.support = new Support(system, selection, ObservedSet.pooled(sets));
  }

  /** One order for any order of the rows, so that the result is the same to the last digit. */
  private static Rows ordered(Rows rows) {
    return Rows.joined(
        rows.by(Observation::instrument).stream()
            .map(own -> own.sorted(Observation.ORDER))
            .sorted(
                Comparator.comparing(
                    own -> own.get(0),
                    Comparator.comparing(Observation::source).thenComparing(Observation.ORDER)))
            .toList());
  }

  /** Where a liquid does not boil, c_σ is within 0.1 % of c_p, and the two can check each other. */
  private static Quantity screenedAs(Rows set) {
    Quantity quantity = set.get(0).quantity();
    return quantity == Quantity.SATURATION_HEAT_CAPACITY
            && set.pressures().high() <= Ambient.HIGHEST
        ? Quantity.ISOBARIC_HEAT_CAPACITY
        : quantity;
  }

  private List<ObservedSet> screened(Rows rows) {
    Observations observations = new Observations(system, assumptions, omissions.findings);
    List<ObservedSet> observed = observations.of(rows);
    PressureSlopes slopes = new PressureSlopes(selection.rows());
    Source source = rows.get(0).source();
    boolean surface =
        selection.underPressure(source) && (source == Source.SOUND || !rows.aboveLine().isEmpty());
    List<Expansion> candidates =
        system.bases(source, selection.rows()).stream()
            .map(
                basis ->
                    Expansion.of(
                        basis, surface ? surface(basis, rows) : line(basis, rows), rows, slopes))
            .toList();
    if (observations.placesAreUncertain(rows)) {
      observed =
          observations.combined(observed, Screened.of(candidates, observed).regression(), slopes);
    }
    if (assumptions.exact()) {
      return observed;
    }
    // The errors of the compositions come last: they would explain a mislabelled sample.
    Screened screened = Screened.of(candidates, observed);
    omissions.add(system, screened);
    boolean keeps = assumptions.keepOutliers() && !screened.outliers().isEmpty();
    Regression regression = keeps ? Regression.of(candidates, observed) : screened.regression();
    screened.discordantEnds().forEach(end -> omissions.findings.add(worded(end)));
    regressions.add(regression.withCompositionErrors());
    return regression.sets();
  }

  /** Throws if the pure liquid cannot be the one that the mixtures were made of. */
  private Finding worded(Screened.End end) {
    Rows rows = end.rows();
    String name =
        system.parts().stream()
            .filter(part -> part.holds(rows.get(0).composition()))
            .findFirst()
            .orElseThrow()
            .words();
    if (rows.get(0).source() == Source.DENSITY
        && end.miss() > SelectionConstants.OTHER_LIQUID
        && !assumptions.keepOutliers()) {
      throw SupportMessage.PURE_END_CONTRADICTED.refusal(
          rows.points(), Source.DENSITY.words(), name);
    }
    return SupportMessage.PURE_END_DISCORDANT.with(rows.points(), rows.symbol(), name, end.miss());
  }

  private Form surface(CompositionBasis basis, Rows rows) {
    if (rows.get(0).source() != Source.SOUND) {
      return Form.surface(
          basis, rows, new PressureAxis(rows.pressures(), rows.pressures().width()));
    }
    // Down to the start values, as a march will need it.
    Rows start = selection.rows().from(Source.DENSITY).where(at -> !at.saturated());
    return SoundCorrelation.form(basis, rows, (start.isEmpty() ? rows : start).pressures().low());
  }

  /**
   * On an isobar the states are read from this form, so it must span the sound speeds' pressures.
   */
  private Form line(CompositionBasis basis, Rows rows) {
    Interval pressures =
        rows.pressures().with(Selection.strip(selection.rows().from(Source.SOUND)));
    return selection.isobar().isPresent() && pressures.width() > SelectionConstants.SAME_PRESSURE
        ? Form.isobar(basis, rows.temperatures(), pressures)
        : Form.curve(basis, rows.temperatures());
  }

  /** The kind of liquid. */
  public LiquidSystem system() {
    return system;
  }

  /** What the user says of the measurements. */
  public Assumptions assumptions() {
    return assumptions;
  }

  /** All rows that were given, in one order whatever that of the files. */
  public Rows given() {
    return given;
  }

  /** The way in which they give the states. */
  public Selection selection() {
    return selection;
  }

  /** What they determine. */
  public Support support() {
    return support;
  }

  /** What is left of them for the derivation. */
  public List<ObservedSet> sets() {
    return sets;
  }

  /** The regressions of w, of ρ, and of any c_p and c_σ, in that order. Exact values have none. */
  public List<Regression> regressions() {
    return regressions;
  }

  /** The logarithm of the marginal likelihood of w and ρ in the most probable of some bases. */
  public double evidence(Function<Source, List<CompositionBasis>> bases) {
    return regressions.stream()
        .limit(2)
        .mapToDouble(one -> one.evidence(bases.apply(one.rows().get(0).source())))
        .sum();
  }

  /** The rows that were found to be gross outliers, whether or not they are kept. */
  public Rows outliers() {
    return new Rows(omissions.outliers.stream().map(RowFit::row).toList());
  }

  /** What the user is told of the rows that are left out. */
  public List<Finding> findings() {
    return omissions.findings;
  }

  /**
   * What became of every row, in the order of {@link #given}, given what a derivation made of its
   * own.
   */
  public List<RowFit> completed(List<RowFit> derived) {
    Map<Integer, RowFit> known = new HashMap<>();
    if (!assumptions.keepOutliers()) {
      omissions.outliers.forEach(one -> known.put(one.row().id(), one));
    }
    derived.forEach(one -> known.put(one.row().id(), one));
    return given.stream()
        .map(at -> known.getOrDefault(at.id(), RowFit.of(at, Use.UNUSED)))
        .toList();
  }
}
