package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.text.Typography;

/** The two components of a binary mixture, and the mole fraction x1 that a composition means. */
final class Components {
  /** Molar masses that differ by less are those of one compound. */
  static final double SAME_MASS = 2e-3;

  final List<CompoundId> pair;
  final Set<Finding> findings = new LinkedHashSet<>();

  /** The names that tables use and the compounds lack: of the first component, then the second. */
  private final List<String> aliases = new ArrayList<>();

  /** These compounds, with the molar masses that the options give. */
  Components(List<CompoundId> compounds, Options options, Origin place) {
    List<Double> given = options.molarMasses();
    pair = new ArrayList<>(compounds);
    for (int i = 0; i < given.size(); i++) {
      double own = pair.get(i).molarMass().orElse(given.get(i));
      if (!sameMass(own, given.get(i))) {
        throw Message.MOLAR_MASSES_DIFFER.error(
            place, 1000 * given.get(i), pair.get(i), 1000 * own);
      }
      pair.set(i, pair.get(i).withMolarMass(given.get(i)));
    }
    if (pair.stream().anyMatch(it -> it.molarMass().isEmpty())) {
      throw Message.MOLAR_MASSES_MISSING.error(place);
    }
  }

  static boolean sameMass(double one, double other) {
    return Math.abs(one / other - 1) < SAME_MASS;
  }

  /** The place of a compound in the pair; -1 if it is neither. */
  int indexOf(CompoundId compound) {
    if (pair.get(0).formula().isPresent()
        || pair.get(0).inchiKey().isPresent()
        || !pair.get(0).document().isEmpty()) {
      return CompoundId.find(compound, pair);
    }
    // Tables identify a component by its name, or else only by its molar mass.
    int[] alike = IntStream.range(0, 2).filter(i -> sameMass(mass(i), compound.mass())).toArray();
    return IntStream.range(0, 2)
        .filter(i -> pair.get(i).names().stream().anyMatch(compound::isCalled))
        .findFirst()
        .orElse(alike.length == 1 ? alike[0] : -1);
  }

  /** Whether some compounds are both components, or one of them. */
  boolean include(List<CompoundId> compounds) {
    return !compounds.isEmpty()
        && compounds.stream().mapToInt(this::indexOf).filter(i -> i >= 0).distinct().count()
            == compounds.size();
  }

  /** The mean molar mass in kg/mol. */
  double molarMass(double x1) {
    return x1 * mass(0) + (1 - x1) * mass(1);
  }

  /** The largest standard uncertainty of x1 that the rows of one composition state. */
  OptionalDouble uncertainty(DataTable rows, double x1) {
    return IntStream.range(0, rows.size())
        .mapToObj(rows::compositionUncertainty)
        .flatMapToDouble(OptionalDouble::stream)
        .map(it -> Math.abs(it) * sensitivity(rows.substance(), x1))
        .max();
  }

  /** dx1 per unit of the fraction that a composition states: M²/(M1 M2) for a mass fraction. */
  private double sensitivity(Composition composition, double x1) {
    boolean byMass =
        !composition.amounts().isEmpty()
            && composition.amounts().get(0).measure().basis() == Measure.Basis.MASS_FRACTION;
    return byMass ? Math.pow(molarMass(x1), 2) / (mass(0) * mass(1)) : 1;
  }

  /** The mole fraction of the first component in a liquid that was read at this place. */
  double x1(Composition liquid, Origin place) {
    List<CompoundId> compounds = liquid.components();
    List<Amount> fractions =
        liquid.numbers().stream().filter(it -> it.measure().isFraction()).toList();
    if (compounds.size() > 2
        || fractions.size() > 1
        || fractions.stream().anyMatch(it -> it.measure().index() > 1)) {
      throw Message.THIRD_COMPONENT.error(place, liquid);
    }
    if (!compounds.isEmpty() && !include(compounds)) {
      throw Message.OTHER_COMPONENTS.error(place, liquid, new Composition(pair, List.of()));
    }
    if (compounds.size() == 1) {
      return 1 - indexOf(compounds.get(0));
    }
    if (fractions.isEmpty()) {
      for (Amount amount : liquid.amounts()) {
        if (amount.measure().isFraction()) {
          throw Message.NOT_A_NUMBER.error(
              place, Typography.quote(amount.text()), Typography.quote(amount.measure().title()));
        }
      }
      requireFraction(liquid, place);
      int named = CompoundId.indexOf(liquid.composition(), pair);
      if (named < 0) {
        throw Message.FRACTION_MISSING.error(place, "");
      }
      return 1 - named;
    }
    Amount fraction = fractions.get(0);
    Measure measure = fraction.measure();
    int index =
        compounds.isEmpty() || measure.index() < 0
            ? indexOf(measure, liquid, place)
            : indexOf(compounds.get(measure.index()));
    double x1 =
        new Composition(pair, List.of(fraction.referringTo(index)))
            .moleFractions()
            .orElseThrow(() -> Message.FRACTION_OUT_OF_RANGE.error(place, fraction))[0];
    // 1 − 0.7 and 0.3 are one composition.
    return Math.rint(x1 * 1e14) / 1e14;
  }

  /** Refuses a molality or the like. */
  static void requireFraction(Composition liquid, Origin place) {
    List<Amount> numbers = liquid.numbers();
    if (!numbers.isEmpty()
        && numbers.stream()
            .noneMatch(
                it ->
                    it.measure().isFraction() || it.measure().basis() == Measure.Basis.UNSTATED)) {
      throw Message.NOT_A_FRACTION.error(place, liquid.measure());
    }
  }

  private int indexOf(Measure measure, Composition liquid, Origin place) {
    String name = measure.component();
    int named = CompoundId.indexOf(name, pair);
    if (named >= 0 || measure.index() >= 0 || name.isEmpty()) {
      return named >= 0 ? named : Math.max(0, measure.index());
    }
    if (!aliases.contains(CompoundId.key(name))) {
      aliases.add(CompoundId.key(name));
    }
    boolean anonymous = pair.get(1).names().isEmpty();
    int index =
        aliases.indexOf(CompoundId.key(name))
            + (anonymous && !pair.get(0).names().isEmpty() ? 1 : 0);
    if (index > 1) {
      throw Message.THIRD_COMPONENT.error(place, liquid);
    }
    CompoundId assumed = pair.get(index);
    String called = assumed.names().isEmpty() ? "component " + (index + 1) : assumed.name();
    findings.add(Message.COMPONENT_ASSUMED.with(Message.in(place.file()), measure.title(), called));
    return index;
  }

  private double mass(int index) {
    return pair.get(index).mass();
  }
}
