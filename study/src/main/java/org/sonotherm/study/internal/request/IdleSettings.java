package org.sonotherm.study.internal.request;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.settings.Method;
import org.sonotherm.study.internal.text.Message;

/** Tells of each setting that was given, but can have no effect on the job in hand. */
public final class IdleSettings {
  /** The settings that only a march has. */
  static final List<Key> OF_THE_MARCH = List.of(Key.ROUTE, Key.SCHEME, Key.INTEGRATOR);

  private final Settings settings;
  private final Map<String, Finding> found = new LinkedHashMap<>();

  private IdleSettings(Settings settings) {
    this.settings = settings;
  }

  /**
   * One finding for each such setting, given the result.
   *
   * @param givenHeat whether there are heat capacities other than the built-in ones
   * @param builtIn whether a liquid is among the built-in ones
   */
  public static List<Finding> of(
      Plan plan, Liquid liquid, boolean givenHeat, boolean builtIn, boolean hasEnthalpy) {
    IdleSettings idle = new IdleSettings(plan.settings());
    Optional<Method> method = plan.solving().method().filter(it -> idle.settings.has(Key.METHOD));
    boolean marched = liquid.diagnostics().route().isPresent();
    boolean fitted =
        liquid.surface().isPresent()
            || liquid.diagnostics().findings().stream()
                .anyMatch(it -> it.code().equals("own-surfaces"));
    List<Key> ofMarch =
        Stream.concat(OF_THE_MARCH.stream(), Stream.of(Key.RATIONAL_PRESSURES)).toList();
    if (plan.compositions().isPresent()) {
      ofMarch.forEach(idle::notForMixture);
    }
    idle.add(
        "molar-mass", plan.compositions().isPresent(), "each component has its own molar mass");
    idle.add("composition", plan.compositions().isPresent(), "all compositions are read");
    idle.add(Key.LITERATURE, plan.isSolution(), "the literature is not searched for solutions");
    String direct = "nothing is integrated in pressure";
    idle.add(Key.METHOD, method.isPresent() && !marched && !fitted, direct);
    ofMarch.forEach(key -> idle.add(key, !marched, fitted ? "only a march has it" : direct));
    boolean published =
        idle.settings
            .get(Key.SCHEME)
            .filter(it -> it.text().equalsIgnoreCase("published"))
            .isPresent();
    idle.add(Key.RATIONAL_PRESSURES, !published, "only the published scheme has it");
    idle.add(Key.SEED, plan.solving().trials().isEmpty(), "there are no Monte Carlo trials");
    idle.add(Key.NO_BUILT_IN_CP, !builtIn, "no built-in liquid is named");
    idle.add(Key.KEEP_OUTLIERS, plan.solving().exact(), "exact values are not screened");
    idle.add(Key.U_CP, !givenHeat, "no heat capacities are given");
    idle.add(Key.DATUM, !hasEnthalpy, "the data do not determine h and s");
    return List.copyOf(idle.found.values());
  }

  private void notForMixture(Key key) {
    if (settings.has(key)) {
      found.put(key.text(), Message.SETTING_NOT_FOR_MIXTURE.with(settings.name(key)));
    }
  }

  private void add(Key key, boolean idle, String reason) {
    add(key.text(), idle, reason);
  }

  /** The first reason that holds is given. */
  private void add(String key, boolean idle, String reason) {
    if (idle && settings.given().containsKey(key)) {
      found.putIfAbsent(key, Message.SETTING_IGNORED.with(settings.name(key), reason));
    }
  }
}
