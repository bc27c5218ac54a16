package org.sonotherm.internal.sound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.smooth.Form;
import org.sonotherm.internal.smooth.Reduction;
import org.sonotherm.internal.smooth.Smoothed;
import org.sonotherm.internal.smooth.Transform;

/** Correlates scattered sound speeds: w³ as a Chebyshev series in T and p. */
public final class SoundCorrelation {
  private static final double USUAL_SCATTER = 3e-4;

  private SoundCorrelation() {}

  /**
   * Fits the correlation.
   *
   * @param sets none of them empty
   * @param needed further pressures in Pa, beyond the data, at which it will be evaluated
   */
  public static Smoothed fit(List<DataSet> sets, Problem problem, double... needed) {
    List<Measurement> points = Isotherms.pooled(sets);
    double[] pressures =
        DoubleStream.concat(points.stream().mapToDouble(Isotherms::pressure), Arrays.stream(needed))
            .toArray();
    Form form =
        Form.surface(Transform.CUBE, Isotherms.range(points), Chebyshev.spanning(pressures));
    return new Smoothed(
        form, sets, USUAL_SCATTER, problem.stated(), problem.keepOutliers(), Reduction.NONE);
  }
}
