package org.sonotherm.report.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonotherm.compare.Comparison;
import org.sonotherm.compare.Statistics;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Property;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.PlaceWords;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.BudgetTable;
import org.sonotherm.study.outcome.Compared;
import org.sonotherm.study.outcome.LiteratureSet;
import org.sonotherm.study.outcome.Outcome;

/** The small tables of the summary and the report, as text. The first row is the header. */
public final class Tables {
  /** The columns at the left of each table that hold names, not numbers. */
  public static final int NAMES = 2;

  /** The names of a budget's {@link #parts}. */
  public static final List<String> BUDGET_PARTS =
      Stream.concat(BudgetTable.SOURCES.stream(), Stream.of("total")).toList();

  private Tables() {}

  /** The points over which the budget is averaged. */
  public static String budgetPoints(Outcome outcome) {
    return outcome.unflagged() > 0 ? "the unflagged points" : "the unreliable points";
  }

  /** A budget's sources and then its total. */
  static DoubleStream parts(Budget budget) {
    return DoubleStream.concat(
        Arrays.stream(BudgetTable.parts(budget)), DoubleStream.of(budget.total()));
  }

  /** Those of a relative budget, in per cent. */
  public static double[] percentages(Budget budget) {
    return parts(budget).map(part -> 100 * part).toArray();
  }

  /** Keys and values under two headers. */
  public static List<List<String>> pairs(String keys, String values, Map<String, String> pairs) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of(keys, values)));
    pairs.forEach((key, value) -> rows.add(List.of(key, value)));
    return rows;
  }

  /** The sets of a literature folder, those that were used first. */
  public static List<List<String>> literature(Outcome outcome) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Literature", "", "points", "AAD/%", "use"));
    outcome.literature().stream()
        .sorted(Comparator.comparing(LiteratureSet::use))
        .map(
            set ->
                List.of(
                    set.label(),
                    set.quantity().map(Quantity::symbol).orElse(""),
                    Integer.toString(set.size()),
                    percent(set.deviation(), Statistics::aad),
                    use(set)))
        .forEach(rows::add);
    return rows;
  }

  /** All that is known of each set of a literature folder. Its first five columns are text. */
  public static List<List<String>> literatureInFull(Outcome outcome) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Data set", "", "Use", "Why", "Source", "points", "AAD/%", "bias/%"));
    for (LiteratureSet set : outcome.literature()) {
      rows.add(
          List.of(
              set.label(),
              set.quantity().map(Quantity::symbol).orElse(""),
              use(set),
              set.reason(),
              set.citation() + " (" + set.name() + ")",
              Integer.toString(set.size()),
              percent(set.deviation(), Statistics::aad),
              percent(set.deviation(), Statistics::bias)));
    }
    return rows;
  }

  private static String percent(Optional<Statistics> all, Function<Statistics, Double> figure) {
    return all.map(figure).map(Numbers::percent).orElse("");
  }

  /** What became of a set, in words. */
  private static String use(LiteratureSet set) {
    return switch (set.use()) {
      case START -> "Used";
      case COMPARED -> "Compared";
      case UNUSED -> "Not used";
    };
  }

  /** The points that the screening left out. */
  public static List<List<String>> outliers(Outcome outcome) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Outlier", "", "T/K", "p/MPa", "measured", "fitted"));
    for (DataSetFit fit : outcome.diagnostics().fits()) {
      for (DataSetFit.Residual one : Residuals.with(fit, DataSetFit.Use.OUTLIER)) {
        List<String> row = measurement(one.point(), fit.quantity());
        row.add(number(one.fitted(), 1));
        rows.add(row);
      }
    }
    return rows;
  }

  /** The points that the user left out. */
  public static List<List<String>> leftOut(Outcome outcome) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Left out by hand", "", "T/K", "p/MPa", "measured"));
    for (DataSet set : outcome.leftOut()) {
      set.points().forEach(point -> rows.add(measurement(point, set.quantity())));
    }
    return rows;
  }

  private static List<String> measurement(Measurement point, Quantity quantity) {
    return new ArrayList<>(
        List.of(
            point.origin().file().isEmpty() ? PlaceWords.place(point) : point.origin().toString(),
            quantity.symbol(),
            Numbers.significant(point.temperature(), 7),
            number(point.pressure(), 1e6),
            Numbers.significant(point.value(), 7)));
  }

  private static String number(OptionalDouble value, double unit) {
    return value.isPresent() ? Numbers.significant(value.getAsDouble() / unit, 7) : "";
  }

  /** How well each data set is represented. */
  public static List<List<String>> residuals(Outcome outcome) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Residuals", "", "used", "outliers", "not used", "rms/%", "largest/%"));
    for (DataSetFit fit : outcome.diagnostics().fits()) {
      List<String> row =
          new ArrayList<>(List.of(name(outcome, fit.name()), fit.quantity().symbol()));
      for (DataSetFit.Use use : DataSetFit.Use.values()) {
        row.add(Long.toString(Residuals.count(fit, use)));
      }
      for (OptionalDouble size : List.of(Residuals.rms(fit), Residuals.largest(fit))) {
        row.add(size.isPresent() ? Numbers.percent(size.getAsDouble()) : "");
      }
      rows.add(row);
    }
    return rows;
  }

  /** The relative uncertainty by source. */
  public static List<List<String>> budget(Outcome outcome) {
    BudgetTable budget = outcome.table().budget();
    List<String> header = new ArrayList<>(List.of("Uncertainty/% (k = 1, rms)", ""));
    header.addAll(BUDGET_PARTS);
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Property property : budget.main()) {
      List<String> row = new ArrayList<>(List.of("", Symbols.of(property).name()));
      for (double part : percentages(budget.relative(property))) {
        row.add(Numbers.significant(part, 2));
      }
      rows.add(row);
    }
    return rows;
  }

  /** The statistics of some comparisons. */
  public static List<List<String>> deviations(String heading, List<Compared> all, Outcome outcome) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(heading, "", "points", "flagged", "left out", "AAD/%", "bias/%", "min/%", "max/%"));
    for (Compared one : all) {
      rows.add(deviations(name(outcome, one.comparison().name()), one.comparison(), one.doubted()));
      if (one.doubted() > 0 && one.doubted() < one.rows().size()) {
        rows.add(deviations("… unflagged only", one.unflagged(), 0));
      }
    }
    return rows;
  }

  /** Two sets of one paper have one label, so the set's number follows it. */
  private static String name(Outcome outcome, String name) {
    String label = outcome.provenance().label(name);
    return name.contains(label) ? name : (label + " " + name.replaceFirst("^[^#]*", "")).strip();
  }

  private static List<String> deviations(String name, Comparison comparison, long flagged) {
    List<String> row = new ArrayList<>(List.of(name, comparison.quantity().symbol()));
    Stream.of(comparison.deviations().size(), flagged, comparison.notCompared())
        .forEach(count -> row.add(count.toString()));
    Optional<Statistics> all = comparison.statistics();
    row.add(percent(all, Statistics::aad));
    row.add(percent(all, Statistics::bias));
    row.add(percent(all, Statistics::min));
    row.add(percent(all, Statistics::max));
    return row;
  }
}
