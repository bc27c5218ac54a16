package org.sonotherm.eos.steam;

import java.util.List;
import org.sonotherm.eos.Branch;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.OutOfRangeException;
import org.sonotherm.eos.internal.Units;
import org.sonotherm.eos.steam.Extrapolation.Row;
import org.sonotherm.eos.steam.Extrapolation.Series;

/** B from pVT isotherms of steam, by Z − 1 = B ρ + C ρ²: Eq. 19 of Duška and Hrubý. */
public final class PvtReduction {
  private static final int MAX_TERMS = 2;

  /**
   * Further than this factor from IAPWS-95's Z, a point is not steam or not in its stated units.
   */
  private static final double IMPLAUSIBLE = 1.2;

  private PvtReduction() {}

  /**
   * One result for each isotherm, in order of temperature.
   *
   * @param points whose values are densities in kg/m³
   * @param gap the difference in K that separates two isotherms
   * @throws org.sonotherm.eos.OutOfRangeException if a point is not steam, or has no uncertainty
   */
  public static List<Reduced> reduce(List<SteamPoint> points, double gap) {
    return Isotherms.group(points, gap).stream().map(PvtReduction::reduceIsotherm).toList();
  }

  private static Reduced reduceIsotherm(List<SteamPoint> points) {
    double mean = Isotherms.meanTemperature(points);
    double limit = Water.IAPWS95.secondVirial(mean).value();
    List<Row> rows =
        points.stream().map(point -> Isotherms.naming(point.label(), () -> row(point))).toList();
    Series atMean =
        new Series(mean, limit, rows)
            .shifted(row -> limit - Water.IAPWS95.secondVirial(row.temperature()).value());
    return Extrapolation.best(atMean, MAX_TERMS).result();
  }

  /**
   * Eq. 19 over ρ, which leaves the weighted problem as it is. The slopes of Eq. 5 are IAPWS-95's.
   */
  private static Row row(SteamPoint point) {
    double temperature = point.temperature().value();
    double density = point.value().value();
    FluidState steam = Water.IAPWS95.atDensity(temperature, density, Branch.METASTABLE_VAPOUR);
    if (!(Math.abs(Math.log(point.pressure().value() / steam.pressure()))
        < Math.log(IMPLAUSIBLE))) {
      throw new OutOfRangeException(
          "steam of this density has about %s, not %s; check the units"
              .formatted(
                  Units.megapascal(steam.pressure()), Units.megapascal(point.pressure().value())));
    }
    double idealPressure = density * Water.IAPWS95.gasConstant() * temperature;
    double asPressure =
        Isotherms.inQuadrature(
            point.pressure().uncertainty(),
            point.value().uncertainty() / (density * steam.isothermalCompressibility()),
            point.temperature().uncertainty() * steam.thermalPressureCoefficient());
    return new Row(
        point.label(),
        temperature,
        density,
        (point.pressure().value() / idealPressure - 1) / density,
        (steam.compressionFactor() - 1) / density,
        asPressure / (idealPressure * density));
  }
}
