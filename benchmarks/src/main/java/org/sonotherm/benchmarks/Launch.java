package org.sonotherm.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sonotherm.settings.Method;

/** One run of the launcher in the working directory, with its table thrown away. */
record Launch(List<String> arguments, String javaOptions) {
  static final Launch VERSION = new Launch(List.of("--version"), "");

  private static final Path TOLUENE =
      Path.of(System.getProperty("sonotherm.shared", "../shared"), "measured/toluene-meier-2013");

  /** Measured toluene, or the synthetic example where those data are absent. */
  static Path typicalData() {
    return Files.isDirectory(TOLUENE) ? TOLUENE : Path.of("cases/laboratory");
  }

  static Launch typical(Method method) {
    Path data = typicalData();
    return invert(
        method, List.of("--sound", data + "/sound.csv", "--start", data + "/start.csv"), "");
  }

  static Launch invert(Method method, List<String> inputs, String javaOptions) {
    List<String> arguments =
        new ArrayList<>(List.of("invert", "--method", method.name().toLowerCase(Locale.ROOT)));
    arguments.addAll(inputs);
    return new Launch(arguments, javaOptions);
  }

  /** Runs it, and gives the wall-clock time. A run that fails has no time. */
  double seconds() {
    ProcessBuilder builder = new ProcessBuilder("./sonotherm").redirectOutput(Redirect.DISCARD);
    builder.command().addAll(arguments);
    builder
        .environment()
        .merge("SONOTHERM_JAVA_OPTS", javaOptions, (own, more) -> own + " " + more);
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      String messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("sonotherm " + arguments + " failed: " + messages);
      }
      return (System.nanoTime() - start) / 1e9;
    } catch (IOException e) {
      throw new UncheckedIOException("Run the benchmarks from the project's root", e);
    }
  }
}
