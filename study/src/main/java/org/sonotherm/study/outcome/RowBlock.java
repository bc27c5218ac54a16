package org.sonotherm.study.outcome;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sonotherm.data.Finding;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem;
import org.sonotherm.mixture.DerivedSystem.OwnProperty;
import org.sonotherm.mixture.DerivedSystem.Place;
import org.sonotherm.mixture.MixtureProperty;

/** Consecutive rows of a table, as plain numbers, so that a million rows need no objects. */
@SuppressWarnings("EnumOrdinal") // An index that never leaves this package.
final class RowBlock {
  private static final Property[] PROPERTIES = Property.values();

  /** A row holds its values, their uncertainties, and then T and p. */
  private static final int PLACE = 2 * PROPERTIES.length;

  private static final int WIDTH = PLACE + 2;

  final Map<String, RowGroup> groups = new LinkedHashMap<>();
  final BudgetTable budget = new BudgetTable();
  final BudgetTable doubtedBudget = new BudgetTable();

  /** What a row lacks is NaN here, and never leaves this class. */
  private final double[] numbers;

  /**
   * A mixture's or solution's own properties, and each row's values and then uncertainties of them.
   */
  private final List<? extends OwnProperty> own;

  private final double[] ofOwn;
  private final List<Place> places;

  /** For each row, the first row of its kind, as a group of one. */
  private final RowGroup[] kinds;

  private final Map<String, RowGroup> firsts = new HashMap<>();

  RowBlock(Liquid liquid, List<Point> points) {
    this(points.size(), List.of(), List.of());
    for (int row = 0; row < kinds.length; row++) {
      Point at = points.get(row);
      Liquid.Coverage coverage = liquid.coverage(at.temperature(), at.pressure());
      add(
          row,
          coverage == Liquid.Coverage.INSIDE
              ? evaluate(liquid.at(at.temperature(), at.pressure()), at, row * WIDTH)
              : new RowGroup(coverage, Optional.empty(), at, 1));
    }
  }

  <P extends OwnProperty> RowBlock(DerivedSystem<P> system, List<Place> places) {
    this(places.size(), system.properties(), places);
    List<P> properties = system.properties();
    for (int row = 0; row < kinds.length; row++) {
      Place place = places.get(row);
      Point at = new Point(place.temperature(), place.pressure());
      Liquid.Coverage coverage =
          system
              .liquid(place.concentration())
              .map(it -> it.coverage(at.temperature(), at.pressure()))
              .orElse(Liquid.Coverage.OUTSIDE);
      if (coverage != Liquid.Coverage.INSIDE) {
        add(row, new RowGroup(coverage, Optional.empty(), at, 1));
        continue;
      }
      DerivedSystem.State<P> state = system.at(place).orElseThrow();
      for (P property : properties) {
        boolean has = state.has(property);
        ofOwn[index(row, property)] = has ? state.value(property) : Double.NaN;
        ofOwn[index(row, property) + own.size()] =
            has ? state.uncertainty(property).total() : Double.NaN;
      }
      add(row, evaluate(state.liquid(), at, row * WIDTH));
    }
  }

  private RowBlock(int size, List<? extends OwnProperty> own, List<Place> places) {
    this.own = own;
    this.places = places;
    numbers = new double[size * WIDTH];
    ofOwn = new double[2 * size * own.size()];
    kinds = new RowGroup[size];
  }

  private void add(int row, RowGroup alone) {
    numbers[row * WIDTH + PLACE] = alone.lowest().temperature();
    numbers[row * WIDTH + PLACE + 1] = alone.lowest().pressure();
    groups.merge(alone.kind(), alone, RowGroup::and);
    kinds[row] = firsts.computeIfAbsent(alone.kind(), kind -> alone);
  }

  private RowGroup evaluate(LiquidState state, Point point, int start) {
    double[] values = new double[PROPERTIES.length];
    @Nullable Budget[] budgets = new Budget[PROPERTIES.length];
    for (int i = 0; i < PROPERTIES.length; i++) {
      if (!state.has(PROPERTIES[i])) {
        numbers[start + i] = Double.NaN;
        continue;
      }
      Budget own = state.uncertainty(PROPERTIES[i]);
      budgets[i] = own;
      values[i] = state.value(PROPERTIES[i]);
      double total = own.total();
      if (!Double.isFinite(values[i] + total)) {
        return new RowGroup(Liquid.Coverage.NOT_REACHED, Optional.empty(), point, 1);
      }
      numbers[start + i] = values[i];
      numbers[start + PROPERTIES.length + i] = total;
    }
    Optional<Finding> flag = state.flag();
    (flag.isEmpty() ? budget : doubtedBudget).add(values, budgets);
    return new RowGroup(Liquid.Coverage.INSIDE, flag, point, 1);
  }

  RowGroup kind(int row) {
    return kinds[row];
  }

  Point point(int row) {
    return new Point(numbers[row * WIDTH + PLACE], numbers[row * WIDTH + PLACE + 1]);
  }

  Optional<Concentration> concentration(int row) {
    return places.isEmpty() ? Optional.empty() : Optional.of(places.get(row).concentration());
  }

  boolean isMixture() {
    return own.contains(MixtureProperty.EXCESS_VOLUME);
  }

  private int index(int row, OwnProperty property) {
    return 2 * row * own.size() + own.indexOf(property);
  }

  boolean has(int row, Property property) {
    return !Double.isNaN(value(row, property));
  }

  boolean has(int row, OwnProperty property) {
    return own.contains(property)
        && Double.isFinite(value(row, property) + uncertainty(row, property));
  }

  double value(int row, OwnProperty property) {
    return ofOwn[index(row, property)];
  }

  double value(int row, Property property) {
    return numbers[row * WIDTH + property.ordinal()];
  }

  double uncertainty(int row, Property property) {
    return numbers[row * WIDTH + PROPERTIES.length + property.ordinal()];
  }

  double uncertainty(int row, OwnProperty property) {
    return ofOwn[index(row, property) + own.size()];
  }
}
