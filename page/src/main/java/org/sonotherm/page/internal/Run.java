package org.sonotherm.page.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sonotherm.report.Report;
import org.sonotherm.study.Progress;
import org.sonotherm.study.Request;

/** A job that the page has solved, with all that it takes to repeat it. */
final class Run {
  static final String CASE_FILE = "case.toml";
  static final String RESULTS = "results";

  private final Map<String, byte[]> inputs;
  private final String caseFile;
  private final Report report;
  private final String html;

  /** Solves a request on these files. */
  Run(Request request, Map<String, byte[]> inputs, Progress progress) {
    this.inputs = inputs;
    this.caseFile = request.toCaseFile();
    this.report = Report.of(request.run(progress));
    progress.update("Drawing the figures", Double.NaN);
    this.html = report.html();
  }

  /**
   * The request that a form describes. Its fields are {@code set:KEY} for each key of a case file,
   * {@code read:FILE:KEY} for how one file is read, and {@code literature}.
   */
  static Request request(Form form, Map<String, byte[]> inputs, Optional<Path> literature) {
    Request request = Request.inMemory(inputs);
    for (Map.Entry<String, List<String>> field : form.under("set:").fields().entrySet()) {
      request = request.with(field.getKey(), field.getValue().toArray(String[]::new));
    }
    for (String file : inputs.keySet()) {
      for (Map.Entry<String, List<String>> field :
          form.under("read:" + file + ":").fields().entrySet()) {
        request =
            request.withReading(file, field.getKey(), field.getValue().toArray(String[]::new));
      }
    }
    return literature.isPresent() && !form.one("literature").isEmpty()
        ? request.literature(literature.get())
        : request;
  }

  /** The report without its head, whose style sheet the page has already. */
  String body() {
    return html.substring(html.indexOf("<body>") + "<body>".length(), html.lastIndexOf("</body>"));
  }

  long inputBytes() {
    return inputs.values().stream().mapToLong(bytes -> bytes.length).sum();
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
