package org.sonotherm.cli.invert;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sonotherm.cli.job.Job;
import org.sonotherm.cli.report.DeviationTable;
import org.sonotherm.cli.report.Figures;
import org.sonotherm.cli.report.JsonSummary;
import org.sonotherm.cli.report.Outcome;
import org.sonotherm.cli.report.Report;
import org.sonotherm.cli.request.Request;
import org.sonotherm.cli.surface.SurfaceFile;
import org.sonotherm.cli.write.OutputFiles;
import org.sonotherm.data.BadDataException;

/** The folder that holds one run's results, and none of an earlier run. */
final class ResultFolder {
  private static final String PROPERTIES = "properties.csv";
  private static final String DEVIATIONS = "deviations.csv";
  private static final String BUDGET = "budget.csv";
  private static final String SUMMARY = "summary.json";
  private static final String REPORT = "report.html";

  private final Path folder;
  private final OutputFiles files;

  /** Refuses at once a folder where a result would replace one of the inputs. */
  ResultFolder(Path folder, List<Path> inputs) {
    this.folder = folder;
    this.files = new OutputFiles(inputs);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadDataException(
          folder + " is a file, and the results need a folder. Choose another.");
    }
    Stream.of(PROPERTIES, DEVIATIONS, BUDGET, SUMMARY, REPORT)
        .map(folder::resolve)
        .forEach(files::check);
  }

  /** Carries out a request and writes its results. If it fails, the folder is left as it was. */
  Outcome fill(Request request, PrintWriter err) {
    boolean written = false;
    try {
      Outcome outcome = Job.run(request, err);
      write(outcome);
      written = true;
      return outcome;
    } finally {
      if (!written && Files.exists(folder.resolve(PROPERTIES))) {
        err.println("Nothing was written: the results in " + folder + " are from an earlier run.");
      }
    }
  }

  Path report() {
    return folder.resolve(REPORT);
  }

  private void write(Outcome outcome) {
    Figures figures = Figures.of(outcome);
    files
        .add(folder.resolve(PROPERTIES), out -> outcome.table().write(out, outcome.molarMass()))
        .add(folder.resolve(DEVIATIONS), out -> DeviationTable.write(outcome, out))
        .add(folder.resolve(BUDGET), outcome.table().budget()::write)
        .add(folder.resolve(SUMMARY), out -> JsonSummary.write(outcome, out))
        .add(report(), out -> out.write(Report.html(outcome, figures)));
    Figures.possibleNames().forEach(name -> files.supersede(figure(name)));
    figures.all().forEach(one -> files.add(figure(one.name()), out -> out.write(one.svg())));
    Path surface = folder.resolve(SurfaceFile.NAME);
    if (SurfaceFile.isSurface(surface)) {
      files.supersede(surface);
    }
    outcome
        .liquid()
        .surface()
        .ifPresent(fitted -> files.add(surface, out -> SurfaceFile.write(fitted, out)));
    files.write();
  }

  private Path figure(String name) {
    return folder.resolve("figures").resolve(name + ".svg");
  }
}
