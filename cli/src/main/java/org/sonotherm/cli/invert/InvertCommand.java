package org.sonotherm.cli.invert;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonotherm.cli.exit.Failures;
import org.sonotherm.cli.option.ReadMixin;
import org.sonotherm.cli.progress.ProgressLine;
import org.sonotherm.cli.progress.Terminal;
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
      InvertCommand.OUTPUT
    },
    footer = {
      "",
      "Example:",
      "  sonotherm invert --sound cases/laboratory/sound.csv --start cases/laboratory/start.csv"
    })
public final class InvertCommand implements Callable<Integer> {
  static final String OUTPUT =
      "A terminal shows a few rows and a summary. A pipe or a file gets the whole table as CSV.";

  private static final Set<String> OF_A_MIXTURE = Set.of("components", "compositions");
  private static final Set<String> OF_A_SOLUTION =
      Set.of("solute", "solute-molar-mass", "solvent", "electrolyte", "molalities");
  private static final Set<String> OF_BOTH = Set.of("molar-masses", "u-x");

  /** The other commands hide these in their help. They accept them to say why they do nothing. */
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

  private final UnaryOperator<Request> kind;

  private InvertCommand(UnaryOperator<Request> kind) {
    this.kind = kind;
  }

  /** The command with all its options. */
  public static CommandSpec create() {
    return RequestOptions.command(
        new InvertCommand(request -> request),
        key ->
            Stream.of(OF_A_MIXTURE, OF_A_SOLUTION, OF_BOTH).noneMatch(keys -> keys.contains(key)));
  }

  /** The same command for all compositions of a binary mixture. */
  public static CommandSpec mixture() {
    return ofCompositions(
        Request::mixture,
        OF_A_SOLUTION,
        "mixture",
        "[--components A B]",
        "a binary mixture's properties and excess properties at all its compositions",
        "cases/mixture/sound.csv --start cases/mixture/start.csv --components toluene heptane");
  }

  /** The same command for all molalities of a solute. */
  public static CommandSpec solution() {
    return ofCompositions(
        Request::solution,
        OF_A_MIXTURE,
        "solution",
        "[--solute NAME] [--solvent FLUID]",
        "a solute's apparent molar properties, and their limits at infinite dilution",
        "cases/solution/measured.csv --solute glycine");
  }

  private static CommandSpec ofCompositions(
      UnaryOperator<Request> kind,
      Set<String> foreign,
      String name,
      String options,
      String result,
      String example) {
    CommandSpec command = RequestOptions.command(new InvertCommand(kind), key -> true).name(name);
    for (String key : Stream.concat(OF_ONE_LIQUID.stream(), foreign.stream()).toList()) {
      OptionSpec option = command.findOption("--" + key);
      command.remove(option).addOption(option.toBuilder().hidden(true).build());
    }
    command
        .usageMessage()
        .customSynopsis(
            "sonotherm " + name + " --sound FILE... [--start FILE...] " + options + " [OPTIONS]")
        .description("Derive " + result + ".", OUTPUT)
        .footer("", "Example:", "  sonotherm " + name + " --sound " + example);
    return command;
  }

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    // Naming an option makes messages speak of options, even if the user gave none.
    Request empty = Request.create().withOption("sound");
    Request request = RequestOptions.applied(spec, kind.apply(empty));
    Optional<ResultFolder> folder =
        Optional.ofNullable(out).map(it -> ResultFolder.at(it, request.files()));
    Outcome outcome =
        folder.isPresent() ? Runs.fill(folder.get(), request, err) : Runs.run(request, err);
    Report report = Report.of(outcome);
    PrintWriter table = spec.commandLine().getOut();
    boolean shortened = table instanceof Terminal.Screen;
    if (shortened) {
      table.print(report.preview());
    } else {
      try (ProgressLine progress = ProgressLine.besideOutput(err)) {
        progress.update("Writing the table", Double.NaN);
        report.writeTable(table);
        table.flush();
      }
    }
    table.flush();
    boolean verbose = RequestOptions.isVerbose(spec);
    err.print(verbose ? report.verboseSummary() : report.summary());
    if (folder.isPresent()) {
      if (shortened) {
        err.println("Table: " + folder.get().report().resolveSibling("properties.csv"));
      }
      err.println("Report: " + folder.get().report());
    } else if (shortened) {
      err.println(
          "Add '> FILE.csv' for the whole table, '--out DIR' for a report"
              + (verbose ? "." : ", or --verbose for all notes."));
    } else if (!verbose) {
      err.println("Add '--out DIR' for a report, or --verbose for all notes.");
    }
    return outcome.incomplete() ? Failures.NO_SOLUTION : 0;
  }
}
