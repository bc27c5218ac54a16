package org.sonotherm.eos.steam;

import java.util.OptionalDouble;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.sonotherm.eos.VirialCoefficient;

/** The published formulations of steam's second virial coefficient B(T). Temperatures are in K. */
public enum SecondVirialModel {
  /** Harvey and Lemmon (2004), Eq. 6. */
  HARVEY_LEMMON("harvey-lemmon", 300, 3000),
  /** Duška and Hrubý, Eqs. 27–29. */
  DUSKA_HRUBY("duska-hruby", 253.15, 1073.15),
  /** The low-density limit of IAPWS-95. */
  IAPWS95("iapws95", 251.165, 1273),
  /** B_2 of the HGK84 equation, as Dobbins, Mohammed and Sullivan (1988) derive it. */
  HGK84("hgk84", 253.15, 2523.15),
  /** The seven-term gas equation of Wagner and Pruß (2002). */
  GAS_EQUATION("gas-equation", GasEquation.MIN_TEMPERATURE, GasEquation.MAX_TEMPERATURE);

  /** No model is evaluated beyond these temperatures, even on request. B(u) has a pole at 220 K. */
  private static final double COLDEST = 235;

  private static final double HOTTEST = 5000;

  private final String id;
  private final double minTemperature;
  private final double maxTemperature;

  SecondVirialModel(String id, double minTemperature, double maxTemperature) {
    this.id = id;
    this.minTemperature = minTemperature;
    this.maxTemperature = maxTemperature;
  }

  /** The model's name in tables and options. */
  public String id() {
    return id;
  }

  /** The lower end of the range that the authors state. */
  public double minTemperature() {
    return minTemperature;
  }

  /** The upper end of the range that the authors state. */
  public double maxTemperature() {
    return maxTemperature;
  }

  /** Whether the temperature is in the stated range. */
  public boolean covers(double temperature) {
    return temperature >= minTemperature && temperature <= maxTemperature;
  }

  /**
   * B in m³/kg, with its derivatives.
   *
   * @throws org.sonotherm.eos.OutOfRangeException outside the stated range
   */
  public VirialCoefficient at(double temperature) {
    Water.requireWithin(id, temperature, minTemperature, maxTemperature);
    return extrapolatedAt(temperature);
  }

  /** As {@link #at}, but from 235 K to 5000 K whatever the stated range. */
  public VirialCoefficient extrapolatedAt(double temperature) {
    Water.requireWithin("even extrapolated, " + id, temperature, COLDEST, HOTTEST);
    return switch (this) {
      case HARVEY_LEMMON -> HarveyLemmon.at(temperature);
      case DUSKA_HRUBY -> DuskaHruby.at(temperature);
      case IAPWS95 -> Water.IAPWS95.secondVirial(temperature);
      case HGK84 -> SteamSeries.coefficients(temperature, 2).get(0);
      case GAS_EQUATION -> GasEquation.coefficient(temperature, 1);
    };
  }

  /**
   * The uncertainty of B in m³/kg that the authors estimate, with no stated coverage. Only Harvey
   * and Lemmon give one, from 323 K up.
   */
  public OptionalDouble uncertainty(double temperature) {
    return this == HARVEY_LEMMON ? HarveyLemmon.uncertainty(temperature) : OptionalDouble.empty();
  }

  /** The temperature at which B = 0. For most models it lies beyond the stated range. */
  public double boyleTemperature() {
    return new BrentSolver(1e-9).solve(100, t -> extrapolatedAt(t).value(), 1000, 2500);
  }
}
