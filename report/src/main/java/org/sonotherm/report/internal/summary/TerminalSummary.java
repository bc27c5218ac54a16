package org.sonotherm.report.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.report.internal.table.ExcessExtremes;
import org.sonotherm.report.internal.table.Limits;
import org.sonotherm.report.internal.table.MixtureTables;
import org.sonotherm.report.internal.table.StateTable;
import org.sonotherm.report.internal.table.Tables;
import org.sonotherm.report.internal.text.Cells;
import org.sonotherm.report.internal.text.PlaceWords;
import org.sonotherm.study.outcome.Outcome;

/** A run on one screen, with the warnings last, where the eye falls. */
public final class TerminalSummary {
  private static final int WIDTH = 100;
  private static final int MOST_ROWS = 8;
  private static final int MOST_ALIKE = 2;
  private static final int MOST_LINES = 12;
  private static final int LONGEST_NAME = 32;

  private final Outcome outcome;
  private final String prefix;
  private final StringBuilder text = new StringBuilder();

  private TerminalSummary(Outcome outcome, String prefix) {
    this.outcome = outcome;
    this.prefix = prefix;
  }

  /** The whole summary. */
  public static String of(Outcome outcome) {
    TerminalSummary summary = new TerminalSummary(outcome, "");
    summary.choices();
    summary.evidence();
    summary.line("");
    alike(Notes.POORLY_KNOWN.among(outcome.notes())).forEach(summary::paragraph);
    alike(Notes.ADVICE.among(outcome.notes())).forEach(summary::paragraph);
    return summary.withVerdict();
  }

  /** Only how the files were read, the warnings and the verdict, each after a prefix. */
  public static String brief(String prefix, Outcome outcome) {
    TerminalSummary summary = new TerminalSummary(outcome, prefix);
    alike(outcome.remarks()).forEach(summary::paragraph);
    return summary.withVerdict();
  }

  private void choices() {
    paragraph(outcome.method() + ", " + PlaceWords.extent(outcome.liquid()) + ".");
    outcome
        .system()
        .flatMap(it -> outcome.provenance().liquidName())
        .ifPresent(name -> paragraph("Components: " + name + "."));
    outcome
        .mixture()
        .ifPresent(
            it -> ExcessExtremes.of(outcome.table()).forEach(one -> paragraph(one.sentence())));
    List<Finding> method = new ArrayList<>(Notes.METHOD.among(outcome.notes()));
    method.addAll(Notes.CROSS_CHECK.among(outcome.notes()));
    paragraph(String.join(" ", alike(method)));
    alike(outcome.remarks()).forEach(this::paragraph);
    alike(Notes.LEFT_OUT.among(outcome.notes())).forEach(this::paragraph);
    alike(Notes.SOLVENT.among(outcome.notes())).forEach(this::paragraph);
    alike(Notes.BUILT_IN.among(outcome.notes())).forEach(this::paragraph);
    paragraph(String.join(" ", alike(Notes.others(outcome))));
    List<String> works = outcome.provenance().citations();
    works.stream().limit(MOST_ROWS).forEach(work -> paragraph("Source: " + work));
    more(works.size() - MOST_ROWS);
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
      table(Limits.text(limits));
    }
    table(Tables.deviations("Deviations from", outcome.comparisons(), outcome));
  }

  private String withVerdict() {
    alike(outcome.warnings()).forEach(warning -> paragraph("Warning: " + warning));
    paragraph(outcome.verdict());
    return text.toString();
  }

  /** Of many findings that differ only in their numbers and rows, the first stands for the rest. */
  private static List<String> alike(List<Finding> findings) {
    Map<List<Object>, List<Finding>> kinds = new LinkedHashMap<>();
    for (Finding finding : findings) {
      List<Object> kind = new ArrayList<>(List.of(finding.code()));
      finding.values().values().stream().filter(String.class::isInstance).forEach(kind::add);
      finding.rows().stream().limit(1).map(Origin::file).forEach(kind::add);
      kinds.computeIfAbsent(kind, first -> new ArrayList<>()).add(finding);
    }
    List<String> shown = new ArrayList<>();
    for (List<Finding> kind : kinds.values()) {
      if (kind.size() <= MOST_ALIKE) {
        shown.addAll(Notes.texts(kind));
      } else {
        List<Finding> rest = kind.subList(1, kind.size());
        shown.add(
            kind.get(0).text()
                + (" " + rest.size() + " more are like it" + lines(rest))
                + "; the report that --out writes has all.");
      }
    }
    return shown;
  }

  private static String lines(List<Finding> findings) {
    List<String> lines =
        findings.stream()
            .flatMap(finding -> finding.rows().stream())
            .filter(row -> row.line() > 0)
            .map(row -> Integer.toString(row.line()))
            .toList();
    return lines.isEmpty()
        ? ""
        : " (lines "
            + String.join(", ", lines.subList(0, Math.min(MOST_LINES, lines.size())))
            + (lines.size() > MOST_LINES ? ", …)" : ")");
  }

  private void paragraph(String words) {
    if (!words.isEmpty()) {
      Cells.wrap(prefix + words, WIDTH).forEach(this::line);
    }
  }

  private void table(List<List<String>> rows) {
    if (rows.size() == 1) {
      return;
    }
    List<List<String>> shown =
        rows.stream()
            .limit(MOST_ROWS + 1)
            .map(row -> row.stream().map(cell -> Cells.shorten(cell, LONGEST_NAME)).toList())
            .toList();
    line("");
    Cells.align(shown, Tables.NAMES).forEach(this::line);
    more(rows.size() - shown.size());
  }

  private void more(int count) {
    if (count > 0) {
      line("and " + count + " more, which --out writes");
    }
  }

  private void line(String line) {
    text.append(line).append(System.lineSeparator());
  }
}
