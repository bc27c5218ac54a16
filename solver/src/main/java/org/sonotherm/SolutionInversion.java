package org.sonotherm;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sonotherm.internal.mixture.DerivedSolutions;
import org.sonotherm.mixture.Sample;
import org.sonotherm.mixture.Solutions;

/**
 * Derives the apparent molar properties of a solute from measurements on its solutions, on one
 * isobar or up to high pressure. It is immutable: each setting returns a new one. See
 * docs/solutions.md.
 */
public final class SolutionInversion {
  private final double molarMass;
  private final boolean electrolyte;
  private final List<Sample> samples;
  private final Inversion settings;
  private final boolean fitsWhereBetter;

  private SolutionInversion(
      double molarMass,
      boolean electrolyte,
      List<Sample> samples,
      Inversion settings,
      boolean fitsWhereBetter) {
    this.molarMass = molarMass;
    this.electrolyte = electrolyte;
    this.samples = samples;
    this.settings = settings;
    this.fitsWhereBetter = fitsWhereBetter;
  }

  /**
   * An inversion with default settings.
   *
   * @param soluteMolarMass in kg/mol
   * @param electrolyte whether the apparent properties have a term in √m
   * @param samples sound speeds, densities and any heat capacities, by molality. A solvent that has
   *     none at a molality of zero is extrapolated to
   */
  public static SolutionInversion of(
      double soluteMolarMass, boolean electrolyte, List<Sample> samples) {
    return new SolutionInversion(
        soluteMolarMass,
        electrolyte,
        List.copyOf(samples),
        Inversion.of(List.of(), List.of()),
        false);
  }

  /** Applies settings, as {@link MixtureInversion#with} does. */
  public SolutionInversion with(UnaryOperator<Inversion> change) {
    return new SolutionInversion(
        molarMass, electrolyte, samples, change.apply(settings), fitsWhereBetter);
  }

  /** Does for each molality what {@link MixtureInversion#fitWhereBetter} does. */
  public SolutionInversion fitWhereBetter() {
    return new SolutionInversion(molarMass, electrolyte, samples, settings, true);
  }

  /** Derives the solutions. It ends and throws as {@link MixtureInversion#solve} does. */
  public Solutions solve() {
    return new DerivedSolutions(
        molarMass, electrolyte, samples, MixtureInversion.ofSlices(settings, fitsWhereBetter));
  }
}
