package org.sonotherm.eos.internal.lines;

/** A saturation property y as an explicit function of T, through S = Σ n (1 − T/T_r)^t. */
public record Ancillary(Form form, double reducingTemperature, double reducingValue, PowerSum sum) {
  /** How y follows from S. */
  public enum Form {
    /** y = y_r (1 + S). */
    LINEAR,
    /** y = y_r exp(S). */
    EXP,
    /** y = y_r exp(S T_r/T). */
    EXP_TAU
  }

  /** y at a temperature in K. */
  public double at(double temperature) {
    double s = sum.at(distance(temperature));
    return reducingValue
        * switch (form) {
          case LINEAR -> 1 + s;
          case EXP -> Math.exp(s);
          case EXP_TAU -> Math.exp(s * reducingTemperature / temperature);
        };
  }

  /** dy/dT. */
  public double slope(double temperature) {
    double slope = -sum.slope(distance(temperature)) / reducingTemperature;
    double y = at(temperature);
    return switch (form) {
      case LINEAR -> reducingValue * slope;
      case EXP -> y * slope;
      case EXP_TAU -> y * (slope * reducingTemperature - Math.log(y / reducingValue)) / temperature;
    };
  }

  private double distance(double temperature) {
    return Math.max(0, 1 - temperature / reducingTemperature);
  }
}
