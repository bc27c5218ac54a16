package org.sonotherm.benchmarks;

import static org.sonotherm.benchmarks.Table.figure;
import static org.sonotherm.benchmarks.Table.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.sonotherm.benchmarks.LiquidStates.Equation;
import org.sonotherm.settings.Method;

/** Measures each speed target and prints the tables of docs/performance.md. */
public final class Targets {
  private static final String SMOKE = "--smoke";
  private static final List<String> PARTS = List.of("states", "march", "process", "rows");
  private static final int[] ROWS = {1_000, 10_000, 100_000};

  /** Run everything once, only to show that it runs. */
  private final boolean smoke;

  private Targets(boolean smoke) {
    this.smoke = smoke;
  }

  /** The arguments name the parts to run; the default is all. */
  public static void main(String[] args) throws IOException, RunnerException {
    List<String> parts = new ArrayList<>(List.of(args));
    Targets targets = new Targets(parts.remove(SMOKE));
    if (!PARTS.containsAll(parts)) {
      System.err.println("Usage: benchmarks/measure [" + SMOKE + "] " + PARTS);
      System.exit(2);
    }
    if (targets.smoke) {
      System.out.println("\nA smoke run: its times mean nothing.");
    }
    for (String part : parts.isEmpty() ? PARTS : parts) {
      switch (part) {
        case "states" -> targets.states();
        case "march" -> targets.march();
        case "process" -> targets.process();
        default -> targets.rows();
      }
    }
  }

  private void states() throws RunnerException {
    Table.header("Liquid states", "Equation", "Sonotherm / µs", "CoolProp / µs", "Ratio", "Target");
    for (Equation equation : Equation.values()) {
      double own = score(LiquidStates.class, Map.of("equation", equation.name()));
      Optional<CoolProp> peer = CoolProp.time(equation);
      Optional<Double> ratio = peer.map(it -> own / it.microseconds());
      Table.row(
          "`" + equation.id + "`",
          figure(own),
          peer.map(it -> figure(it.microseconds()) + " (" + it.version() + ")").orElse("not run"),
          ratio.map(Table::figure).orElse(""),
          ratio.map(it -> verdict(it, 0.25)).orElse("not judged"));
    }
  }

  private void march() throws RunnerException {
    Table.header("A warm march", "Figure", "Measured", "Target");
    double time = score(WarmMarch.class, Map.of());
    Table.row("Time / ms", figure(time), verdict(time, 10));
    double deviation = 100 * new WarmMarch().heatCapacityDeviation();
    Table.row("AAD of c_p / %", figure(deviation), verdict(deviation, 0.00005));
  }

  private void process() {
    Table.header(
        "The whole process, on " + Launch.typicalData().getFileName(),
        "Command",
        "Time / s",
        "Ratio to `--version`",
        "Target");
    double[] times =
        medians(
            List.of(Launch.VERSION, Launch.typical(Method.MARCH), Launch.typical(Method.FIT)), 11);
    Table.row("`--version`", figure(times[0]), "", "time " + verdict(times[0], 0.3));
    double march = times[1] / times[0];
    Table.row("`invert`", figure(times[1]), figure(march), "ratio " + verdict(march, 4));
    double fit = times[2] / times[0];
    Table.row("`invert --method fit`", figure(times[2]), figure(fit), "ratio " + verdict(fit, 8));
  }

  private void rows() throws IOException, RunnerException {
    Table.header(
        "Ten times the rows",
        "Run",
        "1,000 rows / s",
        "10,000 / s",
        "100,000 / s",
        "Ratios",
        "Target");
    List<List<String>> inputs = new ArrayList<>();
    for (int rows : ROWS) {
      Path folder = Files.createDirectories(Path.of("benchmarks/target/rows-" + rows));
      inputs.add(Experiment.scattered(rows).write(folder));
    }
    for (Method method : Method.values()) {
      String name = method.name().toLowerCase(Locale.ROOT);
      List<Launch> launches =
          inputs.stream().map(files -> Launch.invert(method, files, RowScaling.HEAP)).toList();
      growth(name + ", whole process", medians(launches, 3));
      double[] warm = new double[ROWS.length];
      for (int i = 0; i < ROWS.length; i++) {
        warm[i] = score(RowScaling.class, Map.of("method", method.name(), "rows", "" + ROWS[i]));
      }
      growth(name + ", warm library", warm);
    }
  }

  private static void growth(String name, double[] times) {
    double first = times[1] / times[0];
    double second = times[2] / times[1];
    Table.row(
        name,
        figure(times[0]),
        figure(times[1]),
        figure(times[2]),
        figure(first) + ", " + figure(second),
        verdict(Math.max(first, second), 10));
  }

  /** The commands take turns, so that a change in the machine's load falls on all alike. */
  private double[] medians(List<Launch> launches, int rounds) {
    double[][] times = new double[launches.size()][smoke ? 1 : rounds];
    for (int round = 0; round < times[0].length; round++) {
      for (int i = 0; i < times.length; i++) {
        times[i][round] = launches.get(i).seconds();
      }
    }
    double[] medians = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      Arrays.sort(times[i]);
      medians[i] = times[i][times[i].length / 2];
    }
    return medians;
  }

  private double score(Class<?> benchmark, Map<String, String> parameters) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName())
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    parameters.forEach(options::param);
    if (smoke) {
      options.warmupIterations(0).measurementIterations(1);
      options.measurementTime(TimeValue.milliseconds(100));
    }
    return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }
}
