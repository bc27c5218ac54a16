package org.sonotherm.internal.start;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Stated;
import org.sonotherm.internal.model.Words;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.LeastSquares;
import org.sonotherm.internal.smooth.Form;
import org.sonotherm.internal.smooth.Reduction;
import org.sonotherm.internal.smooth.Series;
import org.sonotherm.internal.smooth.Smoothed;
import org.sonotherm.internal.smooth.Transform;

/** The saturation line p_σ(T), for start values that lie on it. */
public final class VapourPressure {
  /** Below this pressure, in Pa, a liquid differs little from its saturated state. */
  static final double AMBIENT = 0.2e6;

  /** d ln p_σ / d ln T lies between these for all liquids from helium to oils. */
  private static final double LEAST_STEEPNESS = 2;

  private static final double MOST_STEEPNESS = 60;
  private static final double MOST_SCATTER = 0.03;
  private static final double USUAL_SCATTER = 3e-4;

  /** How far the rows' line is trusted beyond them, as a fraction of their range. */
  private static final double REACH = 0.3;

  private final DoubleUnaryOperator pressure;
  private final DoubleUnaryOperator slope;
  private final Optional<Smoothed> fitted;
  private final String note;

  private VapourPressure(
      DoubleUnaryOperator pressure,
      DoubleUnaryOperator slope,
      Optional<Smoothed> fitted,
      String note) {
    this.pressure = pressure;
    this.slope = slope;
    this.fitted = fitted;
    this.note = note;
  }

  /**
   * The line for rows that have no pressure: from the rows that have one, or the named fluid, or
   * else taken as the ambient pressure at which the liquid was measured, and so does not boil.
   *
   * @throws BadDataException if there is none of these
   */
  public static VapourPressure of(Problem problem) {
    return known(problem).orElseGet(() -> negligible(problem));
  }

  /** The line that the start values' pressures trace, or else the named fluid's. */
  public static Optional<VapourPressure> known(Problem problem) {
    return traced(problem).or(() -> problem.vapourPressure().map(VapourPressure::named));
  }

  /** p_σ in Pa at T in K. */
  public double pressure(double temperature) {
    return pressure.applyAsDouble(temperature);
  }

  /** γ_σ = dp_σ/dT in Pa/K, Bijedić and Neimarlija's Eq. 12. */
  public double slope(double temperature) {
    return slope.applyAsDouble(temperature);
  }

  /** Where the line comes from, for the user. */
  public String note() {
    return note;
  }

  /** The fit behind a line that the rows trace. */
  public Optional<Smoothed> fitted() {
    return fitted;
  }

  /** This line with another series in place of its fit. */
  public VapourPressure with(Series series) {
    return fromSeries(series, fitted);
  }

  private static VapourPressure fromSeries(Series series, Optional<Smoothed> fitted) {
    return new VapourPressure(
        series::value,
        temperature -> series.byTemperature(temperature, 0),
        fitted,
        "The saturation pressure is smoothed from the start values' own pressures.");
  }

  private static VapourPressure named(DoubleUnaryOperator pressure) {
    // A forward difference of second order, since the line may begin at this temperature.
    DoubleUnaryOperator slope =
        temperature -> {
          double step = 2e-5 * temperature;
          double ratio =
              pressure.applyAsDouble(temperature + step) / pressure.applyAsDouble(temperature);
          double twice =
              pressure.applyAsDouble(temperature + 2 * step) / pressure.applyAsDouble(temperature);
          return pressure.applyAsDouble(temperature)
              * (4 * Math.log(ratio) - Math.log(twice))
              / (2 * step);
        };
    return new VapourPressure(
        pressure, slope, Optional.empty(), "The saturation pressure is that of the named fluid.");
  }

  private static Optional<VapourPressure> traced(Problem problem) {
    List<Measurement> rows = Isotherms.pooled(problem.start());
    List<Measurement> pressures = pressuresOf(Isotherms.pooled(problem.densities()));
    if (!tracesLine(pressures)) {
      pressures = pressuresOf(rows);
    }
    if (!tracesLine(pressures)) {
      return Optional.empty();
    }
    Chebyshev own = Isotherms.range(pressures);
    Chebyshev needed = Isotherms.range(Isotherms.pooled(problem.densities()));
    double beyond = Math.max(own.low() - needed.low(), needed.high() - own.high());
    if (beyond > REACH * (own.high() - own.low()) && problem.vapourPressure().isPresent()) {
      return Optional.empty();
    }
    Chebyshev range =
        new Chebyshev(Math.min(own.low(), needed.low()), Math.max(own.high(), needed.high()));
    // The set only lends its points to the regression; a point off the line is refused later.
    List<DataSet> sets = List.of(new DataSet("saturation pressures", Quantity.DENSITY, pressures));
    Smoothed smoothed =
        new Smoothed(
            Form.curve(Transform.CLAPEYRON, range),
            sets,
            USUAL_SCATTER,
            Stated.NONE,
            false,
            Reduction.NONE);
    return Optional.of(fromSeries(smoothed.series(), Optional.of(smoothed)));
  }

  /** The rows' pressures as measurements in their own right, one for each place. */
  private static List<Measurement> pressuresOf(List<Measurement> rows) {
    return rows.stream()
        .filter(row -> row.pressure().orElse(0) > 0)
        .map(row -> Measurement.saturated(row.temperature(), Isotherms.pressure(row)))
        .distinct()
        .sorted(Comparator.comparingDouble(Measurement::temperature))
        .toList();
  }

  /** Whether most points lie on a parabola of ln p against 1/T that is as steep as a liquid's. */
  private static boolean tracesLine(List<Measurement> points) {
    if (points.isEmpty() || Isotherms.of(points).size() < 3) {
      return false;
    }
    Chebyshev range = Isotherms.range(points);
    Chebyshev inverse = new Chebyshev(1 / range.high(), 1 / range.low());
    double[][] rows =
        points.stream()
            .map(point -> inverse.basis(1 / point.temperature(), 2))
            .toArray(double[][]::new);
    double[] logs = points.stream().mapToDouble(point -> Math.log(point.value())).toArray();
    double[] parabola = LeastSquares.of(new DMatrixRMaj(rows)).orElseThrow().solve(logs);
    double fall = Math.abs(parabola[1]);
    double steepness = -2 * parabola[1] / Math.log(range.high() / range.low());
    long near =
        points.stream()
            .filter(
                point ->
                    Math.abs(
                            inverse.sum(parabola, 1 / point.temperature())
                                - Math.log(point.value()))
                        < MOST_SCATTER * Math.max(1, fall))
            .count();
    return steepness > LEAST_STEEPNESS
        && steepness < MOST_STEEPNESS
        && Math.abs(parabola[2]) < 0.1 * fall
        && near >= 0.7 * points.size();
  }

  private static VapourPressure negligible(Problem problem) {
    List<Measurement> rows = Isotherms.pooled(problem.start());
    List<Measurement> bare = rows.stream().filter(row -> row.pressure().isEmpty()).toList();
    List<Measurement> ambient =
        Stream.concat(rows.stream(), Isotherms.pooled(problem.sound()).stream())
            .filter(row -> row.pressure().orElse(Double.POSITIVE_INFINITY) <= AMBIENT)
            .toList();
    List<Measurement> unknown = bare;
    if (!ambient.isEmpty()) {
      // Only what lies beside the sound speeds is used, and 5 % in T less than doubles p_σ.
      double liquidTo = 1.05 * Isotherms.range(ambient).high();
      double usedTo = Isotherms.range(Isotherms.pooled(problem.sound())).high();
      unknown =
          bare.stream()
              .filter(row -> row.temperature() > liquidTo && row.temperature() <= usedTo)
              .toList();
    }
    if (ambient.isEmpty() || !unknown.isEmpty()) {
      throw new BadDataException(
          Words.places(unknown)
              + ": these start values have no pressure, so they lie on the saturation"
              + " line, but its pressure is unknown. Give the pressure in at least three rows, or name"
              + " the liquid with --fluid. If they lie on an isobar, give its pressure, as with --constant p=10MPa.");
    }
    double[] pressures = ambient.stream().mapToDouble(Isotherms::pressure).sorted().toArray();
    double pressure = pressures[pressures.length / 2];
    return new VapourPressure(
        temperature -> pressure,
        temperature -> 0,
        Optional.empty(),
        "Start values without a pressure are taken to lie at "
            + Words.megapascal(pressure)
            + ", and csat to equal cp, since the liquid does not boil there. That is right to about 0.1 % in cp and"
            + " 0.01 % in rho; name the liquid with --fluid to do better.");
  }
}
