package org.sonotherm.benchmarks;

import static org.sonotherm.benchmarks.Table.figure;
import static org.sonotherm.benchmarks.Table.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;
import org.sonotherm.benchmarks.LiquidStates.Equation;
import org.sonotherm.settings.Method;

/** Measures each speed target and prints the tables of docs/performance.md. */
public final class Targets {
  private static final String SMOKE = "--smoke";
  private static final List<String> PARTS =
      List.of("targets", "states", "march", "process", "rows", "memory");
  private static final int[] ROWS = {1_000, 10_000, 100_000};

  /** 100 isotherms and 1,000 isobars, within both the measured and the synthetic toluene. */
  private static final String[] GRID = {
    "--temperatures", "285:359.25:0.75", "--pressures", "5:94.91:0.09"
  };

  private static final String[] MILLION = {
    "--temperatures", "285:359.925:0.075", "--pressures", "5:94.91:0.09"
  };

  /** A job, and the most that it may take as a multiple of the usual march; NaN for no target. */
  private record Job(String name, Launch launch, double limit) {}

  private final Timer timer;

  private Targets(Timer timer) {
    this.timer = timer;
  }

  /** The arguments name the parts to run; the default is all. */
  public static void main(String[] args) throws IOException, RunnerException {
    List<String> parts = new ArrayList<>(List.of(args));
    Targets targets = new Targets(new Timer(parts.remove(SMOKE)));
    if (!PARTS.containsAll(parts)) {
      System.err.println("Usage: benchmarks/measure [" + SMOKE + "] " + PARTS);
      System.exit(2);
    }
    if (targets.timer.smoke()) {
      System.out.println("\nA smoke run: its times mean nothing.");
    }
    for (String part : parts.isEmpty() ? PARTS : parts) {
      switch (part) {
        case "targets" -> new MainTargets(targets.timer).print();
        case "states" -> targets.states();
        case "march" -> targets.march();
        case "process" -> targets.process();
        case "rows" -> targets.rows();
        default -> targets.memory();
      }
    }
  }

  private void states() throws RunnerException {
    Table.header("Liquid states", "Equation", "Sonotherm / µs", "CoolProp / µs", "Ratio", "Target");
    for (Equation equation : Equation.values()) {
      double own = timer.score(LiquidStates.class, Map.of("equation", equation.name()));
      Optional<CoolProp> peer = CoolProp.time(equation);
      Optional<Double> ratio = peer.map(it -> own / it.microseconds());
      Table.row(
          "`" + equation.id + "`",
          figure(own),
          peer.map(it -> figure(it.microseconds()) + " (" + it.version() + ")").orElse("not run"),
          ratio.map(Table::figure).orElse(""),
          ratio.map(it -> verdict(it, 0.12)).orElse("not judged"));
    }
  }

  private void march() throws RunnerException {
    Table.header("A warm march", "Figure", "Measured", "Target");
    double time = timer.score(WarmMarch.class, Map.of());
    Table.row("Time / ms", figure(time), verdict(time, 10));
    double deviation = 100 * new WarmMarch().heatCapacityDeviation();
    Table.row("AAD of c_p / %", figure(deviation), verdict(deviation, 0.00005));
  }

  private void process() {
    Launch march = Launch.typical(Method.MARCH);
    Launch fit = Launch.typical(Method.FIT);
    List<Job> jobs = new ArrayList<>();
    jobs.add(new Job("`--method march`", march, Double.NaN));
    jobs.add(new Job("`--method fit`", fit, Double.NaN));
    jobs.add(new Job("The default, which runs both", Launch.typical(), 1.6));
    jobs.add(new Job("100,000 points, march", march.with(GRID), 5));
    jobs.add(new Job("100,000 points, fit", fit.with(GRID), 5));
    jobs.add(new Job("1,000 Monte Carlo trials, march", march.with("--monte-carlo", "1000"), 3));
    jobs.add(new Job("1,000 Monte Carlo trials, fit", fit.with("--monte-carlo", "1000"), 6));
    jobs.add(new Job("`--version`", Launch.VERSION, Double.NaN));
    double[] times = timer.seconds(jobs.stream().map(Job::launch).toList(), 7);
    Table.header(
        "The whole process, on " + Launch.typicalData().getFileName(),
        "Job",
        "Time / s",
        "Ratio to the march",
        "Target");
    for (int i = 0; i < times.length; i++) {
      Job job = jobs.get(i);
      double ratio = times[i] / times[0];
      Table.row(
          job.name,
          figure(times[i]),
          figure(ratio),
          Double.isNaN(job.limit) ? "" : verdict(ratio, job.limit));
    }
  }

  /** A run that does not fit fails, and so do the benchmarks. */
  private void memory() throws IOException {
    Table.header("In a heap of 512 MB", "Job", "March / s", "Fit / s");
    Table.row(
        "1,000,000 points",
        figure(Launch.typical(Method.MARCH).with(MILLION).inSmallHeap().seconds()),
        figure(Launch.typical(Method.FIT).with(MILLION).inSmallHeap().seconds()));
    Path folder = Files.createDirectories(Path.of("benchmarks/target/sources"));
    List<String> inputs = Experiment.scattered(10_000).write(folder, 2_000);
    Table.row(
        "10,000 rows from 2,000 sources",
        figure(Launch.invert(Method.MARCH, inputs).inSmallHeap().seconds()),
        figure(Launch.invert(Method.FIT, inputs).inSmallHeap().seconds()));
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
      inputs.add(Experiment.scattered(rows).write(folder, 1));
    }
    for (Method method : Method.values()) {
      String name = method.name().toLowerCase(Locale.ROOT);
      List<Launch> launches =
          inputs.stream().map(files -> Launch.invert(method, files).inSmallHeap()).toList();
      growth(name + ", whole process", timer.seconds(launches, 3));
      double[] warm = new double[ROWS.length];
      for (int i = 0; i < ROWS.length; i++) {
        warm[i] =
            timer.score(RowScaling.class, Map.of("method", method.name(), "rows", "" + ROWS[i]));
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
}
