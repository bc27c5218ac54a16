package org.sonotherm.data;

/** What a data set measures. */
public enum Quantity {
  /** w, in m/s. */
  SOUND_SPEED("w"),
  /** ρ, in kg/m³. */
  DENSITY("rho"),
  /** c_p, in J/(kg K). */
  ISOBARIC_HEAT_CAPACITY("cp"),
  /** c_σ = T (ds/dT) along the saturation line, in J/(kg K). */
  SATURATION_HEAT_CAPACITY("csat"),
  /** c_v, in J/(kg K). Results can be compared with it; an inversion does not start from it. */
  ISOCHORIC_HEAT_CAPACITY("cv");

  private final String symbol;

  Quantity(String symbol) {
    this.symbol = symbol;
  }

  /** The name in table headers and messages. */
  public String symbol() {
    return symbol;
  }
}
