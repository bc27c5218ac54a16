package org.sonotherm.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.Point;

class ComparisonTest {
  private static final Point POINT = new Point(300, 1e6);

  @Test
  void summarisesRelativeDeviations() {
    List<Deviation> deviations =
        List.of(new Deviation(POINT, 101, 100), new Deviation(POINT, 194, 200));
    Statistics all =
        new Comparison("a", Quantity.DENSITY, deviations, 0).statistics().orElseThrow();
    assertThat(new double[] {all.aad(), all.bias(), all.min(), all.max()})
        .containsExactly(new double[] {0.02, -0.01, -0.03, 0.01}, within(1e-15));
  }

  @Test
  void hasNoStatisticsWithoutPoints() {
    assertThat(new Comparison("a", Quantity.DENSITY, List.of(), 3).statistics()).isEmpty();
  }
}
