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
import org.sonotherm.io.internal.data.SystemMessage;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Field;

/**
 * Which of a table's amounts is the solute's, and which tells its solvents apart.
 *
 * @param solute empty for a table of the solvent alone
 */
record AmountColumns(Optional<Measure> solute, Optional<Measure> cosolvent) {
  static final AmountColumns NONE = new AmountColumns(Optional.empty(), Optional.empty());

  /** A heading that speaks of the solute, or is a molality with no subscript. */
  private static final String OF_SOLUTE = "(?i).*solute.*|(m|molality) ?([/(\\[]+m?mol.*)?";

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
   * The solute's amount is the one that names it, or else a molality, or else the one with the most
   * values. Another that has one value for each of those only restates it.
   *
   * @param earlier those of the first table, whose headings keep their meaning
   */
  static AmountColumns of(
      DataTable table,
      Predicate<String> isSolute,
      AmountColumns earlier,
      Consumer<Finding> findings) {
    Origin place = Message.in(table.name());
    Predicate<Measure> named =
        it ->
            isSolute.test(it.component())
                || isSolute.test(it.title().replaceFirst("^\\w[_ (]+([^/)]+).*", "$1"))
                || it.title().matches(OF_SOLUTE)
                || earlier.solute.equals(Optional.of(it));
    Predicate<Measure> ofSolvent =
        it -> it.title().matches(OF_SOLVENT) || earlier.cosolvent.equals(Optional.of(it));
    Comparator<Measure> likelier = Comparator.comparing(named.negate()::test);
    Optional<Measure> solute =
        measures(table).stream()
            .filter(ofSolvent.negate().and(it -> it.basis() != Measure.Basis.NAME))
            .min(
                likelier
                    .thenComparing(it -> it.basis() != Measure.Basis.MOLALITY)
                    .thenComparingLong(it -> -count(table, it))
                    .thenComparingDouble(it -> mean(table, it)));
    boolean identified = table.substance().components().size() > 2;
    Optional<Measure> cosolvent = Optional.empty();
    for (Measure other : measures(table)) {
      long count = count(table, other);
      if (other.basis() == Measure.Basis.NAME
          ? count == count(table)
          : other.equals(solute.orElse(null))
              || !(identified
                  || ofSolvent.test(other)
                  || count < count(table, other, solute.orElse(other)))) {
        continue;
      }
      if (cosolvent.isPresent() || other.basis() == Measure.Basis.NAME) {
        throw SystemMessage.NOT_ONE_SOLUTE.error(place, table.substance().measure());
      }
      cosolvent = Optional.of(other);
      solute.ifPresent(
          own -> {
            boolean clear =
                named.test(own)
                    || ofSolvent.test(other)
                    || (identified && count(table, own) >= 2 * count);
            findings.accept(
                (clear ? SystemMessage.COLUMNS_CHOSEN : SystemMessage.COLUMNS_GUESSED)
                    .with(place, Typography.quote(own.title()), Typography.quote(other.title())));
          });
    }
    if (solute.isEmpty() && cosolvent.isEmpty()) {
      throw SystemMessage.AMOUNT_MISSING.error(place);
    }
    return new AmountColumns(solute, cosolvent);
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

  /** The mean of the compositions' amounts in a measure. */
  static double mean(DataTable table, Measure measure) {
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
      throw SystemMessage.AMOUNT_IMPOSSIBLE.error(rows.origin(0), amount);
    }
    return amount.value();
  }

  /** The measure of the solute's amount. */
  Measure.Basis basis() {
    return solute.map(Measure::basis).orElse(Measure.Basis.MOLALITY);
  }
}
