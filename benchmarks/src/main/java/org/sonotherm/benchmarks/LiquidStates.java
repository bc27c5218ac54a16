package org.sonotherm.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sonotherm.eos.Branch;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;
import org.sonotherm.liquid.Point;

/** One liquid state of a reference equation from (T, p), with ρ, c_p, c_v and w. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class LiquidStates {
  static final int SIDE = 20;

  /** An equation, CoolProp's name for it, and the liquid region that both are timed on. */
  public enum Equation {
    WATER("water-iapws95", "Water", new Region(280, 530, 5e6, 100e6)),
    CO2("co2-span-wagner-1996", "CarbonDioxide", new Region(230, 290, 7e6, 50e6)),
    ETHANE("ethane-buecker-wagner-2006", "Ethane", new Region(125, 275, 4.5e6, 60e6));

    final String id;
    final String peerName;
    final Region region;

    Equation(String id, String peerName, Region region) {
      this.id = id;
      this.peerName = peerName;
      this.region = region;
    }
  }

  @Param public Equation equation;

  private Fluid fluid;
  private List<Point> points;

  @Setup
  public void load() {
    fluid = Fluids.named(equation.id);
    points = equation.region.grid(SIDE, SIDE);
  }

  @Benchmark
  @OperationsPerInvocation(SIDE * SIDE)
  public double states() {
    double sum = 0;
    for (Point point : points) {
      FluidState state = fluid.at(point.temperature(), point.pressure(), Branch.LIQUID);
      sum += state.density() + state.cp() + state.cv() + state.soundSpeed();
    }
    return sum;
  }
}
