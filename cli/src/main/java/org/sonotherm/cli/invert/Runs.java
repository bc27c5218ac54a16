package org.sonotherm.cli.invert;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.sonotherm.cli.progress.ProgressLine;
import org.sonotherm.report.Report;
import org.sonotherm.report.ResultFolder;
import org.sonotherm.study.Request;
import org.sonotherm.study.outcome.Outcome;

/** Runs requests from a terminal. */
final class Runs {
  private Runs() {}

  static Outcome run(Request request, PrintWriter err) {
    try (ProgressLine progress = ProgressLine.on(err)) {
      return request.run(progress);
    }
  }

  /** Carries out a request and writes its results. If it fails, the folder is left as it was. */
  static Outcome fill(ResultFolder folder, Request request, PrintWriter err) {
    boolean written = false;
    try (ProgressLine progress = ProgressLine.on(err)) {
      Outcome outcome = request.run(progress);
      progress.update("Writing", Double.NaN);
      folder.write(Report.of(outcome));
      written = true;
      return outcome;
    } finally {
      if (!written && folder.holdsResults()) {
        Path where = folder.report().resolveSibling("");
        err.println("Nothing was written: the results in " + where + " are from an earlier run.");
      }
    }
  }

  /** All that there is to say of one of several runs, under its name. */
  static String inFull(String name, Report report) {
    return "== " + name + System.lineSeparator() + report.verboseSummary() + System.lineSeparator();
  }
}
