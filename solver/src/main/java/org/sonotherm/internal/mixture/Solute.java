package org.sonotherm.internal.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.Part;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.CompositionBasis;
import org.sonotherm.internal.series.LiquidSystem;
import org.sonotherm.internal.text.Words;

/**
 * One solute in one solvent. Its composition is the molality over a scale that puts the highest
 * near 1, so that the pipeline's margins and steps suit any dilution.
 *
 * @param molarMass in kg/mol
 * @param scale in mol/kg
 * @param electrolyte whether its apparent properties have a term in √m
 * @param slopeBreak the compositions between which the slope breaks, if it does
 */
record Solute(double molarMass, double scale, boolean electrolyte, Optional<Interval> slopeBreak)
    implements LiquidSystem {
  private static final List<Part> PARTS =
      List.of(
          new Part("the solutions", new Interval(0, 1), MixtureConstants.LEAST_COMPOSITIONS),
          new Part("the solvent", new Interval(0, 0), 1));

  double massFraction(double composition) {
    double ratio = composition * scale * molarMass;
    return ratio / (1 + ratio);
  }

  /** What an apparent property is nearly linear in: an amount, or for an electrolyte its root. */
  double abscissa(double amount) {
    return electrolyte ? Math.sqrt(amount) : amount;
  }

  @Override
  public List<Part> parts() {
    return PARTS;
  }

  @Override
  public List<CompositionBasis> bases(Source source, Rows all) {
    return List.of(new SoluteBasis(Binary.transform(source), this, MixtureConstants.SOLUTE_ORDERS));
  }

  @Override
  public Optional<Finding> doubt(double composition) {
    return slopeBreak
        .filter(gap -> gap.low() < composition && composition < gap.high())
        .map(gap -> SupportMessage.IN_BREAK.with(gap.low() * scale, gap.high() * scale));
  }

  @Override
  public boolean hasSolvent() {
    return true;
  }

  @Override
  public String words(double... compositions) {
    return "m = "
        + Words.numbers(Arrays.stream(compositions).map(at -> at * scale).toArray(), 5)
        + " mol/kg";
  }
}
