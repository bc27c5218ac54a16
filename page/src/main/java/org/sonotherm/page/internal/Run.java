package org.sonotherm.page.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sonotherm.report.Report;
import org.sonotherm.study.FoundSystem;
import org.sonotherm.study.Progress;
import org.sonotherm.study.outcome.Outcome;

/** A job that the page has solved, with all that it takes to repeat it. */
final class Run {
  static final String CASE_FILE = "case.toml";
  static final String RESULTS = "results";
  private static final long BYTES_PER_ROW = 400;

  private final Map<String, byte[]> inputs;
  private final String caseFile;
  private final Report report;
  private final String html;
  private final int rows;

  /** Solves one system of these files. */
  Run(FoundSystem system, Map<String, byte[]> inputs, Progress progress) {
    this.inputs = inputs;
    Outcome outcome = system.run(progress);
    this.rows = outcome.table().rows().size();
    this.caseFile = system.request().toCaseFile();
    this.report = Report.of(outcome);
    progress.update("Drawing the figures", Double.NaN);
    this.html = report.html();
  }

  /** The report without its head, whose style sheet the page has already. */
  String body() {
    return html.substring(html.indexOf("<body>") + "<body>".length(), html.lastIndexOf("</body>"));
  }

  /** About so many bytes stay in use for as long as it is kept. */
  long bytes() {
    return 2L * html.length()
        + BYTES_PER_ROW * rows
        + inputs.values().stream().mapToLong(bytes -> bytes.length).sum();
  }

  /** Adds the case file, the inputs beside it, and the results, each with a prefix to its path. */
  synchronized void addTo(ZipOutputStream zip, String prefix) throws IOException {
    zip.putNextEntry(new ZipEntry(prefix + CASE_FILE));
    zip.write(caseFile.getBytes(StandardCharsets.UTF_8));
    for (Map.Entry<String, byte[]> input : inputs.entrySet()) {
      zip.putNextEntry(new ZipEntry(prefix + input.getKey()));
      zip.write(input.getValue());
    }
    report.addTo(zip, prefix + RESULTS + "/");
  }
}
