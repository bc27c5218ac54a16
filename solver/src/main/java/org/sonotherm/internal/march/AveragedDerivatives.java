package org.sonotherm.internal.march;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.util.MathArrays;

/**
 * Derivatives of exact values, averaged over {@link DensityCurve}s whose abscissae run from T
 * nearly to ρ. The smaller a curve's expected error, the larger its weight, so the front itself
 * chooses among them, and the choice changes smoothly as the front advances.
 *
 * <p>The average is then shrunk towards the plain derivatives in T, in the manner of James and
 * Stein: it departs from them only as far as the curves agree among themselves. That keeps what the
 * plain form does very well, such as cold water.
 *
 * @param inTemperature the plain form, which also gives the degree
 * @param inclined whether the march runs downwards, along inclined paths
 */
record AveragedDerivatives(Curves inTemperature, boolean inclined) implements Derivatives {
  private record Member(DensityCurve curve, DensityCurve.Estimate estimate, double weight) {
    double[] densitySlopes() {
      return estimate.slopes;
    }
  }

  @Override
  public double[] slopes(double[] temperatures, double[] values) {
    return inTemperature.slopes(temperatures, values);
  }

  @Override
  public Slopes along(
      double[] temperatures, double[] density, double[] speed, boolean saturated, States states) {
    Slopes plain = inTemperature.along(temperatures, density, speed, saturated, states);
    if (hasConverged(temperatures, density)) {
      return plain;
    }
    List<Member> members = new ArrayList<>();
    for (double lambda : GridConstants.ABSCISSAE) {
      DensityCurve.of(inTemperature.collocation(), temperatures, density, lambda)
          .map(curve -> member(curve, states))
          .filter(member -> member.weight() > 0 && Double.isFinite(member.weight()))
          .ifPresent(members::add);
    }
    double poleFactor = inclined ? 1 : GridConstants.UPWARD_POLE_FACTOR;
    return members.isEmpty() ? plain : new Average(members, plain, speed, poleFactor);
  }

  @Override
  public int leastStations(int nodes) {
    return inclined ? (int) (GridConstants.STATIONS_BY_SQUARED_PATHS * nodes * nodes) : 0;
  }

  /** Whether the plain series of ρ ends in terms so small that no average could do better. */
  private boolean hasConverged(double[] temperatures, double[] density) {
    double[] series = inTemperature.on(temperatures).coefficients(density);
    int degree = series.length - 1;
    return degree >= GridConstants.LEAST_CURVE_DEGREE
        && Math.abs(series[degree - 1]) + Math.abs(series[degree])
            < GridConstants.CONVERGED_TAIL * series[0];
  }

  private static Member member(DensityCurve curve, States states) {
    DensityCurve.Estimate estimate = curve.densitySlopes(states);
    double weight = Math.pow(estimate.squaredError, -GridConstants.WEIGHT_POWER);
    return new Member(curve, estimate, weight);
  }

  private static final class Average implements Slopes {
    private final List<Member> members;
    private final double totalWeight;
    private final Slopes plain;
    private final double[] speed;
    private final double poleFactor;
    private final double shrinkage;
    private final double[] densitySlopes;

    Average(List<Member> members, Slopes plain, double[] speed, double poleFactor) {
      this.members = members;
      this.totalWeight = members.stream().mapToDouble(Member::weight).sum();
      this.plain = plain;
      this.speed = speed;
      this.poleFactor = poleFactor;
      double[] mean = mean(Member::densitySlopes);
      double[] plainSlopes = plain.density();
      double variance = 0;
      for (Member member : members) {
        variance += member.weight() / totalWeight * squaredDistance(member.densitySlopes(), mean);
      }
      this.shrinkage =
          variance == 0 ? 0 : variance / (variance + squaredDistance(plainSlopes, mean));
      this.densitySlopes = shrunk(mean, plainSlopes);
    }

    @Override
    public double[] density() {
      return densitySlopes.clone();
    }

    /** By way of α_p w: towards the critical point α_p rises as w falls, and the product less. */
    @Override
    public double[] expansivity(double[] expansivity) {
      double[] slopes = slopes(MathArrays.ebeMultiply(expansivity, speed), poleFactor);
      double[] speedSlopes = slopes(speed, poleFactor);
      for (int i = 0; i < slopes.length; i++) {
        slopes[i] = (slopes[i] - expansivity[i] * speedSlopes[i]) / speed[i];
      }
      return shrunk(slopes, plain.expansivity(expansivity));
    }

    @Override
    public double[] heatCapacity(double[] cp) {
      return slopes(cp, 1);
    }

    private double[] slopes(double[] values, double factor) {
      return mean(member -> member.curve().slopes(values, factor));
    }

    private double[] mean(Function<Member, double[]> estimate) {
      double[] mean = new double[speed.length];
      for (Member member : members) {
        double[] values = estimate.apply(member);
        for (int i = 0; i < mean.length; i++) {
          mean[i] += member.weight() / totalWeight * values[i];
        }
      }
      return mean;
    }

    private double[] shrunk(double[] values, double[] towards) {
      return MathArrays.ebeAdd(
          MathArrays.scale(1 - shrinkage, values), MathArrays.scale(shrinkage, towards));
    }

    private static double squaredDistance(double[] one, double[] other) {
      double distance = MathArrays.distance(one, other);
      return distance * distance;
    }
  }
}
