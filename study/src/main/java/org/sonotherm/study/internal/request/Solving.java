package org.sonotherm.study.internal.request;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sonotherm.Inversion;
import org.sonotherm.data.Quantity;
import org.sonotherm.data.StatedUncertainty;
import org.sonotherm.settings.Integrator;
import org.sonotherm.settings.Method;
import org.sonotherm.settings.Route;
import org.sonotherm.settings.Scheme;
import org.sonotherm.study.option.OptionValue;

/**
 * How the measurements are inverted.
 *
 * @param steps each applies one of the user's choices, but for the method, Monte Carlo and the
 *     uncertainty of c_p
 * @param ofHeatCapacities that uncertainty, if a setting states it
 * @param method empty if both are to be tried
 * @param route the route that was asked for
 * @param exact whether the values are exact and on the route's grid
 * @param stated the quantities whose uncertainty a setting states
 * @param trials the number of Monte Carlo trials, if any
 * @param seed of those trials
 */
public record Solving(
    List<UnaryOperator<Inversion>> steps,
    Optional<StatedUncertainty> ofHeatCapacities,
    Optional<Method> method,
    Route route,
    boolean exact,
    Set<Quantity> stated,
    OptionalInt trials,
    long seed) {

  static Solving of(Settings given) {
    Optional<Method> method = method(given);
    Route route = given.value(Key.ROUTE).map(it -> it.choice(Route.values())).orElse(Route.AUTO);
    Integrator integrator =
        given
            .value(Key.INTEGRATOR)
            .map(it -> it.choice(Integrator.values()))
            .orElse(Integrator.AUTO);
    Scheme scheme = scheme(given);
    List<UnaryOperator<Inversion>> steps = uncertainties(given);
    steps.add(it -> it.route(route).scheme(scheme).integrator(integrator));
    if (given.isOn(Key.EXACT)) {
      steps.add(Inversion::exact);
    }
    if (given.isOn(Key.KEEP_OUTLIERS)) {
      steps.add(Inversion::keepOutliers);
    }
    given.value(Key.DRIFT).map(Solving::drift).ifPresent(scale -> steps.add(it -> it.drift(scale)));
    given
        .get(Key.DATUM)
        .map(it -> it.numbers(2, "a temperature in K and a pressure in MPa, such as 298.15,0.1"))
        .ifPresent(datum -> steps.add(it -> it.datum(datum[0], datum[1] * 1e6)));
    Set<Quantity> stated = EnumSet.noneOf(Quantity.class);
    given.get(Key.U_RHO).ifPresent(it -> stated.add(Quantity.DENSITY));
    given
        .get(Key.U_CP)
        .ifPresent(
            it ->
                stated.addAll(
                    List.of(Quantity.ISOBARIC_HEAT_CAPACITY, Quantity.SATURATION_HEAT_CAPACITY)));
    return new Solving(
        steps,
        given.value(Key.U_CP).map(it -> it.uncertainty("J/(kg K)", 1)),
        method,
        route,
        given.isOn(Key.EXACT),
        stated,
        given.value(Key.MONTE_CARLO).stream()
            .mapToInt(it -> (int) it.whole(0, Integer.MAX_VALUE))
            .findAny(),
        given.value(Key.SEED).map(it -> it.whole(0, 999_999_999_999_999_999L)).orElse(1L));
  }

  /** An inversion with the user's choices, but for the method, Monte Carlo and u(c_p). */
  public Inversion configure(Inversion inversion) {
    Inversion next = inversion;
    for (UnaryOperator<Inversion> step : steps) {
      next = step.apply(next);
    }
    return next;
  }

  private static Optional<Method> method(Settings given) {
    int choice =
        given.value(Key.METHOD).map(it -> it.choice(List.of("auto", "march", "fit"))).orElse(0);
    if (choice > 0) {
      return Optional.of(choice == 1 ? Method.MARCH : Method.FIT);
    }
    return given.isOn(Key.EXACT) || IdleSettings.OF_THE_MARCH.stream().anyMatch(given::has)
        ? Optional.of(Method.MARCH)
        : Optional.empty();
  }

  private static double drift(OptionValue value) {
    if (value.text().equalsIgnoreCase("off")) {
      return 0;
    }
    if (!value.text().matches("\\d+\\.?\\d*|\\.\\d+")) {
      throw value.error(
          "'" + value.text() + "' is neither off nor a factor such as 0.5. The default is 1.");
    }
    return value.numbers()[0];
  }

  private static Scheme scheme(Settings given) {
    Scheme published =
        given
            .get(Key.RATIONAL_PRESSURES)
            .map(it -> it.numbers(2, "two pressures in MPa, such as 4.5,5"))
            .<Scheme>map(
                ends ->
                    new Scheme.Published(
                        1e6 * Math.min(ends[0], ends[1]), 1e6 * Math.max(ends[0], ends[1])))
            .orElse(Scheme.PUBLISHED);
    int choice =
        given.value(Key.SCHEME).map(it -> it.choice(List.of("default", "published"))).orElse(0);
    return choice == 0 ? Scheme.DEFAULT : published;
  }

  private static List<UnaryOperator<Inversion>> uncertainties(Settings given) {
    List<UnaryOperator<Inversion>> steps = new ArrayList<>();
    given
        .value(Key.U_W)
        .map(it -> it.uncertainty("m/s", 1))
        .ifPresent(u -> steps.add(it -> it.uncertainty(Quantity.SOUND_SPEED, u)));
    given
        .value(Key.U_RHO)
        .map(it -> it.uncertainty("kg/m3", 1))
        .ifPresent(u -> steps.add(it -> it.uncertainty(Quantity.DENSITY, u)));

    given
        .value(Key.U_T)
        .map(it -> it.uncertainty("K", 1))
        .ifPresent(u -> steps.add(it -> it.temperatureUncertainty(u)));
    given
        .value(Key.U_P)
        .map(it -> it.uncertainty("MPa", 1e6))
        .ifPresent(u -> steps.add(it -> it.pressureUncertainty(u)));
    return steps;
  }
}
