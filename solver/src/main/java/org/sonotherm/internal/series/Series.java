package org.sonotherm.internal.series;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.internal.text.Words;
import org.sonotherm.liquid.Correlation;

/** A smooth function of temperature in K, and perhaps of pressure in Pa. */
public final class Series {
  private final Form form;
  private final double[] coefficients;

  /** The series of a form with some coefficients; any that are lacking are zero. */
  public Series(Form form, double[] coefficients) {
    this.form = form;
    this.coefficients = Arrays.copyOf(coefficients, form.size());
  }

  /** The value of a function of temperature alone. */
  public double value(double temperature) {
    return value(temperature, 0);
  }

  /** The value. */
  public double value(double temperature, double pressure) {
    return value(form.at(temperature, pressure));
  }

  /** The value at a place whose terms are at hand. */
  public double value(Form.Terms at) {
    return form.transform().inverse(at.temperature, Vectors.dot(at.values, coefficients));
  }

  /** The value's derivative with respect to temperature. */
  public double byTemperature(double temperature, double pressure) {
    return byTemperature(form.at(temperature, pressure), form.terms(temperature, pressure, 1, 0));
  }

  /** The same from the terms at a place, and their derivatives with respect to temperature. */
  public double byTemperature(Form.Terms at, double[] slopes) {
    double value = value(at);
    double slope = Vectors.dot(slopes, coefficients) - form.transform().byTemperature(value);
    return slope * value / form.transform().sensitivity(at.temperature, value);
  }

  /** The value's derivative with respect to pressure. */
  public double byPressure(double temperature, double pressure) {
    double value = value(temperature, pressure);
    return Vectors.dot(form.terms(temperature, pressure, 0, 1), coefficients)
        * value
        / form.transform().sensitivity(temperature, value);
  }

  /** The value along one isotherm, which is much quicker to evaluate. */
  public DoubleUnaryOperator isotherm(double temperature) {
    double[] basis = Chebyshev.basis(form.temperatures(), temperature, form.degreeInTemperature());
    double[] collapsed = new double[form.degreeInPressure() + 1];
    for (int k = 0; k < coefficients.length; k++) {
      collapsed[form.orderInPressure(k)] += coefficients[k] * basis[form.orderInTemperature(k)];
    }
    return pressure ->
        form.transform().inverse(temperature, form.pressures().sum(collapsed, pressure));
  }

  /** The value along one isobar, which is much quicker to evaluate. */
  public DoubleUnaryOperator isobar(double pressure) {
    double[] basis = form.pressures().basis(pressure, form.degreeInPressure());
    double[] collapsed = new double[form.degreeInTemperature() + 1];
    for (int k = 0; k < coefficients.length; k++) {
      collapsed[form.orderInTemperature(k)] += coefficients[k] * basis[form.orderInPressure(k)];
    }
    return temperature ->
        form.transform()
            .inverse(temperature, Chebyshev.sum(form.temperatures(), collapsed, temperature));
  }

  /** This function with a multiple of some change added to its coefficients. */
  public Series plus(double factor, double[] change) {
    double[] sum = new double[coefficients.length];
    Arrays.setAll(sum, k -> coefficients[k] + factor * change[k]);
    return new Series(form, sum);
  }

  /** Whether another series has the same coefficients. */
  public boolean sameAs(Series other) {
    return Arrays.equals(coefficients, other.coefficients);
  }

  /**
   * The function written out.
   *
   * @param value the quantity over its unit, such as w/(m/s)
   */
  public Correlation describe(String name, String value) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int k = 0; k < coefficients.length; k++) {
      String second = form.shape() == Form.Shape.CURVE ? "" : "," + form.orderInPressure(k);
      named.put("c(" + form.orderInTemperature(k) + second + ")", coefficients[k]);
    }
    String x = "x = " + reduction("T/K", form.temperatures());
    String right =
        form.shape() == Form.Shape.CURVE
            ? " = Σ c(i) T_i(x), with " + x
            : " = Σ c(i,j) T_i(x) T_j(y), with "
                + x
                + ", y = "
                + reduction(
                    "ln(p/MPa + " + Words.number(form.pressures().shift() / 1e6, 12) + ")",
                    form.pressures().logarithms());
    return new Correlation(
        name,
        form.transform().formula(value) + right + " and the Chebyshev polynomials T_k",
        named);
  }

  private static String reduction(String variable, Interval range) {
    return "("
        + variable
        + " − "
        + Words.number((range.high() + range.low()) / 2, 12)
        + ") / "
        + Words.number((range.high() - range.low()) / 2, 12);
  }
}
