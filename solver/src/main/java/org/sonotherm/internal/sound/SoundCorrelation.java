package org.sonotherm.internal.sound;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.smooth.Form;
import org.sonotherm.internal.smooth.PressureAxis;
import org.sonotherm.internal.smooth.Reduction;
import org.sonotherm.internal.smooth.Smoothed;
import org.sonotherm.internal.smooth.Transform;

/** Correlates scattered sound speeds: w³ as a Chebyshev series in T and ln(p + shift). */
public final class SoundCorrelation {
  private static final double USUAL_SCATTER = 3e-4;

  /**
   * The axis has its singularity this many times as far off as the liquid: a compromise with the
   * colder isotherms.
   */
  private static final double STRETCH = 3;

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
    Chebyshev range = Chebyshev.spanning(pressures);
    double span = range.high() - range.low();
    double distance = Math.max(0.05 * span, Math.min(STRETCH * softness(points), 100 * span));
    Form form =
        Form.surface(
            Transform.CUBE,
            Isotherms.range(points),
            new PressureAxis(range.low(), range.high(), distance));
    return new Smoothed(
        form, sets, USUAL_SCATTER, problem.stated(), problem.keepOutliers(), Reduction.NONE);
  }

  /**
   * How far below the slowest point, in Pa, w³ would reach zero. The liquid's limit of stability
   * lies about there, and w changes fast near it. Second and middle values are taken, for outliers'
   * sake.
   */
  private static double softness(List<Measurement> points) {
    Comparator<Measurement> bySpeed = Comparator.comparingDouble(Measurement::value);
    Measurement slowest = Collections.min(points, bySpeed);
    Measurement slow =
        points.stream()
            .filter(point -> point.value() > slowest.value())
            .min(bySpeed)
            .orElse(slowest);
    double[] pressures = points.stream().mapToDouble(Isotherms::pressure).sorted().toArray();
    double high = pressures[Math.max(0, pressures.length - 3 - points.size() / 10)];
    List<Measurement> top =
        points.stream().filter(point -> Isotherms.pressure(point) >= high).sorted(bySpeed).toList();
    Measurement fast = top.get(top.size() / 2);
    double rise = Math.pow(fast.value() / slow.value(), 3) - 1;
    return rise > 0
        ? Math.abs(Isotherms.pressure(fast) - Isotherms.pressure(slow)) / rise
        : Double.POSITIVE_INFINITY;
  }
}
