package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Lagrange;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.SolutionMessage;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Field;

/** Turns the compositions that a solution's tables state into molalities and solvents. */
final class Molalities {
  /** In K: the temperature at which samples are taken to be made up by volume. */
  private static final double ROOM = 298.15;

  private static final Map<Measure.Basis, List<String>> SYMBOLS =
      Map.of(
          Measure.Basis.MOLALITY,
          List.of("m", "mol/kg"),
          Measure.Basis.MOLARITY,
          List.of("c", "mol/dm3"),
          Measure.Basis.MASS_FRACTION,
          List.of("w", ""),
          Measure.Basis.MOLE_FRACTION,
          List.of("x", ""));

  /** Rows of one composition, with the solute's amount in their table's own measure. */
  record Stated(DataTable rows, AmountColumns columns, double amount, double cosolvent) {
    Measure.Basis basis() {
      return columns.solute().map(Measure::basis).orElse(Measure.Basis.MOLALITY);
    }
  }

  private final SolutionComponents components;
  private final Consumer<Finding> findings;

  /** The densities of the tables by molarity. */
  final List<Map.Entry<Stated, Measurement>> densities = new ArrayList<>();

  /** The measure of the solvent's composition in the first table that has one. */
  Optional<Field> cosolvent = Optional.empty();

  Molalities(SolutionComponents components, Consumer<Finding> findings) {
    this.components = components;
    this.findings = findings;
  }

  /** The meaning of a table's amounts. Throws if they do not go with the other tables'. */
  AmountColumns columns(DataTable table) {
    List<CompoundId> compounds = table.substance().components();
    AmountColumns columns;
    if (compounds.isEmpty() || components.listed().isEmpty()) {
      columns = AmountColumns.of(table, components.solute()::isCalled, findings);
    } else {
      int solute = CompoundId.find(components.solute(), compounds);
      Map<Boolean, Optional<Measure>> ofSolute =
          AmountColumns.measures(table).stream()
              .collect(
                  Collectors.partitioningBy(
                      it -> solute >= 0 && (it.index() == solute || compounds.size() == 2),
                      Collectors.reducing((first, later) -> first)));
      columns =
          new AmountColumns(
              ofSolute.getOrDefault(true, Optional.empty()),
              ofSolute.getOrDefault(false, Optional.empty()));
    }
    if (columns
        .solute()
        .filter(it -> it.basis() == Measure.Basis.OTHER || it.basis() == Measure.Basis.UNSTATED)
        .isPresent()) {
      throw SolutionMessage.AMOUNT_UNKNOWN.error(
          Message.in(table.name()), Typography.quote(columns.solute().get().title()));
    }
    Optional<Field> own = columns.cosolvent().map(Molalities::field);
    cosolvent = cosolvent.or(() -> own);
    // In a set of three compounds, a fraction of the whole liquid does not fix the solvent.
    boolean ternary =
        compounds.size() > 2 && columns.cosolvent().filter(Measure::isFraction).isPresent();
    if (ternary
        || (!compounds.isEmpty()
            && !components.listed().isEmpty()
            && !components.include(compounds))
        || own.filter(
                it ->
                    !it.unit().equals(cosolvent.orElseThrow().unit())
                        || !it.symbol().equals(cosolvent.orElseThrow().symbol()))
            .isPresent()) {
      throw SolutionMessage.NOT_ONE_SOLUTE.error(Message.in(table.name()), table.substance());
    }
    return columns;
  }

  private static Field field(Measure measure) {
    List<String> symbol =
        SYMBOLS.getOrDefault(Measure.of(measure.title()).basis(), List.of("composition", ""));
    return Field.of(
        symbol.get(0) + "_cosolvent",
        measure.component().isEmpty() ? "the cosolvent" : measure.component(),
        symbol.get(1));
  }

  /** What some rows of one composition state. */
  Stated stated(DataTable rows, AmountColumns columns) {
    double amount = AmountColumns.value(rows, columns.solute());
    List<CompoundId> compounds = rows.substance().components();
    boolean ofSolvent =
        !compounds.isEmpty()
            && columns
                .solute()
                .filter(
                    it ->
                        it.isFraction()
                            && CompoundId.find(components.solute(), compounds) != it.index())
                .isPresent()
            && !components.listed().isEmpty();
    return new Stated(
        rows,
        columns,
        ofSolvent ? 1 - amount : amount,
        AmountColumns.value(rows, columns.cosolvent()));
  }

  /** The molality for an amount in some rows' measure, per kilogram of all that is not solute. */
  double molality(Stated stated, double amount) {
    double mass = components.solute().mass();
    double molality =
        amount == 0
            ? 0
            : switch (stated.basis()) {
              case MOLALITY -> amount / solventPerKilogram(stated);
              case AMOUNT_CONTENT -> amount / (1 - amount * mass);
              case MOLARITY -> 1000 * amount / (density(stated) - 1000 * amount * mass);
              case MASS_FRACTION -> amount / (1 - amount) / mass;
              case MASS_RATIO -> amount / mass;
              case MOLE_FRACTION -> amount / (1 - amount) / solventMass(stated);
              default ->
                  amount / solventMass(stated); // The ratio of the amounts of solute and solvent.
            };
    if (!(molality >= 0 && Double.isFinite(molality))) {
      throw SolutionMessage.AMOUNT_IMPOSSIBLE.error(stated.rows.origin(0), stated.rows.substance());
    }
    return molality;
  }

  /**
   * The mass of mixed solvent in which a molality is counted. ThermoML may count it in the pure
   * one.
   */
  private double solventPerKilogram(Stated stated) {
    List<CompoundId> compounds = stated.rows.substance().components();
    Optional<Measure> second =
        stated
            .columns
            .cosolvent()
            .filter(it -> it.basis() == Measure.Basis.MOLALITY && compounds.size() > 2);
    second.ifPresent(
        it ->
            findings.accept(
                SolutionMessage.MOLALITY_PER_MIXED_SOLVENT.with(Message.in(stated.rows.name()))));
    return 1 + second.map(it -> stated.cosolvent * compounds.get(it.index()).mass()).orElse(0.0);
  }

  private double solventMass(Stated stated) {
    double mass = components.solventMass();
    if (stated.cosolvent > 0) {
      Measure measure = stated.columns.cosolvent().orElseThrow();
      List<CompoundId> pair =
          Stream.concat(
                  stated.rows.substance().components().stream()
                      .skip(Math.max(0, measure.index()))
                      .limit(1),
                  components.solvent().stream())
              .toList();
      mass =
          new Composition(
                  pair,
                  List.of(
                      new Amount(Measure.of(measure.title()).referringTo(0), "", stated.cosolvent)))
              .molarMass()
              .orElse(Double.NaN);
    }
    if (Double.isNaN(mass)) {
      throw SolutionMessage.SOLVENT_MASS_MISSING.error(stated.rows.origin(0));
    }
    return mass;
  }

  /** That of the same molarity, or else one that is interpolated on the rows' own isotherm. */
  private double density(Stated stated) {
    findings.accept(SolutionMessage.MOLARITY_CONVERTED.with(Message.in(stated.rows.name())));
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
      throw SolutionMessage.MOLARITY_WITHOUT_DENSITY.error(stated.rows.origin(0));
    }
    return new Lagrange(molarities, 2)
        .at(stated.amount)
        .apply(isotherm.values().stream().mapToDouble(it -> it).toArray());
  }
}
