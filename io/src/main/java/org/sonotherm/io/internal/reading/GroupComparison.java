package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.OrthonormalBasis;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Factor;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.RowFilter;
import org.sonotherm.io.internal.data.SystemNames;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Field;

/**
 * Finds a column that is not read but tells different liquids apart, by an analysis of covariance:
 * ln(value) is fitted by a polynomial in T and ln(p + B), and again with a term for each group of
 * rows.
 */
final class GroupComparison {
  /** The groups must cut the residual standard deviation by this factor at least. */
  private static final double LEAST_GAIN = 2.5;

  /**
   * Groups of w or ρ that differ by more are different liquids. It is twice the error of a typical
   * published set; for heat capacities that is twenty times as large.
   */
  static final double DIFFERENT = 1.5e-3;

  private static final double HEAT_CAPACITY_FACTOR = 20;

  /** A difference below this fraction of {@link #DIFFERENT} gets no warning. */
  private static final double NEGLIGIBLE = 0.15;

  /** A typical B of Tait's equation, in Pa: liquids are nearly linear in ln(p + B). */
  private static final double TAIT_PRESSURE = 1e8;

  /** With f degrees of freedom, chance gives a gain of g about once in g^f trials. */
  private static final double ODDS = 1e4;

  private static final int MOST_DEGREE = 5;
  private static final int MOST_ROWS = 2000;
  private static final int MOST_GROUP_TERMS = 30;
  private static final int LEAST_DEGREES_OF_FREEDOM = 2;

  /** Headings of deviations from a fit. These follow the residuals without naming any liquid. */
  private static final Pattern DEVIATION = Pattern.compile("(?i)dev|resid|err|diff|delta|[Δδ]");

  private final DataTable table;
  private final Field field;
  private final double[] temperatures;
  private final double[] pressures;

  /** The model without groups. */
  private final OrthonormalBasis basis;

  private final double[] residuals;

  private GroupComparison(DataTable table, Field field) {
    this.table = table;
    this.field = field;
    temperatures = scaled(Field.TEMPERATURE, value -> value);
    pressures = scaled(Field.PRESSURE, value -> Math.log(Math.max(0, value) + TAIT_PRESSURE));
    basis = new OrthonormalBasis(table.size());
    for (int degree = 0; degree <= MOST_DEGREE; degree++) {
      for (int inT = degree; inT >= 0 && 3 * basis.rank() < table.size(); inT--) {
        int ofT = inT;
        int ofP = degree - inT;
        basis.add(row -> Math.pow(temperatures[row], ofT) * Math.pow(pressures[row], ofP));
      }
    }
    IntStream.range(0, table.size())
        .mapToObj(table::source)
        .distinct()
        .limit(MOST_GROUP_TERMS)
        .forEach(source -> basis.add(row -> table.source(row).equals(source) ? 1 : 0));
    residuals = basis.residuals(column(row -> Math.log(table.require(field, row))));
  }

  /** Refuses a table whose groups are different liquids, and warns of lesser differences. */
  static List<Finding> check(DataTable table) {
    List<Factor> factors = table.factors().stream().filter(GroupComparison::mayLabel).toList();
    List<Finding> warnings = new ArrayList<>();
    for (Field field : factors.isEmpty() ? List.<Field>of() : table.fields()) {
      DataTable rows =
          table.filter(
              row ->
                  table.value(field, row).orElse(0) > 0
                      && table.value(Field.TEMPERATURE, row).isPresent());
      if (!field.isState() && rows.size() > LEAST_DEGREES_OF_FREEDOM) {
        // A fixed random sample, as a stride could fall in step with the groups.
        Random random = new Random(1);
        GroupComparison comparison =
            new GroupComparison(rows.filter(row -> random.nextInt(rows.size()) < MOST_ROWS), field);
        factors.forEach(factor -> comparison.compare(factor).ifPresent(warnings::add));
      }
    }
    return warnings;
  }

  /** Whether a column has cells that differ, and holds no deviations. */
  static boolean mayLabel(Factor factor) {
    return factor.levels().size() > (factor.levels().contains(SystemNames.UNTITLED) ? 2 : 1)
        && !DEVIATION.matcher(factor.heading()).find();
  }

  private Optional<Finding> compare(Factor factor) {
    int[] levels = IntStream.range(0, table.size()).map(row -> table.level(factor, row)).toArray();
    int[] present = Arrays.stream(levels).distinct().toArray();
    if (2 * present.length > table.size()) {
      return Optional.empty();
    }
    List<List<Integer>> groups =
        Samples.clusters(IntStream.range(0, levels.length).boxed().toList(), row -> levels[row], 0);
    boolean overlap = overlap(groups);
    OrthonormalBasis model = basis.copy();
    for (int level : present) {
      model.add(row -> levels[row] == level ? 1 : 0);
    }
    // Liquids differ in their slopes too. But groups that do not overlap get no slopes of their
    // own, since these would only make up for the polynomial's lack of fit.
    int sloped = overlap ? Math.min(present.length, MOST_GROUP_TERMS) : 0;
    for (int i = 0; i < sloped && 2 * model.rank() < table.size(); i++) {
      int level = present[i];
      model.add(row -> levels[row] == level ? temperatures[row] : 0);
      model.add(row -> levels[row] == level ? pressures[row] : 0);
    }
    int freedom = model.degreesOfFreedom();
    if (model.rank() == basis.rank() || freedom < LEAST_DEGREES_OF_FREEDOM) {
      return Optional.empty();
    }
    double[] remaining = model.residuals(residuals);
    double scatter = model.standardDeviation(remaining);
    double pooled = basis.standardDeviation(residuals);
    double difference = spread(groups, column(row -> residuals[row] - remaining[row]));
    double limit = DIFFERENT * (field.unit().startsWith("J") ? HEAT_CAPACITY_FACTOR : 1);
    if (pooled < Math.max(LEAST_GAIN, Math.pow(ODDS, 1.0 / freedom)) * scatter
        || difference < (overlap ? NEGLIGIBLE : 1) * limit) {
      return Optional.empty();
    }
    Object[] values = {
      Message.in(table.name()),
      Typography.quote(factor.heading()),
      field.name(),
      difference,
      scatter,
      Typography.printable(factor.heading()),
      RowFilter.listed(
          Arrays.stream(present).mapToObj(factor.levels()::get).map(Typography::printable).toList())
    };
    // A column with empty cells holds remarks on some rows, rather than a label of each.
    if (overlap && difference > limit && Arrays.stream(present).allMatch(level -> level > 0)) {
      throw Message.GROUPS_DISAGREE.error(values);
    }
    return Optional.of(Message.GROUPS_DIFFER.with(values));
  }

  /** The range of the groups' mean effects, or twice the effects' rms where slopes make it more. */
  private static double spread(List<List<Integer>> groups, double[] effects) {
    Interval means =
        Interval.spanning(
            groups,
            group -> group.stream().mapToDouble(row -> effects[row]).average().orElseThrow());
    return Math.max(means.width(), 2 * Math.sqrt(Vectors.dot(effects, effects) / effects.length));
  }

  /** Whether two groups share states, unlike the isotherms or the isobars of one liquid. */
  private boolean overlap(List<List<Integer>> groups) {
    List<Interval> inT = ranges(groups, temperatures);
    List<Interval> inP = ranges(groups, pressures);
    for (int one = 0; one < groups.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (inT.get(one).overlaps(inT.get(other)) && inP.get(one).overlaps(inP.get(other))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Interval> ranges(List<List<Integer>> groups, double[] values) {
    return groups.stream().map(group -> Interval.spanning(group, row -> values[row])).toList();
  }

  /** A function of the field, from −1 to 1 over its range. A missing pressure is the lowest. */
  private double[] scaled(Field state, DoubleUnaryOperator function) {
    double lowest = table.statistics(state).getMin();
    double[] values = column(row -> function.applyAsDouble(table.value(state, row).orElse(lowest)));
    Interval range = Interval.spanning(values);
    return column(row -> range.width() > 0 ? range.reduce(values[row]) : 0);
  }

  private double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, table.size()).mapToDouble(value).toArray();
  }
}
