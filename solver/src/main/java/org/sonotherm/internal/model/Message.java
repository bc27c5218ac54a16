package org.sonotherm.internal.model;

import static org.sonotherm.data.Finding.Severity.ERROR;
import static org.sonotherm.data.Finding.Severity.FLAG;
import static org.sonotherm.data.Finding.Severity.NOTE;
import static org.sonotherm.data.Finding.Severity.WARNING;

import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Finding.Severity;

/** The wording of all that the solver finds. */
public enum Message implements Finding.Kind {
  // The input.
  WRONG_ROLE(
      ERROR,
      "{set} holds {quantity}, which is no {role}.",
      "Give sound speeds as such, and as start values rho, and cp or csat."),
  NO_SOUND_SPEEDS(ERROR, "There are no sound speeds.", "Give a table of T, p and w."),
  NO_DENSITIES(
      ERROR,
      "There are no densities among the start values.",
      "Give a table with a column rho/(kg/m3)."),
  SOUND_WITHOUT_PRESSURE(
      ERROR, "{rows}: a sound speed has no pressure.", "Add the pressure, or remove the row."),
  TOO_FEW_ISOTHERMS(
      ERROR,
      "{sets}: too few isotherms. The sound speeds lie on {count} (beginning at {rows}), and derivatives in temperature need at least {least}.",
      "Add sound speeds at other temperatures."),
  TOO_FEW_PRESSURES(
      ERROR,
      "{sets}: too few pressures. The sound speeds lie at {count} (beginning at {rows}), and at least {least} are needed.",
      "Add sound speeds at other pressures."),
  TOO_FEW_START_VALUES(
      ERROR,
      "{rows}: too few start values. The {values} lie at only {count} of the {least} temperatures that are needed.",
      "Add {values} at other temperatures."),
  VAPOUR_VALUES(
      ERROR,
      "{rows}: these {values} are far below the liquid's beside them, and look like the vapour's.",
      "Remove or correct these rows: the method is for the liquid alone."),
  SOUND_BELOW_SATURATION(
      ERROR,
      "{rows}: these sound speeds lie below the saturation pressure, in the vapour.",
      "Remove or correct these rows: the method is for the liquid alone."),
  NO_OVERLAP_IN_TEMPERATURE(
      ERROR,
      "{rows}: the {values} span {from:K} to {to:K}, and do not overlap the {others}, which span {othersFrom:K} to {othersTo:K}.",
      "Check the temperatures' unit, or add {values} in that range."),
  NO_OVERLAP_IN_PRESSURE(
      ERROR,
      "{rows}: the sound speeds span {from:MPa} to {to:MPa}, and do not overlap the start values at {pressure:MPa}.",
      "Check the pressures' units, or add sound speeds nearer to the start values."),
  SATURATION_PRESSURE_UNKNOWN(
      ERROR,
      "{rows}: these start values have no pressure, so they lie on the saturation line, but its pressure is unknown.",
      "Give the pressure in at least three rows, or name the liquid. If they lie on an isobar, give its pressure."),
  TRIALS_OUT_OF_RANGE(
      ERROR,
      "The number of Monte Carlo trials is {count}.",
      "Choose one from {least} to {most}; 1000 gives an uncertainty to about 2 %."),
  DRIFT_OUT_OF_RANGE(
      ERROR,
      "The factor on the drifts is {factor}.",
      "Choose one from 0, for no drift, to {most}; 1 is the drift of published data."),

  // What is left out.
  COPIED_ROWS(
      NOTE,
      "{set}: {quantity} repeats other rows to the last digit in {count} of its rows. Such rows count once: {rows}.",
      ""),
  ROWS_TOO_FAR(
      NOTE,
      "{set}: {quantity} is not used at {count} of its {total} points, which lie too far from where there are both sound speeds and densities: {rows}.",
      ""),
  ROWS_OF_UNKNOWN_PRESSURE(
      NOTE,
      "{rows}: {count} values of {quantity} lie on the saturation line where its pressure is unknown, and are not used.",
      "To use them, give their pressures or name the liquid."),
  ROWS_OFF_START_LINE(
      NOTE,
      "{set}: {count} values of {quantity} lie off the start line, which is {line}. The march does not start from them: {rows}.",
      ""),
  BLANK_UNCERTAINTY(
      NOTE,
      "{rows}: no uncertainty of {quantity} is given, so the usual one of {set} is taken, {uncertainty:%}.",
      ""),
  STRAY_POINT(
      WARNING,
      "{rows}: its temperature or pressure lies far from all others, and it is left out as a gross outlier.",
      "Correct the row, or keep outliers."),
  GROSS_OUTLIER(
      WARNING,
      "{rows}: {quantity} = {value:7} is {miss:%} from the other points, and is left out as a gross outlier.",
      "Correct the row, or keep outliers."),
  OUTLYING_ISOTHERM(
      WARNING,
      "{rows}: {quantity} on the isotherm at {temperature:K} is {miss:%} from the others. Its {count} points are left out.",
      "Check its temperature, or keep outliers."),
  OUTLYING_ISOBAR(
      WARNING,
      "{rows}: {quantity} on the isobar at {pressure:MPa} is {miss:%} from the others. Its {count} points are left out.",
      "Check its pressure, or keep outliers."),
  OUTLYING_SET(
      WARNING,
      "{rows}: {quantity} of {set} is {miss:%} from the others. Its {count} points are left out.",
      "Check its composition and unit, or keep outliers."),
  OUTLIER_KEPT(
      WARNING,
      "{rows}: {quantity} does not agree with the other points. It looks like a gross outlier, and is kept as asked.",
      ""),

  // What the data say of themselves.
  SET_DISAGREES(
      WARNING,
      "{set}: {quantity} lies up to {deviation:%} {side} the other data, {ratio:2} times its uncertainty. It gets less weight, and the uncertainties are widened.",
      "Check its calibration and sample."),
  FURTHER_SETS_DISAGREE(
      WARNING,
      "{count} further data sets disagree with the others by less, and are treated alike.",
      ""),
  TWO_SETS_DISAGREE(
      WARNING,
      "{set} and {otherSet} differ in {quantity} by up to {deviation:%}, {ratio:2} times their joint uncertainty. Either may be wrong, so the uncertainties are widened.",
      "Check both, or add a third."),
  QUANTITIES_DISAGREE(
      WARNING,
      "{set}: {quantity} lies up to {deviation:%} {side} what the other quantities imply, {ratio:2} times its uncertainty. Either may be wrong, so the uncertainties are widened.",
      "Check the calibrations."),
  UNCERTAINTY_NOT_STATED(
      WARNING,
      "Systematic errors are not included for {sets}: no uncertainty is stated, so the scatter stands in for it.",
      "State the uncertainties."),
  SCATTER_FROM_FEW_POINTS(
      WARNING,
      "{set}: {count} values of {quantity} are too few to show their scatter, so the uncertainties may be far too small.",
      "State their uncertainty."),
  DENSITIES_UNCHECKED(
      WARNING,
      "{rows}: a slip in one of only three densities cannot be seen, and would spoil alpha_p and all that follows.",
      "Check them, or add densities at two more temperatures."),
  SCATTER_IMPLAUSIBLE(
      WARNING,
      "{set}: {quantity} scatters by {scatter:%}, which is too much for one liquid in one phase.",
      "Check the rows and their units, and leave out those near the critical point."),
  SCATTER_ABOVE_STATED(
      WARNING,
      "{set}: {quantity} scatters by {scatter:%}, well above its stated uncertainty. The scatter is used instead.",
      "Check what is stated."),
  NOT_EXACT(
      WARNING,
      "{set}: {quantity} is declared exact, but the surface misses it by {scatter:%}.",
      "Check the rows, and do not declare measurements exact."),
  HEAT_CAPACITY_IMPLAUSIBLE(
      WARNING,
      "The heat capacity per volume comes out as {value:2} J/(cm³ K), and that of a liquid is about"
          + " 1 to 4.",
      "Check whether the heat capacities are in calories, or per mole."),
  NONLINEARITY_IMPLAUSIBLE(
      WARNING,
      "The nonlinearity parameter B/A comes out as {value:2}, and that of a liquid is about 4 to 13.",
      "Check the unit of the pressures."),
  DRIFT_SCALED(
      NOTE,
      "Systematic errors are taken to drift with T and p by {factor:3} times as much as those of published data do.",
      ""),
  RANGE_LIMITED(
      NOTE,
      "The {values} reach only {direction} to {temperature:K}, so there are no usable results at {count} of the {total} sound speeds.",
      "To cover those, add {values} from {from:K} to {to:K}."),
  SATURATION_FROM_ROWS(
      NOTE, "The saturation pressure is smoothed from the start values' own pressures.", ""),
  SATURATION_FROM_FLUID(NOTE, "The saturation pressure is that of the named fluid.", ""),
  SATURATION_NEGLECTED(
      NOTE,
      "Start values without a pressure are taken to lie at {pressure:MPa}, and csat to equal cp, since the liquid does not boil there. That is right to about 0.1 % in cp and 0.01 % in rho.",
      "Name the liquid to do better."),

  REGRESSION_NOT_CONVERGED(
      WARNING,
      "{sets}: the smoothing of these {values} did not converge, so what rests on them is rough.",
      "Look at their residuals, and state their uncertainty."),

  // The march.
  NO_HEAT_CAPACITIES(
      ERROR,
      "{sets}: there are no heat capacities among the start values.",
      "A march needs cp or csat; the method 'fit' does without, given densities on several isobars."),
  NO_START_LINE(
      ERROR,
      "{rows}: the start values lie neither on one isobar nor on a saturation line. A march needs one such line with densities at 3 temperatures and heat capacities at 2.",
      "Use the method 'fit', which takes densities and heat capacities anywhere."),
  NO_SATURATION_LINE(
      ERROR,
      "{sets}: the start values' pressures trace no saturation line.",
      "Give the saturation pressure in the rows, name the liquid, or choose another route."),
  NO_START_ISOBAR(
      ERROR,
      "{sets}: the start values lie on the saturation line, and this route starts from an isobar.",
      "Choose the route 'saturation' or 'auto'."),
  NO_SOUND_BELOW_LINE(
      ERROR,
      "The route 'inclined' runs downwards, and no sound speeds lie below {line}.",
      "Choose the route 'auto'."),
  NO_SOUND_ABOVE_LINE(
      ERROR,
      "This route runs upwards, and no sound speeds lie above {line}.",
      "Check the pressures' units, or choose the route 'auto'."),
  NO_COMPRESSIBILITY(
      ERROR,
      "At {temperature:K} no compressibility agrees with the start values and the sound speed.",
      "Near the critical point cp cannot serve: give csat, or leave out the hottest start values."),
  START_NEAR_CRITICAL_POINT(
      WARNING,
      "The hottest start values are so near the critical point that cp hardly determines the compressibility.",
      "Give csat instead, or leave them out."),
  MARCH_UNSTABLE(
      WARNING,
      "A slight change in the inputs or the degree stops the march, so no value is given beyond that. {cause}",
      ""),
  SOUND_BELOW_START_ISOBAR(
      NOTE, "This route gives no results at the {count} sound speeds below the start isobar.", ""),
  DEGREE_IN_TEMPERATURE(
      NOTE,
      "Derivatives in temperature come from polynomials on {paths} paths, in {abscissa} and of degree {degree} where the march ends.",
      ""),
  POLES_REPLACED(
      NOTE,
      "Wherever one of the paper's rational functions has a pole among the paths, a polynomial stands in for it.",
      ""),

  // The fit.
  NOT_CONVERGED(
      ERROR,
      "The fit does not converge: no stable surface comes near all the measurements.",
      "Check that they are of one liquid and in the right units, and leave out points near the critical point. If the start values are few or imprecise, add cp or csat."),
  NOT_CONVERGED_WITH_OUTLIERS(
      ERROR,
      "{rows}: the fit does not converge with these gross outliers kept.",
      "Correct the rows, or let them be left out."),
  SURFACE_NEEDS_TEMPERATURES(
      ERROR,
      "The data do not determine the surface: the {values} lie at fewer than {least} temperatures where they are needed.",
      "Add {values} at other temperatures."),
  SURFACE_NEEDS_HEAT_CAPACITY(
      ERROR,
      "The data do not determine the surface: there is no heat capacity beside the sound speeds, and the densities lie on a single line.",
      "Add cp or csat from {from:K} to {to:K}, or densities on further isobars."),
  SURFACE_UNDETERMINED(
      ERROR,
      "The data do not determine the surface: they leave cp uncertain by {uncertainty:%}.",
      "Add cp or csat, or precise densities over a wider range of pressure."),
  SURFACE_UNSTABLE(
      ERROR,
      "The surface has no stable state (dp/drho > 0 and cv > 0) over much of the range from {coldest:K} to {hottest:K} and from {lowest:MPa} to {highest:MPa}.",
      "Add measurements in that region, or leave out those near the critical point."),
  SURFACE_PARTLY_UNSTABLE(
      WARNING,
      "The surface has no stable state, and no values, at some places from {coldest:K} to {hottest:K} and {lowest:MPa} to {highest:MPa}.",
      "Add measurements there, or leave out those near the critical point."),
  ROWS_WITHOUT_STATE(
      WARNING,
      "{rows}: the surface has no stable state here, so these values are left out.",
      "Check that these points are liquid, and not near the critical point."),
  VARIANCES_NOT_SETTLED(
      WARNING,
      "The fit's smoothness and weights did not settle, so its uncertainties are rough.",
      "Leave out points near the critical point, or add start values."),
  SURFACE_TERMS(
      NOTE,
      "The surface has {count} terms; its smoothness and each data set's scatter are chosen from the data.",
      ""),
  NO_HEAT_CAPACITY_USED(
      NOTE, "No heat capacity is used: cp follows from the densities and the sound speeds.", ""),
  STORED_WARNING(WARNING, "{text}", ""),

  // What to measure next.
  COLD_CORNER(
      NOTE,
      "Start values fix only the states whose isentrope meets the start line. At {pressure:MPa} those are the states above {temperature:K}; colder ones rest on the smoothness of the fitted functions, and their uncertainties are larger.",
      "To fix them down to {coldest:K}, measure sound speeds and start values down to about {needed:K}."),
  ADD_ISOTHERM(
      NOTE,
      "A further isotherm of sound speeds at {temperature:K} would lower u(rho) by {densityCut:%} and u(cp) by {heatCapacityCut:%}.",
      ""),
  ADD_WIDER_START_VALUES(
      NOTE,
      "Densities and heat capacities over all of {from:K} to {to:K}, at {pressure:MPa} or at saturation, good to {uncertainty:%} and {heatCapacityUncertainty:%}, would lower u(rho) by {densityCut:%} and u(cp) by {heatCapacityCut:%}.",
      ""),
  ADD_BETTER_DENSITIES(
      NOTE,
      "{count} further densities from {from:K} to {to:K}, at {pressure:MPa} or at saturation, good to {uncertainty:%}, would lower u(rho) by {densityCut:%} and u(cp) by {heatCapacityCut:%}.",
      ""),
  ADD_BETTER_HEAT_CAPACITIES(
      NOTE,
      "{count} further heat capacities from {from:K} to {to:K}, at {pressure:MPa} or at saturation, good to {uncertainty:%}, would lower u(rho) by {densityCut:%} and u(cp) by {heatCapacityCut:%}.",
      ""),
  ADD_COMPRESSED_DENSITIES(
      NOTE,
      "{count} densities at {temperature:K} and {pressure:MPa}, good to {uncertainty:%}, would lower u(rho) by {densityCut:%} and u(cp) by {heatCapacityCut:%}.",
      ""),
  ADD_COMPRESSED_HEAT_CAPACITIES(
      NOTE,
      "{count} heat capacities at {temperature:K} and {pressure:MPa}, good to {uncertainty:%}, would lower u(rho) by {densityCut:%} and u(cp) by {heatCapacityCut:%}.",
      ""),

  // The result.
  RESULT_MISSES_ROWS(
      WARNING,
      "{rows}: the result misses {count} of the values of {quantity} by up to {deviation:%}, beyond their uncertainty and scatter.",
      "Check them, or derive a narrower range."),
  ROWS_NOT_FOLLOWED(
      WARNING,
      "{rows}: the result misses {count} of the values of {quantity} by up to {deviation:%}, far more than their neighbours scatter.",
      "Look at their residuals."),
  MISSES_ITS_DATA(
      FLAG, "The result does not reproduce the {values} there.", "Do not use those states."),
  TRIALS_FAILED(
      WARNING,
      "At the edge of the domain, up to {failed} of the {count} Monte Carlo trials find no solution. They are left out, and a point at which more than {share:%} fail gets no values.",
      ""),
  DATUM_OUTSIDE(
      ERROR,
      "The datum for h and s, {temperature:K} and {pressure:MPa}, lies beyond the data.",
      "Choose one within {coldest} to {hottest:K} and {lowest:MPa} to {highest:MPa}."),
  DATUM_NOT_REACHED(
      ERROR,
      "The datum for h and s, {temperature:K} and {pressure:MPa}, lies where the method found no solution.",
      "Choose one nearer to the start values."),
  NO_STABLE_STATE(ERROR, "The method found no stable state with a known uncertainty.", ""),
  POINT_OUTSIDE(ERROR, "{temperature:K} and {pressure:MPa} lies beyond the data.", ""),
  POINT_NOT_REACHED(
      ERROR, "There is no solution at {temperature:K} and {pressure:MPa}.{cause}", ""),
  PRESSURE_NOT_IN_PASCAL(
      FLAG,
      "The pressure is only {pressure} Pa, far below all that were measured.",
      "If MPa were meant, multiply by 1e6."),
  BELOW_SATURATION(
      FLAG,
      "They lie below the saturation pressure, where the liquid boils.",
      "Ask for higher pressures."),
  MAY_BOIL(
      FLAG,
      "They lie below the lowest measured pressure, where the liquid may boil.",
      "Ask for higher pressures."),
  BELOW_MEASURED_PRESSURES(
      FLAG,
      "They lie too far below the measured pressures for so soft a liquid.",
      "Ask for higher pressures."),
  BEYOND_START_VALUES(
      FLAG,
      "The surface is extrapolated beyond the start values, which reach {from:K} to {to:K}.",
      "Add densities and heat capacities there."),
  HELD_BY_SMOOTHNESS(
      FLAG,
      "There c_p depends on the surface's assumed smoothness by over {limit:%}.",
      "Add densities or heat capacities there."),
  NOT_LINEAR(
      FLAG,
      "There u(c_p) exceeds {limit:%}, and errors no longer add up linearly.",
      "Add densities or heat capacities there."),
  MARCH_DIVERGES(
      FLAG,
      "The march diverges: c_p depends on its choices by over {limit:%}.",
      "Try the method 'fit'.");

  private final Severity severity;
  private final String statement;
  private final String remedy;

  Message(Severity severity, String statement, String remedy) {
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
