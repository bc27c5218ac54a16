package org.sonotherm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.data.StatedUncertainty;
import org.sonotherm.internal.march.MarchSettings;
import org.sonotherm.internal.model.Assumptions;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.Stated;
import org.sonotherm.internal.pipeline.Pipeline;
import org.sonotherm.internal.prepare.MissingData;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.prepare.Selection;
import org.sonotherm.internal.series.LiquidSystem;
import org.sonotherm.internal.uncertainty.Datum;
import org.sonotherm.internal.uncertainty.DerivedLiquid;
import org.sonotherm.internal.uncertainty.MonteCarlo;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.NoSolutionException;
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
  private static final double MOST_DRIFT = 100;

  private final List<DataSet> sound;
  private final List<DataSet> start;

  /** Changed only before it is handed to the constructor. */
  private final Settings settings;

  /**
   * The two costly stages. Each is shared with the inversion before, if no setting that it needs
   * differs.
   */
  private final Supplier<Screening> screening;

  private final Supplier<Derivation> derivation;

  private Inversion(
      List<DataSet> sound, List<DataSet> start, Settings settings, @Nullable Inversion before) {
    this.sound = sound;
    this.start = start;
    this.settings = settings;
    Optional<Inversion> alike =
        Optional.ofNullable(before).filter(it -> it.assumptions().equals(settings.assumptions()));
    Supplier<Screening> screened =
        alike.map(it -> it.screening).orElseGet(() -> new Once<>(this::screened));
    this.screening = screened;
    this.derivation =
        alike
            .filter(it -> it.settings.ofDerivation().equals(settings.ofDerivation()))
            .map(it -> it.derivation)
            .orElseGet(
                () ->
                    new Once<>(
                        () ->
                            Pipeline.run(
                                screened.get(),
                                settings.method,
                                settings.march(),
                                settings.uncertain)));
  }

  /**
   * An inversion with default settings.
   *
   * @param sound speeds of sound
   * @param start densities, and heat capacities c_p or c_σ
   */
  public static Inversion of(List<DataSet> sound, List<DataSet> start) {
    return new Inversion(List.copyOf(sound), List.copyOf(start), new Settings(), null);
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
    return with(new Stated(values, old.temperature(), old.pressure(), old.drift()));
  }

  /** States the uncertainty of all measured temperatures, in place of the points' own. */
  public Inversion temperatureUncertainty(StatedUncertainty uncertainty) {
    Stated old = settings.stated;
    return with(new Stated(old.values(), uncertainty, old.pressure(), old.drift()));
  }

  /** States the uncertainty of all measured pressures, in place of the points' own. */
  public Inversion pressureUncertainty(StatedUncertainty uncertainty) {
    Stated old = settings.stated;
    return with(new Stated(old.values(), old.temperature(), uncertainty, old.drift()));
  }

  /**
   * Scales the drift with temperature and pressure that is assumed of every systematic error.
   *
   * @param factor 1, the default, for the drift that published data show, and 0 for none
   */
  public Inversion drift(double factor) {
    if (!(factor >= 0 && factor <= MOST_DRIFT)) {
      throw new BadDataException(Message.DRIFT_OUT_OF_RANGE.with(factor, MOST_DRIFT));
    }
    Stated old = settings.stated;
    return with(new Stated(old.values(), old.temperature(), old.pressure(), factor));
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
          Message.TRIALS_OUT_OF_RANGE.with(trials, LEAST_TRIALS, MOST_TRIALS));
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
   * Derives the liquid; from sound speeds at one pressure, only that {@link Liquid#isobar isobar}.
   * Inversions that were made from one another, and differ only in the method and its settings,
   * screen their measurements once between them; those that differ only in the datum or in Monte
   * Carlo trials are solved once. An interrupt of the thread ends it with a {@link
   * java.util.concurrent.CancellationException}.
   *
   * @throws BadDataException if the measurements cannot be used
   * @throws NoSolutionException if the method finds no answer
   */
  public Liquid solve() {
    Derivation derived = derived();
    Optional<Point> datum = settings.datum;
    if (datum.isEmpty() && derived.isobar().isPresent()) {
      datum =
          Optional.of(
              Datum.shared(derived, screening.get().support().heatCapacityRange(derived.domain())));
    }
    return settings.uncertain
        ? DerivedLiquid.of(
            derived, 1, datum, settings.monteCarlo.map(trials -> () -> trials.run(derived.at(1))))
        : DerivedLiquid.bare(derived, 1, datum);
  }

  /** A refusal for want of data names all that is wanted. */
  private Derivation derived() {
    try {
      return derivation.get();
    } catch (BadDataException e) {
      throw completed(e.finding()).map(BadDataException::new).orElse(e);
    } catch (NoSolutionException e) {
      throw completed(e.finding()).map(NoSolutionException::new).orElse(e);
    }
  }

  private Optional<Finding> completed(Optional<Finding> refusal) {
    return refusal.map(it -> MissingData.added(it, rows())).filter(it -> !it.equals(refusal.get()));
  }

  private Rows rows() {
    return Rows.ofDataSets(Stream.concat(sound.stream(), start.stream()).toList());
  }

  /** Whether all sound speeds lie at one pressure, so that the method plays no part. */
  public boolean isOnOneIsobar() {
    return Selection.isOneIsobar(LiquidSystem.PURE, Rows.ofDataSets(sound));
  }

  Assumptions assumptions() {
    return settings.assumptions();
  }

  Method requestedMethod() {
    return settings.method;
  }

  Optional<MonteCarlo> requestedTrials() {
    return settings.monteCarlo;
  }

  Optional<Point> requestedDatum() {
    return settings.datum;
  }

  private Screening screened() {
    for (DataSet set : sound) {
      if (set.quantity() != Quantity.SOUND_SPEED) {
        throw Message.WRONG_ROLE.refusal(set.name(), set.quantity().symbol(), "sound speed");
      }
    }
    for (DataSet set : start) {
      if (set.quantity() == Quantity.SOUND_SPEED) {
        throw Message.WRONG_ROLE.refusal(set.name(), set.quantity().symbol(), "start value");
      }
    }
    return new Screening(LiquidSystem.PURE, rows(), assumptions());
  }

  private Inversion with(Consumer<Settings> change) {
    Settings next = settings.copy();
    change.accept(next);
    return new Inversion(sound, start, next, this);
  }

  private Inversion with(Stated stated) {
    return with(next -> next.stated = stated);
  }

  private static final class Settings {
    private Optional<DoubleUnaryOperator> vapourPressure = Optional.empty();
    private Stated stated = Stated.NONE;
    private boolean exact;
    private boolean keepOutliers;
    private Method method = Method.MARCH;
    private Route route = Route.AUTO;
    private Scheme scheme = Scheme.DEFAULT;
    private Integrator integrator = Integrator.AUTO;
    private boolean uncertain = true;
    private Optional<MonteCarlo> monteCarlo = Optional.empty();
    private Optional<Point> datum = Optional.empty();

    private Assumptions assumptions() {
      return new Assumptions(vapourPressure, stated, exact, keepOutliers);
    }

    private MarchSettings march() {
      return new MarchSettings(route, scheme, integrator);
    }

    private List<Object> ofDerivation() {
      return List.of(method, march(), uncertain);
    }

    private Settings copy() {
      Settings copy = new Settings();
      copy.vapourPressure = vapourPressure;
      copy.stated = stated;
      copy.exact = exact;
      copy.keepOutliers = keepOutliers;
      copy.method = method;
      copy.route = route;
      copy.scheme = scheme;
      copy.integrator = integrator;
      copy.uncertain = uncertain;
      copy.monteCarlo = monteCarlo;
      copy.datum = datum;
      return copy;
    }
  }
}
