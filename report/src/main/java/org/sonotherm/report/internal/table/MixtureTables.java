package org.sonotherm.report.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.MixtureState;
import org.sonotherm.mixture.RedlichKister;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;

/** A mixture's Redlich–Kister correlations and limits at infinite dilution. */
public final class MixtureTables {
  /** The form of every correlation. */
  public static final String FORMULA =
      "Y = x1 x2 Σ a(k,i,j) (x1 − x2)^k θ^i π^j, with θ = (T − T0) / 100 K and π = (p − p0) / 100 MPa";

  /**
   * The partial molar volumes at infinite dilution at one state.
   *
   * @param first the mixture at x1 = 0, where the first component is infinitely dilute; empty if
   *     the data do not reach it
   * @param second that at x1 = 1
   */
  public record Dilution(
      Point state, Optional<MixtureState> first, Optional<MixtureState> second) {}

  private final Mixture mixture;
  private final List<Point> states;

  /** The tables of a mixture. Each is worked out when it is asked for. */
  public MixtureTables(Mixture mixture) {
    this.mixture = mixture;
    this.states =
        Conditions.of(new CompositionRange(mixture, 0, Optional.empty()), Quantity.DENSITY).stream()
            .flatMap(family -> family.states().stream())
            .distinct()
            .toList();
  }

  /** A property's correlation at each of a few measured states. */
  public List<RedlichKister> byState(MixtureProperty property) {
    return states.stream()
        .flatMap(at -> mixture.correlation(property, at.temperature(), at.pressure()).stream())
        .toList();
  }

  /** Each property's correlation over the whole domain. */
  public List<RedlichKister> overall() {
    return Stream.of(MixtureProperty.values())
        .flatMap(one -> mixture.correlation(one).stream())
        .toList();
  }

  /** The limits at those states that have one which does not lie across a gap in composition. */
  public List<Dilution> dilutions() {
    return states.stream()
        .filter(at -> reaches(0, at) || reaches(1, at))
        .map(at -> new Dilution(at, limit(0, at), limit(1, at)))
        .toList();
  }

  /** Whether a pure end has its limit, and the mixtures next to it are reliable. */
  private boolean reaches(double x1, Point at) {
    double near = Math.abs(x1 - 1e-3);
    return covers(near, at)
        && state(near, at).liquid().flag().isEmpty()
        && covers(x1, at)
        && state(x1, at).has(MixtureProperty.PARTIAL_MOLAR_VOLUME_1);
  }

  private Optional<MixtureState> limit(double x1, Point at) {
    return reaches(x1, at) ? Optional.of(state(x1, at)) : Optional.empty();
  }

  private boolean covers(double x1, Point at) {
    return mixture.coverage(x1, at.temperature(), at.pressure()) == Liquid.Coverage.INSIDE;
  }

  private MixtureState state(double x1, Point at) {
    return mixture.at(x1, at.temperature(), at.pressure());
  }

  /**
   * The constant coefficients of a property, state by state. The first row is the header. The last
   * column is the rms deviation from the derived values, with a star if the equation does not
   * represent those.
   */
  public List<List<String>> coefficients(MixtureProperty property) {
    Symbol symbol = Symbols.scaled(property);
    List<RedlichKister> all = byState(property);
    int most = all.stream().mapToInt(one -> one.terms().size()).max().orElse(0);
    List<String> header = new ArrayList<>(List.of("T/K", "p/MPa"));
    IntStream.range(0, most).forEach(k -> header.add("A" + k));
    header.add("sigma");
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (RedlichKister one : all) {
      List<String> row = place(one.origin());
      one.terms().forEach(term -> row.add(measured(symbol, term.value(), term.uncertainty())));
      row.addAll(Collections.nCopies(most - one.terms().size(), ""));
      row.add(
          Numbers.significant(symbol.factor() * one.deviation(), 2)
              + (one.representsValues() ? "" : " *"));
      rows.add(row);
    }
    return rows;
  }

  /** The limits at infinite dilution, likewise. */
  public List<List<String>> dilution() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("T/K", "p/MPa", "V1 at x1 = 0", "V2 at x1 = 1"));
    for (Dilution one : dilutions()) {
      List<String> row = place(one.state());
      row.add(
          one.first().map(it -> measured(it, MixtureProperty.PARTIAL_MOLAR_VOLUME_1)).orElse(""));
      row.add(
          one.second().map(it -> measured(it, MixtureProperty.PARTIAL_MOLAR_VOLUME_2)).orElse(""));
      rows.add(row);
    }
    return rows;
  }

  private static List<String> place(Point at) {
    return new ArrayList<>(
        List.of(
            Numbers.significant(at.temperature(), 6), Numbers.significant(at.pressure() / 1e6, 4)));
  }

  private static String measured(MixtureState state, MixtureProperty property) {
    return measured(
        Symbols.of(property), state.value(property), state.uncertainty(property).total());
  }

  /** An SI value and its uncertainty in a symbol's unit, as in 1.234(56). */
  public static String measured(Symbol symbol, double value, double uncertainty) {
    return Numbers.measured(symbol.factor() * value, symbol.factor() * uncertainty);
  }
}
