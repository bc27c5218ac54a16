package org.sonotherm.validation;

import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * A synthetic liquid with a closed-form Gibbs function, whose volume obeys Tait's equation. Its
 * properties come from automatic differentiation, and share no code with the solver.
 */
public final class TaitLiquid implements Truth {
  private static final DSFactory THIRD_ORDER = new DSFactory(2, 3);

  /** g(T, p) in J/kg, with its derivatives to the third order. */
  public DerivativeStructure gibbs(double temperature, double pressure) {
    DerivativeStructure t = THIRD_ORDER.variable(0, temperature);
    DerivativeStructure p = THIRD_ORDER.variable(1, pressure);
    DerivativeStructure warmth = t.subtract(300);
    DerivativeStructure volume =
        warmth.multiply(1.1e-3).add(warmth.square().multiply(1.5e-6)).exp().divide(800);
    DerivativeStructure stiffness = warmth.multiply(-7e-3).exp().multiply(9e7);
    DerivativeStructure compressed =
        stiffness.add(p).multiply(p.divide(stiffness).log1p()).subtract(p);
    DerivativeStructure thermal =
        t.multiply(t.log().subtract(1)).multiply(-900).subtract(t.square().multiply(1.6));
    return thermal.add(volume.multiply(p.subtract(compressed.multiply(0.088))));
  }

  @Override
  public State at(double temperature, double pressure) {
    DerivativeStructure g = gibbs(temperature, pressure);
    double volume = g.getPartialDerivative(0, 1);
    double byTt = g.getPartialDerivative(2, 0);
    double byTp = g.getPartialDerivative(1, 1);
    double byPp = g.getPartialDerivative(0, 2);
    double speed = volume * Math.sqrt(byTt / (byTp * byTp - byTt * byPp));
    return new State(
        1 / volume, -temperature * byTt, -temperature * (byTt - byTp * byTp / byPp), speed);
  }

  /** Any rising curve serves as the start line of the saturation route. */
  @Override
  public double saturationPressure(double temperature) {
    return 1e5 * Math.exp(10.5 * (1 - 290 / temperature) + 0.3 * Math.log(temperature / 290));
  }
}
