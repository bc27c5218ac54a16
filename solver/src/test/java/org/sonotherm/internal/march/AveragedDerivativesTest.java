package org.sonotherm.internal.march;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;

/** Curves are averaged only where the plain series of the density has not converged. */
class AveragedDerivativesTest {
  private static final double[] TEMPERATURES = Chebyshev.nodes(new Interval(280, 370), 15);

  /** Only the curves of an average ask for states. */
  private final AtomicInteger statesAskedFor = new AtomicInteger();

  private double[] slopes(DoubleUnaryOperator function) {
    double[] density = Arrays.stream(TEMPERATURES).map(function).toArray();
    double[] speed = Arrays.stream(TEMPERATURES).map(temperature -> 1200).toArray();
    Derivatives.States states =
        (i, slope) -> {
          statesAskedFor.incrementAndGet();
          return new Relations.State(TEMPERATURES[i], -slope / density[i], 2000, speed[i]);
        };
    return new AveragedDerivatives(Curves.through(TEMPERATURES, true), false)
        .along(TEMPERATURES, density, speed, false, states)
        .density();
  }

  @Test
  void aSmoothDensityGetsItsExactSlopesWithoutAnAverage() {
    double[] slopes = slopes(temperature -> 1200 * Math.exp(-1e-3 * temperature));
    for (int i = 0; i < slopes.length; i++) {
      assertThat(slopes[i]).isCloseTo(-1.2 * Math.exp(-1e-3 * TEMPERATURES[i]), within(1e-9));
    }
    assertThat(statesAskedFor).hasValue(0);
  }

  @Test
  void aDensityNearItsCriticalPointIsAveraged() {
    slopes(temperature -> 300 + 100 * Math.cbrt(380 - temperature));
    assertThat(statesAskedFor).hasPositiveValue();
  }
}
