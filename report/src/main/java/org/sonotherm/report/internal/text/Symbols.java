package org.sonotherm.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.sonotherm.compare.Comparison;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.DerivedSystem.OwnProperty;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.SolutionProperty;

/** The symbol of each quantity. */
public final class Symbols {
  public static final Symbol TEMPERATURE = new Symbol("T", "K", 1, "temperature", "*T*", "K");
  public static final Symbol PRESSURE = new Symbol("p", "MPa", 1e-6, "pressure", "*p*", "MPa");

  public static final Symbol MOLE_FRACTION = new Symbol("x1", "", 1, "mole fraction", "*x*[1]", "");
  public static final Symbol MOLALITY = new Symbol("m", "mol/kg", 1, "molality", "*m*", "mol kg⁻¹");

  private static final String MOLAR = "J mol⁻¹ K⁻¹";

  /** A property as one column shows it. */
  public record Shown(Property property, Symbol symbol) {}

  private Symbols() {}

  /** A property per mass. */
  public static Symbol of(Property property) {
    return switch (property) {
      case SOUND_SPEED -> new Symbol("w", "m/s", 1, "speed of sound", "*w*", "m s⁻¹");
      case DENSITY -> new Symbol("rho", "kg/m3", 1, "density", "*ρ*", "kg m⁻³");
      case ISOBARIC_HEAT_CAPACITY -> perKelvin("cp", "isobaric heat capacity", "*c*[*p*]");
      case ISOCHORIC_HEAT_CAPACITY -> perKelvin("cv", "isochoric heat capacity", "*c*[*v*]");
      case EXPANSIVITY ->
          new Symbol("alpha_p", "1/K", 1, "isobaric expansivity", "*α*[*p*]", "K⁻¹");
      case ISOTHERMAL_COMPRESSIBILITY ->
          new Symbol("kappa_T", "1/MPa", 1e6, "isothermal compressibility", "*κ*[*T*]", "MPa⁻¹");
      case ISENTROPIC_COMPRESSIBILITY ->
          new Symbol("kappa_s", "1/MPa", 1e6, "isentropic compressibility", "*κ*[*s*]", "MPa⁻¹");
      case HEAT_CAPACITY_RATIO ->
          new Symbol("gamma", "", 1, "ratio of heat capacities", "*c*[*p*] / *c*[*v*]", "");
      case THERMAL_PRESSURE_COEFFICIENT ->
          new Symbol(
              "gamma_V", "MPa/K", 1e-6, "thermal pressure coefficient", "*γ*[*V*]", "MPa K⁻¹");
      case INTERNAL_PRESSURE ->
          new Symbol("p_int", "MPa", 1e-6, "internal pressure", "*p*[int]", "MPa");
      case JOULE_THOMSON_COEFFICIENT ->
          new Symbol("mu_JT", "K/MPa", 1e6, "Joule–Thomson coefficient", "*μ*[JT]", "K MPa⁻¹");
      case NONLINEARITY -> new Symbol("B/A", "", 1, "nonlinearity parameter", "*B*/*A*", "");
      case ENTHALPY -> new Symbol("h", "J/kg", 1, "enthalpy", "*h*", "J kg⁻¹");
      case ENTROPY -> perKelvin("s", "entropy", "*s*");
    };
  }

  /** A mixture's or a solution's own property. */
  public static Symbol of(OwnProperty property) {
    return property instanceof MixtureProperty own
        ? ofMixture(own)
        : ofSolution((SolutionProperty) property);
  }

  /** A slope is per unit of a power of the molality, which its table adds. */
  private static Symbol ofSolution(SolutionProperty property) {
    return switch (property) {
      case APPARENT_VOLUME -> volume("V_phi", "apparent molar volume", "*V*[φ]");
      case PARTIAL_VOLUME -> volume("V2", "partial molar volume", "*V*[2]");
      case APPARENT_EXPANSION ->
          new Symbol(
              "E_phi",
              "cm3/(mol K)",
              1e6,
              "apparent molar expansibility",
              "*E*[φ]",
              "cm³ mol⁻¹ K⁻¹");
      case APPARENT_ISENTROPIC_COMPRESSION ->
          compression("K_phi_s", "apparent molar isentropic compression", "*K*[φ,*s*]");
      case APPARENT_ISOTHERMAL_COMPRESSION ->
          compression("K_phi_T", "apparent molar isothermal compression", "*K*[φ,*T*]");
      case APPARENT_HEAT_CAPACITY ->
          new Symbol("cp_phi", "J/(mol K)", 1, "apparent molar heat capacity", "*C*[*p*,φ]", MOLAR);
      case TRANSFER_VOLUME -> volume("V_phi_tr", "volume of transfer", "Δ[tr]*V*[φ]");
      case TRANSFER_COMPRESSION ->
          compression("K_phi_s_tr", "isentropic compression of transfer", "Δ[tr]*K*[φ,*s*]");
      case VOLUME_SLOPE -> volume("S_V", "slope of the volume", "*S*[*V*]");
      case COMPRESSION_SLOPE -> compression("S_K", "slope of the compression", "*S*[*K*]");
    };
  }

  private static Symbol ofMixture(MixtureProperty property) {
    return switch (property) {
      case EXCESS_VOLUME -> volume("V_E", "excess molar volume", "*V*ᴱ");
      case EXCESS_ISENTROPIC_COMPRESSIBILITY -> excess(Property.ISENTROPIC_COMPRESSIBILITY);
      case EXCESS_SOUND_SPEED -> excess(Property.SOUND_SPEED);
      case EXCESS_ISOTHERMAL_COMPRESSIBILITY -> excess(Property.ISOTHERMAL_COMPRESSIBILITY);
      case EXCESS_EXPANSIVITY -> excess(Property.EXPANSIVITY);
      case EXCESS_HEAT_CAPACITY ->
          new Symbol("cp_E", "J/(mol K)", 1, "excess molar heat capacity", "*C*[*p*]ᴱ", MOLAR);
      case ISENTROPIC_COMPRESSIBILITY_DEVIATION ->
          new Symbol(
              "delta_kappa_s",
              "1/MPa",
              1e6,
              "deviation in isentropic compressibility",
              "Δ*κ*[*s*]",
              "MPa⁻¹");
      case PARTIAL_MOLAR_VOLUME_1 -> volume("V1", "partial molar volume of component 1", "*V*[1]");
      case PARTIAL_MOLAR_VOLUME_2 -> volume("V2", "partial molar volume of component 2", "*V*[2]");
      case EXCESS_MOLAR_ISENTROPIC_COMPRESSION ->
          compression("K_S_m_E", "excess molar isentropic compression", "*K*[*S*,m]ᴱ");
      case EXCESS_PARTIAL_MOLAR_VOLUME_1 ->
          volume("V1_E", "excess partial molar volume of component 1", "*V*[1]ᴱ");
      case EXCESS_PARTIAL_MOLAR_VOLUME_2 ->
          volume("V2_E", "excess partial molar volume of component 2", "*V*[2]ᴱ");
    };
  }

  /** The same in a unit that suits figures and printed coefficients. */
  public static Symbol scaled(OwnProperty property) {
    Symbol own = of(property);
    return switch (own.plainUnit()) {
      case "1/MPa" -> new Symbol(own.name(), "1/TPa", 1e12, own.words(), own.formula(), "TPa⁻¹");
      case "1/K" -> new Symbol(own.name(), "1/kK", 1e3, own.words(), own.formula(), "kK⁻¹");
      default -> own;
    };
  }

  /** A measured quantity. */
  public static Symbol of(Quantity quantity) {
    return Comparison.property(quantity)
        .map(Symbols::of)
        .orElse(perKelvin(quantity.symbol(), "heat capacity at saturation", "*c*[σ]"));
  }

  /** All properties per mass, and then, given a molar mass in kg/mol, the molar ones. */
  public static List<Shown> all(OptionalDouble molarMass) {
    List<Shown> all = new ArrayList<>();
    for (Property property : Property.values()) {
      all.add(new Shown(property, of(property)));
    }
    if (molarMass.isPresent()) {
      double mass = molarMass.getAsDouble();
      all.add(molar(Property.DENSITY, "mol/m3", 1 / mass, "*ρ*[m]", "mol m⁻³"));
      all.add(molar(Property.ISOBARIC_HEAT_CAPACITY, "J/(mol K)", mass, "*C*[*p*,m]", MOLAR));
      all.add(molar(Property.ISOCHORIC_HEAT_CAPACITY, "J/(mol K)", mass, "*C*[*V*,m]", MOLAR));
      all.add(molar(Property.ENTHALPY, "J/mol", mass, "*H*[m]", "J mol⁻¹"));
      all.add(molar(Property.ENTROPY, "J/(mol K)", mass, "*S*[m]", MOLAR));
    }
    return all;
  }

  private static Symbol volume(String name, String words, String formula) {
    return new Symbol(name, "cm3/mol", 1e6, words, formula, "cm³ mol⁻¹");
  }

  private static Symbol compression(String name, String words, String formula) {
    return new Symbol(name, "cm3/(mol GPa)", 1e15, words, formula, "cm³ mol⁻¹ GPa⁻¹");
  }

  private static Symbol excess(Property property) {
    Symbol own = of(property);
    return new Symbol(
        own.name() + "_E",
        own.plainUnit(),
        own.factor(),
        "excess " + own.words(),
        own.formula() + "ᴱ",
        own.unit());
  }

  private static Symbol perKelvin(String name, String words, String formula) {
    return new Symbol(name, "J/(kg K)", 1, words, formula, "J kg⁻¹ K⁻¹");
  }

  private static Shown molar(
      Property property, String plainUnit, double factor, String formula, String unit) {
    Symbol specific = of(property);
    return new Shown(
        property,
        new Symbol(
            specific.name() + "_m", plainUnit, factor, "molar " + specific.words(), formula, unit));
  }
}
