package org.sonotherm.study.internal.request;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What a request says of a binary mixture, or of a solute's solutions.
 *
 * @param names of a mixture's two components, where the files do not give them
 * @param uncertainty the standard uncertainty of all mole fractions, or of all molalities
 * @param amounts those at which results are wanted; empty for the measured ones
 * @param electrolyte empty if the files are to tell
 */
public record Compositions(
    boolean solution,
    List<String> names,
    OptionalDouble uncertainty,
    List<Double> amounts,
    Optional<FluidName> solvent,
    Optional<Boolean> electrolyte) {
  /** These belong to a mixture or to a solution alone, and so imply one. */
  private static final List<String> OF_MIXTURE = List.of("components", "compositions");

  private static final List<String> OF_SOLUTION =
      List.of("solute", "solute-molar-mass", "solvent", "electrolyte", "molalities");

  /** These serve both, and imply a mixture. */
  private static final List<String> OF_EITHER = List.of("u-x", "molar-masses");

  /** These would bring in a pure liquid, or check against one. */
  static final List<Key> REFUSED =
      List.of(Key.START_FROM, Key.COMPOUND, Key.FLUID, Key.REFERENCE, Key.SAMPLE_FLUID);

  /** Whether some settings are those of a mixture or a solution. */
  static boolean isMeant(Settings settings) {
    return isSolution(settings)
        || isMeant(settings, Key.MIXTURE, OF_MIXTURE)
        || isMeant(settings, Key.MIXTURE, OF_EITHER);
  }

  private static boolean isMeant(Settings settings, Key kind, List<String> keys) {
    return settings.has(kind)
        ? settings.isOn(kind)
        : keys.stream().anyMatch(settings.given()::containsKey);
  }

  static boolean isSolution(Settings settings) {
    return isMeant(settings, Key.SOLUTION, settings.isOn(Key.MIXTURE) ? List.of() : OF_SOLUTION);
  }

  private static void refuse(Settings settings, List<String> keys, String kind) {
    keys.stream()
        .flatMap(key -> Stream.ofNullable(settings.given().get(key)))
        .findFirst()
        .ifPresent(
            own -> {
              throw own.error("this is for " + kind + " alone.");
            });
  }

  /** Empty for a request on one liquid. */
  static Optional<Compositions> of(Settings settings) {
    boolean solution = isSolution(settings);
    if (solution && settings.isOn(Key.MIXTURE)) {
      settings.refuseBoth(Key.SOLUTION, Key.MIXTURE);
    }
    refuse(settings, solution ? OF_MIXTURE : OF_SOLUTION, solution ? "a mixture" : "a solution");
    if (!isMeant(settings)) {
      refuse(settings, List.of("components", "u-x", "compositions"), "a mixture");
      return Optional.empty();
    }
    for (Key key : Key.values()) {
      if (key == Key.EXACT ? settings.isOn(key) : REFUSED.contains(key) && settings.has(key)) {
        throw settings
            .get(key)
            .orElseThrow()
            .error(
                "this is for one liquid, and has no meaning for all compositions of a mixture or solution. Remove it, or invert one composition.");
      }
    }
    Key amounts = solution ? Key.MOLALITIES : Key.COMPOSITIONS;
    settings.refuseBoth(Key.AT, amounts);
    return Optional.of(
        new Compositions(
            solution,
            settings.get(Key.COMPONENTS).map(Compositions::names).orElse(List.of()),
            settings.get(Key.U_X).stream().mapToDouble(Compositions::uncertainty).findAny(),
            settings
                .get(amounts)
                .map(
                    it ->
                        solution ? Arrays.stream(it.notNegative()).boxed().toList() : fractions(it))
                .orElse(List.of()),
            settings.fluid(Key.SOLVENT),
            settings.get(Key.ELECTROLYTE).map(it -> settings.isOn(Key.ELECTROLYTE))));
  }

  private static List<String> names(Setting setting) {
    if (setting.values().size() != 2) {
      throw setting.error("give two names: first that of the component which x1 refers to.");
    }
    return setting.values();
  }

  private static double uncertainty(Setting setting) {
    double value = setting.numbers(1, "one mole fraction or molality, such as 0.0002")[0];
    if (value < 0 || value > 0.1) {
      throw setting.error("an uncertainty of the mole fraction or molality must be from 0 to 0.1.");
    }
    return value;
  }

  private static List<Double> fractions(Setting setting) {
    double[] numbers = setting.value().numbers();
    if (Arrays.stream(numbers).anyMatch(x1 -> x1 < 0 || x1 > 1)) {
      throw setting.error("mole fractions must be from 0 to 1, such as 0:1:0.1.");
    }
    return Arrays.stream(numbers).boxed().toList();
  }
}
