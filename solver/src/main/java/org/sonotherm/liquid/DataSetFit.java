package org.sonotherm.liquid;

import java.util.List;
import java.util.OptionalDouble;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;

/**
 * How well a data set is represented.
 *
 * @param name the data set's name
 * @param quantity what it measures
 * @param residuals one for each of its measurements
 * @param scatter the standard deviation of its random error, as a fraction of the value
 */
public record DataSetFit(String name, Quantity quantity, List<Residual> residuals, double scatter) {
  /** Copies the residuals. */
  public DataSetFit {
    residuals = List.copyOf(residuals);
  }

  /** What became of a measurement. */
  public enum Use {
    /** It went into the result. */
    USED,
    /** It is a gross outlier, and was left out. */
    OUTLIER,
    /** It lies where the method could not use it. */
    UNUSED
  }

  /**
   * One measurement beside the function fitted to it.
   *
   * @param point the measurement
   * @param fitted the function's value there; empty beyond the function's range
   * @param use what became of it
   */
  public record Residual(Measurement point, OptionalDouble fitted, Use use) {}
}
