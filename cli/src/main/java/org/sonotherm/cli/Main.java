package org.sonotherm.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.sonotherm.cli.eos.EosCommand;
import org.sonotherm.cli.eos.FluidsCommand;
import org.sonotherm.cli.exit.Failures;
import org.sonotherm.cli.inspect.InspectCommand;
import org.sonotherm.cli.invert.DeriveCommand;
import org.sonotherm.cli.invert.HelpGroups;
import org.sonotherm.cli.invert.InvertCommand;
import org.sonotherm.cli.invert.RunCommand;
import org.sonotherm.cli.page.PageCommand;
import org.sonotherm.cli.progress.Terminal;
import org.sonotherm.cli.virial.VirialCommand;
import org.sonotherm.study.outcome.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "sonotherm",
    description = "Derives a liquid's density and heat capacities from its speed of sound.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Example:",
      "  sonotherm derive cases/laboratory/sound.csv cases/laboratory/start.csv"
    })
public final class Main {

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  private Main() {}

  /** In the order of --help. Each is built only when needed, to keep start-up quick. */
  private static Map<String, Supplier<Object>> subcommands() {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    all.put("derive", DeriveCommand::create);
    all.put("page", PageCommand::new);
    all.put("invert", InvertCommand::create);
    all.put("mixture", InvertCommand::mixture);
    all.put("solution", InvertCommand::solution);
    all.put("run", RunCommand::create);
    all.put("inspect", InspectCommand::new);
    all.put("eos", EosCommand::new);
    all.put("fluids", FluidsCommand::new);
    all.put("virial", VirialCommand::new);
    all.put(CompletionCommand.NAME, CompletionCommand::new);
    return all;
  }

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(
        run(
            Terminal.output(utf8(FileDescriptor.out)),
            new PrintWriter(utf8(FileDescriptor.err)),
            args));
  }

  /** Runs the command, with tables going to {@code out} and all else to {@code err}. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int status = execute(out, err, args);
    if (out.checkError() && status == 0) {
      err.println("Error: standard output was closed or is full, so the table is incomplete.");
      status = Failures.BAD_INPUT;
    }
    err.flush();
    return status;
  }

  private static int execute(PrintWriter out, PrintWriter err, String[] args) {
    if (args.length == 1 && args[0].equals("--version")) {
      out.println(Version.line());
      return 0;
    }
    Main main = new Main();
    CommandLine command = new CommandLine(main);
    command.getCommandSpec().version(Version.line());
    Map<String, Supplier<Object>> subcommands = subcommands();
    // The completion script describes all the others.
    if (args.length > 0
        && subcommands.containsKey(args[0])
        && !args[0].equals(CompletionCommand.NAME)) {
      subcommands.keySet().retainAll(List.of(args[0]));
    }
    subcommands.forEach((name, subcommand) -> command.addSubcommand(name, subcommand.get()));
    command
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setUnmatchedOptionsAllowedAsOptionParameters(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setExecutionStrategy(
            parsed -> new CommandLine.RunLast().execute(HelpGroups.arranged(parsed)))
        .setParameterExceptionHandler((error, all) -> Failures.usage(error, err))
        .setExecutionExceptionHandler(
            (error, in, parsed) -> Failures.report(error, main.debug, err));
    if (args.length == 0) {
      command.usage(err);
      return Failures.BAD_INPUT;
    }
    try {
      return command.execute(args);
    } catch (OutOfMemoryError | StackOverflowError error) {
      return Failures.report(error, main.debug, err);
    }
  }

  private static Writer utf8(FileDescriptor stream) {
    return new BufferedWriter(
        new OutputStreamWriter(new Pipe(new FileOutputStream(stream)), StandardCharsets.UTF_8),
        1 << 16);
  }
}
