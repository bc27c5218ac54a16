package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.table.Numerals.Numeral;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.internal.unit.Conversion;
import org.sonotherm.io.internal.unit.Unit;
import org.sonotherm.io.model.Field;

/** Finds the value that each column of uncertainties belongs to, and makes them standard ones. */
final class Uncertainties {
  /**
   * A column of uncertainties.
   *
   * @param owners the columns of values that it may belong to; a row must fill only one of them
   */
  private record Column(int index, Heading heading, List<Integer> owners) {}

  private static final Pattern PLUS_MINUS = Pattern.compile("^(±|\\+/?-) *");

  private final Context context;
  private final int line;
  private final Map<Integer, Heading> headings;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, Double> relativeFactors = new HashMap<>();
  private final Map<List<Integer>, Conversion> conversions = new HashMap<>();

  Uncertainties(Context context, int line, Map<Integer, Heading> headings) {
    this.context = context;
    this.line = line;
    this.headings = headings;
    headings.forEach(
        (index, heading) -> {
          if (heading.isUncertainty()) {
            columns.add(new Column(index, heading, owners(index, heading)));
          }
        });
    // One that names its quantity comes first, and then one that tells its coverage.
    columns.sort(
        Comparator.comparing((Column it) -> it.heading().field() == null)
            .thenComparing(it -> it.heading().coverage() == 0));
  }

  /** The standard uncertainty of a value in SI units, or NaN if the row states none. */
  double of(
      Row row,
      int valueColumn,
      Numeral numeral,
      double value,
      Conversion conversion,
      OptionalDouble molarMass) {
    for (Column column : columns) {
      if (!column.owners().contains(valueColumn) || Numerals.isMissing(row.cell(column.index()))) {
        continue;
      }
      Heading heading = column.heading();
      if (column.owners().size() > 1
          && column.owners().stream().filter(i -> !Numerals.isMissing(row.cell(i))).count() > 1) {
        throw context.error(
            row.line(), Message.UNCERTAINTY_AMBIGUOUS, Typography.quote(heading.text()));
      }
      String cell = PLUS_MINUS.matcher(row.cell(column.index())).replaceFirst("");
      boolean typed = row.typed().get(column.index());
      Numeral stated = context.numerals().read(cell, typed, row.line(), heading.text());
      double factor;
      if (stated.percent()) {
        factor = Math.abs(value) / 100;
      } else if (heading.isRelative()) {
        factor =
            Math.abs(value)
                * relativeFactors.computeIfAbsent(column.index(), key -> relativeFactor(heading));
      } else {
        factor =
            conversions
                .computeIfAbsent(
                    List.of(column.index(), valueColumn),
                    key -> conversion(heading, valueColumn, conversion))
                .factorAt(molarMass);
      }
      return stated.value() * factor / coverage(heading.coverage(), heading.text());
    }
    return Double.isNaN(numeral.spread())
        ? Double.NaN
        : numeral.spread() * conversion.factorAt(molarMass) / coverage(0, "±");
  }

  private double relativeFactor(Heading heading) {
    if (!heading.unitText().isEmpty() && heading.unit().filter(Unit::isNumber).isEmpty()) {
      throw context.error(line, Message.RELATIVE_UNIT, Typography.quote(heading.text()));
    }
    return heading.unit().map(Unit::factor).orElse(1.0) / heading.scale();
  }

  /** An uncertainty is in its value's unit, unless it names another. */
  private Conversion conversion(Heading heading, int valueColumn, Conversion ofValue) {
    Heading value = Objects.requireNonNull(headings.get(valueColumn));
    Field field = Objects.requireNonNull(value.field());
    if (heading.unitText().isEmpty()) {
      return ofValue.scaledBy(heading.scale());
    }
    // An option that replaces the value's unit replaces the same unit here.
    boolean replaced =
        (!context.unitText(value, field).equals(value.unitText())
                || context.scale(value) != value.scale())
            && Heading.withoutBrackets(heading.unitText())
                .equals(Heading.withoutBrackets(value.unitText()));
    return replaced
        ? ofValue.scaledBy(heading.scale() / value.scale())
        : context.conversion(heading, field, line);
  }

  /** The coverage factor that a heading states, or else the user's. */
  double coverage(double stated, String name) {
    if (stated > 0) {
      return stated;
    }
    Optional<Double> given = context.options().coverageFactor();
    // The arrow before a phase is ILThermo's.
    if (context.grid().isExpanded() || name.contains("=>")) {
      return given.orElse(2.0);
    }
    if (given.isEmpty()) {
      context.notes().add(Message.COVERAGE_ASSUMED, Typography.quote(name));
    }
    return given.orElse(1.0);
  }

  private List<Integer> owners(int index, Heading uncertainty) {
    Field named = uncertainty.field();
    if (named != null) {
      return values(it -> it.holds(named));
    }
    Predicate<Heading> suits =
        it ->
            uncertainty.unit().isEmpty()
                || uncertainty.isRelative()
                || uncertainty.hasUnitOf(Objects.requireNonNull(it.field()));
    List<Integer> suiting = values(suits);
    if (headings.values().stream().filter(it -> it.text().equals(uncertainty.text())).count() > 1) {
      return suiting.stream().filter(i -> i < index).max(Integer::compare).stream().toList();
    }
    List<Integer> measured = values(suits.and(it -> !it.isState()));
    return measured.isEmpty() && uncertainty.hasDimension() ? suiting : measured;
  }

  private List<Integer> values(Predicate<Heading> test) {
    return headings.entrySet().stream()
        .filter(it -> it.getValue().isValue() && test.test(it.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
