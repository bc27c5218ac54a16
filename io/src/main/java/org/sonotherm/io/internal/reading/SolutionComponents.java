package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Formula;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Option;
import org.sonotherm.io.internal.data.Part;
import org.sonotherm.io.internal.data.SystemMessage;
import org.sonotherm.io.internal.data.SystemNames;
import org.sonotherm.io.model.Field;

/**
 * The solute, and the solvents as far as a file identifies them.
 *
 * @param listed all compounds; empty for tables
 * @param solventMass the pure solvent's molar mass in kg/mol, or NaN
 */
record SolutionComponents(
    CompoundId solute, Optional<CompoundId> solvent, List<CompoundId> listed, double solventMass) {
  /** An element that makes a formula that of a salt. */
  private static final String METAL = "((?!Cl|Br|Si|Se)[A-Z][a-z]|K)\\d*";

  /**
   * The components in the first file of sound speeds. Where no part is named, it must have one
   * system.
   */
  static SolutionComponents of(
      Parts file, List<Field> fields, OptionalDouble solventMass, Consumer<Finding> findings) {
    Origin place = Message.in(file.file.toString());
    Optional<String> typed = file.options.last(Option.SOLUTE);
    List<Double> masses = file.options.molarMasses();
    Optional<Double> given =
        file.options
            .last(Option.SOLUTE_MOLAR_MASS)
            .map(it -> Double.parseDouble(it) / 1000)
            .or(() -> masses.stream().findFirst());
    Optional<CompoundId> known = typed.map(SolutionComponents::named);
    Predicate<CompoundId> meant =
        it ->
            typed.filter(it::isCalled).isPresent()
                || known.filter(own -> Components.sameMass(own.mass(), it.mass())).isPresent();
    Part part = part(file, fields, meant);
    List<CompoundId> listed = part.compounds();
    CompoundId solute = known.orElse(CompoundId.named("", ""));
    Optional<CompoundId> solvent = Optional.empty();
    if (!listed.isEmpty()) {
      DataTable table = part.read(fields, file.options.withMolarMass(OptionalDouble.of(1)));
      AmountColumns columns =
          AmountColumns.of(
              table,
              name -> listed.stream().anyMatch(meant.and(it -> it.isCalled(name))),
              AmountColumns.NONE,
              findings);
      Measure measure =
          columns.solute().orElseThrow(() -> SystemMessage.AMOUNT_MISSING.error(place));
      List<CompoundId> rest = new ArrayList<>(listed);
      rest.removeIf(
          it ->
              columns.cosolvent().filter(other -> other.index() == listed.indexOf(it)).isPresent());
      if (rest.size() != 2 || measure.index() < 0) {
        throw SystemMessage.NOT_ONE_SOLUTE.error(place, table.substance().names());
      }
      CompoundId stated = listed.get(measure.index());
      rest.remove(stated);
      // A binary's fractions may be those of its solvent.
      boolean swap =
          listed.size() == 2
              && measure.isFraction()
              && (typed.isPresent()
                  ? !meant.test(stated)
                  : table.byComposition().values().stream()
                      .allMatch(rows -> AmountColumns.value(rows, columns.solute()) > 0.5));
      solute = swap ? rest.get(0) : stated;
      solvent = Optional.of(swap ? stated : rest.get(0));
      if (typed.isPresent() && !meant.test(solute)) {
        throw SystemMessage.SOLUTE_ABSENT.error(place, typed.get(), table.substance().names());
      }
    }
    double mass = given.orElse(solute.mass());
    if (Double.isNaN(mass)) {
      throw SystemMessage.SOLUTE_MASS_MISSING.error(place);
    }
    if (!Components.sameMass(mass, solute.molarMass().orElse(mass))) {
      throw SystemMessage.SOLUTE_MASS_DIFFERS.error(
          place, 1000 * mass, solute, 1000 * solute.mass());
    }
    return new SolutionComponents(
        solute.withMolarMass(mass),
        solvent,
        listed,
        masses.size() == 2
            ? masses.get(1)
            : solvent.map(CompoundId::mass).orElse(solventMass.orElse(Double.NaN)));
  }

  /** The part that is named, or else one whose compounds include those of all other solutions. */
  private static Part part(Parts file, List<Field> fields, Predicate<CompoundId> meant) {
    List<Part> mixed =
        file.holding(fields).stream().filter(it -> it.compounds().size() > 1).toList();
    if (file.named().isPresent() || mixed.isEmpty()) {
      return file.one(fields);
    }
    List<Part> own = mixed.stream().filter(it -> it.compounds().stream().anyMatch(meant)).toList();
    List<Part> possible = own.isEmpty() ? mixed : own;
    return possible.stream()
        .filter(
            it ->
                possible.stream().allMatch(other -> it.compounds().containsAll(other.compounds())))
        .findFirst()
        .orElseThrow(() -> file.severalFit("data on different solutions", possible));
  }

  /** A common solute, or else the compound of a formula. Another name gives no molar mass. */
  private static CompoundId named(String name) {
    // An abbreviation in capitals, such as PVP, may look like a formula.
    String ions =
        SystemNames.soluteFormula(name)
            .orElse(name.matches(".*[a-z\\d].*") ? name.replaceFirst(METAL, "$0.") : "");
    String formula = ions.replace(".", "");
    double mass = Formula.molarMass(formula);
    return mass > 0
        ? CompoundId.of(List.of(name), "", "InChI=1S/" + ions, "", formula).withMolarMass(mass)
        : CompoundId.named(name, "");
  }

  /** A salt's InChI has several parts, other than any water of crystallisation. */
  boolean isElectrolyte() {
    String formula = solute.inchi().orElse("").replaceFirst("^[^/]*/([^/]*).*", "$1");
    return Stream.of(formula.split("\\.", -1)).filter(it -> !it.matches("\\d*H2O")).count() > 1;
  }

  /** Whether some compounds are the solvent, perhaps with the solute or the cosolvent. */
  boolean include(List<CompoundId> compounds) {
    return compounds.stream().allMatch(it -> CompoundId.find(it, listed) >= 0)
        && solvent.filter(it -> CompoundId.find(it, compounds) >= 0).isPresent();
  }

  /** The mean molar mass of a row's liquid, for values per mole of solution. */
  OptionalDouble molarMass(Composition liquid) {
    List<CompoundId> pair = List.of(solute, CompoundId.named("", "").withMolarMass(solventMass));
    return (liquid.components().isEmpty()
            ? new Composition(pair, liquid.numbers().stream().map(it -> it.referringTo(0)).toList())
            : liquid)
        .molarMass();
  }
}
