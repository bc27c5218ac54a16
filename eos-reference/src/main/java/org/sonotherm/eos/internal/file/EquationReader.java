package org.sonotherm.eos.internal.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sonotherm.eos.internal.helmholtz.Bell;
import org.sonotherm.eos.internal.helmholtz.Equation;
import org.sonotherm.eos.internal.helmholtz.ExponentialTerms;
import org.sonotherm.eos.internal.helmholtz.ExponentialTerms.Damping;
import org.sonotherm.eos.internal.helmholtz.GaussianTerm;
import org.sonotherm.eos.internal.helmholtz.IdealGas;
import org.sonotherm.eos.internal.helmholtz.Monomial;
import org.sonotherm.eos.internal.helmholtz.MultiparameterEquation;
import org.sonotherm.eos.internal.helmholtz.NonAnalyticTerm;
import org.sonotherm.eos.internal.helmholtz.Reducing;
import org.sonotherm.eos.internal.helmholtz.ResidualTerm;

/** Reads the coefficients of a fluid file. */
final class EquationReader {
  private static final int MAX_POWER = 100;

  private enum Model {
    HELMHOLTZ,
    HGK84
  }

  private EquationReader() {}

  static Equation read(Node file) {
    Node point = file.get("reducing");
    Reducing reducing =
        new Reducing(point.positive("T"), point.positive("rho"), file.positive("gas_constant"));
    if (file.choice("model", Model.values()) == Model.HGK84) {
      return Hgk84Reader.read(file, reducing);
    }
    return new MultiparameterEquation(
        reducing, idealGas(file.get("ideal")), residual(file.get("residual")));
  }

  private static IdealGas idealGas(Node ideal) {
    List<Monomial> powers = new ArrayList<>();
    powers.add(new Monomial(ideal.number("a1"), 0, 0));
    powers.add(new Monomial(ideal.number("a2"), 0, 1));
    for (Node term : ideal.items("power")) {
      powers.add(new Monomial(term.number("n"), 0, term.number("t")));
    }
    List<IdealGas.PlanckEinstein> vibrations = new ArrayList<>();
    for (Node term : ideal.items("planck_einstein")) {
      vibrations.add(new IdealGas.PlanckEinstein(term.number("n"), term.positive("theta")));
    }
    return new IdealGas(ideal.number("log_tau"), powers, vibrations);
  }

  private static List<ResidualTerm> residual(Node residual) {
    Map<Damping, List<Monomial>> groups = new LinkedHashMap<>();
    for (Node term : residual.items("power")) {
      join(groups, new Damping(0, 0, 0), term);
    }
    for (Node term : residual.items("exponential")) {
      join(groups, new Damping(1, term.whole("l", 1, MAX_POWER), 0), term);
    }
    for (Node term : residual.items("double_exponential")) {
      int l = term.whole("l", 1, MAX_POWER);
      join(groups, new Damping(term.number("g"), l, term.number("h")), term);
    }
    List<ResidualTerm> terms = new ArrayList<>();
    groups.forEach((damping, monomials) -> terms.add(new ExponentialTerms(damping, monomials)));
    for (Node term : residual.items("gaussian")) {
      terms.add(
          new GaussianTerm(
              monomial(term),
              new Bell(term.number("eta"), term.number("epsilon")),
              new Bell(term.number("beta"), term.number("gamma"))));
    }
    for (Node term : residual.items("non_analytic")) {
      terms.add(
          new NonAnalyticTerm(
              term.number("n"),
              term.positive("b"),
              new NonAnalyticTerm.Distance(
                  term.number("A"), term.positive("beta"), term.positive("B"), term.positive("a")),
              new Bell(term.number("C"), 1),
              new Bell(term.number("D"), 1)));
    }
    return terms;
  }

  private static void join(Map<Damping, List<Monomial>> groups, Damping damping, Node term) {
    groups.computeIfAbsent(damping, unused -> new ArrayList<>()).add(monomial(term));
  }

  private static Monomial monomial(Node term) {
    double t = term.number("t");
    term.get("t").expect(Math.abs(t) <= MAX_POWER, "between -100 and 100");
    return new Monomial(term.number("n"), term.whole("d", 0, MAX_POWER), t);
  }
}
