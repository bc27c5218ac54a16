package org.sonotherm.internal.fit;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.sonotherm.data.Measurement;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.LeastSquares;
import org.sonotherm.liquid.NoSolutionException;

/** Whether the measurements determine a surface, as far as their places tell. */
final class Sufficiency {
  /** Temperatures nearer than this, in K, are one. */
  private static final double SAME_TEMPERATURE = 0.3;

  private static final int LEAST_ISOTHERMS = 3;

  /** A saturation line is a polynomial of this degree to well within the tolerance below. */
  private static final int LINE_DEGREE = 5;

  /** Densities lie on one line if within this share of the sound speeds' pressures of it. */
  private static final double LINE_WIDTH = 0.01;

  private Sufficiency() {}

  /** Throws {@link NoSolutionException} with what is missing, if something is. */
  static void require(List<Observation> observations) {
    List<Observation> sound = Observation.of(observations, Source.SOUND);
    List<Observation> densities = Observation.of(observations, Source.DENSITY);
    if (temperatures(densities) < 2) {
      throw Failures.undetermined(
          "the densities beside the sound speeds lie at fewer than two temperatures, so the"
              + " expansivity is unknown. Add densities at other temperatures.");
    }
    if (temperatures(sound) < LEAST_ISOTHERMS) {
      throw Failures.undetermined(
          "fewer than "
              + LEAST_ISOTHERMS
              + " isotherms of sound speeds lie near the densities' temperatures. Add densities"
              + " over a wider range of temperature.");
    }
    if (Observation.of(observations, Source.HEAT_CAPACITY).isEmpty()
        && !spread(observations, Source.DENSITY)) {
      throw Failures.undetermined(
          "there is no heat capacity beside the sound speeds, and the densities lie on a single"
              + " line. Add cp or csat, or densities on further isobars.");
    }
  }

  /** Whether the start values say more than a start line does, and so can test each other. */
  static boolean redundant(List<Observation> observations) {
    return spread(observations, Source.DENSITY) || spread(observations, Source.HEAT_CAPACITY);
  }

  /** Whether the start values of a source lie on more than one line. */
  private static boolean spread(List<Observation> observations, Source source) {
    List<Observation> points = Observation.of(observations, source);
    Chebyshev pressures =
        Chebyshev.spanning(
            Observation.of(observations, Source.SOUND).stream()
                .mapToDouble(Observation::pressure)
                .toArray());
    return !points.isEmpty() && width(points) > LINE_WIDTH * (pressures.high() - pressures.low());
  }

  private static int temperatures(List<Observation> observations) {
    List<Measurement> points = observations.stream().map(Observation::point).toList();
    return points.isEmpty()
        ? 0
        : Isotherms.clusters(points, Measurement::temperature, SAME_TEMPERATURE).size();
  }

  /** The furthest that a point's pressure lies from a smooth line p(T) through them all. */
  private static double width(List<Observation> points) {
    Chebyshev range =
        Chebyshev.spanning(points.stream().mapToDouble(Observation::temperature).toArray());
    int degree = Math.min(LINE_DEGREE, temperatures(points) - 1);
    double[][] rows =
        points.stream().map(at -> range.basis(at.temperature(), degree)).toArray(double[][]::new);
    double[] line =
        LeastSquares.of(new DMatrixRMaj(rows))
            .orElseThrow(Failures::notConverged)
            .solve(points.stream().mapToDouble(Observation::pressure).toArray());
    return points.stream()
        .mapToDouble(at -> Math.abs(at.pressure() - range.sum(line, at.temperature())))
        .max()
        .orElseThrow();
  }
}
