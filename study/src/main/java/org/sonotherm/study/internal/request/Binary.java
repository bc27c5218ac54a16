package org.sonotherm.study.internal.request;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a request says of a binary mixture.
 *
 * @param names of the two components, where the files do not give them
 * @param x1Uncertainty the standard uncertainty of all mole fractions
 * @param compositions the mole fractions at which results are wanted; empty for the measured ones
 */
public record Binary(List<String> names, OptionalDouble x1Uncertainty, List<Double> compositions) {
  /** These belong to a mixture alone, and so imply one. */
  private static final List<Key> OWN = List.of(Key.COMPONENTS, Key.U_X, Key.COMPOSITIONS);

  /** These would bring in a pure liquid, or check against one. */
  static final List<Key> REFUSED =
      List.of(Key.START_FROM, Key.COMPOUND, Key.FLUID, Key.REFERENCE, Key.SAMPLE_FLUID);

  /** Whether some settings are those of a mixture. */
  static boolean isMeant(Settings settings) {
    boolean implied =
        OWN.stream().anyMatch(settings::has) || settings.given().containsKey("molar-masses");
    return settings.has(Key.MIXTURE) ? settings.isOn(Key.MIXTURE) : implied;
  }

  /** Empty for a request on one liquid. */
  static Optional<Binary> of(Settings settings) {
    if (!isMeant(settings)) {
      OWN.stream()
          .flatMap(key -> settings.get(key).stream())
          .findFirst()
          .ifPresent(
              own -> {
                throw own.error("this is for a mixture alone.");
              });
      return Optional.empty();
    }
    for (Key key : Key.values()) {
      if (key == Key.EXACT ? settings.isOn(key) : REFUSED.contains(key) && settings.has(key)) {
        throw settings
            .get(key)
            .orElseThrow()
            .error(
                "this is for one liquid, and has no meaning for all compositions of a mixture. Remove it, or invert one composition.");
      }
    }
    settings.refuseBoth(Key.AT, Key.COMPOSITIONS);

    return Optional.of(
        new Binary(
            settings.get(Key.COMPONENTS).map(Binary::names).orElse(List.of()),
            settings.get(Key.U_X).stream().mapToDouble(Binary::uncertainty).findAny(),
            settings.get(Key.COMPOSITIONS).map(Binary::fractions).orElse(List.of())));
  }

  private static List<String> names(Setting setting) {
    if (setting.values().size() != 2) {
      throw setting.error("give two names: first that of the component which x1 refers to.");
    }
    return setting.values();
  }

  private static double uncertainty(Setting setting) {
    double value = setting.numbers(1, "one mole fraction, such as 0.0002")[0];
    if (value < 0 || value > 0.1) {
      throw setting.error("an uncertainty of the mole fraction must be from 0 to 0.1.");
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
