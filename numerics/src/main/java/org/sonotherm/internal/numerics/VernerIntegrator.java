package org.sonotherm.internal.numerics;

import org.hipparchus.ode.EquationsMapper;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.nonstiff.EmbeddedRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.interpolators.RungeKuttaStateInterpolator;

/**
 * Verner's eight-stage Runge–Kutta pair of orders 6 and 5. The pair has no dense output of its own
 * order: within a step the state is only a cubic, so integrate to each point that is needed.
 */
public final class VernerIntegrator extends EmbeddedRungeKuttaIntegrator {
  private static final double[] SIXTH_ORDER = {
    3.0 / 40, 0, 875.0 / 2244, 23.0 / 72, 264.0 / 1955, 0, 125.0 / 11592, 43.0 / 616
  };
  private static final double[] FIFTH_ORDER = {
    13.0 / 160, 0, 2375.0 / 5984, 5.0 / 16, 12.0 / 85, 3.0 / 44, 0, 0
  };

  /** The tolerances are for each component of the state. */
  public VernerIntegrator(double minStep, double maxStep, double[] absolute, double[] relative) {
    super("Verner 6(5)", -1, minStep, maxStep, absolute, relative);
  }

  @Override
  public double[] getC() {
    return new double[] {1.0 / 6, 4.0 / 15, 2.0 / 3, 5.0 / 6, 1, 1.0 / 15, 1};
  }

  @Override
  public double[][] getA() {
    return new double[][] {
      {1.0 / 6},
      {4.0 / 75, 16.0 / 75},
      {5.0 / 6, -8.0 / 3, 5.0 / 2},
      {-165.0 / 64, 55.0 / 6, -425.0 / 64, 85.0 / 96},
      {12.0 / 5, -8, 4015.0 / 612, -11.0 / 36, 88.0 / 255},
      {-8263.0 / 15000, 124.0 / 75, -643.0 / 680, -81.0 / 250, 2484.0 / 10625, 0},
      {
        3501.0 / 1720,
        -300.0 / 43,
        297275.0 / 52632,
        -319.0 / 2322,
        24068.0 / 84065,
        0,
        3850.0 / 26703
      }
    };
  }

  @Override
  public double[] getB() {
    return SIXTH_ORDER.clone();
  }

  @Override
  public int getOrder() {
    return 6;
  }

  @Override
  protected double estimateError(double[][] stages, double[] before, double[] after, double step) {
    int dimension = getStepSizeHelper().getMainSetDimension();
    double squares = 0;
    for (int j = 0; j < dimension; j++) {
      double difference = 0;
      for (int k = 0; k < stages.length; k++) {
        difference += (SIXTH_ORDER[k] - FIFTH_ORDER[k]) * stages[k][j];
      }
      double size = Math.max(Math.abs(before[j]), Math.abs(after[j]));
      double ratio = step * difference / getStepSizeHelper().getTolerance(j, size);
      squares += ratio * ratio;
    }
    return Math.sqrt(squares / dimension);
  }

  @Override
  protected RungeKuttaStateInterpolator createInterpolator(
      boolean forward,
      double[][] stages,
      ODEStateAndDerivative previous,
      ODEStateAndDerivative current,
      EquationsMapper mapper) {
    return new Hermite(forward, stages, previous, current, previous, current, mapper);
  }

  /** The cubic that matches the state and its derivative at both ends of a step. */
  private static final class Hermite extends RungeKuttaStateInterpolator {
    private static final long serialVersionUID = 1;

    Hermite(
        boolean forward,
        double[][] stages,
        ODEStateAndDerivative previous,
        ODEStateAndDerivative current,
        ODEStateAndDerivative softPrevious,
        ODEStateAndDerivative softCurrent,
        EquationsMapper mapper) {
      super(forward, stages, previous, current, softPrevious, softCurrent, mapper);
    }

    @Override
    protected Hermite create(
        boolean forward,
        double[][] stages,
        ODEStateAndDerivative previous,
        ODEStateAndDerivative current,
        ODEStateAndDerivative softPrevious,
        ODEStateAndDerivative softCurrent,
        EquationsMapper mapper) {
      return new Hermite(forward, stages, previous, current, softPrevious, softCurrent, mapper);
    }

    @Override
    protected ODEStateAndDerivative computeInterpolatedStateAndDerivatives(
        EquationsMapper mapper, double time, double theta, double done, double left) {
      double step = done + left;
      double[] state = getGlobalPreviousState().getCompleteState();
      double[] slope = getGlobalPreviousState().getCompleteDerivative();
      double[] end = getGlobalCurrentState().getCompleteState();
      double[] endSlope = getGlobalCurrentState().getCompleteDerivative();
      for (int j = 0; j < state.length; j++) {
        double chord = step == 0 ? slope[j] : (end[j] - state[j]) / step;
        double square = 3 * chord - 2 * slope[j] - endSlope[j];
        double cube = slope[j] + endSlope[j] - 2 * chord;
        state[j] += done * (slope[j] + theta * (square + theta * cube));
        slope[j] += theta * (2 * square + 3 * theta * cube);
      }
      return mapper.mapStateAndDerivative(time, state, slope);
    }
  }
}
