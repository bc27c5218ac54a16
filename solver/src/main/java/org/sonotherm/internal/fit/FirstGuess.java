package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonotherm.internal.fit.surface.Basis;
import org.sonotherm.internal.fit.surface.Response;
import org.sonotherm.internal.fit.surface.Surface;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.LeastSquares;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.liquid.HelmholtzSurface;
import org.sonotherm.liquid.Point;

/**
 * A rough surface from the measurements alone, good to a few per cent in density. Isotherms follow
 * dρ = (c_p/c_v) dp/w² with a usual ratio of heat capacities, and pass near the measured densities.
 */
final class FirstGuess {
  /** The ratios c_p/c_v that are tried, from cold water's to a supercritical fluid's. */
  private static final List<Double> RATIOS = List.of(1.05, 1.3, 1.7, 2.3, 3.0);

  /** A relative miss counts as no more than this, and so does a point without a state. */
  private static final double WORST_MISS = 0.3;

  /** In J/(kg K), where no heat capacity was measured. */
  private static final double USUAL_CV = 1500;

  private static final int DEGREE = 4;
  private static final int SLICES = 16;
  private static final int REWEIGHTINGS = 8;

  /** Keeps a polynomial determined when its points are too few. */
  private static final double RIDGE = 1e-3;

  private final double ratio;
  private final Chebyshev temperatures;
  private final Chebyshev pressures;
  private final double[] logSpeed;
  private final DoubleSummaryStatistics logSpeeds;
  private final double[] topDensity;
  private final Smoothness smoothness;
  private final Surface surface;

  private FirstGuess(List<Observation> observations, HelmholtzSurface.Range range, double ratio) {
    this.ratio = ratio;
    List<Observation> sound = Observation.of(observations, Source.SOUND);
    List<Observation> densities = Observation.of(observations, Source.DENSITY);
    this.temperatures = new Chebyshev(range.low(), range.high());
    this.pressures =
        Chebyshev.spanning(observations.stream().mapToDouble(Observation::pressure).toArray());
    this.logSpeed =
        robust(sound, point -> cubic(point.place()), point -> Math.log(point.point().value()));
    this.logSpeeds =
        sound.stream().mapToDouble(point -> logSpeed(point.place())).summaryStatistics();
    double usual = Selection.median(densities.stream().mapToDouble(at -> at.point().value()));
    this.topDensity =
        Arrays.stream(
                robust(
                    densities,
                    point -> temperatures.basis(point.temperature(), 2),
                    point -> (point.point().value() + compression(point.place())) / usual))
            .map(coefficient -> coefficient * usual)
            .toArray();
    double speed = Math.exp(logSpeeds.getAverage());
    this.smoothness = Smoothness.usual(2 * speed * speed / (range.low() + range.high()));
    List<Observation> heat = Observation.of(observations, Source.HEAT_CAPACITY);
    double cv =
        heat.isEmpty()
            ? USUAL_CV
            : Selection.median(heat.stream().mapToDouble(at -> at.point().value())) / ratio;
    this.surface = surface(observations.stream().map(Observation::place).toList(), range, cv);
  }

  /**
   * The guess that comes nearest to some observations.
   *
   * @param range of the temperatures that the surface must span
   */
  static FirstGuess of(List<Observation> observations, HelmholtzSurface.Range range) {
    return RATIOS.stream()
        .map(ratio -> new FirstGuess(observations, range, ratio))
        .min(
            Comparator.comparingDouble(
                guess -> observations.stream().mapToDouble(guess::miss).sum()))
        .orElseThrow();
  }

  private double miss(Observation observation) {
    return observation
        .response(surface, density(observation.place()))
        .map(response -> Math.abs(Math.log(response.value() / observation.point().value())))
        .filter(miss -> miss < WORST_MISS)
        .orElse(WORST_MISS);
  }

  Surface surface() {
    return surface;
  }

  Smoothness smoothness() {
    return smoothness;
  }

  /** ρ in kg/m³. */
  double density(Point place) {
    double top = temperatures.sum(topDensity, place.temperature());
    return Math.max(top - compression(place), top / 4);
  }

  /** The range of some positive values; there is no surface if they span none. */
  static HelmholtzSurface.Range range(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    if (range.getMin() > 0 && range.getMin() < range.getMax()) {
      return new HelmholtzSurface.Range(range.getMin(), range.getMax());
    }
    throw Failures.notConverged();
  }

  /** The surface that comes nearest to the guessed p, (∂p/∂ρ)_T and c_v, all linear in it. */
  private Surface surface(List<Point> places, HelmholtzSurface.Range range, double cv) {
    Basis basis =
        new Basis(
            range, range(places.stream().mapToDouble(this::density)), Smoothness.termsTo(DEGREE));
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder values = DoubleStream.builder();
    for (Point place : places) {
      double temperature = place.temperature();
      double density = density(place);
      double stiffness = Math.pow(speed(place), 2) / ratio;
      // The guess is trusted to 0.3 % in density, and to 10 % in the other two.
      double ofPressure = 1 / (0.003 * density * stiffness);
      rows.add(Response.linear(basis, temperature, density, ofPressure, 0, 0, 0));
      rows.add(Response.linear(basis, temperature, density, 0, 10 / stiffness, 0, 0));
      rows.add(Response.linear(basis, temperature, density, 0, 0, 0, 10 / cv));
      values.add(ofPressure * place.pressure()).add(10).add(10);
    }
    double[] ridge =
        basis.terms().stream().mapToDouble(term -> 1 / smoothness.width(basis, term)).toArray();
    return new Surface(basis, solve(rows, values.build().toArray(), ridge));
  }

  /** The rise in density from a place to the highest pressure. */
  private double compression(Point place) {
    double slice = (pressures.high() - place.pressure()) / SLICES;
    double sum = 0;
    for (int k = 0; k < SLICES; k++) {
      double speed = speed(new Point(place.temperature(), place.pressure() + (k + 0.5) * slice));
      sum += ratio * slice / (speed * speed);
    }
    return sum;
  }

  /** w in m/s, held near the measured range where the polynomial is extrapolated. */
  private double speed(Point place) {
    return Math.exp(
        Math.max(logSpeeds.getMin() - 0.2, Math.min(logSpeeds.getMax() + 0.2, logSpeed(place))));
  }

  private double logSpeed(Point place) {
    return Vectors.dot(logSpeed, cubic(place));
  }

  private double[] cubic(Point place) {
    double[] x = temperatures.basis(place.temperature(), 2);
    double[] y = pressures.basis(place.pressure(), 3);
    return new double[] {
      1, x[1], y[1], x[2], x[1] * y[1], y[2], x[2] * y[1], x[1] * y[2], y[3],
    };
  }

  /** A linear fit by Cauchy's weights, which gross outliers do not move. The first term is 1. */
  private static double[] robust(
      List<Observation> points,
      Function<Observation, double[]> terms,
      ToDoubleFunction<Observation> value) {
    List<double[]> design = points.stream().map(terms).toList();
    double[] values = points.stream().mapToDouble(value).toArray();
    double[] ridge = new double[design.get(0).length];
    Arrays.setAll(ridge, k -> k == 0 ? 0 : RIDGE * k * k);
    double[] solution = new double[ridge.length];
    solution[0] = Selection.median(Arrays.stream(values));
    for (int count = 0; count < REWEIGHTINGS; count++) {
      double[] misses = new double[values.length];
      for (int i = 0; i < misses.length; i++) {
        misses[i] = Math.abs(values[i] - Vectors.dot(solution, design.get(i)));
      }
      double scale = Math.max(0.02, 4 * Selection.median(Arrays.stream(misses)));
      List<double[]> rows = new ArrayList<>();
      double[] weighted = new double[values.length];
      for (int i = 0; i < misses.length; i++) {
        double weight = 1 / Math.hypot(1, misses[i] / scale);
        rows.add(Arrays.stream(design.get(i)).map(term -> weight * term).toArray());
        weighted[i] = weight * values[i];
      }
      solution = solve(rows, weighted, ridge);
    }
    return solution;
  }

  /** Least squares with one further equation, ridge × unknown = 0, for each unknown. */
  private static double[] solve(List<double[]> rows, double[] values, double[] ridge) {
    DMatrixRMaj design = new DMatrixRMaj(rows.size() + ridge.length, ridge.length);
    CommonOps_DDRM.insert(new DMatrixRMaj(rows.toArray(double[][]::new)), design, 0, 0);
    CommonOps_DDRM.insert(CommonOps_DDRM.diag(ridge), design, rows.size(), 0);
    return LeastSquares.of(design)
        .orElseThrow(Failures::notConverged)
        .solve(Arrays.copyOf(values, design.numRows));
  }
}
