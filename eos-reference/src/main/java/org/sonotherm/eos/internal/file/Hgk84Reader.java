package org.sonotherm.eos.internal.file;

import java.util.ArrayList;
import java.util.List;
import org.sonotherm.eos.internal.helmholtz.Equation;
import org.sonotherm.eos.internal.helmholtz.Monomial;
import org.sonotherm.eos.internal.helmholtz.Reducing;
import org.sonotherm.eos.internal.steam.Hgk84;

/** Reads the coefficients of the model {@code hgk84}. */
final class Hgk84Reader {
  private static final int MAX_POWER = 20;

  private Hgk84Reader() {}

  static Equation read(Node file, Reducing reducing) {
    Node base = file.get("base");
    List<Hgk84.SeriesTerm> series = new ArrayList<>();
    for (Node term : file.get("residual").items("series")) {
      series.add(
          new Hgk84.SeriesTerm(
              term.number("g"), term.whole("k", 1, MAX_POWER), term.whole("l", 0, MAX_POWER)));
    }
    List<Hgk84.Bump> bumps = new ArrayList<>();
    for (Node term : file.get("residual").items("bumps")) {
      bumps.add(
          new Hgk84.Bump(
              term.number("g"),
              term.whole("k", 1, MAX_POWER),
              term.whole("l", 0, MAX_POWER),
              term.positive("rho_i"),
              term.positive("T_i"),
              term.number("alpha"),
              term.number("beta")));
    }
    return new Hgk84(
        reducing,
        new Hgk84.Base(
            base.number("alpha"),
            base.number("beta"),
            base.number("gamma"),
            volume(base.get("b")),
            volume(base.get("Bbar"))),
        List.copyOf(series),
        List.copyOf(bumps),
        ideal(file.get("ideal"), base.positive("p_0")));
  }

  private static Hgk84.Volume volume(Node volume) {
    List<Monomial> terms = new ArrayList<>();
    for (Node term : volume.items("terms")) {
      terms.add(new Monomial(term.number("c"), 0, term.number("j")));
    }
    return new Hgk84.Volume(volume.number("log"), List.copyOf(terms));
  }

  private static Hgk84.Ideal ideal(Node ideal, double standardPressure) {
    List<Double> c = ideal.items("C").stream().map(Node::number).toList();
    ideal.get("C").expect(c.size() >= 2, "a list of at least two numbers");
    return new Hgk84.Ideal(
        ideal.positive("T_scale"),
        ideal.number("u_ref"),
        ideal.number("s_ref"),
        standardPressure,
        c);
  }
}
