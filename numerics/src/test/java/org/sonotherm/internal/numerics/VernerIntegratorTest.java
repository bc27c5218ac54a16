package org.sonotherm.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VernerIntegratorTest {
  /** y′ = −2 t y², which is nonlinear and depends on t. Its solution is 1 / (1 + t²). */
  private static final class Decay implements OrdinaryDifferentialEquation {
    @Override
    public int getDimension() {
      return 1;
    }

    @Override
    public double[] computeDerivatives(double t, double[] y) {
      return new double[] {-2 * t * y[0] * y[0]};
    }
  }

  private static double error(VernerIntegrator integrator) {
    return Math.abs(
        integrator.integrate(new Decay(), new ODEState(1, new double[] {0.5}), 3)
                .getPrimaryState()[0]
            - 0.1);
  }

  private static double errorInSteps(int steps) {
    VernerIntegrator integrator =
        new VernerIntegrator(0, 2.0 / steps, new double[] {1}, new double[] {1});
    integrator.setInitialStepSize(2.0 / steps);
    return error(integrator);
  }

  @Test
  void showsOrderSix() {
    double order = Math.log(errorInSteps(32) / errorInSteps(64)) / Math.log(2);
    System.out.println("Verner's observed order: " + order);
    assertThat(order).isCloseTo(6, within(0.25));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-9, 1e-12})
  void globalErrorFollowsTheToleranceOfEachStep(double tolerance) {
    assertThat(error(new VernerIntegrator(0, 2, new double[] {tolerance}, new double[] {0})))
        .isLessThan(5 * tolerance);
  }

  @Test
  void interpolatesWithinAStep() {
    VernerIntegrator integrator =
        new VernerIntegrator(0, 0.02, new double[] {1e-10}, new double[] {0});
    List<Double> errors = new ArrayList<>();
    integrator.addStepHandler(
        step -> {
          double t =
              0.3 * step.getPreviousState().getTime() + 0.7 * step.getCurrentState().getTime();
          errors.add(Math.abs(step.getInterpolatedState(t).getPrimaryState()[0] - 1 / (1 + t * t)));
        });
    error(integrator);
    assertThat(Collections.max(errors)).isLessThan(1e-8);
  }
}
