package org.sonotherm;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sonotherm.data.BadDataException;
import org.sonotherm.internal.mixture.Binary;
import org.sonotherm.internal.mixture.DerivedMixture;
import org.sonotherm.internal.mixture.Slices;
import org.sonotherm.internal.model.Assumptions;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.Sample;

/**
 * Derives the properties of a binary liquid mixture from measurements at all its compositions, on
 * one isobar or up to high pressure. It is immutable: each setting returns a new one.
 *
 * <pre>{@code
 * Mixture mixture = MixtureInversion.of(0.092138, 0.100202, samples).solve();
 * double excess = mixture.at(0.5, 298.15, 1e5).value(MixtureProperty.EXCESS_VOLUME);
 * }</pre>
 */
public final class MixtureInversion {
  private final Binary binary;
  private final List<Sample> samples;

  /** Holds the settings that a pure liquid's inversion has too, and no data. */
  private final Inversion settings;

  private final boolean fitsWhereBetter;

  private MixtureInversion(
      Binary binary, List<Sample> samples, Inversion settings, boolean fitsWhereBetter) {
    this.fitsWhereBetter = fitsWhereBetter;
    this.binary = binary;
    this.samples = samples;
    this.settings = settings;
  }

  /**
   * An inversion with default settings.
   *
   * @param molarMass1 of the component that x1 refers to, in kg/mol
   * @param molarMass2 of the other
   * @param samples sound speeds and densities of one or more mixtures, and any heat capacities.
   *     Excess properties need both pure liquids too, and curves need three mixtures. The
   *     quantities' compositions need not match
   */
  public static MixtureInversion of(double molarMass1, double molarMass2, List<Sample> samples) {
    return new MixtureInversion(
        new Binary(molarMass1, molarMass2),
        List.copyOf(samples),
        Inversion.of(List.of(), List.of()),
        false);
  }

  /**
   * Applies the settings of an {@link Inversion}, as in {@code with(it -> it.drift(0))}. The stated
   * uncertainties, the drift, the keeping of outliers, the datum and Monte Carlo trials count. So
   * does the method: with the fit, each composition whose own rows determine a Helmholtz surface
   * gets one. No other setting counts.
   */
  public MixtureInversion with(UnaryOperator<Inversion> change) {
    return new MixtureInversion(binary, samples, change.apply(settings), fitsWhereBetter);
  }

  /** States the standard uncertainty of all mole fractions, in place of the samples' own. */
  public MixtureInversion x1Uncertainty(double standardUncertainty) {
    return new MixtureInversion(
        binary,
        samples.stream().map(one -> one.withX1Uncertainty(standardUncertainty)).toList(),
        settings,
        fitsWhereBetter);
  }

  /**
   * Under pressure, gives a composition a Helmholtz surface of its own where that serves it better
   * than the march of all compositions together, as it does where densities were measured under
   * pressure.
   */
  public MixtureInversion fitWhereBetter() {
    return new MixtureInversion(binary, samples, settings, true);
  }

  /**
   * Derives the mixture. An interrupt of the thread ends it with a {@link
   * java.util.concurrent.CancellationException}.
   *
   * @throws BadDataException if the measurements cannot be used
   * @throws NoSolutionException if the method finds no answer
   */
  public Mixture solve() {
    return new DerivedMixture(binary, samples, ofSlices(settings, fitsWhereBetter));
  }

  /** Those of an inversion's settings that count for several compositions. */
  static Slices.Settings ofSlices(Inversion settings, boolean fitsWhereBetter) {
    Assumptions given = settings.assumptions();
    return new Slices.Settings(
        new Assumptions(Optional.empty(), given.stated(), false, given.keepOutliers()),
        settings.requestedMethod(),
        fitsWhereBetter,
        settings.requestedDatum(),
        settings.requestedTrials());
  }
}
