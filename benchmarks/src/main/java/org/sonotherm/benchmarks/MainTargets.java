package org.sonotherm.benchmarks;

import static org.sonotherm.benchmarks.Table.figure;
import static org.sonotherm.benchmarks.Table.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.runner.RunnerException;
import org.sonotherm.settings.Method;

/** The six main targets, in a heap of 512 MB, beside an earlier release if one is named. */
final class MainTargets {
  /** The variable that names an earlier release's launcher. */
  private static final String BASELINE = "SONOTHERM_BASELINE";

  private static final String UNJUDGED = "needs " + BASELINE;

  private final Timer timer;

  /** Our own launcher, and then the earlier release's. */
  private final List<String> launchers = new ArrayList<>(List.of(Launch.OWN));

  MainTargets(Timer timer) {
    this.timer = timer;
    Optional.ofNullable(System.getenv(BASELINE)).ifPresent(launchers::add);
  }

  void print() throws IOException, RunnerException {
    // A launcher's first run may have to build its jar.
    launchers.forEach(launcher -> Launch.VERSION.by(launcher).seconds());
    Table.header("The main targets", "Job", "Now", "Baseline", "Target");
    time("Warm march on an exact 15 × 15 grid", "ms", warm(WarmMarch.class, Map.of()), 1 / 3.0);
    ratio("Warm fit, 100,000 rows over 10,000", warmFit(100_000), warmFit(10_000), 11);

    Launch usual = Launch.typical(Method.MARCH);
    double[] usualTimes = process(usual, Launch::seconds, 15);
    List<String> rows = Experiment.scattered(100_000).write(folder("rows-100000"), 1);
    ratio(
        "Whole process, fit of 100,000 rows over the usual job",
        process(Launch.invert(Method.FIT, rows), Launch::seconds, 3),
        usualTimes,
        7);
    binary();
    paper();
    time("The usual job", "s", usualTimes, 1);
  }

  private void binary() throws IOException {
    Binary binary = Binary.pairs().get(0);
    Launch large = Launch.of("mixture", binary.write(folder("binary-large"), 110, 50));
    Launch small = Launch.of("mixture", binary.write(folder("binary-small"), 11, 5));
    ratio(
        "A binary of 110 × 50 over 11 × 5, in CPU time",
        process(large, Launch::processorSeconds, 3),
        process(small, Launch::processorSeconds, 5),
        3);
  }

  /** Earlier releases have no {@code derive}. */
  private void paper() throws IOException {
    Path folder = folder("paper");
    Path ten = Binary.writePaper(folder.resolve("ten.csv"), Binary.pairs());
    Path one = Binary.writePaper(folder.resolve("one.csv"), Binary.pairs().subList(0, 1));
    Launch derive = Launch.of("derive", List.of(ten.toString(), "--out", folder + "/out"));
    Launch mixture = Launch.of("mixture", List.of("--sound", "" + one, "--start", "" + one));
    double[] times = timer.seconds(List.of(derive.inSmallHeap(), mixture.inSmallHeap()), 5);
    ratio(
        "`derive` on 10 binaries over `mixture` on one",
        new double[] {times[0]},
        new double[] {times[1]},
        4);
  }

  /** A row whose limit is a share of the baseline's time. */
  private static void time(String job, String unit, double[] times, double share) {
    boolean compared = times.length > 1;
    Table.row(
        job,
        figure(times[0]) + " " + unit,
        compared ? figure(times[1]) + " " + unit : "",
        compared ? verdict(times[0], Double.parseDouble(figure(share * times[1]))) : UNJUDGED);
  }

  /** A row whose limit is on the ratio of two times, in s. */
  private static void ratio(String job, double[] large, double[] small, double limit) {
    String[] cells = {"", ""};
    for (int i = 0; i < large.length; i++) {
      cells[i] =
          figure(large[i] / small[i])
              + " = "
              + figure(large[i])
              + " s / "
              + figure(small[i])
              + " s";
    }
    Table.row(job, cells[0], cells[1], verdict(large[0] / small[0], limit));
  }

  /** A job's median time by each launcher. */
  private double[] process(Launch job, ToDoubleFunction<Launch> clock, int rounds) {
    return timer.medians(
        launchers.stream()
            .map(job.inSmallHeap()::by)
            .<DoubleSupplier>map(launch -> () -> clock.applyAsDouble(launch))
            .toList(),
        rounds);
  }

  private double[] warmFit(int rows) throws RunnerException {
    return warm(RowScaling.class, Map.of("method", Method.FIT.name(), "rows", "" + rows));
  }

  /** A benchmark's time with the library of each launcher. */
  private double[] warm(Class<?> benchmark, Map<String, String> parameters) throws RunnerException {
    double[] times = new double[launchers.size()];
    for (int i = 0; i < times.length; i++) {
      times[i] = timer.score(benchmark, parameters, jar(Path.of(launchers.get(i))));
    }
    return times;
  }

  /** The jar that a launcher runs, in a clone or in an unpacked zip. */
  private static Path jar(Path launcher) {
    for (String place : List.of("cli/target/sonotherm.jar", "lib/sonotherm.jar")) {
      if (Files.isRegularFile(launcher.resolveSibling(place))) {
        return launcher.resolveSibling(place);
      }
    }
    throw new IllegalArgumentException(launcher + " has no jar beside it. Name no link to it.");
  }

  private static Path folder(String name) throws IOException {
    return Files.createDirectories(Path.of("benchmarks/target", name));
  }
}
