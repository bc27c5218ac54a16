package org.sonotherm.internal.mixture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.internal.march.MarchSettings;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Diagnosis;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Pressures;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.internal.pipeline.Pipeline;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.series.LiquidSystem;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.settings.Method;

/**
 * The compositions that get a Helmholtz surface of their own, each fitted to its own rows as a pure
 * liquid's is.
 */
final class OwnSurfaces {
  /** The code of the note on rows that a march does not use. */
  private static final String OFF_ISOBAR = "rows-off-isobar";

  private final Screening data;
  private final Derivation joint;
  private final Map<Double, Derivation> fitted = new TreeMap<>();

  /** Fits none yet, beside the derivation of all compositions together. */
  OwnSurfaces(Screening data, Derivation joint) {
    this.data = data;
    this.joint = joint;
  }

  /** Fits every composition whose own rows determine a surface. */
  void fitAll() {
    for (Rows sound : samples()) {
      fit(sound).ifPresent(own -> fitted.put(sound.get(0).composition(), own));
    }
    if (fitted.isEmpty() && joint.isobar().isEmpty()) {
      throw SupportMessage.NO_OWN_SURFACES.refusal();
    }
  }

  /**
   * Fits those that gain by it: a surface serves clearly more of their sound speeds' points, or as
   * many and uses their densities under pressure, which a march cannot.
   */
  void fitWhereBetter() {
    for (Rows sound : samples()) {
      double x1 = sound.get(0).composition();
      boolean measured = !own(x1).from(Source.DENSITY).aboveLine().isEmpty();
      double needed =
          served(joint, x1, sound) + (measured ? 0 : MixtureConstants.CLEARLY_MORE_POINTS);
      if (needed <= 1) {
        fit(sound)
            .filter(own -> served(own, 1, sound) >= needed)
            .ifPresent(own -> fitted.put(x1, own));
      }
    }
  }

  /** Each composition's sound speeds, if they were measured under pressure. */
  private List<Rows> samples() {
    return data.given().from(Source.SOUND).by(Observation::composition).stream()
        .filter(rows -> joint.isobar().isEmpty() && !Pressures.areOneIsobar(rows.pressures()))
        .toList();
  }

  private static double served(Derivation derivation, double composition, Rows sound) {
    Slice slice = new Slice(derivation, composition, Optional.empty(), Optional.empty());
    List<Observation> probes = Samples.thinned(sound, MixtureConstants.KEPT_PLACES);
    return (double) probes.stream().filter(at -> slice.serves(at.place())).count() / probes.size();
  }

  private Rows own(double x1) {
    Set<Integer> outliers = data.assumptions().keepOutliers() ? Set.of() : data.outliers().ids();
    double slack = data.system().parts().get(0).holds(x1) ? MixtureConstants.SAME_SAMPLE : 0;
    return data.given()
        .where(at -> Math.abs(at.composition() - x1) <= slack && !outliers.contains(at.id()));
  }

  private Optional<Derivation> fit(Rows sound) {
    try {
      Screening alone =
          new Screening(
              LiquidSystem.PURE,
              own(sound.get(0).composition()).map(at -> at.at(1, 0)),
              data.assumptions());
      Derivation derived = Pipeline.run(alone, Method.FIT, MarchSettings.OF_MIXTURES, true);
      return Optional.of(derived).filter(own -> own.isobar().isEmpty());
    } catch (BadDataException | NoSolutionException tooFewRows) {
      return Optional.empty();
    }
  }

  /** The joint derivation, with what the surfaces made of their rows and what they found. */
  Derivation joint() {
    if (fitted.isEmpty()) {
      return joint;
    }
    Map<Integer, RowFit> refitted = new HashMap<>();
    fitted
        .values()
        .forEach(
            own ->
                own.rows().stream()
                    .filter(one -> one.use() != DataSetFit.Use.UNUSED)
                    .forEach(one -> refitted.put(one.row().id(), one)));
    List<RowFit> rows = new ArrayList<>();
    for (RowFit old : joint.rows()) {
      RowFit fit = refitted.getOrDefault(old.row().id(), old);
      rows.add(new RowFit(old.row(), fit.fitted(), fit.use(), fit.scatter()));
    }
    Diagnosis diagnosis =
        joint.diagnosis().without(OFF_ISOBAR).with(findings(rows), RowFit.summaries(rows));
    return new Derivation(
        joint.domain(),
        joint.isobar(),
        joint.solutions(),
        diagnosis,
        rows,
        joint.additions(),
        Optional.empty());
  }

  private List<Finding> findings(List<RowFit> rows) {
    List<Finding> findings = new ArrayList<>();
    findings.add(
        SupportMessage.OWN_SURFACES.with(
            data.system().words(fitted.keySet().stream().mapToDouble(at -> at).toArray())));
    double start = data.selection().start().orElseThrow();
    Set<Origin> offIsobar =
        joint.diagnosis().findings().stream()
            .filter(one -> one.code().equals(OFF_ISOBAR))
            .flatMap(one -> one.rows().stream())
            .collect(Collectors.toSet());
    Rows unused =
        new Rows(
            rows.stream()
                .filter(one -> one.use() == DataSetFit.Use.UNUSED)
                .map(RowFit::row)
                .toList());
    for (Rows off :
        unused
            .where(at -> at.source() != Source.SOUND && offIsobar.contains(at.point().origin()))
            .by(Observation::instrument)) {
      findings.add(
          SupportMessage.ROWS_OFF_ISOBAR.with(
              off.names(), off.size(), off.symbol(), start, off.points()));
    }
    fitted.forEach(
        (x1, own) ->
            own.diagnosis().findings().stream()
                .filter(
                    one ->
                        one.severity() != Finding.Severity.NOTE
                            && !joint.diagnosis().findings().contains(one))
                .forEach(
                    one ->
                        findings.add(
                            one.rows().isEmpty()
                                ? SupportMessage.OF_OWN_SURFACE.with(
                                    data.system().words(x1), one.text())
                                : one)));
    return findings;
  }

  /** The surfaces by their mole fractions, each with a diagnosis that serves the whole mixture. */
  Map<Double, Derivation> surfaces(Diagnosis diagnosis) {
    Map<Double, Derivation> surfaces = new HashMap<>();
    fitted.forEach(
        (x1, own) ->
            surfaces.put(
                x1,
                new Derivation(
                    own.domain(),
                    own.isobar(),
                    own.solutions(),
                    diagnosis.by(Method.FIT),
                    own.rows(),
                    List::of,
                    Optional.empty())));
    return surfaces;
  }
}
