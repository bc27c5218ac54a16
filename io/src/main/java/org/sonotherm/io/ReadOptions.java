package org.sonotherm.io;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.internal.data.Option;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.model.Reading;

/**
 * What the user says about files that do not speak for themselves. docs/input.md describes each
 * key.
 */
public final class ReadOptions {
  /** No option given. */
  public static final ReadOptions NONE = new ReadOptions(Options.NONE);

  /** The names of the options, without their dashes. */
  public static final List<String> KEYS = Stream.of(Option.values()).map(Option::key).toList();

  /** The keys that may be given several times. Of any other, the last value counts. */
  public static final List<String> REPEATABLE =
      List.of("unit", "actual-unit", "column", "constant", "where");

  final Options values;

  private ReadOptions(Options values) {
    this.values = values;
  }

  /**
   * These options and one more, as typed: {@code with("unit", "p=bar")}, {@code with("molar-mass",
   * "92.138")}.
   *
   * @throws BadDataException if the key does not take this value
   * @throws IllegalArgumentException if the key is none of {@link #KEYS}
   */
  public ReadOptions with(String key, String value) {
    return new ReadOptions(values.with(key, value));
  }

  /** These options with a molar mass in kg/mol, such as that of a named fluid. */
  public ReadOptions withMolarMass(double kilogramsPerMole) {
    return new ReadOptions(values.withMolarMass(OptionalDouble.of(kilogramsPerMole)));
  }

  /**
   * These options for a file that goes with some speeds of sound. Of its data sets and compositions
   * the one on their liquid is taken, and impossible rows far from their temperatures are left out
   * rather than refused.
   */
  public ReadOptions matching(Reading sound) {
    return new ReadOptions(values.matching(sound));
  }

  /**
   * These options with the names of a binary's two components, so that a fraction that names one is
   * that one's.
   */
  public ReadOptions withComponents(List<String> names) {
    return new ReadOptions(values.withComponents(names));
  }

  /** In kg/mol, if it is given. */
  public OptionalDouble molarMass() {
    return values.molarMass();
  }

  /** The values given for each key but the molar mass. */
  public Map<String, List<String>> settings() {
    return values.settings();
  }
}
