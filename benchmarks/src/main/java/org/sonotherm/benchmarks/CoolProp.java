package org.sonotherm.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.sonotherm.benchmarks.LiquidStates.Equation;
import org.sonotherm.liquid.Point;

/** CoolProp's time for one liquid state, on the points of {@link LiquidStates}. */
record CoolProp(String version, double microseconds) {
  /** Empty where there is no Python with CoolProp. */
  static Optional<CoolProp> time(Equation equation) {
    String python = System.getenv().getOrDefault("PYTHON", "python3");
    try {
      Process process =
          new ProcessBuilder(python, "benchmarks/time_coolprop.py", equation.peerName)
              .redirectError(Redirect.INHERIT)
              .start();
      try (PrintWriter points = new PrintWriter(process.outputWriter())) {
        for (Point point : equation.region.grid(LiquidStates.SIDE, LiquidStates.SIDE)) {
          points.println(point.temperature() + " " + point.pressure());
        }
      }
      String[] answer =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ");
      return process.onExit().join().exitValue() == 0
          ? Optional.of(new CoolProp(answer[0], Double.parseDouble(answer[1])))
          : Optional.empty();
    } catch (IOException e) {
      System.err.println(e.getMessage());
      return Optional.empty();
    }
  }
}
