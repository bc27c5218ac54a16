package org.sonotherm.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.series.CompositionBasis;
import org.sonotherm.internal.series.Regression;
import org.sonotherm.mixture.SolutionProperty;

/** The solutions in one solvent: checked, fitted in the form that their data want, and derived. */
final class SolventSeries {
  final Solute solute;
  final Slices slices;
  final List<Finding> findings = new ArrayList<>();

  /**
   * The logarithm of the Bayes factor for the form with a term in √m, or without, that is not used.
   */
  final double forOtherForm;

  /** Derives some rows whose compositions are molalities. */
  SolventSeries(Rows given, double molarMass, boolean electrolyte, Slices.Settings settings) {
    double scale =
        Math.max(
            Double.MIN_NORMAL,
            Interval.spanning(given, Observation::composition).high()
                / MixtureConstants.HIGHEST_SOLUTION);
    Rows rows =
        given.map(at -> at.at(at.composition() / scale, at.compositionUncertainty() / scale));
    Solute smooth = new Solute(molarMass, scale, electrolyte, Optional.empty());
    for (Rows own : rows.where(at -> at.source() != Source.HEAT_CAPACITY).by(Observation::source)) {
      if (own.compositions().length == 1 && own.get(0).composition() > 0) {
        throw SupportMessage.SINGLE_MOLALITY.refusal(own.points(), own.get(0).source().words());
      }
    }
    Screening data = new Screening(smooth, rows, settings.assumptions());
    requirePlausible(smooth, data);
    // A long series can mimic either form, so each is also tried with two and three terms.
    double evidence = evidence(data, smooth, 2, 3, MixtureConstants.SOLUTE_ORDERS);
    double other =
        evidence(
            data,
            new Solute(molarMass, scale, !electrolyte, Optional.empty()),
            2,
            3,
            MixtureConstants.SOLUTE_ORDERS);

    // A curve in the wrong form is no break.
    double best = Math.max(evidence, other) + MixtureConstants.CLEAR_EVIDENCE;
    Solute chosen = smooth;
    for (Interval gap : gaps(data.regressions().get(0).rows())) {
      Solute broken = new Solute(molarMass, scale, electrolyte, Optional.of(gap));
      double own = evidence(data, broken, MixtureConstants.SOLUTE_ORDERS);

      if (own > best) {
        best = own;
        chosen = broken;
      }
    }
    chosen
        .slopeBreak()
        .ifPresent(
            gap ->
                findings.add(
                    SupportMessage.SLOPE_BREAKS.with(gap.low() * scale, gap.high() * scale)));

    this.solute = chosen;
    this.forOtherForm = findings.isEmpty() ? other - evidence : 0;
    this.slices =
        new Slices(
            findings.isEmpty() ? data : new Screening(chosen, rows, settings.assumptions()),
            settings);
    if (!electrolyte) {
      checkVolume();
    }
  }

  /** Densities that are wrong can be smooth, and then show only in how fast V_φ changes. */
  private void checkVolume() {
    double molality =
        Math.min(
            MixtureConstants.HIGHEST_SOLUTION * solute.scale(),
            MixtureConstants.DILUTE_MASS_RATIO / solute.molarMass());
    Optional<Estimate> solvent =
        Estimate.of(
            List.of(slices.joint(0)),
            slices.origin,
            states -> solute.molarMass() / states[0].density());
    Optional<Estimate> change =
        atOrigin(SolutionProperty.APPARENT_VOLUME, 0)
            .flatMap(
                limit ->
                    atOrigin(SolutionProperty.APPARENT_VOLUME, molality)
                        .map(own -> own.minus(limit)))
            .flatMap(sum -> sum.estimate(slices.origin));
    if (solvent.isPresent()
        && change.isPresent()
        && Math.abs(change.get().value) - 2 * change.get().budget().total()
            > MixtureConstants.MOST_VOLUME_CHANGE * solvent.get().value) {
      findings.add(SupportMessage.VOLUME_CHANGES_STEEPLY.with(1e6 * change.get().value, molality));
    }
  }

  private Optional<Apparent> atOrigin(SolutionProperty property, double molality) {
    return Apparent.of(this, property, molality, slices.origin);
  }

  /** Whether V_φ's slope in √m at infinite dilution is clearly less than any electrolyte's. */
  boolean lacksLimitingSlope() {
    return atOrigin(SolutionProperty.VOLUME_SLOPE, 0)
        .flatMap(sum -> sum.estimate(slices.origin))
        .filter(
            slope ->
                slope.value + 2 * slope.budget().total() < MixtureConstants.LEAST_LIMITING_SLOPE)
        .isPresent();
  }

  private static double evidence(Screening data, Solute form, int... orders) {
    return data.evidence(
        source ->
            Arrays.stream(orders)
                .<CompositionBasis>mapToObj(
                    count -> new SoluteBasis(Binary.transform(source), form, count))
                .toList());
  }

  /** Where a break could be seen: between compositions, with three or more on each side. */
  private static List<Interval> gaps(Rows sound) {
    double[] samples = sound.compositions();
    int stride = 1 + samples.length / MixtureConstants.MOST_BREAKS;
    return IntStream.iterate(2, k -> k + stride < samples.length - 2, k -> k + stride)
        .mapToObj(k -> new Interval(samples[k], samples[k + stride]))
        .toList();
  }

  /** Refuses molalities that are far too large or too small for what they do to w and ρ. */
  private static void requirePlausible(Solute solute, Screening data) {
    double change = 0;
    double effect = 0;
    for (Regression one : data.regressions().subList(0, 2)) {
      Rows highest = one.rows().nearest(1);
      double lowest = one.rows().compositions()[0];
      double own = Math.abs(highest.median(at -> at.value() / one.fitted(at.at(lowest, 0))) - 1);
      change = Math.max(change, own);
      effect =
          Math.max(
              effect,
              own
                  / ((highest.get(0).composition() - lowest)
                      * solute.scale()
                      * solute.molarMass()));
    }
    if (effect < MixtureConstants.LEAST_SOLUTE_EFFECT
        || (effect > MixtureConstants.IMPLAUSIBLE_EFFECT
            && change > MixtureConstants.CLEAR_CHANGE)) {
      Rows highest = data.regressions().get(0).rows().nearest(1);
      throw SupportMessage.MOLALITY_IMPLAUSIBLE.refusal(
          highest.points(),
          highest.get(0).composition() * solute.scale(),
          1000 * solute.molarMass(),
          change);
    }
  }
}
