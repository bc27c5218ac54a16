package org.sonotherm.report;

import java.util.function.ToDoubleFunction;
import org.sonotherm.eos.Branch;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;

/**
 * A synthetic liquid whose properties all follow by derivation: toluene (1) and heptane (2) from
 * their reference equations, mixed ideally but for a constant V^E = A x1 x2. All is in SI units.
 */
record TrueLiquid(double x1, double kelvin, double pascal) {
  static final Fluid TOLUENE = Fluids.named("toluene");
  static final Fluid HEPTANE = Fluids.named("n-heptane");
  static final double A = -2e-6;

  /** A mole of liquid: its mass, V, ∂V/∂T, −∂V/∂p and C_p. */
  private record Mole(double mass, double volume, double byT, double byP, double cp) {}

  /** Heptane in toluene, in mol/kg. */
  static TrueLiquid ofMolality(double molality, double kelvin, double pascal) {
    return new TrueLiquid(1 / (1 + molality * TOLUENE.molarMass()), kelvin, pascal);
  }

  /** The mole-fraction average of a molar quantity, given per mass. */
  private double ideal(ToDoubleFunction<FluidState> perMass) {
    return x1
            * TOLUENE.molarMass()
            * perMass.applyAsDouble(TOLUENE.at(kelvin, pascal, Branch.LIQUID))
        + (1 - x1)
            * HEPTANE.molarMass()
            * perMass.applyAsDouble(HEPTANE.at(kelvin, pascal, Branch.LIQUID));
  }

  private Mole mole(double excess) {
    return new Mole(
        ideal(it -> 1),
        ideal(it -> 1 / it.density()) + excess,
        ideal(it -> it.expansivity() / it.density()),
        ideal(it -> it.isothermalCompressibility() / it.density()),
        ideal(FluidState::cp));
  }

  private double of(Mole mole, String name) {
    double isentropic = mole.byP - kelvin * mole.byT * mole.byT / mole.cp;
    return switch (name) {
      case "w" -> mole.volume / Math.sqrt(mole.mass * isentropic);
      case "rho" -> mole.mass / mole.volume;
      case "cp" -> mole.cp / mole.mass;
      case "cv" -> mole.cp / mole.mass * isentropic / mole.byP;
      case "alpha_p" -> mole.byT / mole.volume;
      case "kappa_T" -> mole.byP / mole.volume;
      case "kappa_s" -> isentropic / mole.volume;
      case "gamma" -> mole.byP / isentropic;
      case "gamma_V" -> mole.byT / mole.byP;
      case "p_int" -> kelvin * mole.byT / mole.byP - pascal;
      case "mu_JT" -> (kelvin * mole.byT - mole.volume) / mole.cp;
      case "V" -> mole.volume;
      case "E" -> mole.byT;
      case "K_S_m" -> isentropic;
      case "Cp" -> mole.cp;
      default -> throw new IllegalArgumentException("No true value of " + name);
    };
  }

  /** A property by its name in the figures' files. h and s have no datum here. */
  double value(String name) {
    double x2 = 1 - x1;
    double excess = A * x1 * x2;
    return switch (name) {
      case "h" -> (ideal(FluidState::enthalpy) + excess * pascal) / mole(0).mass;
      case "s" -> ideal(FluidState::entropy) / mole(0).mass;
      case "B_over_A" -> nonlinearity();
      case "V1" -> at(1).value("V") + A * x2 * x2;
      case "V2" -> at(0).value("V") + A * x1 * x1;
      case "V1_E" -> A * x2 * x2;
      case "V2_E" -> A * x1 * x1;
      case "cp_E" -> 0;
      case "delta_kappa_s" ->
          value("kappa_s")
              - (x1 * at(1).value("K_S_m") + x2 * at(0).value("K_S_m")) / mole(0).volume;
      case "V_phi" -> at(0).value("V") + A * x1;
      case "E_phi" -> at(0).value("E");
      case "cp_phi" -> at(0).value("Cp");
      case "K_phi_s" -> at(Math.min(x1, 1 - 1e-5)).apparent("K_S_m");
      default ->
          name.endsWith("_E")
              ? of(mole(excess), name.replace("_E", "")) - of(mole(0), name.replace("_E", ""))
              : of(mole(excess), name);
    };
  }

  private double apparent(String molar) {
    return (value(molar) - x1 * at(1).value(molar)) / (1 - x1);
  }

  /** 2 ρ w (∂w/∂p)_s, by a step along the isentrope. */
  private double nonlinearity() {
    double step = 1e3;
    double warming = kelvin * value("E") / value("Cp") * step;
    return 2
        * value("rho")
        * value("w")
        * (new TrueLiquid(x1, kelvin + warming, pascal + step).value("w") - value("w"))
        / step;
  }

  /** How a property that rests on one measured quantity changes with that quantity's logarithm. */
  double sensitivity(String name) {
    return switch (name) {
      case "V_E" -> -value("V");
      case "w_E" -> value("w");
      case "cp_E" -> value("Cp");
      case "K_S_m_E" -> -2 * value("K_S_m");
      default -> -2 * value("kappa_s");
    };
  }

  private TrueLiquid at(double fraction) {
    return new TrueLiquid(fraction, kelvin, pascal);
  }
}
