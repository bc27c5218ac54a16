package org.sonotherm.internal.model;

/**
 * The quantities from which every property follows at a known (T, p), or a small change in them.
 *
 * @param density ρ, in kg/m³
 * @param cp c_p, in J/(kg K)
 * @param expansivity α_p, in 1/K
 * @param soundSpeed w, in m/s
 * @param soundSlope (∂w/∂p)_s, in m/(s Pa)
 * @param enthalpy h from any fixed zero, in J/kg
 * @param entropy s from any fixed zero, in J/(kg K)
 */
public record BaseState(
    double density,
    double cp,
    double expansivity,
    double soundSpeed,
    double soundSlope,
    double enthalpy,
    double entropy) {

  /** The number of its fields. */
  public static final int FIELDS = 7;

  /** The state whose fields stand in an array, from an index and so many places apart. */
  public static BaseState of(double[] values, int from, int stride) {
    return new BaseState(
        values[from],
        values[from + stride],
        values[from + 2 * stride],
        values[from + 3 * stride],
        values[from + 4 * stride],
        values[from + 5 * stride],
        values[from + 6 * stride]);
  }

  /** The state whose fields stand in one column of a table, which has a row for each field. */
  public static BaseState of(double[][] table, int column) {
    return new BaseState(
        table[0][column],
        table[1][column],
        table[2][column],
        table[3][column],
        table[4][column],
        table[5][column],
        table[6][column]);
  }

  /** Its fields, in their order. */
  public double[] fields() {
    return new double[] {density, cp, expansivity, soundSpeed, soundSlope, enthalpy, entropy};
  }

  /** This plus a multiple of another. */
  public BaseState plus(double factor, BaseState other) {
    return new BaseState(
        density + factor * other.density,
        cp + factor * other.cp,
        expansivity + factor * other.expansivity,
        soundSpeed + factor * other.soundSpeed,
        soundSlope + factor * other.soundSlope,
        enthalpy + factor * other.enthalpy,
        entropy + factor * other.entropy);
  }

  /** A multiple of this. */
  public BaseState times(double factor) {
    return new BaseState(0, 0, 0, 0, 0, 0, 0).plus(factor, this);
  }

  /** B/A = 2 ρ w (∂w/∂p)_s. */
  public double nonlinearity() {
    return 2 * density * soundSpeed * soundSlope;
  }
}
