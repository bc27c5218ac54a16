package org.sonotherm.internal.helmholtz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.estimation.Covariance;
import org.sonotherm.internal.estimation.Hyperparameters;
import org.sonotherm.internal.estimation.Posterior;
import org.sonotherm.internal.helmholtz.surface.Response;
import org.sonotherm.internal.helmholtz.surface.SurfaceField;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Hull;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.internal.text.Words;
import org.sonotherm.liquid.Point;

/**
 * Ranks further measurements by how much they would lower the uncertainties. A linear model's
 * covariance does not depend on the measured values, so each is simply added to the fit's last one.
 */
final class Additions {

  /** Sets that take the place of the fit's, and the values that name them in a finding. */
  private record Addition(Message kind, List<ObservedSet> sets, List<Object> values) {}

  private final GaussNewton minimum;
  private final FirstGuess guess;
  private final SurfaceField field;
  private final List<ObservedSet> sets;
  private final double drift;
  private final double[] widened;
  private final List<Observation> densityProbes;
  private final List<Observation> heatProbes;

  /** For a minimum, and the method's error mode from a wider prior. */
  Additions(
      GaussNewton minimum, FirstGuess guess, SurfaceField field, double[] widened, double drift) {
    this.minimum = minimum;
    this.guess = guess;
    this.field = field;
    this.sets = minimum.linear().sets();
    this.widened = widened;
    this.drift = drift;
    List<Point> probes = Region.grid(field.domain(), FitConstants.PROBES);
    this.densityProbes = observed(Quantity.DENSITY, probes, 0);
    this.heatProbes = observed(Quantity.ISOBARIC_HEAT_CAPACITY, probes, 0);
  }

  /** The additions, the most useful first. */
  List<Finding> ranked() {
    double[] density = uncertainties(minimum.posterior(), densityProbes);
    double[] heat = uncertainties(minimum.posterior(), heatProbes);
    List<Addition> all = new ArrayList<>();
    isotherm().ifPresent(all::add);
    wider().ifPresent(all::add);
    better(Message.ADD_BETTER_DENSITIES, Quantity.DENSITY, FitConstants.BEST_DENSITY)
        .ifPresent(all::add);
    better(
            Message.ADD_BETTER_HEAT_CAPACITIES,
            Quantity.ISOBARIC_HEAT_CAPACITY,
            FitConstants.BEST_HEAT_CAPACITY)
        .ifPresent(all::add);
    all.add(
        compressed(
            Message.ADD_COMPRESSED_DENSITIES,
            densityProbes,
            density,
            FitConstants.COMPRESSED_DENSITY));
    all.add(
        compressed(
            Message.ADD_COMPRESSED_HEAT_CAPACITIES,
            heatProbes,
            heat,
            FitConstants.COMPRESSED_HEAT_CAPACITY));
    Map<Finding, Double> gains = new LinkedHashMap<>();
    for (Addition addition : all) {
      Hyperparameters parameters = minimum.posterior().parameters();
      Posterior posterior =
          minimum
              .linear()
              .model(
                  addition.sets(),
                  at -> state(at.place()).orElseThrow().density(),
                  Calibration.constraints(addition.sets(), guess, parameters))
              .given(parameters);
      double densityCut = cut(density, uncertainties(posterior, densityProbes));
      double heatCut = cut(heat, uncertainties(posterior, heatProbes));
      Object[] values =
          Stream.concat(addition.values().stream(), Stream.of(densityCut, heatCut)).toArray();
      gains.put(addition.kind().with(values), densityCut + heatCut);
    }
    return gains.entrySet().stream()
        .sorted(Map.Entry.<Finding, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** An isotherm in the widest gap, by the apparatus that has measured the most. */
  private Optional<Addition> isotherm() {
    ObservedSet main =
        Collections.max(
            ObservedSet.from(sets, Source.SOUND),
            Comparator.comparingInt(set -> set.observations().size()));
    List<Rows> isotherms = main.observations().isotherms();
    if (isotherms.size() < 2 || main.observations().size() > FitConstants.SAMPLE) {
      return Optional.empty();
    }
    IntFunction<Interval> gap =
        k ->
            new Interval(
                isotherms.get(k - 1).get(0).temperature(), isotherms.get(k).get(0).temperature());
    int widest =
        IntStream.range(1, isotherms.size())
            .boxed()
            .max(Comparator.comparingDouble(k -> gap.apply(k).width()))
            .orElseThrow();
    double temperature = Math.round((gap.apply(widest).low() + gap.apply(widest).high()) / 2);
    List<Point> places =
        isotherms.get(widest).stream().map(at -> new Point(temperature, at.pressure())).toList();
    List<Observation> more = new ArrayList<>(main.observations());
    more.addAll(observed(Quantity.SOUND_SPEED, places, main.apparatus().stated()));
    List<ObservedSet> next = new ArrayList<>(sets);
    next.set(sets.indexOf(main), main.with(new Rows(more)));
    return Optional.of(new Addition(Message.ADD_ISOTHERM, next, List.of(temperature)));
  }

  /** Start values like the present ones, over all the sound speeds, if they now fall short. */
  private Optional<Addition> wider() {
    Interval sound = Hull.temperatures(field.domain());
    Interval covered = Sufficiency.supported(sets);
    if (covered.contains(sound.low()) && covered.contains(sound.high())) {
      return Optional.empty();
    }
    double density = Math.max(FitConstants.BEST_DENSITY, rounded(best(Source.DENSITY)));
    double heat = Math.max(FitConstants.BEST_HEAT_CAPACITY, rounded(best(Source.HEAT_CAPACITY)));
    return Optional.of(
        new Addition(
            Message.ADD_WIDER_START_VALUES,
            with(
                observed(Quantity.DENSITY, line(sound), density),
                observed(Quantity.ISOBARIC_HEAT_CAPACITY, line(sound), heat)),
            List.of(sound.low(), sound.high(), line(sound).get(0).pressure(), density, heat)));
  }

  private Optional<Addition> better(Message kind, Quantity quantity, double reachable) {
    double present = best(Source.of(quantity));
    double uncertainty = Math.max(reachable, rounded(present / FitConstants.BETTER));
    Interval range =
        Hull.temperatures(field.domain())
            .within(ObservedSet.pooled(sets, Source.DENSITY).temperatures());
    return uncertainty >= present
        ? Optional.empty()
        : Optional.of(
            new Addition(
                kind,
                with(observed(quantity, line(range), uncertainty)),
                List.of(
                    FitConstants.ADDED_ON_LINE,
                    range.low(),
                    range.high(),
                    line(range).get(0).pressure(),
                    uncertainty)));
  }

  /** A few values at the state of highest pressure that is least known. */
  private Addition compressed(
      Message kind, List<Observation> probes, double[] uncertainties, double usual) {
    Observation worst =
        probes.get(
            IntStream.range(0, probes.size())
                .boxed()
                .max(
                    Comparator.<Integer, Boolean>comparing(
                            k ->
                                probes.get(k).pressure()
                                    > 0.9
                                        * field.domain().upperPressure(probes.get(k).temperature()))
                        .thenComparingDouble(k -> uncertainties[k]))
                .orElseThrow());
    double present = best(Source.of(worst.quantity()));
    double uncertainty = Math.max(usual, rounded(present));
    return new Addition(
        kind,
        with(
            observed(
                worst.quantity(),
                Collections.nCopies(FitConstants.ADDED_AT_STATE, worst.place()),
                uncertainty)),
        List.of(FitConstants.ADDED_AT_STATE, worst.temperature(), worst.pressure(), uncertainty));
  }

  /** The least relative uncertainty among a quantity's sets; with no c_p, that of a rough one. */
  private double best(Source source) {
    return ObservedSet.from(sets, source).stream()
        .mapToDouble(set -> set.apparatus().uncertainty(minimum.posterior().parameters()))
        .min()
        .orElse(FitConstants.BETTER * FitConstants.COMPRESSED_HEAT_CAPACITY);
  }

  /** Evenly spaced places at the pressure of the lowest densities, or above it where that boils. */
  private List<Point> line(Interval range) {
    double lowest = ObservedSet.pooled(sets, Source.DENSITY).pressures().low();
    return IntStream.range(0, FitConstants.ADDED_ON_LINE)
        .mapToDouble(k -> range.low() + range.width() * k / (FitConstants.ADDED_ON_LINE - 1))
        .mapToObj(at -> new Point(at, Math.max(lowest, field.domain().lowerPressure(at))))
        .toList();
  }

  @SafeVarargs
  private List<ObservedSet> with(List<Observation>... further) {
    List<ObservedSet> next = new ArrayList<>(sets);
    for (List<Observation> observations : further) {
      if (!observations.isEmpty()) {
        next.addAll(ObservedSet.of(List.of(new Rows(observations)), false, drift, false));
      }
    }
    return next;
  }

  /** The surface's own values at those of some places that have a state. */
  private List<Observation> observed(Quantity quantity, List<Point> places, double uncertainty) {
    return places.stream()
        .flatMap(
            place ->
                response(observation(quantity, place, 1, 0))
                    .map(found -> observation(quantity, place, found.value(), uncertainty))
                    .stream())
        .toList();
  }

  private static Observation observation(
      Quantity quantity, Point place, double value, double uncertainty) {
    return Observation.of(
        quantity, Measurement.at(place.temperature(), place.pressure(), value), uncertainty);
  }

  private Optional<BaseState> state(Point place) {
    return field.at(place.temperature(), place.pressure());
  }

  private Optional<Response> response(Observation at) {
    return state(at.place())
        .flatMap(state -> Linearisation.response(at, field.surface(), state.density()));
  }

  /** The relative uncertainty of each probe's quantity. */
  private double[] uncertainties(Posterior posterior, List<Observation> probes) {
    List<double[]> modes =
        new ArrayList<>(new Covariance(posterior, 0).ofConstraints(group -> true));
    modes.add(widened);
    double[] uncertainties = new double[probes.size()];
    for (int k = 0; k < uncertainties.length; k++) {
      Response response = response(probes.get(k)).orElseThrow();
      double[] gradient = response.gradient(field.surface().basis());
      double variance = posterior.variance(gradient);
      for (double[] mode : modes) {
        variance += Math.pow(Vectors.dot(gradient, mode), 2);
      }
      uncertainties[k] = Math.sqrt(variance) / response.value();
    }
    return uncertainties;
  }

  /** To whole per cent, which is as far as it can be foreseen. */
  private static double cut(double[] before, double[] after) {
    return Math.max(
            0, Math.round(100 * (1 - Arrays.stream(after).sum() / Arrays.stream(before).sum())))
        / 100.0;
  }

  private static double rounded(double value) {
    return Double.parseDouble(Words.number(value, 2));
  }
}
