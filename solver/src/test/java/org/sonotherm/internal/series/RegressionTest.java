package org.sonotherm.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.numerics.Interval;

class RegressionTest {
  /**
   * Peelle's puzzle: with large relative common errors, a careless fit falls below all its data.
   */
  @Test
  void setsThatAgreeAreNotUndercutForTheirLargeCommonErrors() {
    DoubleUnaryOperator cp = temperature -> 2000 + 100 * Math.exp((temperature - 300) / 50);
    SplittableRandom random = new SplittableRandom(1);
    List<DataSet> sets = new ArrayList<>();
    for (int set = 0; set < 2; set++) {
      List<Measurement> points = new ArrayList<>();
      for (double at = 260 + 5 * set; at < 380; at += 10) {
        double value = cp.applyAsDouble(at) * (1 + 1e-4 * random.nextGaussian());
        points.add(Measurement.at(at, 1e5, value).withUncertainty(0.03 * value));
      }
      sets.add(new DataSet("synthetic " + set, Quantity.ISOBARIC_HEAT_CAPACITY, points));
    }

    Series series = fitted(sets).series(1);
    assertThat(series.value(320)).isCloseTo(cp.applyAsDouble(320), withinPercentage(0.02));
  }

  /**
   * Seven points on a parabola. Someone who knew that form would have 4 degrees of freedom, and
   * find less than a third of the true scatter whenever χ² < 4/9, which is in 2.1 % of samples. Not
   * knowing it must not make that much more frequent.
   */
  @Test
  void luckDoesNotHideTheScatter() {
    double scatter = 2e-3;

    SplittableRandom random = new SplittableRandom(1);
    int samples = 1000;
    int hidden = 0;
    for (int sample = 0; sample < samples; sample++) {
      List<Measurement> points = new ArrayList<>();
      for (int i = 0; i < 7; i++) {
        double cp = 1600 + 60 * i + 2 * i * i;
        points.add(Measurement.at(260 + 20 * i, 1e5, cp * (1 + scatter * random.nextGaussian())));
      }
      List<DataSet> sets =
          List.of(new DataSet("synthetic", Quantity.ISOBARIC_HEAT_CAPACITY, points));
      hidden += RowFit.scatter(fitted(sets).fits()) < scatter / 3 ? 1 : 0;
    }
    assertThat(hidden).isLessThan(samples * 3 / 100);
  }

  private static Regression fitted(List<DataSet> sets) {
    Rows rows =
        Rows.ofDataSets(sets)
            .map(at -> at.withStated(at.point().uncertainty().orElse(0) / at.value()));
    CompositionBasis basis = new CompositionBasis.Constant(Transform.PLAIN);
    Expansion expansion =
        Expansion.of(
            basis, Form.curve(basis, new Interval(260, 380)), rows, new PressureSlopes(rows));
    return Regression.of(
        List.of(expansion), ObservedSet.of(rows.by(Observation::instrument), false, 1, false));
  }
}
