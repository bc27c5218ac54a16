package org.sonotherm.study.internal.text;

import static org.sonotherm.data.Finding.Severity.ERROR;
import static org.sonotherm.data.Finding.Severity.NOTE;
import static org.sonotherm.data.Finding.Severity.WARNING;

import org.sonotherm.data.Finding;

/** The wording of all that a study finds. None names an option: the table of remedies adds it. */
public enum Message implements Finding.Kind {
  SETTING_IGNORED(NOTE, "{setting} has no effect, since {reason}."),
  SETTING_NOT_FOR_MIXTURE(
      WARNING,
      "{setting} has no effect. A mixture or solution is marched by the default scheme, along isotherms."),
  COMPONENTS_UNKNOWN(
      ERROR,
      "The files do not name the mixture's components, so the literature cannot be searched.",
      "Name them."),
  LITERATURE_GIVES_CP(
      NOTE, "The heat capacities of pure {compound} are from the literature. Data sets: {count}."),
  LITERATURE_LACKS_CP(
      WARNING,
      "The literature has no heat capacity of {compound} near the mixture's temperatures."),
  LITERATURE_ON_MIXTURE(
      NOTE,
      "Other papers on this mixture in the literature: {count}. The report draws their data beside the excess properties."),
  MASSES_SEEM_EXCHANGED(
      WARNING,
      "V_E reaches {share:%} of the volume, and would be {ratio:2} times smaller with the molar masses exchanged.",
      "Check that the first component and molar mass are those that x1 refers to."),
  LITERATURE_LACKS_MIXTURE(NOTE, "The literature has no other paper on this mixture."),
  SOLVENT_MEASURED(
      NOTE, "The solvent's {quantities}: its rows at m = 0, so that the calibration cancels."),
  SOLVENT_FROM_OWN_SET(
      NOTE,
      "The solvent's {quantities}: the paper's own set on it, so that the calibration cancels."),
  SOLVENT_FROM_OTHER_SET(
      NOTE,
      "The solvent's {quantities}: another table or work. The calibration does not cancel, and the uncertainties allow for that."),
  SOLVENT_FROM_EQUATION(
      NOTE,
      "The solvent's {quantities}: the equation of {fluid}. The calibration does not cancel, and the uncertainties allow for that."),
  SOLVENT_EXTRAPOLATED(
      NOTE,
      "The solvent's {quantities}: the fit's own intercept at m = 0.",
      "The solvent's rows from the same instrument would lower the uncertainties."),
  OTHER_SOLVENT_NAMED(
      ERROR,
      "The solvent is named as {named}, but that of the files is {found}.",
      "Name the same one, or none."),
  ELECTROLYTE_UNKNOWN(
      NOTE,
      "The solute is taken to form no ions.",
      "If it does, say so: its limits then need a term in the square root of m."),
  ELECTROLYTE_RECOGNISED(
      NOTE,
      "{solute} is taken for an electrolyte, whose apparent properties have a term in the square root of m."),
  BUILT_IN_CP_USED(
      NOTE,
      "The heat capacity of {compound} is the built-in one, with a standard uncertainty of {uncertainty:%}."),
  BUILT_IN_CP_DOUBTFUL(
      WARNING,
      "The built-in heat capacity of {compound} rests on one source, and is over a fifth from what its atoms suggest. It may be far off.",
      "Check it, and give your own values."),
  MOLAR_MASS_NOT_OF_LIQUID(
      WARNING,
      "The molar mass is given as {given:6} g/mol, but that of {compound} is {own:6} g/mol.",
      "Correct one of the two."),
  BUILT_IN_CP_OUT_OF_RANGE(
      NOTE,
      "The built-in heat capacity of {compound} holds only from {coldest:K} to {hottest:K}, and is not used."),
  CP_FAR_FROM_BUILT_IN(
      WARNING,
      "In {set}, cp is {deviation:%} {side} the built-in heat capacity of {compound}, whose standard uncertainty is {uncertainty:%}. The given values are used.",
      "Check their unit, and that they are of this liquid."),
  NOT_BUILT_IN(
      NOTE,
      "{compound} is none of the built-in liquids, so its molar mass and heat capacity are not known.",
      "'sonotherm fluids --liquids' lists their names."),
  COMPONENT_UNKNOWN(
      ERROR,
      "{compound} is none of the built-in liquids, so its molar mass is not known.",
      "Give both in g/mol with molar-masses, or take a name that 'sonotherm fluids --liquids' lists."),
  COMPONENT_DIFFERS(
      ERROR,
      "Component {number} is named as {named}, of {namedMass:6} g/mol, but the files and molar masses make it {found}.",
      "Name first the component that the fractions refer to, and give the molar masses in that order."),
  GRID_NEEDS_PRESSURES(
      ERROR,
      "Results are wanted at some temperatures, but the sound speeds lie at more than one pressure.",
      "Give the grid's pressures too."),
  MOLAR_COLUMNS(NOTE, "Molar columns use a molar mass of {gramsPerMole:8} g/mol."),
  MOLAR_MASS_IMPLIED(NOTE, "{file} is read with a molar mass of {gramsPerMole:8} g/mol."),
  MONTE_CARLO_USED(
      NOTE, "The uncertainties come from {trials} Monte Carlo trials, with seed {seed}."),
  DATUM_CHOSEN(NOTE, "h and s are zero at {temperature:K} and {pressure:MPa}."),
  LEFT_OUT_BY_HAND(NOTE, "Left out by hand, {count} of {quantity}: {rows}."),
  NO_SUCH_ROW(
      ERROR,
      "{row} is to be left out, but the data have no such measurement.",
      "Name the file as the other settings do, and the line as the report does."),
  ROW_AMBIGUOUS(
      ERROR,
      "{row} is to be left out, but several parts of that file have such a row: {rows}.",
      "Name the part, as in FILE#N:LINE."),
  NO_POINTS(ERROR, "{file}: there is no row.", "Give a T and a p in each."),

  GRID_SAMPLED(NOTE, "All sound speeds and start values are sampled from {fluid}."),
  FLUID_RECOGNISED(
      NOTE, "{compound} is the built-in fluid {fluid}, which gives its vapour pressure."),
  OTHER_FLUID(
      ERROR,
      "{file} is of {substance}, which is not {fluid}.",
      "Name the liquid that was measured, or none."),
  SOUND_NOT_OF_FLUID(
      WARNING,
      "The sound speeds differ from those of {fluid} by about {deviation:%}, so whatever is taken"
          + " from that equation may be wrong for this liquid.",
      "Check its name and the units."),
  START_NOT_OF_FLUID(
      WARNING,
      "In {set}, {quantity} differs from that of {fluid} by about {deviation:%}.",
      "Check that the file is of this liquid, and check its units."),
  MIXTURE_FROM_PURE_FLUID(
      WARNING,
      "{file} is of a mixture ({substance}), but start values come from pure {fluid}, an error that the uncertainties do not include.",
      "Give the mixture's own."),
  START_SAMPLED(
      NOTE, "The start {values} come from {fluid} at {line}, {coldest:K} to {hottest:K}."),
  START_NOT_SAMPLED(NOTE, "The files give all start values, so none is taken from {fluid}."),
  EQUATION_UNCERTAINTY(
      NOTE, "Its {quantity} has a standard uncertainty of {uncertainty:%} there ({source})."),
  EQUATION_UNCERTAINTY_ASSUMED(
      NOTE,
      "For its {quantity} no published uncertainty is on file for all of the start line, so a cautious"
          + " standard uncertainty of {uncertainty:%} is assumed.",
      "State it if you know better."),
  THIN_FLUID_LEFT_OUT(
      NOTE,
      "{rows}: these {count} sound speeds are left out, because there the fluid has less than"
          + " {ratio} times its critical density and a march fails.",
      "The fit uses them."),

  COMPOUND_UNKNOWN(
      ERROR,
      "{file} does not say which compound it is of, so the literature cannot be searched.",
      "Give its name, CAS number or InChIKey."),
  COMPOUND_DIFFERS(
      ERROR,
      "{file} is of {substance}, but {compound} is to be looked for.",
      "Name the same compound, or none."),
  LITERATURE_OF_MIXTURE(
      ERROR,
      "{file} is of a mixture ({substance}), and the literature is searched for pure liquids only.",
      "Give the mixture's start values in files."),
  LITERATURE_USED(
      NOTE,
      "The literature has {found} data sets on {compound}: {start} give start values, and"
          + " {compared} more are compared with the result."),
  LITERATURE_UNDER_PRESSURE(
      NOTE,
      "{count} of the literature's values under pressure are start values too, and so no independent"
          + " check, since no {quantity} at ambient pressure or saturation is found near them."),
  LITERATURE_LACKS(
      ERROR,
      "The literature has no {missing} of liquid {compound} near the sound speeds, {coldest:K} to"
          + " {hottest:K}. It has {found}.",
      "Give these from elsewhere."),

  METHOD_CHOSEN(NOTE, "The result is the {method}'s, because {reason}"),
  METHOD_FAULT(
      WARNING,
      "The {method} met a fault in Sonotherm itself ({fault}), so the result has no cross-check.",
      "Please report it, with your input."),
  NEITHER_METHOD(ERROR, "Neither method gives a result. {reasons}{march:unsaid}{fit:unsaid}"),
  CROSS_CHECKED(
      NOTE,
      "As a cross-check, the {method} differs from it by at most {density:%} in rho and"
          + " {heatCapacity:%} in cp."),
  METHODS_DIFFER(
      NOTE,
      "In {quantity} the two methods differ by more than their own errors explain at {count} of"
          + " {checked} points, but by less than the result's uncertainty."),
  METHODS_DISAGREE(
      WARNING,
      "In {quantity} the march and the fit differ at {count} of {checked} points, by up to {deviation:%} or {ratio:2} standard uncertainties (at {temperature:K} and {pressure:MPa}).",
      "Allow for that, and look at the report's cross-check."),

  POINTS_NOT_REACHED(
      WARNING,
      "{count} of {requested} points are flagged unreliable and empty, from {pressure:MPa} (at"
          + " {temperature:K}). The method found no solution there."),
  POINTS_UNRELIABLE(
      WARNING,
      "{count} of {requested} points are flagged unreliable, from {pressure:MPa} (at"
          + " {temperature:K}; {flag}). {reason}"),
  POINTS_OUTSIDE(
      WARNING,
      "{count} of {requested} points are flagged outside and empty: the data cover at most"
          + " {coldest:K} to {hottest:K} and {lowest:MPa} to {highest:MPa}{compositions}."),
  POORLY_KNOWN(
      WARNING,
      "{property} is poorly known, with a standard uncertainty above {limit:%} and up to"
          + " {largest:%}, at {count} of the points ({coldest} to {hottest:K}, {lowest:MPa} to"
          + " {highest:MPa}). At the worst, most of it comes from {source}."),
  POINTS_NOT_COMPARED(NOTE, "Points not compared with {source}: {reasons}."),
  NOTHING_COMPARED(
      WARNING,
      "No point could be compared.",
      "Check the ranges and units of what it is compared with.");

  private final Finding.Severity severity;
  private final String statement;
  private final String remedy;

  Message(Finding.Severity severity, String statement) {
    this(severity, statement, "");
  }

  Message(Finding.Severity severity, String statement, String remedy) {
    this.severity = severity;
    this.statement = statement;
    this.remedy = remedy;
  }

  @Override
  public Finding.Severity severity() {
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
}
