package org.sonotherm.report.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.report.internal.paper.Prose;
import org.sonotherm.report.internal.table.Headline;
import org.sonotherm.report.internal.table.Limits;
import org.sonotherm.report.internal.table.MixtureTables;
import org.sonotherm.report.internal.table.Residuals;
import org.sonotherm.report.internal.table.StateTable;
import org.sonotherm.report.internal.table.Tables;
import org.sonotherm.report.internal.text.Cells;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.PlaceWords;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.BudgetTable;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.PropertyTable;

/** A run for a terminal, with the warnings and the verdict last, where the eye falls. */
public final class TerminalSummary {
  private static final int WIDTH = 100;
  private static final int MOST_ROWS = 8;
  private static final int PREVIEWED_ROWS = 5;
  private static final int MOST_SOURCES = 2;
  private static final int LONGEST_NAME = 32;

  private final Outcome outcome;
  private final String prefix;
  private final StringBuilder text = new StringBuilder();

  private TerminalSummary(Outcome outcome, String prefix) {
    this.outcome = outcome;
    this.prefix = prefix;
  }

  /** What was derived from what, its uncertainties, the warnings and the verdict. */
  public static String of(Outcome outcome) {
    TerminalSummary summary = new TerminalSummary(outcome, "");
    summary.result();
    if (Stream.of("reference", "compare").anyMatch(outcome.provenance().settings()::containsKey)) {
      summary.requestedDeviations();
    }
    return summary.withDigest();
  }

  /** Only how the input was taken, the warnings and the verdict, each after a prefix. */
  public static String brief(String prefix, Outcome outcome) {
    return new TerminalSummary(outcome, prefix).withDigest();
  }

  /** The summary with every finding in full, the sources and the small tables. */
  public static String verbose(Outcome outcome) {
    TerminalSummary summary = new TerminalSummary(outcome, "");
    summary.result();
    Stream.concat(outcome.remarks().stream(), outcome.notes().stream())
        .forEach(note -> summary.paragraph(note.text()));
    outcome.provenance().citations().forEach(work -> summary.paragraph("Source: " + work));
    summary.evidence();
    summary.line("");
    return summary.withVerdict(Notes.texts(outcome.warnings()));
  }

  /** A short table whole, or else a few of its unflagged rows, with as many columns as fit. */
  public static String preview(Outcome outcome, StateTable states) {
    List<PropertyTable.Row> rows = outcome.table().rows();
    boolean any = states.size() <= MOST_ROWS || outcome.unflagged() == 0;
    int[] usable =
        IntStream.range(0, states.size())
            .filter(i -> any || rows.get(i).flag().isEmpty())
            .toArray();
    IntStream shown =
        usable.length <= MOST_ROWS
            ? Arrays.stream(usable)
            : IntStream.range(0, PREVIEWED_ROWS)
                .map(i -> usable[(int) (i * (usable.length - 1L) / (PREVIEWED_ROWS - 1))]);
    List<List<String>> cells = new ArrayList<>(states.text(shown));
    while (Cells.align(cells, 0).stream().anyMatch(line -> line.length() > WIDTH)
        && cells.get(0).size() > 1) {
      int last = cells.get(0).size() - 1;
      cells.replaceAll(
          row -> Stream.concat(row.stream().limit(last), row.stream().skip(last + 1L)).toList());
    }
    TerminalSummary summary = new TerminalSummary(outcome, "");
    Cells.align(cells, 0).forEach(summary::line);
    summary.paragraph(
        "("
            + (cells.size() - 2)
            + " of "
            + states.size()
            + " rows, with the main columns. Brackets hold the standard uncertainty of the last digits.)");
    summary.line("");
    return summary.text.toString();
  }

  private void result() {
    String name = outcome.provenance().liquidName().map(it -> it + ": ").orElse("");
    paragraph(name + outcome.method() + ", " + PlaceWords.extent(outcome.liquid()) + ".");
    Notes.OWN_SURFACES
        .among(outcome.notes())
        .forEach(
            it ->
                paragraph(
                    "At "
                        + it.values().get("compositions")
                        + " a Helmholtz surface is fitted instead."));
    paragraph(inputs());
    Headline.of(outcome).forEach(one -> paragraph(one.sentence()));
    BudgetTable budget = outcome.table().budget();
    if (!budget.isEmpty()) {
      List<String> lacking = lacking();
      paragraph(
          lacking.isEmpty()
              ? ""
              : "The data do not give " + Prose.list(lacking) + ". The notes say what would.");
      List<String> sizes =
          budget.main().stream()
              .map(
                  it ->
                      Numbers.percent(budget.relative(it).total())
                          + " % in "
                          + Symbols.of(it).name())
              .toList();
      paragraph(
          "The standard uncertainty is "
              + Prose.list(sizes)
              + (outcome.unflagged() > 0 ? " (rms)." : " (rms of unreliable points)."));
    }
  }

  /**
   * The properties that no row has, where a mixture's or a solution's pure liquids do not count.
   */
  private List<String> lacking() {
    boolean mixture = outcome.mixture().isPresent();
    Predicate<PropertyTable.Row> counts =
        row ->
            row.solved()
                && row.concentration()
                    .filter(it -> it.amount() == 0 || (mixture && it.amount() == 1))
                    .isEmpty();
    List<PropertyTable.Row> rows = outcome.table().rows();
    if (rows.stream().noneMatch(counts)) {
      return List.of();
    }
    // No one expects B/A of one isobar.
    Stream<Symbol> ofAny =
        Stream.of(Property.values())
            .filter(it -> it != Property.NONLINEARITY || outcome.liquid().isobar().isEmpty())
            .filter(it -> rows.stream().noneMatch(row -> row.has(it) && counts.test(row)))
            .map(Symbols::of);
    Stream<Symbol> excess =
        Stream.of(MixtureProperty.EXCESS_VOLUME, MixtureProperty.EXCESS_ISENTROPIC_COMPRESSIBILITY)
            .filter(
                it -> mixture && rows.stream().noneMatch(row -> row.has(it) && counts.test(row)))
            .map(Symbols::of);
    return Stream.concat(excess, ofAny).map(Symbol::name).toList();
  }

  /** How many values of each quantity went in, and whose, so that no row is left out in silence. */
  private String inputs() {
    List<String> parts = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      List<DataSetFit> fits =
          outcome.diagnostics().fits().stream().filter(fit -> fit.quantity() == quantity).toList();
      long all = fits.stream().mapToLong(fit -> fit.residuals().size()).sum();
      long used = fits.stream().mapToLong(fit -> Residuals.count(fit, DataSetFit.Use.USED)).sum();
      List<String> sources =
          fits.stream()
              .filter(fit -> used == 0 || Residuals.count(fit, DataSetFit.Use.USED) > 0)
              .map(fit -> Cells.shorten(outcome.provenance().label(fit.name()), 2 * LONGEST_NAME))
              .distinct()
              .toList();
      if (all > 0) {
        parts.add(
            (used < all ? used + " of " : "")
                + all
                + " "
                + quantity.symbol()
                + " ("
                + Prose.list(sources, MOST_SOURCES)
                + ")");
      }
    }
    return parts.isEmpty() ? "" : "It rests on " + Prose.list(parts) + ".";
  }

  private void requestedDeviations() {
    List<List<String>> rows = Tables.deviations("Deviations from", outcome.comparisons(), outcome);
    if (rows.size() > 1) {
      table(rows.stream().limit(MOST_ROWS + 1).toList());
      line(
          rows.size() > MOST_ROWS + 1
              ? "The report has " + (rows.size() - MOST_ROWS - 1) + " more."
              : "");
    }
  }

  private void evidence() {
    table(Tables.literature(outcome));
    if (!outcome.provenance().exact()) {
      table(Tables.residuals(outcome));
    }
    table(Tables.budget(outcome));
    List<List<String>> coefficients =
        outcome
            .mixture()
            .map(it -> new MixtureTables(it).coefficients(MixtureProperty.EXCESS_VOLUME))
            .orElse(List.of());
    if (coefficients.size() > 1) {
      line("");
      text.append("Redlich-Kister coefficients of V_E/(cm3/mol), with standard uncertainties:");
      table(coefficients);
    }
    for (StateTable limits : Limits.of(outcome)) {
      line("");
      text.append("At infinite dilution, with standard uncertainties:");
      table(limits.text(IntStream.range(0, limits.size())));
    }
    table(Tables.deviations("Deviations from", outcome.comparisons(), outcome));
  }

  private String withDigest() {
    List<Finding> input = new ArrayList<>(outcome.remarks());
    input.addAll(Notes.SETTINGS.among(outcome.notes()));
    Digest.of(input, outcome).forEach(this::paragraph);
    return withVerdict(Digest.warnings(outcome));
  }

  private String withVerdict(List<String> warnings) {
    warnings.forEach(warning -> paragraph("Warning: " + warning));
    paragraph(outcome.verdict());
    return text.toString();
  }

  private void paragraph(String words) {
    if (!words.isEmpty()) {
      Cells.wrap(prefix + words, WIDTH).forEach(this::line);
    }
  }

  private void table(List<List<String>> rows) {
    if (rows.size() > 1) {
      line("");
      Cells.align(
              rows.stream()
                  .map(row -> row.stream().map(cell -> Cells.shorten(cell, LONGEST_NAME)).toList())
                  .toList(),
              Tables.NAMES)
          .forEach(this::line);
    }
  }

  private void line(String line) {
    text.append(line).append(System.lineSeparator());
  }
}
