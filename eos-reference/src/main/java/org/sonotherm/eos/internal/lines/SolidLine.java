package org.sonotherm.eos.internal.lines;

/**
 * One branch of a melting or sublimation line, p(T) with x = T/T_0.
 *
 * @param liquidAbove whether the liquid lies at higher pressure, as it does for ice Ih
 */
public record SolidLine(
    String solid,
    String source,
    Form form,
    double minTemperature,
    double maxTemperature,
    double baseTemperature,
    double basePressure,
    PowerSum sum,
    boolean liquidAbove) {
  /** The forms in use. */
  public enum Form {
    /** p = p_0 (1 + Σ a (x^t − 1)). */
    POWER,
    /** p = p_0 (1 + Σ a (x − 1)^t). */
    THETA,
    /** p = p_0 + Σ a (x^t − 1). */
    SIMON,
    /** p = p_0 exp(Σ a (x^t − 1)). */
    LOG
  }

  /** Whether the branch holds at this temperature in K. */
  public boolean covers(double temperature) {
    return temperature >= minTemperature && temperature <= maxTemperature;
  }

  /** The pressure in Pa. */
  public double pressure(double temperature) {
    double x = temperature / baseTemperature;
    return switch (form) {
      case POWER -> basePressure * (1 + sum.riseFromOne(x));
      case THETA -> basePressure * (1 + sum.at(x - 1));
      case SIMON -> basePressure + sum.riseFromOne(x);
      case LOG -> basePressure * Math.exp(sum.riseFromOne(x));
    };
  }
}
