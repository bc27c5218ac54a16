package org.sonotherm.cli.invert;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sonotherm.cli.exit.Failures;
import org.sonotherm.cli.option.ReadMixin;
import org.sonotherm.cli.progress.ProgressLine;
import org.sonotherm.report.Report;
import org.sonotherm.report.ResultFolder;
import org.sonotherm.study.Request;
import org.sonotherm.study.outcome.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Derives the properties from files that options name. */
@Command(
    name = "invert",
    sortOptions = false,
    customSynopsis =
        "sonotherm invert --sound FILE... [--start FILE... | --literature DIR | --start-from FLUID]"
            + "%n                        [OPTIONS]",
    description = {
      "Derive density, heat capacities and more from measured speeds of sound.",
      "The CSV table goes to standard output, and the summary to standard error."
    },
    footer = {
      "",
      "Example:",
      "  sonotherm invert --sound cases/laboratory/sound.csv --start cases/laboratory/start.csv"
    })
public final class InvertCommand implements Callable<Integer> {
  private static final Set<String> OF_A_MIXTURE =
      Set.of("components", "molar-masses", "u-x", "compositions");

  /** The mixture command hides these in its help. It accepts them to say why they do nothing. */
  private static final Set<String> OF_ONE_LIQUID =
      Set.of(
          "compound",
          "start-from",
          "start-pressure",
          "fluid",
          "route",
          "scheme",
          "rational-pressures",
          "integrator",
          "exact",
          "reference");

  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the tables, summary.json, report.html and the figures there.")
  private @Nullable Path out;

  @SuppressWarnings("UnusedVariable") // It declares options, which reach the request by name.
  @Mixin
  private ReadMixin reading;

  private final boolean mixture;

  private InvertCommand(boolean mixture) {
    this.mixture = mixture;
  }

  /** The command with all its options. */
  public static CommandSpec create() {
    return RequestOptions.command(new InvertCommand(false), key -> !OF_A_MIXTURE.contains(key));
  }

  /** The same command for all compositions of a binary mixture. */
  public static CommandSpec mixture() {
    CommandSpec command =
        RequestOptions.command(new InvertCommand(true), key -> true).name("mixture");
    for (String key : OF_ONE_LIQUID) {
      OptionSpec option = command.findOption("--" + key);
      command.remove(option).addOption(option.toBuilder().hidden(true).build());
    }
    command
        .usageMessage()
        .customSynopsis(
            "sonotherm mixture --sound FILE... [--start FILE...] [--components A B] [OPTIONS]")
        .description(
            "Derive a binary mixture's properties and excess properties at all its compositions.",
            "The CSV table goes to standard output, and the summary to standard error.")
        .footer(
            "",
            "Example:",
            "  sonotherm mixture --sound cases/mixture/sound.csv --start cases/mixture/start.csv --components toluene heptane");
    return command;
  }

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    // Naming an option makes messages speak of options, even if the user gave none.
    Request empty = Request.create().withOption("sound");
    Request request = RequestOptions.applied(spec, mixture ? empty.mixture() : empty);
    Optional<ResultFolder> folder =
        Optional.ofNullable(out).map(it -> ResultFolder.at(it, request.files()));
    Outcome outcome =
        folder.isPresent() ? Runs.fill(folder.get(), request, err) : Runs.run(request, err);
    Report report = Report.of(outcome);
    try (ProgressLine progress = ProgressLine.besideOutput(err)) {
      progress.update("Writing the table", Double.NaN);
      report.writeTable(spec.commandLine().getOut());
      spec.commandLine().getOut().flush();
    }
    err.print(report.summary());
    folder.ifPresent(written -> err.println("Report: " + written.report()));
    return outcome.incomplete() ? Failures.NO_SOLUTION : 0;
  }
}
