package org.sonotherm.report.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.text.Words;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem;
import org.sonotherm.mixture.DerivedSystem.Place;
import org.sonotherm.mixture.Sample;
import org.sonotherm.mixture.Solutions;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.PropertyTable;
import org.sonotherm.study.outcome.PropertyTable.Row;

/**
 * The compositions that one curve runs through: a mixture's, or a solute's in one solvent.
 *
 * @param solvent the symbol of the solvent's composition, if it is mixed
 */
public record CompositionRange(
    DerivedSystem<?> system, double cosolvent, Optional<Symbol> solvent) {
  /** Those of an outcome; none for one liquid. */
  public static List<CompositionRange> of(Outcome outcome) {
    Optional<Symbol> solvent =
        outcome
            .provenance()
            .cosolvent()
            .map(
                it ->
                    new Symbol(
                        it.symbol(),
                        it.unit(),
                        1,
                        "amount of " + it.name(),
                        "*" + it.symbol().split("_", 2)[0] + "*[B]",
                        it.unit()));
    List<Double> cosolvents = outcome.solutions().map(Solutions::cosolvents).orElse(List.of(0.0));
    return outcome.system().stream()
        .flatMap(system -> cosolvents.stream().map(at -> new CompositionRange(system, at, solvent)))
        .toList();
  }

  /** The mole fraction or the molality. */
  public Symbol amount() {
    return system instanceof Solutions ? Symbols.MOLALITY : Symbols.MOLE_FRACTION;
  }

  /** Whether an amount is not that of a pure liquid or the solvent. */
  public boolean isMixed(double amount) {
    return amount > 0 && (amount < 1 || system instanceof Solutions);
  }

  /** Whether a sample is of this range. */
  public boolean holds(Sample sample) {
    return sample.concentration().cosolvent() == cosolvent;
  }

  /** Its samples of one quantity. */
  public Stream<Sample> samples(Quantity quantity) {
    return system.samples().stream()
        .filter(one -> holds(one) && one.dataSet().quantity() == quantity);
  }

  /** One of its liquids, whose domain all share. */
  public Liquid liquid() {
    return system
        .liquid(new Concentration(system instanceof Solutions ? 0 : 0.5, cosolvent))
        .orElseThrow();
  }

  /** The rows of some amounts at one state. */
  public List<Row> rows(DoubleStream amounts, Point at) {
    return PropertyTable.of(
            system,
            amounts
                .mapToObj(
                    amount ->
                        new Place(
                            new Concentration(amount, cosolvent), at.temperature(), at.pressure()))
                .toList(),
            done -> {})
        .rows();
  }

  /** What tells it from others, such as ", with m_cosolvent = 0.1 mol/kg"; else empty. */
  public String words() {
    return solvent
        .map(
            it ->
                (", with " + it.name() + " = " + Words.number(cosolvent, 6) + " " + it.plainUnit())
                    .strip())
        .orElse("");
  }
}
