package org.sonotherm.io.internal.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.SolutionMessage;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Field;

/**
 * Which of a table's amounts is the solute's, and which tells its solvents apart.
 *
 * @param solute empty for a table of the solvent alone
 */
record AmountColumns(Optional<Measure> solute, Optional<Measure> cosolvent) {
  /** A heading that speaks of the solvent, other than in "per kg of solvent". */
  private static final String OF_SOLVENT = "(?i)(?!.*(kg|-1|to)[\\W_]*(of )?solvent).*solvent.*";

  static List<Measure> measures(DataTable table) {
    return table.byComposition().keySet().stream()
        .flatMap(it -> it.amounts().stream())
        .map(Amount::measure)
        .distinct()
        .toList();
  }

  /**
   * The solute's amount is the one that names it, or else the one with the most values. Another
   * that has one value for each of those only restates it.
   */
  static AmountColumns of(DataTable table, Predicate<String> isSolute, Consumer<Finding> findings) {
    Origin place = Message.in(table.name());
    Predicate<Measure> named =
        it -> isSolute.test(it.component()) || it.title().matches("(?i).*solute.*");
    Predicate<Measure> ofSolvent = it -> it.title().matches(OF_SOLVENT);
    Measure solute =
        measures(table).stream()
            .filter(it -> it.basis() != Measure.Basis.NAME)
            .min(
                Comparator.comparing(ofSolvent::test)
                    .thenComparing(named.negate()::test)
                    .thenComparingLong(it -> -count(table, it))
                    .thenComparing(it -> it.basis() != Measure.Basis.MOLALITY)
                    .thenComparingDouble(it -> mean(table, it)))
            .orElseThrow(() -> SolutionMessage.AMOUNT_MISSING.error(place));
    boolean identified = table.substance().components().size() > 2;
    List<Measure> others =
        measures(table).stream()
            .filter(it -> !it.equals(solute))
            .filter(
                it ->
                    it.basis() == Measure.Basis.NAME
                        ? count(table, it) > count(table)
                        : identified
                            || ofSolvent.test(it)
                            || count(table, it) < count(table, it, solute))
            .toList();
    if (others.size() > 1 || others.stream().anyMatch(it -> it.basis() == Measure.Basis.NAME)) {
      throw SolutionMessage.NOT_ONE_SOLUTE.error(place, table.substance().measure());
    }
    for (Measure other : others) {
      boolean clear =
          named.test(solute)
              || ofSolvent.test(other)
              || count(table, solute) >= 2 * count(table, other);
      findings.accept(
          (clear ? SolutionMessage.COLUMNS_CHOSEN : SolutionMessage.COLUMNS_GUESSED)
              .with(place, Typography.quote(solute.title()), Typography.quote(other.title())));
    }
    return new AmountColumns(Optional.of(solute), others.stream().findFirst());
  }

  /** The number of distinct amounts in some measures, on each isotherm, added up. */
  private static long count(DataTable table, Measure... measures) {
    return IntStream.range(0, table.size())
        .mapToObj(
            row ->
                List.of(
                    Math.rint(table.number(Field.TEMPERATURE, row)),
                    table.composition(row).amounts().stream()
                        .filter(it -> List.of(measures).contains(it.measure()))
                        .toList()))
        .distinct()
        .count();
  }

  private static double mean(DataTable table, Measure measure) {
    return table.byComposition().keySet().stream()
        .flatMap(it -> it.amounts().stream())
        .filter(it -> it.measure().equals(measure))
        .mapToDouble(Amount::value)
        .average()
        .orElse(0);
  }

  /** The amount in one measure of the rows of one composition; zero if there is no such measure. */
  static double value(DataTable rows, Optional<Measure> measure) {
    if (measure.isEmpty()) {
      return 0;
    }
    Amount amount =
        rows.substance().amounts().stream()
            .filter(it -> it.measure().equals(measure.get()))
            .findFirst()
            .orElseThrow(() -> Message.COMPOSITION_INCOMPLETE.error(rows.origins(row -> true)));
    if (!(amount.value() >= 0) || (amount.measure().isFraction() && amount.value() > 1)) {
      throw SolutionMessage.AMOUNT_IMPOSSIBLE.error(rows.origin(0), amount);
    }
    return amount.value();
  }
}
