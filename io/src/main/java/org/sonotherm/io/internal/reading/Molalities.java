package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Lagrange;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.SystemMessage;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Field;

/** Turns the compositions that a solution's tables state into molalities and solvents. */
final class Molalities {
  /** In K: the temperature at which samples are taken to be made up by volume. */
  private static final double ROOM = 298.15;

  /** Fractions that are above this on average are plainly those of the solvent. */
  private static final double MOST_SOLUTE = 0.7;

  /** Rows of one composition, with the solute's amount in their table's own measure. */
  record Stated(DataTable rows, AmountColumns columns, double amount, double cosolvent) {}

  private final SolutionComponents components;
  private final Consumer<Finding> findings;

  /** The densities of the tables by molarity. */
  final List<Map.Entry<Stated, Measurement>> densities = new ArrayList<>();

  /** The columns of the first table that has a cosolvent, or else of the last. */
  AmountColumns first = AmountColumns.NONE;

  Molalities(SolutionComponents components, Consumer<Finding> findings) {
    this.components = components;
    this.findings = findings;
  }

  /** The meaning of a table's amounts. Throws if they do not go with the other tables'. */
  AmountColumns columns(DataTable table) {
    List<CompoundId> compounds = compounds(table);
    AmountColumns columns =
        compounds.isEmpty()
            ? AmountColumns.of(table, components.solute()::isCalled, first, findings)
            : AmountColumns.NONE;
    int solute = CompoundId.find(components.solute(), compounds);
    for (Measure one : compounds.isEmpty() ? List.<Measure>of() : AmountColumns.measures(table)) {
      boolean ofSolute = solute >= 0 && (one.index() == solute || compounds.size() == 2);
      columns =
          ofSolute
              ? new AmountColumns(Optional.of(one), columns.cosolvent())
              : new AmountColumns(columns.solute(), Optional.of(one));
    }
    Origin place = Message.in(table.name());
    Measure.Basis basis = columns.basis();
    if (basis == Measure.Basis.OTHER || basis == Measure.Basis.UNSTATED) {
      throw SystemMessage.AMOUNT_UNKNOWN.error(
          place, Typography.quote(columns.solute().orElseThrow().title()));
    }
    boolean isFirst = compounds.isEmpty() && first.equals(AmountColumns.NONE);
    if (isFirst
        && columns
            .solute()
            .filter(it -> it.isFraction() && AmountColumns.mean(table, it) > MOST_SOLUTE)
            .isPresent()) {
      throw SystemMessage.FRACTION_OF_SOLVENT.error(
          place, Typography.quote(columns.solute().get().title()));
    }
    Optional<String> own = columns.cosolvent().map(it -> field(it).symbol());
    // In a set of three compounds, a fraction of the whole liquid does not fix the solvent.
    boolean ternary =
        compounds.size() > 2 && columns.cosolvent().filter(Measure::isFraction).isPresent();
    boolean otherMeasure =
        own.isPresent() && !cosolvent().map(Field::symbol).or(() -> own).equals(own);
    if (ternary || otherMeasure || (!compounds.isEmpty() && !components.include(compounds))) {
      throw SystemMessage.NOT_ONE_SOLUTE.error(place, table.substance());
    }
    first = first.cosolvent().isPresent() ? first : columns;
    return columns;
  }

  /** A table's compounds, if those of the solutions are identified too. */
  private List<CompoundId> compounds(DataTable table) {
    return components.listed().isEmpty() ? List.of() : table.substance().components();
  }

  /** How the solvent's composition is stated, if it is. */
  Optional<Field> cosolvent() {
    return first.cosolvent().map(Molalities::field);
  }

  private static Field field(Measure measure) {
    String name = measure.component().isEmpty() ? "the cosolvent" : measure.component();
    return switch (Measure.of(measure.title()).basis()) {
      case MOLALITY -> Field.of("m_cosolvent", name, "mol/kg");
      case MOLARITY -> Field.of("c_cosolvent", name, "mol/dm3");
      case MASS_FRACTION -> Field.of("w_cosolvent", name, "");
      case MOLE_FRACTION -> Field.of("x_cosolvent", name, "");
      default -> Field.of("y_cosolvent", measure.title(), "");
    };
  }

  /** What some rows of one composition state. A binary's fraction may be that of its solvent. */
  Stated stated(DataTable rows, AmountColumns columns) {
    double amount = AmountColumns.value(rows, columns.solute());
    int solute = CompoundId.find(components.solute(), compounds(rows));
    boolean ofSolvent =
        solute >= 0
            && columns.solute().filter(it -> it.isFraction() && it.index() != solute).isPresent();
    return new Stated(
        rows,
        columns,
        ofSolvent ? 1 - amount : amount,
        AmountColumns.value(rows, columns.cosolvent()));
  }

  /** The molality for an amount in some rows' measure, per kilogram of all that is not solute. */
  double molality(Stated stated, double amount) {
    double mass = components.solute().mass();
    if (amount == 0) {
      return 0;
    }
    double molality =
        switch (stated.columns.basis()) {
          case MOLALITY -> amount / solventPerKilogram(stated);
          case AMOUNT_CONTENT -> amount / (1 - amount * mass);
          case MOLARITY -> 1000 * amount / (density(stated) - 1000 * amount * mass);
          case MASS_FRACTION -> amount / (1 - amount) / mass;
          case MASS_RATIO -> amount / mass;
          case MOLE_FRACTION -> amount / (1 - amount) / solventMass(stated);
          case MOLE_RATIO -> amount / solventMass(stated);
          default -> Double.NaN;
        };
    if (!(molality >= 0 && Double.isFinite(molality))) {
      throw SystemMessage.AMOUNT_IMPOSSIBLE.error(stated.rows.origin(0), stated.rows.substance());
    }
    return molality;
  }

  /**
   * The mass of mixed solvent in which a molality is counted. ThermoML may count it in the pure
   * one.
   */
  private double solventPerKilogram(Stated stated) {
    List<CompoundId> compounds = stated.rows.substance().components();
    Measure second = stated.columns.cosolvent().orElse(null);
    if (second == null
        || second.basis() != Measure.Basis.MOLALITY
        || compounds.size() < 3
        || second.index() < 0) {
      return 1;
    }
    findings.accept(SystemMessage.MOLALITY_PER_MIXED_SOLVENT.with(Message.in(stated.rows.name())));
    return 1 + stated.cosolvent * compounds.get(second.index()).mass();
  }

  private double solventMass(Stated stated) {
    double mass = components.solventMass();
    if (stated.cosolvent > 0) {
      Measure measure = stated.columns.cosolvent().orElseThrow();
      List<CompoundId> pair = new ArrayList<>(compounds(stated.rows));
      pair.removeIf(it -> it.relationTo(components.solute()) == CompoundId.Relation.SAME);
      int place = CompoundId.indexOf(measure.component(), pair);
      Amount amount =
          new Amount(Measure.of(measure.title()).referringTo(place), "", stated.cosolvent);
      mass = new Composition(pair, List.of(amount)).molarMass().orElse(Double.NaN);
    }
    if (Double.isNaN(mass)) {
      throw SystemMessage.SOLVENT_MASS_MISSING.error(stated.rows.origin(0));
    }
    return mass;
  }

  /** That of the same molarity, or else one that is interpolated on the rows' own isotherm. */
  private double density(Stated stated) {
    findings.accept(SystemMessage.MOLARITY_CONVERTED.with(Message.in(stated.rows.name())));
    List<Map.Entry<Stated, Measurement>> known =
        densities.stream()
            .filter(it -> it.getKey().cosolvent == stated.cosolvent)
            .sorted(
                Comparator.comparingDouble(
                    it ->
                        Math.abs(it.getValue().temperature() - ROOM)
                            + it.getValue().pressure().orElse(0) / 1e6))
            .toList();
    Optional<Map.Entry<Stated, Measurement>> same =
        known.stream().filter(it -> it.getKey().amount == stated.amount).findFirst();
    if (same.isPresent()) {
      return same.get().getValue().value();
    }
    double temperature =
        IntStream.range(0, stated.rows.size())
            .mapToObj(row -> stated.rows.require(Field.TEMPERATURE, row))
            .min(Comparator.comparingDouble(it -> Math.abs(it - ROOM)))
            .orElseThrow();
    NavigableMap<Double, Double> isotherm = new TreeMap<>();
    known.stream()
        .filter(it -> Math.abs(it.getValue().temperature() - temperature) < 0.5)
        .forEach(it -> isotherm.putIfAbsent(it.getKey().amount, it.getValue().value()));
    double[] molarities = isotherm.keySet().stream().mapToDouble(it -> it).toArray();
    Interval range = Interval.spanning(molarities);
    if (!range.widened(range.width() / 2).contains(stated.amount)) {
      throw SystemMessage.MOLARITY_WITHOUT_DENSITY.error(stated.rows.origin(0));
    }
    return new Lagrange(molarities, 2)
        .at(stated.amount)
        .apply(isotherm.values().stream().mapToDouble(it -> it).toArray());
  }
}
