package org.sonotherm.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.sonotherm.settings.Method;

/** The command from its start to its exit, as a user waits for it. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 11)
@Fork(1)
public class WholeProcess {
  @Benchmark
  public double version() {
    return Launch.VERSION.seconds();
  }

  @Benchmark
  public double march() {
    return Launch.typical(Method.MARCH).seconds();
  }

  @Benchmark
  public double fit() {
    return Launch.typical(Method.FIT).seconds();
  }
}
