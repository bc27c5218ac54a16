package org.sonotherm.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.Fluids;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Point;

/** A march on exact IAPWS-95 water, from its input values to ρ, c_p and c_v on a fine grid. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = RowScaling.HEAP)
public class WarmMarch {
  private static final Region REGION = new Region(280, 370, 0.1e6, 100e6);
  private static final double[] ISOTHERMS = Region.chebyshev(15);
  private static final double[] ISOBARS = Region.chebyshev(15);

  private final Fluid water = Fluids.named("water");
  private final Experiment experiment =
      Experiment.exact(
          water, REGION.grid(ISOTHERMS, ISOBARS), REGION.grid(ISOTHERMS, Region.even(1)));
  private final List<Point> results = REGION.grid(46, 101);

  @Benchmark
  public double march() {
    Liquid liquid = solve();
    double sum = 0;
    for (Point point : results) {
      LiquidState state = liquid.at(point.temperature(), point.pressure());
      sum += state.density() + state.cp() + state.cv();
    }
    return sum;
  }

  /** The mean absolute deviation of the timed march's c_p from IAPWS-95, as a fraction. */
  double heatCapacityDeviation() {
    Liquid liquid = solve();
    double sum = 0;
    for (Point point : results) {
      double derived = liquid.at(point.temperature(), point.pressure()).cp();
      sum += Math.abs(derived / water.at(point.temperature(), point.pressure()).cp() - 1);
    }
    return sum / results.size();
  }

  private Liquid solve() {
    return experiment.inversion().exact().withoutUncertainty().solve();
  }
}
