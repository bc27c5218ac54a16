package org.sonotherm.io.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.Substance;

/**
 * A liquid as a file describes it.
 *
 * @param components its compounds, if the file identifies them
 * @param amounts what the file says of their proportions
 */
public record Composition(List<CompoundId> components, List<Amount> amounts) implements Substance {
  /** A liquid of which nothing is said. */
  public static final Composition UNKNOWN = new Composition(List.of(), List.of());

  /** How far rounded fractions may miss a sum of 1. */
  public static final double ROUNDING = 2e-3;

  @Override
  public List<Compound> compounds() {
    return List.copyOf(components);
  }

  @Override
  public Optional<Compound> compound() {
    double[] x = moleFractions().orElse(new double[0]);
    return IntStream.range(0, x.length)
        .filter(i -> x[i] == 1)
        .<Compound>mapToObj(components::get)
        .findFirst();
  }

  @Override
  public boolean isMixture() {
    return components.isEmpty()
        ? !numbers().stream().allMatch(Composition::isPure)
        : compound().isEmpty();
  }

  /** Whether an amount is nothing, or a fraction of 1. */
  private static boolean isPure(Amount amount) {
    Measure measure = amount.measure();
    boolean fraction = measure.isFraction() || measure.basis() == Measure.Basis.UNSTATED;
    return amount.value() == 0 || (fraction && amount.value() == 1);
  }

  @Override
  public String composition() {

    return amounts.stream().map(Amount::text).collect(Collectors.joining("/"));
  }

  /** Such as "mole fraction of propane". */
  public String measure() {
    return amounts.stream().map(it -> it.measure().title()).collect(Collectors.joining(" / "));
  }

  /** The amounts that are numbers, less those that merely restate the mole fractions. */
  public List<Amount> numbers() {
    List<Amount> numbers = new ArrayList<>(amounts.stream().filter(Amount::isNumber).toList());
    if (numbers.stream().anyMatch(it -> it.measure().basis() == Measure.Basis.MOLE_FRACTION)) {
      numbers.removeIf(
          it ->
              it.measure().basis() == Measure.Basis.MASS_FRACTION
                  || it.measure().title().matches("(?i)(volume fraction|φ|phi).*"));
    }
    boolean complete =
        numbers.size() > Math.max(1, components.size() - 1)
            && numbers.stream().allMatch(it -> it.measure().isFraction())
            && Math.abs(numbers.stream().mapToDouble(Amount::value).sum() - 1) <= ROUNDING;
    return complete ? numbers.subList(0, numbers.size() - 1) : numbers;
  }

  /** The mole fraction of each component, where the amounts and molar masses determine them. */
  public Optional<double[]> moleFractions() {
    List<Amount> numbers = numbers();
    int count = components.size();
    double[] moles = new double[count];
    Arrays.fill(moles, Double.NaN);
    Measure.Basis basis =
        numbers.isEmpty() ? Measure.Basis.MOLE_FRACTION : numbers.get(0).measure().basis();
    double rest = 1;
    for (Amount amount : numbers) {
      int index = amount.measure().index();
      if (index < 0
          || index >= count
          || amount.measure().basis() != basis
          || !Double.isNaN(moles[index])) {
        return Optional.empty();
      }
      // Moles per kilogram of solution are a mass fraction over the molar mass.
      moles[index] =
          amount.value()
              * (basis == Measure.Basis.AMOUNT_CONTENT ? components.get(index).mass() : 1);
      rest -= moles[index];
    }
    boolean byMass = basis == Measure.Basis.MASS_FRACTION || basis == Measure.Basis.AMOUNT_CONTENT;
    if (numbers.size() != count - 1
        || !(byMass
            || basis == Measure.Basis.MOLALITY
            || numbers.stream().allMatch(it -> it.measure().isFraction()))) {
      return Optional.empty();
    }
    // The one component with no amount is a molality's solvent, or has the remaining fraction.
    rest = rest < 0 && rest > -ROUNDING ? 0 : rest;
    for (int i = 0; i < count; i++) {
      double mass = components.get(i).mass();
      if (Double.isNaN(moles[i])) {
        moles[i] = basis == Measure.Basis.MOLALITY ? 1 / mass : rest;
      }
      if (byMass && moles[i] != 0 && moles[i] != 1) {
        moles[i] /= mass;
      }
    }
    double total = basis == Measure.Basis.MOLE_FRACTION ? 1 : Arrays.stream(moles).sum();
    double[] fractions = Arrays.stream(moles).map(it -> it / total).toArray();
    return Arrays.stream(fractions).allMatch(it -> it >= 0 && it <= 1)
        ? Optional.of(fractions)
        : Optional.empty();
  }

  /** The mean molar mass in kg/mol, where it is determined. */
  public OptionalDouble molarMass() {
    double[] x = moleFractions().orElse(new double[0]);
    double mass =
        IntStream.range(0, x.length)
            .filter(i -> x[i] > 0)
            .mapToDouble(i -> x[i] * components.get(i).mass())
            .sum();
    return mass > 0 ? OptionalDouble.of(mass) : OptionalDouble.empty();
  }

  /** Its compounds' names. */
  public String names() {
    return components.stream().map(CompoundId::name).collect(Collectors.joining(" + "));
  }

  @Override
  public String toString() {
    String compounds =
        components.stream().map(CompoundId::toString).collect(Collectors.joining(" + "));
    String stated = amounts.stream().map(Amount::toString).collect(Collectors.joining(", "));
    return compounds.isEmpty() || stated.isEmpty()
        ? compounds + stated
        : compounds + " with " + stated;
  }
}
