package org.sonotherm.io.internal.data;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.io.model.Reading;

/**
 * The reading options, as the readers use them.
 *
 * @param molarMass in kg/mol
 * @param settings the values given for each other key
 * @param sound the speeds of sound that the file is to go with
 * @param liquidOnly whether rows that a column marks as another phase are left out
 * @param molarMassOf the molar mass of a row's liquid, where {@code molarMass} is empty
 */
public record Options(
    OptionalDouble molarMass,
    Map<String, List<String>> settings,
    Optional<Reading> sound,
    boolean liquidOnly,
    Function<Composition, OptionalDouble> molarMassOf) {
  private static final String COMPONENTS = "components";

  /** No option given. */
  public static final Options NONE =
      new Options(
          OptionalDouble.empty(), Map.of(), Optional.empty(), false, Composition::molarMass);

  /** These options and one more, as typed. */
  public Options with(String key, String value) {
    Option option = Option.named(key);
    String text = option.checked(value);
    if (option == Option.MOLAR_MASS) {
      return withMolarMass(OptionalDouble.of(Double.parseDouble(text) / 1000));
    }
    Map<String, List<String>> more = new HashMap<>(settings);
    more.put(key, Stream.concat(all(option).stream(), Stream.of(text)).toList());
    return new Options(molarMass, Map.copyOf(more), sound, liquidOnly, molarMassOf);
  }

  /** These options with the names that the user gives to a binary's components. */
  public Options withComponents(List<String> names) {
    Map<String, List<String>> more = new HashMap<>(settings);
    more.put(COMPONENTS, List.copyOf(names));
    return new Options(molarMass, Map.copyOf(more), sound, liquidOnly, molarMassOf);
  }

  /** Those names; none if they are not given. */
  public List<String> components() {
    return settings.getOrDefault(COMPONENTS, List.of());
  }

  /** These options with a molar mass in kg/mol for all rows, or with none. */
  public Options withMolarMass(OptionalDouble kilogramsPerMole) {
    return new Options(kilogramsPerMole, settings, sound, liquidOnly, molarMassOf);
  }

  /** These options with a molar mass that depends on the row's composition. */
  public Options withMolarMassOf(Function<Composition, OptionalDouble> function) {
    return new Options(OptionalDouble.empty(), settings, sound, liquidOnly, function);
  }

  /** These options for a file that goes with some speeds of sound. */
  public Options matching(Reading speeds) {
    return new Options(molarMass, settings, Optional.of(speeds), liquidOnly, molarMassOf);
  }

  /** These options for measurements of a liquid. */
  public Options forLiquid() {
    return new Options(molarMass, settings, sound, true, molarMassOf);
  }

  /** The liquid of the speeds of sound that the file is to go with. */
  public Composition liquid() {
    return sound.map(it -> (Composition) it.substance()).orElse(Composition.UNKNOWN);
  }

  /** The molar mass in kg/mol with which a row's molar values are converted. */
  public OptionalDouble molarMassAt(Composition composition) {
    return molarMass.isPresent() ? molarMass : molarMassOf.apply(composition);
  }

  /** The molar masses of a binary mixture's components in kg/mol; none if not given. */
  public List<Double> molarMasses() {
    return last(Option.MOLAR_MASSES).stream()
        .flatMap(it -> Stream.of(it.split(",", -1)))
        .map(it -> Double.parseDouble(it) / 1000)
        .toList();
  }

  /** The values of an option such as {@code --unit p=bar}, by the quantity's name as typed. */
  public Map<String, String> pairs(Option option) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : all(option)) {
      String[] sides = pair.split("=", 2);
      pairs.put(sides[0].strip(), sides[1].strip());
    }
    return pairs;
  }

  /** For each column as typed, the canonical cells of the rows that are wanted. */
  public Map<String, Set<String>> where() {
    Map<String, Set<String>> wanted = new LinkedHashMap<>();
    for (String pair : all(Option.WHERE)) {
      String[] sides = pair.split("=", 2);
      wanted
          .computeIfAbsent(sides[0].strip(), any -> new LinkedHashSet<>())
          .add(Amount.canonical(sides[1]));
    }
    return wanted;
  }

  /** What the cells of a matrix hold, written like a header. */
  public Optional<String> matrix() {
    return last(Option.MATRIX);
  }

  /** The composition of a mixture to read, in its canonical spelling. */
  public Optional<String> composition() {
    return last(Option.COMPOSITION)
        .map(
            it ->
                Stream.of(it.split("/", -1))
                    .map(Amount::canonical)
                    .collect(Collectors.joining("/")));
  }

  /** The largest difference between compositions that count as one. */
  public Optional<Double> compositionTolerance() {
    return last(Option.COMPOSITION_TOLERANCE).map(Amount::parse);
  }

  /** The coverage factor k of uncertainties whose header does not tell it. */
  public Optional<Double> coverageFactor() {
    return last(Option.COVERAGE_FACTOR).map(Double::valueOf);
  }

  /** The decimal mark: a point or a comma. */
  public Optional<Character> decimalMark() {
    return last(Option.DECIMAL_MARK).map(mark -> mark.equals("comma") ? ',' : '.');
  }

  /** The encoding of text files that are not Unicode. */
  public Optional<Charset> encoding() {
    return last(Option.ENCODING).map(Charset::forName);
  }

  private List<String> all(Option option) {
    return settings.getOrDefault(option.key(), List.of());
  }

  /** The value of an option that takes one. */
  public Optional<String> last(Option option) {
    return all(option).stream().reduce((earlier, later) -> later);
  }
}
