package org.sonotherm.cli.invert;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.sonotherm.cli.exit.Failures;
import org.sonotherm.cli.option.ReadMixin;
import org.sonotherm.cli.progress.ProgressLine;
import org.sonotherm.cli.progress.Terminal;
import org.sonotherm.report.Report;
import org.sonotherm.report.SystemIndex;
import org.sonotherm.study.Discovery;
import org.sonotherm.study.FoundSystem;
import org.sonotherm.study.Request;
import org.sonotherm.study.outcome.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Derives all that some files hold. */
@Command(
    name = "derive",
    sortOptions = false,
    customSynopsis = "sonotherm derive FILE... [--out DIR] [--literature DIR] [OPTIONS]",
    description = {
      "Find the liquids, mixtures and solutions in some files, and derive each.",
      "Each gets a folder, and index.html lists them. A pipe gets that list as CSV.",
      "An option holds for each system that it suits, and a name for the tables that name nothing."
    },
    footer = {
      "",
      "Example:",
      "  sonotherm derive cases/laboratory/sound.csv cases/laboratory/start.csv"
    })
public final class DeriveCommand implements Callable<Integer> {
  private static final Set<String> OPTIONS =
      Set.of(
          "start",
          "literature",
          "method",
          "fluid",
          "drift",
          "compound",
          "components",
          "molar-masses",
          "solute",
          "solute-molar-mass",
          "solvent",
          "electrolyte",
          "start-from",
          "no-built-in-cp",
          "keep-outliers",
          "u-w",
          "u-rho",
          "u-cp",
          "u-T",
          "u-p",
          "u-x",
          "temperatures",
          "pressures",
          "molar");

  /** Files of so many bytes hold at most about 100,000 rows. */
  private static final long SMALL_FILES = 2_000_000;

  /** With one of these options, the files' size does not tell how much memory a system needs. */
  private static final List<String> MAY_BE_LARGE =
      List.of("--start", "--literature", "--temperatures", "--pressures");

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Tables, workbooks and ThermoML files, in any order.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: out.")
  private Path out = Path.of("out");

  @SuppressWarnings("UnusedVariable") // It declares options, which reach the request by name.
  @Mixin
  private ReadMixin reading;

  private DeriveCommand() {}

  /** The command with all its options. */
  public static CommandSpec create() {
    return RequestOptions.command(new DeriveCommand(), OPTIONS::contains);
  }

  /** Whether all systems together need no more memory than one large job. */
  private boolean isSmall() {
    long bytes =
        files.stream().mapToLong(name -> new File(name.replaceFirst("#[^#]*$", "")).length()).sum();
    return bytes <= SMALL_FILES
        && MAY_BE_LARGE.stream().noneMatch(spec.commandLine().getParseResult()::hasMatchedOption);
  }

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Discovery found =
        RequestOptions.applied(
                spec, Request.create().withOption("sound", files.toArray(String[]::new)))
            .discover();
    SystemIndex index = SystemIndex.at(out);
    List<String> folders = SystemIndex.folders(found.systems());
    StringBuilder details = new StringBuilder();
    try (ProgressLine progress = ProgressLine.on(err);
        Derivations derivations = new Derivations(found.systems(), isSmall(), progress)) {
      for (int k = 0; k < folders.size(); k++) {
        FoundSystem system = found.systems().get(k);
        try {
          Outcome outcome = derivations.next();
          index.add(system, folders.get(k), outcome);
          if (RequestOptions.isVerbose(spec)) {
            details.append(Runs.inFull(system.name(), Report.of(outcome)));
          }
        } catch (RuntimeException e) {
          index.refuse(system, Failures.reason(e));
        }
      }
    }
    found.unused().forEach(index::refuse);
    if (!(spec.commandLine().getOut() instanceof Terminal.Screen)) {
      index.writeTable(spec.commandLine().getOut());
      spec.commandLine().getOut().flush();
    }
    err.print(details + index.summary());
    if (!folders.isEmpty()) {
      err.println("Index: " + index.write());
    }
    return index.anyDerived() ? 0 : Failures.BAD_INPUT;
  }
}
