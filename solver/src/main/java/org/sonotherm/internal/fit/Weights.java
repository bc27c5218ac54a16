package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.List;

/** The standard deviations by which residuals and unknowns are judged. */
final class Weights {
  private final double[] scatters;
  private final double[] centres;
  private final double[] widths;
  private final List<double[]> pins;

  /**
   * Weights.
   *
   * @param scatters each set's relative random error
   * @param centres each unknown's expected value before the data are seen
   * @param widths each unknown's standard deviation about that
   * @param pins weights on the shared errors, whose sums are held at zero to within one
   */
  Weights(double[] scatters, double[] centres, double[] widths, List<double[]> pins) {
    this.pins = pins;
    this.scatters = scatters;
    this.centres = centres;
    this.widths = widths;
  }

  /** These weights with the priors of the first so many unknowns some times as wide. */
  Weights loosened(int count, double factor) {
    double[] wider = widths.clone();
    for (int k = 0; k < count; k++) {
      wider[k] *= factor;
    }
    return new Weights(scatters, centres, wider, pins);
  }

  int sets() {
    return scatters.length;
  }

  double scatter(int set) {
    return scatters[set];
  }

  double width(int unknown) {
    return widths[unknown];
  }

  /** The pins as equations for a step from an estimate, laid out as those of rows. */
  List<double[]> pinEquations(Estimate estimate) {
    List<double[]> equations = new ArrayList<>();
    for (double[] pin : pins) {
      double[] equation = new double[estimate.size() + 1];
      for (int k = 0; k < pin.length; k++) {
        equation[estimate.terms() + k] = pin[k];
        equation[estimate.size()] -= pin[k] * estimate.shared(k);
      }
      equations.add(equation);
    }
    return equations;
  }

  /** The sum of squares that the priors and the pins charge to an estimate. */
  double penalty(Estimate estimate) {
    double sum = 0;
    for (int k = 0; k < estimate.size(); k++) {
      sum += Math.pow(deviation(k, estimate.unknown(k)), 2);
    }
    for (double[] equation : pinEquations(estimate)) {
      sum += Math.pow(equation[estimate.size()], 2);
    }
    return sum;
  }

  /** How many widths a value of an unknown lies from its centre. */
  double deviation(int unknown, double value) {
    return (value - centres[unknown]) / widths[unknown];
  }
}
