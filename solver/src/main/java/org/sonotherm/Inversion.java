package org.sonotherm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Quantity;
import org.sonotherm.data.StatedUncertainty;
import org.sonotherm.internal.check.Caveats;
import org.sonotherm.internal.check.Screening;
import org.sonotherm.internal.fit.Fit;
import org.sonotherm.internal.march.March;
import org.sonotherm.internal.march.MarchSettings;
import org.sonotherm.internal.model.Findings;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.Stated;
import org.sonotherm.internal.uncertainty.DerivedLiquid;
import org.sonotherm.internal.uncertainty.MonteCarlo;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.settings.Integrator;
import org.sonotherm.settings.Method;
import org.sonotherm.settings.Route;
import org.sonotherm.settings.Scheme;

/**
 * Derives a liquid's properties from its speed of sound. An inversion is immutable: each setting
 * returns a new one.
 *
 * <pre>{@code
 * Liquid liquid = Inversion.of(soundSpeeds, startValues).solve();
 * LiquidState state = liquid.at(300.0, 50e6);
 * }</pre>
 */
public final class Inversion {
  private static final int LEAST_TRIALS = 20;
  private static final int MOST_TRIALS = 10_000;

  private final List<DataSet> sound;
  private final List<DataSet> start;

  /** Changed only before it is handed to the constructor. */
  private final Settings settings;

  private Inversion(List<DataSet> sound, List<DataSet> start, Settings settings) {
    this.sound = List.copyOf(sound);
    this.start = List.copyOf(start);
    this.settings = settings;
  }

  /**
   * An inversion with default settings.
   *
   * @param sound speeds of sound
   * @param start densities, and heat capacities c_p or c_σ
   */
  public static Inversion of(List<DataSet> sound, List<DataSet> start) {
    return new Inversion(sound, start, new Settings());
  }

  /** Chooses the method; the default is the march. */
  public Inversion method(Method method) {
    return with(next -> next.method = method);
  }

  /** Chooses a march's route. */
  public Inversion route(Route route) {
    return with(next -> next.route = route);
  }

  /** Chooses how a march differentiates in temperature. */
  public Inversion scheme(Scheme scheme) {
    return with(next -> next.scheme = scheme);
  }

  /** Chooses a march's integrator. */
  public Inversion integrator(Integrator integrator) {
    return with(next -> next.integrator = integrator);
  }

  /** Declares the values exact and on the route's grid: they are interpolated, not smoothed. */
  public Inversion exact() {
    return with(next -> next.exact = true);
  }

  /** Uses gross outliers, which are otherwise reported and left out. */
  public Inversion keepOutliers() {
    return with(next -> next.keepOutliers = true);
  }

  /**
   * Gives p_σ in Pa at T in K, for start values on the saturation line that have no pressure, and
   * to put states below it in doubt. The function may throw beyond the ends of the line.
   */
  public Inversion vapourPressure(DoubleUnaryOperator pressureAtTemperature) {
    return with(next -> next.vapourPressure = Optional.of(pressureAtTemperature));
  }

  /**
   * States the uncertainty of all values of a quantity, in place of the points' own. One for c_p
   * holds for c_σ too, and the other way round.
   */
  public Inversion uncertainty(Quantity quantity, StatedUncertainty uncertainty) {
    Stated old = settings.stated;
    Map<Source, StatedUncertainty> values = new HashMap<>(old.values());
    values.put(Source.of(quantity), uncertainty);
    return with(next -> next.stated = new Stated(values, old.temperature(), old.pressure(), false));
  }

  /** States the uncertainty of all measured temperatures, in place of the points' own. */
  public Inversion temperatureUncertainty(StatedUncertainty uncertainty) {
    Stated old = settings.stated;
    return with(next -> next.stated = new Stated(old.values(), uncertainty, old.pressure(), false));
  }

  /** States the uncertainty of all measured pressures, in place of the points' own. */
  public Inversion pressureUncertainty(StatedUncertainty uncertainty) {
    Stated old = settings.stated;
    return with(
        next -> next.stated = new Stated(old.values(), old.temperature(), uncertainty, false));
  }

  /**
   * Takes the uncertainties from Monte Carlo trials (GUM Supplement 1) instead of propagating them
   * linearly.
   *
   * @param trials from 20 to 10,000
   * @param seed fixes the result
   * @param progress told the number of finished trials, from any thread
   */
  public Inversion monteCarlo(int trials, long seed, IntConsumer progress) {
    if (trials < LEAST_TRIALS || trials > MOST_TRIALS) {
      throw new BadDataException(
          "The number of Monte Carlo trials is "
              + trials
              + ". Choose one from "
              + LEAST_TRIALS
              + " to "
              + MOST_TRIALS
              + "; 1000 gives an uncertainty to about 2 %.");
    }
    return with(next -> next.monteCarlo = Optional.of(new MonteCarlo(trials, seed, progress)));
  }

  /** Skips the uncertainties, for speed. No state is then put in doubt for its uncertainty. */
  public Inversion withoutUncertainty() {
    return with(next -> next.uncertain = false);
  }

  /** Counts enthalpy and entropy from this temperature in K and pressure in Pa. */
  public Inversion datum(double temperature, double pressure) {
    return with(next -> next.datum = Optional.of(new Point(temperature, pressure)));
  }

  /**
   * Derives the liquid.
   *
   * @throws BadDataException if the measurements cannot be used
   * @throws org.sonotherm.liquid.NoSolutionException if the method finds no answer
   */
  public Liquid solve() {
    Screening screening =
        Screening.of(
            new Problem(
                sound,
                start,
                settings.vapourPressure,
                settings.stated,
                settings.exact,
                settings.keepOutliers));
    Problem problem = screening.problem();
    Solution solution =
        switch (settings.method) {
          case MARCH ->
              March.solve(
                  problem, new MarchSettings(settings.route, settings.scheme, settings.integrator));
          case FIT -> Fit.solve(problem, screening.warnings());
        };
    Findings findings = screening.completed(solution.findings());
    findings =
        findings
            .withWarnings(Caveats.of(problem, findings.fits(), settings.uncertain))
            .withWarnings(Caveats.ofNonlinearity(solution));
    if (!settings.uncertain) {
      return DerivedLiquid.bare(solution, findings, settings.datum);
    }
    return settings.monteCarlo.isPresent()
        ? DerivedLiquid.sampled(solution, findings, settings.datum, settings.monteCarlo.get())
        : DerivedLiquid.linear(solution, findings, settings.datum);
  }

  private Inversion with(Consumer<Settings> change) {
    Settings next = settings.copy();
    change.accept(next);
    return new Inversion(sound, start, next);
  }

  private static final class Settings {
    private Method method = Method.MARCH;
    private Route route = Route.AUTO;
    private Scheme scheme = Scheme.DEFAULT;
    private Integrator integrator = Integrator.AUTO;
    private boolean exact;
    private boolean keepOutliers;
    private boolean uncertain = true;
    private Stated stated = Stated.NONE;
    private Optional<DoubleUnaryOperator> vapourPressure = Optional.empty();
    private Optional<MonteCarlo> monteCarlo = Optional.empty();
    private Optional<Point> datum = Optional.empty();

    private Settings copy() {
      Settings copy = new Settings();
      copy.method = method;
      copy.route = route;
      copy.scheme = scheme;
      copy.integrator = integrator;
      copy.exact = exact;
      copy.keepOutliers = keepOutliers;
      copy.uncertain = uncertain;
      copy.stated = stated;
      copy.vapourPressure = vapourPressure;
      copy.monteCarlo = monteCarlo;
      copy.datum = datum;
      return copy;
    }
  }
}
