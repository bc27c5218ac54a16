package org.sonotherm.eos.internal.helmholtz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each term type's derivatives against automatic differentiation of its formula. */
class TermsTest {
  @ParameterizedTest
  @CsvSource({"0, 0, 0", "1, 1, 0", "1, 3, 0", "4.07, 2, -3.89"})
  void powerAndExponentialTerms(double g, int l, double h) {
    check(
        residual(
            new ExponentialTerms(
                new ExponentialTerms.Damping(g, l, h),
                List.of(new Monomial(0.7, 1, -0.5), new Monomial(-0.02, 4, 7)))),
        (tau, delta) ->
            delta
                .multiply(tau.pow(-0.5))
                .multiply(0.7)
                .add(delta.pow(4).multiply(tau.pow(7)).multiply(-0.02))
                .multiply(delta.pow(l).multiply(-g).subtract(tau.multiply(h)).exp()));
  }

  @Test
  void gaussianTerm() {
    check(
        residual(new GaussianTerm(new Monomial(-3, 3, 1.5), new Bell(2, 0.9), new Bell(15, 1.2))),
        (tau, delta) ->
            delta
                .pow(3)
                .multiply(tau.pow(1.5))
                .multiply(-3)
                .multiply(bell(delta, 2, 0.9))
                .multiply(bell(tau, 15, 1.2)));
  }

  @Test
  void nonAnalyticTerm() {
    NonAnalyticTerm.Distance distance = new NonAnalyticTerm.Distance(0.7, 0.3, 0.3, 3.5);
    check(
        residual(new NonAnalyticTerm(-0.66, 0.875, distance, new Bell(10, 1), new Bell(27, 1))),
        (tau, delta) -> {
          DerivativeStructure square = delta.subtract(1).square();
          DerivativeStructure theta = square.pow(1 / 0.6).multiply(0.7).add(1).subtract(tau);
          DerivativeStructure size = theta.square().add(square.pow(3.5).multiply(0.3));
          return size.pow(0.875)
              .multiply(delta)
              .multiply(-0.66)
              .multiply(bell(delta, 10, 1))
              .multiply(bell(tau, 27, 1));
        });
  }

  @Test
  void idealGasTerms() {
    IdealGas ideal =
        new IdealGas(
            3,
            List.of(new Monomial(-8, 0, 0), new Monomial(6, 0, 1), new Monomial(2, 0, -1.0 / 3)),
            List.of(new IdealGas.PlanckEinstein(0.97, 3.5)));
    check(
        (tau, delta) -> ideal.at(new Tau(tau, 1), delta),
        (tau, delta) ->
            delta
                .log()
                .add(tau.log().multiply(3))
                .add(tau.multiply(6).subtract(8))
                .add(tau.pow(-1.0 / 3).multiply(2))
                .add(tau.multiply(-3.5).exp().negate().log1p().multiply(0.97)));
  }

  private static DerivativeStructure bell(DerivativeStructure x, double sharpness, double centre) {
    return x.subtract(centre).square().multiply(-sharpness).exp();
  }

  private static BiFunction<Double, Double, Derivatives> residual(ResidualTerm term) {
    Equation equation =
        new MultiparameterEquation(
            new Reducing(1, 1, 1), new IdealGas(0, List.of(), List.of()), List.of(term));
    return (tau, delta) -> equation.isotherm(1 / tau).residual(delta);
  }

  private static void check(
      BiFunction<Double, Double, Derivatives> ours, BinaryOperator<DerivativeStructure> formula) {
    DSFactory factory = new DSFactory(2, 2);
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 100; i++) {
      double tau = random.nextDouble(0.5, 1.8);
      double delta = random.nextDouble(0.01, 2.5);
      DerivativeStructure phi = formula.apply(factory.variable(0, tau), factory.variable(1, delta));
      Derivatives own = ours.apply(tau, delta);
      double[] expected = {
        phi.getValue(),
        delta * phi.getPartialDerivative(0, 1),
        delta * delta * phi.getPartialDerivative(0, 2),
        tau * phi.getPartialDerivative(1, 0),
        tau * tau * phi.getPartialDerivative(2, 0),
        tau * delta * phi.getPartialDerivative(1, 1)
      };
      double scale = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
      assertThat(new double[] {own.value(), own.d(), own.dd(), own.t(), own.tt(), own.dt()})
          .containsExactly(expected, within(1e-12 * scale));
    }
  }
}
