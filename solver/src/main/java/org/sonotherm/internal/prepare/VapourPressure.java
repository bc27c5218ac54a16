package org.sonotherm.internal.prepare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.model.Assumptions;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.LeastSquares;
import org.sonotherm.internal.series.CompositionBasis;
import org.sonotherm.internal.series.Expansion;
import org.sonotherm.internal.series.Form;
import org.sonotherm.internal.series.PressureSlopes;
import org.sonotherm.internal.series.Regression;
import org.sonotherm.internal.series.Screened;
import org.sonotherm.internal.series.Series;
import org.sonotherm.internal.series.Transform;

/** The saturation line p_σ(T), for start values that lie on it. */
public final class VapourPressure {

  private final DoubleUnaryOperator pressure;
  private final DoubleUnaryOperator slope;
  private final Optional<Regression> fitted;
  private final Interval range;
  private final Finding note;

  private VapourPressure(
      DoubleUnaryOperator pressure,
      DoubleUnaryOperator slope,
      Optional<Regression> fitted,
      Interval range,
      Finding note) {
    this.pressure = pressure;
    this.slope = slope;
    this.fitted = fitted;
    this.range = range;
    this.note = note;
  }

  /**
   * The line from the rows that have a pressure, or the named fluid's, or else taken as the ambient
   * pressure at which the liquid was measured, and so does not boil. Empty if there is none of
   * these.
   */
  public static Optional<VapourPressure> of(Rows given, Assumptions assumptions) {
    return traced(given, assumptions.vapourPressure().isPresent())
        .or(() -> assumptions.vapourPressure().map(VapourPressure::named))
        .or(() -> negligible(given));
  }

  /** Whether it is the liquid's true line, and not the ambient pressure in its place. */
  public boolean isKnown() {
    return fitted.isPresent() || range.high() == Double.POSITIVE_INFINITY;
  }

  /** Whether it is given at T in K. */
  public boolean reaches(double temperature) {
    try {
      return range.contains(temperature) && Double.isFinite(slope(temperature));
    } catch (RuntimeException beyondItsEnds) {
      return false;
    }
  }

  /** p_σ in Pa at T in K. */
  public double pressure(double temperature) {
    return pressure.applyAsDouble(temperature);
  }

  /** γ_σ = dp_σ/dT in Pa/K, Bijedić and Neimarlija's Eq. 12. */
  public double slope(double temperature) {
    return slope.applyAsDouble(temperature);
  }

  /** A row of the saturated liquid, with this line's slope, and its pressure unless it has one. */
  Observation place(Observation row) {
    return row.onSaturationLine(pressure(row.temperature()), slope(row.temperature()));
  }

  /** Where the line comes from, for the user. */
  public Finding note() {
    return note;
  }

  /** The fit behind a line that the rows trace. */
  public Optional<Regression> fitted() {
    return fitted;
  }

  /** This line with another series in place of its fit; this very line, if that is the same. */
  public VapourPressure with(Series series) {
    return series.sameAs(fitted.orElseThrow().series(1)) ? this : fromSeries(series, fitted, range);
  }

  private static VapourPressure fromSeries(
      Series series, Optional<Regression> fitted, Interval range) {
    return new VapourPressure(
        series::value,
        temperature -> series.byTemperature(temperature, 0),
        fitted,
        range,
        Message.SATURATION_FROM_ROWS.with());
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
        pressure,
        slope,
        Optional.empty(),
        new Interval(0, Double.POSITIVE_INFINITY),
        Message.SATURATION_FROM_FLUID.with());
  }

  private static Optional<VapourPressure> traced(Rows given, boolean named) {
    Rows pressures = pressuresOf(given.from(Source.DENSITY));
    if (!tracesLine(pressures)) {
      pressures = pressuresOf(given.where(at -> at.source() != Source.SOUND));
    }
    if (!tracesLine(pressures)) {
      return Optional.empty();
    }
    Interval own = pressures.temperatures();
    Interval needed = given.from(Source.DENSITY).temperatures();
    double beyond = Math.max(own.low() - needed.low(), needed.high() - own.high());
    if (beyond > SelectionConstants.REACH_BY_RANGE * own.width() && named) {
      return Optional.empty();
    }
    Interval reach = own.widened(SelectionConstants.REACH_BY_RANGE * own.width());
    // The pressures come with the densities, and borrow their error model, without a drift.
    List<ObservedSet> sets = ObservedSet.of(List.of(pressures), false, 0, false);
    CompositionBasis basis = new CompositionBasis.Constant(Transform.CLAPEYRON);
    Form form = Form.curve(basis, own.with(needed.within(reach)));
    Regression smoothed =
        Screened.of(List.of(Expansion.of(basis, form, pressures, new PressureSlopes(given))), sets)
            .regression();
    return Optional.of(fromSeries(smoothed.series(1), Optional.of(smoothed), reach));
  }

  /** The rows' pressures as measurements in their own right, one for each place. */
  private static Rows pressuresOf(Rows rows) {
    List<Measurement> points =
        rows.stream()
            .filter(row -> row.pressure() > 0)
            .map(row -> Measurement.saturated(row.temperature(), row.pressure()))
            .distinct()
            .sorted(Comparator.comparingDouble(Measurement::temperature))
            .toList();
    return Rows.ofDataSets(
        List.of(new DataSet("the saturation pressures", Quantity.DENSITY, points)));
  }

  /** Whether most points lie on a parabola of ln p against 1/T that is as steep as a liquid's. */
  private static boolean tracesLine(Rows points) {
    if (points.isEmpty() || points.isotherms().size() < 3) {
      return false;
    }
    Interval range = points.temperatures();
    Interval inverse = new Interval(1 / range.high(), 1 / range.low());
    double[][] rows =
        points.stream()
            .map(point -> Chebyshev.basis(inverse, 1 / point.temperature(), 2))
            .toArray(double[][]::new);
    double[] logs = points.stream().mapToDouble(point -> Math.log(point.value())).toArray();
    double[] parabola = LeastSquares.of(rows).orElseThrow().solve(logs);
    double fall = Math.abs(parabola[1]);
    double steepness = -2 * parabola[1] / Math.log(range.high() / range.low());
    long near =
        points.stream()
            .filter(
                point ->
                    Math.abs(
                            Chebyshev.sum(inverse, parabola, 1 / point.temperature())
                                - Math.log(point.value()))
                        < SelectionConstants.SATURATION_SCATTER * Math.max(1, fall))
            .count();
    return steepness > SelectionConstants.LEAST_STEEPNESS
        && steepness < SelectionConstants.MOST_STEEPNESS
        && Math.abs(parabola[2]) < 0.1 * fall
        && near >= 0.7 * points.size();
  }

  private static Optional<VapourPressure> negligible(Rows given) {
    Rows ambient =
        given.where(row -> row.point().pressure().isPresent() && row.pressure() <= Ambient.HIGHEST);
    if (ambient.isEmpty()) {
      return Optional.empty();
    }
    double pressure = ambient.median(Observation::pressure);
    // 5 % in T less than doubles p_σ.
    Interval range = new Interval(0, 1.05 * ambient.temperatures().high());
    return Optional.of(
        new VapourPressure(
            temperature -> pressure,
            temperature -> 0,
            Optional.empty(),
            range,
            Message.SATURATION_NEGLECTED.with(pressure)));
  }
}
