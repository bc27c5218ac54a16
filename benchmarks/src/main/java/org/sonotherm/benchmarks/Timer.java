package org.sonotherm.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.sonotherm.internal.numerics.Vectors;

/**
 * Times commands and JMH benchmarks.
 *
 * @param smoke run everything once, only to show that it runs
 */
record Timer(boolean smoke) {
  private static final String CLASS_PATH = "java.class.path";

  /** The median wall-clock time of each command, in s. */
  double[] seconds(List<Launch> launches, int rounds) {
    return medians(launches.stream().<DoubleSupplier>map(it -> it::seconds).toList(), rounds);
  }

  /** The measurements take turns, so that a change in the machine's load falls on all alike. */
  double[] medians(List<DoubleSupplier> measurements, int rounds) {
    double[][] times = new double[measurements.size()][smoke ? 1 : rounds];
    for (int round = 0; round < times[0].length; round++) {
      for (int i = 0; i < times.length; i++) {
        times[i][round] = measurements.get(i).getAsDouble();
      }
    }
    return Arrays.stream(times).mapToDouble(Vectors::median).toArray();
  }

  /** A benchmark's mean time, in its own unit. */
  double score(Class<?> benchmark, Map<String, String> parameters) throws RunnerException {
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

  /**
   * The same with the library in some release's jar. JMH hands the class path in this property to
   * the JVM that it starts, and there the first jar hides our own classes.
   */
  double score(Class<?> benchmark, Map<String, String> parameters, Path jar)
      throws RunnerException {
    String own = System.getProperty(CLASS_PATH);
    System.setProperty(CLASS_PATH, jar + File.pathSeparator + own);
    try {
      return score(benchmark, parameters);
    } finally {
      System.setProperty(CLASS_PATH, own);
    }
  }
}
