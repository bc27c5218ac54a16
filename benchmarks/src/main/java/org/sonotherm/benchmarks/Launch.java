package org.sonotherm.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonotherm.settings.Method;

/** One run of a launcher, with its table thrown away. */
record Launch(String launcher, List<String> arguments, String javaOptions) {
  static final String OWN = "./sonotherm";

  private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.,]+)s");

  static final Launch VERSION = new Launch(OWN, List.of("--version"), "");

  private static final Path TOLUENE =
      Path.of(System.getProperty("sonotherm.shared", "../shared"), "measured/toluene-meier-2013");

  /** Measured toluene, or the synthetic example where those data are absent. */
  static Path typicalData() {
    return Files.isDirectory(TOLUENE) ? TOLUENE : Path.of("cases/laboratory");
  }

  /** The default, which runs both methods. */
  static Launch typical() {
    Path data = typicalData();
    return new Launch(
        OWN, List.of("invert", "--sound", data + "/sound.csv", "--start", data + "/start.csv"), "");
  }

  static Launch typical(Method method) {
    return typical().with("--method", method.name().toLowerCase(Locale.ROOT));
  }

  static Launch invert(Method method, List<String> inputs) {
    return of("invert", inputs).with("--method", method.name().toLowerCase(Locale.ROOT));
  }

  static Launch of(String command, List<String> arguments) {
    return new Launch(OWN, List.of(command), "").with(arguments.toArray(String[]::new));
  }

  Launch with(String... more) {
    return new Launch(
        launcher, Stream.concat(arguments.stream(), Stream.of(more)).toList(), javaOptions);
  }

  Launch inSmallHeap() {
    return new Launch(launcher, arguments, RowScaling.HEAP);
  }

  Launch by(String otherLauncher) {
    return new Launch(otherLauncher, arguments, javaOptions);
  }

  /** Runs it, and gives the wall-clock time. */
  double seconds() {
    long start = System.nanoTime();
    run(List.of(launcher));
    return (System.nanoTime() - start) / 1e9;
  }

  /** Runs it, and gives the CPU time of all its threads, which only its parent shell can tell. */
  double processorSeconds() {
    String messages = run(List.of("sh", "-c", "\"$0\" \"$@\" && times >&2", launcher));
    // The last line holds the children's user and system times, as in "0m1.25s 0m0.08s".
    return MINUTES_AND_SECONDS
        .matcher(messages.substring(messages.stripTrailing().lastIndexOf('\n') + 1))
        .results()
        .mapToDouble(
            time ->
                60 * Double.parseDouble(time.group(1))
                    + Double.parseDouble(time.group(2).replace(',', '.')))
        .sum();
  }

  /** Gives the standard error of a command with these arguments. A run that fails has no time. */
  private String run(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(command.stream(), arguments.stream()).toList())
            .redirectOutput(Redirect.DISCARD);
    builder
        .environment()
        .merge("SONOTHERM_JAVA_OPTS", javaOptions, (own, more) -> own + " " + more);
    try {
      Process process = builder.start();
      String messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("sonotherm " + arguments + " failed: " + messages);
      }
      return messages;
    } catch (IOException e) {
      throw new UncheckedIOException("Run the benchmarks from the project's root", e);
    }
  }
}
