package org.sonotherm.internal.model;

import static org.sonotherm.data.Finding.Severity.ERROR;
import static org.sonotherm.data.Finding.Severity.FLAG;
import static org.sonotherm.data.Finding.Severity.NOTE;
import static org.sonotherm.data.Finding.Severity.WARNING;

import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Finding.Severity;

/** The wording of what the data of a mixture, a solution or one isobar lack or contradict. */
public enum SupportMessage implements Finding.Kind {
  MOLAR_MASSES_IMPOSSIBLE(
      ERROR, "The molar masses are {first} and {second} kg/mol.", "Give two positive numbers."),

  COMPOSITION_OUT_OF_RANGE(ERROR, "The mole fraction {x1} is asked for.", "Give one from 0 to 1."),
  MIXTURES_UNMEASURED(
      ERROR,
      "{sets}: there are {values} of pure liquids, but none of {part} at the temperatures and pressures of the other data.",
      "Add {values} of {part}. For a binary's densities, excess molar volumes will do. If the file of sound speeds has them, name it among the start values too."),
  PURE_END_UNMEASURED(
      NOTE,
      "There are no {values} of {component}. What needs them is given only for x1 = {from:4} to {to:4}, and the excess properties that are counted from them are not given.",
      "Its rows, best from the same instrument, would give those."),
  PURE_END_NARROW(
      NOTE,
      "The {values} of {component} span only {from:K} to {to:K}. The excess properties that are counted from them are given only there.",
      "Its rows at the mixtures' other temperatures would give the rest."),
  PURE_END_ON_ISOBAR(
      NOTE,
      "The {values} of {component} lie only at {pressure:MPa}. The excess properties that are counted from them are given only there.",
      "Its rows under pressure would give the rest."),
  FEW_COMPOSITIONS(
      NOTE,
      "The {values} lie at only {count} of the {least} mixtures that a curve in composition needs. Nothing is interpolated between them.",
      ""),
  SOUND_WITHOUT_DENSITY(
      WARNING,
      "{rows}: no density was measured near the compositions of these {count} sound speeds, so they give no kappa_s.",
      "Add densities of these samples, or on both sides of them."),
  COMPOSITIONS_NOT_MARCHED(
      WARNING, "At {compositions} there is no march, since {lack}.", "Add what is lacking."),
  DENSITIES_FITTED(
      NOTE,
      "There are no start values for a march, so the densities under pressure are fitted directly.",
      ""),
  OWN_SURFACES(
      NOTE,
      "At {compositions} all properties come from a Helmholtz surface, fitted to that composition's own rows. What is said of the march and of missing properties holds only for other compositions, such as those between these.",
      ""),
  OF_OWN_SURFACE(WARNING, "At {composition}: {warning}", ""),
  NO_OWN_SURFACES(
      ERROR,
      "No composition has the rows for a Helmholtz surface of its own: sound speeds on three isotherms under pressure, densities at three temperatures, and heat capacities or densities under pressure.",
      "Add those for one composition, or choose the march, which shares start values between the compositions."),
  CORRELATION_MISFITS(
      WARNING,
      "The Redlich-Kister equation with {count} terms does not represent {property} within its uncertainty: it is {deviation:2} {unit} (rms) off at {temperature:K}.",
      "Publish the table, and not the equation alone."),
  PURE_END_DISCORDANT(
      WARNING,
      "{rows}: {quantity} of {component} is {deviation:%} from where the mixtures lead, and every excess property is counted from it.",
      "Check its purity, or add mixtures near it."),
  PURE_END_CONTRADICTED(
      ERROR,
      "{rows}: the {values} of {component} lie far from where the mixtures lead.",
      "Check that x1 is the fraction of the right component, and correct these rows, or ask for outliers to be kept."),
  NO_DENSITIES_ON_ISOBAR(
      ERROR,
      "{rows}: none of these densities lies near the sound speeds, which are at {pressure:MPa} and {from:K} to {to:K}.",
      "Check the units of temperature and pressure, or add densities there."),
  MIXTURE_LACKS_START(
      ERROR,
      "Sound speeds under pressure give the density only from a start isobar. That needs sound speeds on three isotherms, and over the same temperatures the densities at three temperatures, and the heat capacities of the samples or of each pure liquid. Here {lack}.",
      "Add those, or densities over the same range of pressure as the sound speeds."),
  ONLY_START_ISOBAR(
      WARNING,
      "Only the isobar at {pressure:MPa} is derived. The rest needs a march, but {lack}.",
      "A march needs w and rho at three temperatures, and cp of the samples or the pure liquids."),
  PRESSURES_NOT_IN_PASCAL(
      ERROR,
      "{rows}: no sound speed lies above {pressure} Pa, and they follow no saturation line.",
      "Pressures are in Pa. If these are in MPa, multiply them by 1e6."),
  ISOBAR_NOT_EXACT(
      ERROR,
      "The sound speeds lie on one isobar, where there is no grid of exact values to march on.",
      "Do not declare the values exact."),
  ROWS_OFF_ISOBAR(
      NOTE,
      "{set}: {count} values of {quantity} lie off the isobar at {pressure:MPa}, and are not used: {rows}.",
      ""),
  PURE_ROWS_COPIED(
      NOTE,
      "Of the pure liquids' values, {count} repeat others to the last digit, and count once.",
      ""),
  SATURATED_AS_AMBIENT(
      NOTE,
      "{rows}: these values are of the saturated liquid, and are taken for values at {pressure:MPa}. Below the boiling point that is right to about 0.01 % in rho, 0.04 % in w and 0.1 % in cp.",
      ""),
  ONE_ISOBAR(
      NOTE,
      "All results are at {pressure:MPa}. Nothing is extrapolated in pressure, and B/A is not derived.",
      "{remedy}"),
  EXPANSIVITY_UNKNOWN(
      NOTE,
      "The densities{part} lie at only {count} of the three temperatures that alpha_p needs. Without it there is no kappa_T, cv, gamma, gamma_V, p_int, mu_JT, h or s.",
      "Densities at more temperatures would give alpha_p, and with heat capacities the rest."),
  HEAT_CAPACITY_UNKNOWN(
      NOTE,
      "There are no heat capacities{part}, and so no cp, kappa_T, cv, gamma, gamma_V, p_int, mu_JT, h or s.",
      "Heat capacities at these temperatures would give them."),
  HEAT_CAPACITY_NARROW(
      NOTE,
      "The heat capacities{part} span only {from:K} to {to:K}. What depends on them is given only there.",
      "Heat capacities at the other temperatures would give the rest."),
  IDEAL_MIXTURE_UNKNOWN(
      NOTE,
      "kappa_s_E and w_E need alpha_p and cp of both pure liquids, and are not derived. delta_kappa_s, the deviation from the volume-fraction average, needs neither. It is not an excess property.",
      "Add the pure liquids' heat capacities, and their densities at three temperatures."),
  EXCESS_HEAT_CAPACITY_ASSUMED(
      WARNING,
      "There are no heat capacities of the mixtures. The march takes their excess to be zero within {uncertainty:%} of cp, which the uncertainties include.",
      "Add those of a few mixtures."),
  RANGE_NARROWED(
      WARNING,
      "The measurements span {from:K} to {to:K}, but the {values}{part} only {othersFrom:K} to {othersTo:K}, and so does what needs them.",
      "Add {values} at the other temperatures."),
  COMPOSITION_GAP(
      WARNING,
      "There are no {values} between x1 = {from:4} and {to:4}, which suggests two liquid phases. No value or correlation holds there.",
      "If the liquids do mix, add compositions in the gap."),
  IN_COMPOSITION_GAP(
      FLAG,
      "No composition between x1 = {from:4} and {to:4} was measured, and the mixture may have two phases there.",
      "If the liquids do mix there, add compositions in the gap."),
  COMPOSITION_UNCERTAINTY_NOT_STATED(
      NOTE,
      "No uncertainty of {symbol} is stated. It is estimated from the scatter between the samples.",
      "State it if it is known."),

  // Solutions
  SOLUTE_MASS_IMPOSSIBLE(
      ERROR, "The solute's molar mass is {molarMass} kg/mol.", "Give a positive number."),
  SINGLE_MOLALITY(
      ERROR,
      "{rows}: the {values} lie at a single molality, and there are none of the solvent.",
      "Add the solvent's rows at m = 0 or name its equation, and add more molalities."),
  MOLALITY_IMPLAUSIBLE(
      ERROR,
      "{rows}: at {molality:4} mol/kg of a solute of {gramsPerMole:5} g/mol, w and rho differ by up to {change:%} from the most dilute rows. No solute has that effect.",
      "Are the molalities in mmol/kg, or are they not? Correct the heading, or else the molar mass."),
  FEW_MOLALITIES(
      WARNING,
      "The {values} lie at only {count} of the {least} molalities that a curve needs. What rests on them is not given between those, nor at infinite dilution.",
      "Add more molalities."),
  SOLVENT_DISCORDANT(
      WARNING,
      "{rows}: {quantity} of the solvent is {deviation:%} from where the solutions lead, so the fit's own intercept takes its place.",
      "Check it, or add more dilute solutions."),
  SOLVENT_HEAT_CAPACITY_ASSUMED(
      WARNING,
      "There are no heat capacities of the solutions. The march takes the solvent's, with an uncertainty that grows with the solute's mass fraction.",
      "Add them at three molalities."),
  SLOPE_BREAKS(
      WARNING,
      "There is a break in the slope of w or rho between {from:4} and {to:4} mol/kg, as where micelles form. The limits rest on the rows below it.",
      "If none is expected, check the samples there."),
  IN_BREAK(
      FLAG,
      "The slope in molality breaks somewhere between {from:4} and {to:4} mol/kg.",
      "Add molalities between those."),
  SEEMS_ELECTROLYTE(
      WARNING,
      "The data clearly want an electrolyte's term in the square root of m, without which the limits may be wrong.",
      "If the solute forms ions, say so. If not, check the most dilute samples."),
  SEEMS_NO_ELECTROLYTE(
      WARNING,
      "The data clearly want no term in the square root of m, which an electrolyte's apparent properties have.",
      "If the solute forms no ions, say so: the limits then become more precise."),
  VOLUME_CHANGES_STEEPLY(
      WARNING,
      "V_phi changes by {change:3} cm3/mol up to {molality:3} mol/kg, far too much for a solute without ions, so the limits may be wrong.",
      "Check the densities and molalities, or say that it forms ions."),
  SOLVENT_NOT_DERIVED(
      WARNING, "Nothing is derived with {cosolvent} of the cosolvent. {reason}", ""),
  NOTE_ON_SOLVENT(NOTE, "With {cosolvent} of the cosolvent: {finding}", ""),
  WARNING_ON_SOLVENT(WARNING, "With {cosolvent} of the cosolvent: {finding}", "");

  private final Severity severity;
  private final String statement;
  private final String remedy;

  SupportMessage(Severity severity, String statement, String remedy) {
    this.severity = severity;
    this.statement = statement;
    this.remedy = remedy;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  @Override
  public String statement() {
    return statement;
  }

  @Override
  public String remedy() {
    return remedy;
  }

  /** The error of this kind. */
  public BadDataException refusal(Object... values) {
    return new BadDataException(with(values));
  }
}
