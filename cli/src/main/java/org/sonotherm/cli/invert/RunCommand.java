package org.sonotherm.cli.invert;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.sonotherm.cli.exit.Failures;
import org.sonotherm.data.BadDataException;
import org.sonotherm.eos.FluidException;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.report.CaseTable;
import org.sonotherm.report.Report;
import org.sonotherm.report.ResultFolder;
import org.sonotherm.study.Request;
import org.sonotherm.study.outcome.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs case files. */
@Command(
    name = "run",
    sortOptions = false,
    customSynopsis = "sonotherm run CASE.toml... [OPTIONS]",
    description = {
      "Run case files, write a report for each, and print one table of deviations.",
      "An option takes the place of its key in every case."
    },
    footer = {"", "Example:", "  sonotherm run cases/*.toml"})
public final class RunCommand implements Callable<Integer> {
  private static final Set<String> OPTIONS =
      Set.of(
          "method",
          "route",
          "scheme",
          "integrator",
          "keep-outliers",
          "drift",
          "monte-carlo",
          "seed",
          "literature",
          "molar");

  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "CASE.toml", description = "The case files.")
  private List<Path> cases = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write each case's results to DIR/CASE. Default: out.")
  private Path out = Path.of("out");

  private RunCommand() {}

  /** The command with all its options. */
  public static CommandSpec create() {
    return RequestOptions.command(new RunCommand(), OPTIONS::contains);
  }

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Map<String, Request> requests = requests();
    List<Path> inputs = requests.values().stream().flatMap(it -> it.files().stream()).toList();
    CaseTable table = CaseTable.at(out, inputs);
    int status = 0;
    boolean anyDone = false;
    for (Map.Entry<String, Request> entry : requests.entrySet()) {
      String name = entry.getKey();
      try {
        Outcome outcome =
            Runs.fill(ResultFolder.at(out.resolve(name), inputs), entry.getValue(), err);
        table.add(name, outcome);
        Report report = Report.of(outcome);
        if (RequestOptions.isVerbose(spec)) {
          err.print(Runs.inFull(name, report));
        } else {
          err.print(requests.size() == 1 ? report.summary() : report.brief(name + ": "));
        }
        anyDone = true;
        status = Math.max(status, outcome.incomplete() ? Failures.NO_SOLUTION : 0);
      } catch (BadDataException | NoSolutionException | FluidException e) {
        err.print(name + ": ");
        boolean debug = spec.root().findOption("--debug").getValue();
        status = Math.max(status, Failures.report(e, debug, err));
      }
      err.flush();
    }
    if (anyDone) {
      table.write();
      String folder = requests.size() == 1 ? requests.keySet().iterator().next() : "CASE";
      spec.commandLine().getOut().print(table.text());
      spec.commandLine().getOut().flush();
      err.println("Report: " + out.resolve(folder).resolve("report.html"));
    }
    return status;
  }

  /** All are read before any is run, so that a slip in the last does not show only at the end. */
  private Map<String, Request> requests() {
    Map<String, Request> requests = new LinkedHashMap<>();
    Map<String, Path> folders = new HashMap<>();
    for (Path file : cases) {
      Request request = RequestOptions.applied(spec, Request.read(file));
      String name = String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
      // Some file systems do not tell letter cases apart.
      Path other = folders.put(name.toLowerCase(Locale.ROOT), file);
      if (other != null) {
        throw new BadDataException(
            other + " and " + file + " would both write to " + out.resolve(name) + ". Rename one.");
      }
      requests.put(name, request);
    }
    return requests;
  }
}
