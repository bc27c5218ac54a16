package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.internal.numerics.Lagrange;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Factor;
import org.sonotherm.io.internal.data.KnownLiquids;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.RowFilter;
import org.sonotherm.io.internal.data.SystemMessage;
import org.sonotherm.io.internal.data.SystemNames;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Field;

/**
 * Finds the columns and titles that part a table into different systems, which are never pooled.
 */
final class Systems {
  /**
   * Groups are different if so many of the rows that can be compared differ. One wrong sample is
   * not enough.
   */
  private static final double LEAST_SHARE = 0.25;

  private Systems() {}

  /** Refuses a table of several systems, and else adds a note of the one that its title names. */
  static DataTable requireOne(DataTable table) {
    for (Factor factor : table.factors()) {
      List<String> names =
          levels(table, factor).stream().filter(it -> !it.equals(SystemNames.UNTITLED)).toList();
      // A mixture's pure liquids may go by their own names.
      List<String> whole =
          names.stream()
              .filter(
                  it ->
                      names.stream()
                          .noneMatch(
                              other ->
                                  !other.equals(it) && SystemNames.components(other).contains(it)))
              .toList();
      if (whole.size() > 1
          && (isOfTitles(table, factor) || names.stream().allMatch(SystemNames::isSystem))) {
        throw SystemMessage.SEVERAL_SYSTEMS.error(
            Message.in(table.name()), RowFilter.listed(whole), factor.heading(), whole.get(0));
      }
      // A column whose cells hardly repeat holds values, such as compressibilities, and no labels.
      if (table.byComposition().size() > 1
          && GroupComparison.mayLabel(factor)
          && 2 * names.size() <= table.size()) {
        Stream.of(Field.DENSITY, Field.SOUND_SPEED)
            .filter(table::has)
            .forEach(field -> compare(table, factor, field));
      }
    }
    Origin whole = Message.in(table.name());
    Stream<Finding> pooled =
        table.factors().stream()
            .filter(it -> areOtherTitles(table, it))
            .limit(1)
            .map(
                it ->
                    SystemMessage.TITLES_POOLED.with(
                        whole, RowFilter.listed(levels(table, it)), it.heading()));
    return table.with(
        Stream.concat(
                titled(table).stream().map(it -> SystemMessage.TITLE_READ.with(whole, it)), pooled)
            .toList());
  }

  /** Whether it is the column that the titles' names make, and none of the table's own. */
  private static boolean isOfTitles(DataTable table, Factor factor) {
    return factor.heading().equals(SystemNames.SYSTEM)
        && table.layout().stream().noneMatch(it -> it.contains("'" + SystemNames.SYSTEM + "'"));
  }

  /**
   * Whether some of a table's titles name a system and others do not, or they name none and differ.
   */
  private static boolean areOtherTitles(DataTable table, Factor factor) {
    List<String> levels = levels(table, factor);
    return levels.size() > 1
        && (factor.heading().equals(SystemNames.SYSTEM)
            ? levels.contains(SystemNames.UNTITLED)
            : factor.heading().equals(SystemNames.TITLE) && !levels.contains(SystemNames.UNTITLED));
  }

  /**
   * The values of --where that part a table into systems, by the first column that does so; none if
   * it has one. Titles, and labels under a heading such as "System", part it whatever the data say.
   */
  static List<String> groups(DataTable table) {
    List<String> named =
        namesInRows(table).map(it -> it.measure().title() + "=" + it.text()).distinct().toList();
    Object refused = "";
    try {
      requireOne(table).byComposition().values().forEach(GroupComparison::check);
    } catch (BadDataException e) {
      refused = Message.of(e).values().getOrDefault("column", "");
    }
    for (Factor factor : named.size() > 1 ? List.<Factor>of() : table.factors()) {
      List<String> levels = levels(table, factor);
      if (Typography.printable(factor.heading()).equals(refused)
          || areOtherTitles(table, factor)
          || (factor.heading().matches("(?i)system|solute|binary")
              && levels.size() > 1
              && levels.stream().noneMatch(SystemNames::isSystem)
              && !levels.contains(SystemNames.UNTITLED))) {
        return levels.stream().map(it -> factor.heading() + "=" + it).toList();
      }
    }
    return named;
  }

  /** The cells, as of a column of compounds, that give the rows' liquids by name. */
  private static Stream<Amount> namesInRows(DataTable table) {
    return table.byComposition().keySet().stream()
        .flatMap(it -> it.amounts().stream())
        .filter(it -> it.measure().basis() == Measure.Basis.NAME);
  }

  /** The cells of a column that are not empty, each once as --where compares them. */
  static List<String> levels(DataTable table, Factor factor) {
    List<String> all = factor.levels();
    Set<String> seen = new HashSet<>();
    return IntStream.range(0, table.size())
        .map(row -> table.level(factor, row))
        .distinct()
        .filter(it -> it > 0)
        .mapToObj(all::get)
        .filter(it -> seen.add(Amount.canonical(it)))
        .toList();
  }

  /** The system that a table's titles or columns name, or the one liquid that its rows do. */
  static Optional<String> name(DataTable table) {
    List<String> names = namesInRows(table).map(Amount::text).distinct().toList();
    return titled(table).or(() -> names.stream().filter(any -> names.size() == 1).findAny());
  }

  /** A remark that stands between a title and all these rows may be of another system. */
  private static Optional<String> titled(DataTable table) {
    Function<String, Optional<String>> only =
        heading ->
            table.factors().stream()
                .filter(it -> it.heading().matches(heading))
                .map(it -> levels(table, it))
                .filter(it -> it.size() == 1 && !it.contains(SystemNames.UNTITLED))
                .map(it -> it.get(0))
                .findFirst();
    return only.apply("(?i)(component|compound) ?[1A]")
        .flatMap(
            first ->
                only.apply("(?i)(component|compound) ?[2B]").map(second -> first + " + " + second))
        .or(
            () ->
                only.apply("System|(?i)mixture|binary|solute|sample").filter(SystemNames::isSystem))
        .or(
            () ->
                only.apply(SystemNames.SYSTEM)
                    .filter(
                        it -> SystemNames.isSystem(it) && only.apply(SystemNames.TITLE).isEmpty()));
  }

  /** Refuses tables whose titles name different built-in liquids, given the findings of each. */
  static void requireSame(List<List<Finding>> ofEachTable) {
    List<Finding> titles =
        ofEachTable.stream()
            .flatMap(List::stream)
            .filter(it -> it.code().equals("title-read"))
            .toList();
    Function<Finding, List<Optional<BuiltInLiquid>>> liquids =
        it ->
            SystemNames.components(String.valueOf(it.values().get("system"))).stream()
                .map(name -> KnownLiquids.of(CompoundId.named(name, "")))
                .toList();
    for (Finding title : titles) {
      List<Optional<BuiltInLiquid>> first = liquids.apply(titles.get(0));
      List<Optional<BuiltInLiquid>> own = liquids.apply(title);
      if (!first.contains(Optional.empty())
          && !own.contains(Optional.empty())
          && (first.size() == own.size()
              ? !first.equals(own)
              : !first.containsAll(own) && !own.containsAll(first))) {
        throw SystemMessage.TITLES_DIFFER.error(
            title.rows(),
            String.valueOf(title.values().get("system")),
            String.valueOf(titles.get(0).values().get("system")));
      }
    }
  }

  /** Compares each row with what another group's rows of its state give at its composition. */
  private static void compare(DataTable all, Factor factor, Field field) {
    DataTable table =
        all.filter(
            row ->
                all.level(factor, row) > 0
                    && all.number(field, row) > 0
                    && !all.composition(row).numbers().isEmpty());
    Map<List<Object>, Map<Integer, NavigableMap<Double, Integer>>> curves = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      List<Amount> amounts = table.composition(row).numbers();
      List<Object> state =
          List.of(
              Math.rint(10 * table.number(Field.TEMPERATURE, row)),
              Math.rint(table.number(Field.PRESSURE, row) / 5e5),
              amounts.get(0).measure(),
              amounts.subList(1, amounts.size()));
      curves
          .computeIfAbsent(state, any -> new HashMap<>())
          .computeIfAbsent(table.level(factor, row), any -> new TreeMap<>())
          .put(amounts.get(0).value(), row);
    }
    List<Map.Entry<Double, Integer>> misses = new ArrayList<>();
    for (Map<Integer, NavigableMap<Double, Integer>> groups : curves.values()) {
      for (NavigableMap<Double, Integer> one : groups.values()) {
        groups.values().stream()
            .filter(other -> !other.equals(one))
            .forEach(
                other ->
                    one.forEach(
                        (amount, row) ->
                            miss(
                                    other,
                                    amount,
                                    table.number(field, row),
                                    at -> table.number(field, at))
                                .ifPresent(it -> misses.add(Map.entry(it, row)))));
      }
    }
    long far = misses.stream().filter(it -> it.getKey() > GroupComparison.DIFFERENT).count();
    if (far > 2 && far > LEAST_SHARE * misses.size()) {
      Map.Entry<Double, Integer> worst = Collections.max(misses, Map.Entry.comparingByKey());
      throw SystemMessage.MIXTURES_DISAGREE.error(
          Message.in(table.name()),
          Typography.quote(factor.heading()),
          field.name(),
          worst.getKey(),
          table.composition(worst.getValue()),
          Typography.printable(factor.heading()),
          RowFilter.listed(levels(table, factor)));
    }
  }

  /**
   * A value's relative distance from the parabola through a curve's rows, less twice that
   * parabola's from a line.
   */
  private static OptionalDouble miss(
      NavigableMap<Double, Integer> curve, double amount, double value, IntToDoubleFunction ofRow) {
    double[] nodes = curve.keySet().stream().mapToDouble(it -> it).toArray();
    double[] values = curve.values().stream().mapToDouble(ofRow::applyAsDouble).toArray();
    if (!curve.containsKey(amount)
        && (nodes.length < 3 || amount < nodes[0] || amount > curve.lastKey())) {
      return OptionalDouble.empty();
    }
    double parabola = new Lagrange(nodes, Math.min(3, nodes.length)).at(amount).apply(values);
    double line = new Lagrange(nodes, Math.min(2, nodes.length)).at(amount).apply(values);
    return OptionalDouble.of((Math.abs(value - parabola) - 2 * Math.abs(parabola - line)) / value);
  }
}
