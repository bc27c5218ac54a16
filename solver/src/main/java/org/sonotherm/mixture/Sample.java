package org.sonotherm.mixture;

import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.StatedUncertainty;

/**
 * Measurements of one quantity at one composition of a binary mixture or a solution. It is
 * immutable.
 */
public final class Sample {
  private final Concentration concentration;
  private final DataSet dataSet;
  private final double x1Uncertainty;
  private final String instrument;

  private Sample(
      Concentration concentration, DataSet dataSet, double x1Uncertainty, String instrument) {
    this.concentration = concentration;
    this.dataSet = dataSet;
    this.x1Uncertainty = StatedUncertainty.ofAbsolute(x1Uncertainty).absolute();
    this.instrument = instrument;
  }

  /**
   * Sound speeds, densities or heat capacities, per mass.
   *
   * @param x1 the mole fraction of the first component: exactly 0 or 1 for a pure liquid
   */
  public static Sample of(double x1, DataSet dataSet) {
    if (!(x1 >= 0 && x1 <= 1)) {
      throw new BadDataException(
          dataSet.name() + ": the mole fraction is " + x1 + ". Give one from 0 to 1.");
    }
    return of(new Concentration(x1, 0), dataSet);
  }

  /** The same at any composition, such as a solution's. */
  public static Sample of(Concentration concentration, DataSet dataSet) {
    return new Sample(concentration, dataSet, 0, "");
  }

  /** This sample with a standard uncertainty of its mole fraction, or molality. */
  public Sample withX1Uncertainty(double standardUncertainty) {
    return new Sample(concentration, dataSet, standardUncertainty, instrument);
  }

  /**
   * This sample as measured with a named instrument. Samples of one quantity that have the same
   * instrument, or name none, share their systematic errors.
   */
  public Sample measuredWith(String name) {
    return new Sample(concentration, dataSet, x1Uncertainty, name);
  }

  /** This sample with other measurements. */
  public Sample with(DataSet other) {
    return new Sample(concentration, other, x1Uncertainty, instrument);
  }

  /** Its composition. */
  public Concentration concentration() {
    return concentration;
  }

  /** The mole fraction of a binary's first component, which is that composition's amount. */
  public double x1() {
    return concentration.amount();
  }

  /** The measurements. */
  public DataSet dataSet() {
    return dataSet;
  }

  /** The standard uncertainty of the mole fraction; zero if none is stated. */
  public double x1Uncertainty() {
    return x1Uncertainty;
  }

  /** The instrument's name; empty if it has none. */
  public String instrument() {
    return instrument;
  }
}
