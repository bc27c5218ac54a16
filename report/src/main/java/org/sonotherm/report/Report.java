package org.sonotherm.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.SurfaceFile;
import org.sonotherm.report.internal.figure.Figures;
import org.sonotherm.report.internal.files.Content;
import org.sonotherm.report.internal.files.EarlierRun;
import org.sonotherm.report.internal.files.OutputFolder;
import org.sonotherm.report.internal.paper.LatexTable;
import org.sonotherm.report.internal.paper.Paper;
import org.sonotherm.report.internal.paper.Workbook;
import org.sonotherm.report.internal.summary.HtmlReport;
import org.sonotherm.report.internal.summary.JsonSummary;
import org.sonotherm.report.internal.summary.Page;
import org.sonotherm.report.internal.summary.TerminalSummary;
import org.sonotherm.report.internal.table.CompositionRange;
import org.sonotherm.report.internal.table.CsvTables;
import org.sonotherm.report.internal.table.PropertyColumns;
import org.sonotherm.report.internal.table.StateTable;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.PropertyTable;

/**
 * The results of one study in every form: tables, figures, a page for the browser and a summary for
 * programs. Each is made only when it is asked for. Not for use by several threads at once.
 *
 * <pre>{@code
 * Report.of(outcome).writeTo(Path.of("results"));
 * }</pre>
 */
public final class Report {
  static final String TABLE = "properties.csv";
  static final String DEVIATIONS = "deviations.csv";
  static final String HTML = "report.html";
  private static final String BUDGET = "budget.csv";
  private static final String LATEX = "table.tex";
  private static final String WORKBOOK = "results.xlsx";
  private static final String METHODS = "methods.txt";

  /** What every run writes. */
  static final List<String> ALWAYS =
      List.of(TABLE, DEVIATIONS, BUDGET, LATEX, WORKBOOK, METHODS, HTML, EarlierRun.SUMMARY);

  private final Outcome outcome;
  private final Optional<CompositionRange> range;
  private final StateTable states;
  private @Nullable Figures figures;
  private @Nullable Paper paper;

  private Report(Outcome outcome) {
    this.outcome = outcome;
    this.range = CompositionRange.of(outcome).stream().findFirst();
    this.states = PropertyColumns.of(outcome.table(), outcome.molarMass(), range);
  }

  /** The report of an outcome. */
  public static Report of(Outcome outcome) {
    return new Report(outcome);
  }

  /**
   * Writes all the {@link #files} to a folder, as {@link ResultFolder} describes.
   *
   * @throws BadDataException if a file of the user's is in the way, or the folder cannot be written
   */
  public void writeTo(Path folder) {
    ResultFolder.at(folder, outcome.provenance().files()).write(this);
  }

  /** All files in memory, by their paths within a folder of results, such as figures/domain.svg. */
  public Map<String, byte[]> files() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    Map<String, String> checksums = new LinkedHashMap<>();
    contents().forEach((name, content) -> files.put(name, content.bytes()));
    files.forEach((name, bytes) -> checksums.put(name, OutputFolder.checksum(bytes)));
    files.put(EarlierRun.SUMMARY, summary(checksums).bytes());
    return Collections.unmodifiableMap(files);
  }

  /**
   * Streams all the {@link #files} into a zip, without holding them in memory. The zip is neither
   * finished nor closed.
   *
   * @param prefix what is put before each file's path, such as {@code "results/"}
   */
  public void addTo(ZipOutputStream zip, String prefix) throws IOException {
    Map<String, String> checksums = new LinkedHashMap<>();
    for (Map.Entry<String, Content> file : contents().entrySet()) {
      checksums.put(file.getKey(), add(zip, prefix + file.getKey(), file.getValue()));
    }
    add(zip, prefix + EarlierRun.SUMMARY, summary(checksums));
  }

  /** Returns the entry's checksum. */
  private static String add(ZipOutputStream zip, String name, Content content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    String checksum = OutputFolder.writeWithChecksum(content, zip);
    zip.closeEntry();
    return checksum;
  }

  /** Streams the table of properties as CSV. The writer is neither flushed nor closed. */
  public void writeTable(Writer out) {
    CsvTables.states(states, out);
  }

  /** The same for any table; with a molar mass in kg/mol, it has the molar columns too. */
  public static void writeTable(PropertyTable table, OptionalDouble molarMass, Writer out) {
    CsvTables.states(PropertyColumns.of(table, molarMass, Optional.empty()), out);
  }

  /** The text of report.html, which needs no other file. */
  public String html() {
    return HtmlReport.of(outcome, figures(), paper());
  }

  /** The style sheet of {@link #html}, for a page that shows parts of it. */
  public static String styleSheet() {
    return Page.style();
  }

  /** The text of summary.json, without its list of the other files. */
  public String json() {
    return new String(summary(Map.of()).bytes(), StandardCharsets.UTF_8);
  }

  /** The run in a few lines: what was derived, its uncertainties, the warnings and the verdict. */
  public String summary() {
    return TerminalSummary.of(outcome);
  }

  /** The same with every finding in full, the sources, the residuals and the uncertainty budget. */
  public String verboseSummary() {
    return TerminalSummary.verbose(outcome);
  }

  /** A few rounded rows of the table, for a person to read. */
  public String preview() {
    return TerminalSummary.preview(outcome, states);
  }

  Content summary(Map<String, String> checksums) {
    return Content.text(out -> JsonSummary.write(outcome, paper(), checksums, out));
  }

  /**
   * Of the summary, only how the input was taken, the warnings and the verdict, each after a
   * prefix.
   */
  public String brief(String prefix) {
    return TerminalSummary.brief(prefix, outcome);
  }

  /** All files but the summary. */
  Map<String, Content> contents() {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(TABLE, Content.text(this::writeTable));
    files.put(
        DEVIATIONS,
        Content.text(
            out ->
                CsvTables.deviations(
                    outcome.comparisons(), PropertyColumns.composition(range), out)));
    files.put(BUDGET, Content.text(out -> CsvTables.budget(outcome.table().budget(), out)));
    files.put(LATEX, Content.text(out -> out.write(LatexTable.of(paper().tables()))));
    files.put(WORKBOOK, out -> Workbook.write(paper().tables(), states, out));
    files.put(METHODS, Content.text(this::writeMethods));
    files.put(HTML, Content.text(out -> out.write(html())));
    figures()
        .all()
        .forEach(one -> files.put(one.file(), Content.text(out -> out.write(one.svg()))));
    outcome
        .liquid()
        .surface()
        .ifPresent(
            it -> files.put(SurfaceFile.NAME, Content.text(out -> SurfaceFile.write(it, out))));
    return files;
  }

  private void writeMethods(Writer out) throws IOException {
    out.write(paper().methods() + "\n\nWorks to cite:\n");
    for (String work : outcome.provenance().worksToCite()) {
      out.write(work + "\n");
    }
  }

  private Figures figures() {
    if (figures == null) {
      figures = Figures.of(outcome);
    }
    return figures;
  }

  private Paper paper() {
    if (paper == null) {
      paper = Paper.of(outcome, states);
    }
    return paper;
  }
}
