package org.sonotherm.io.internal.data;

import static org.sonotherm.data.Finding.Severity.ERROR;
import static org.sonotherm.data.Finding.Severity.NOTE;
import static org.sonotherm.data.Finding.Severity.WARNING;

import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Finding.Severity;

/**
 * The wording of what is found of the system that a table holds. Each kind begins with its rows.
 */
public enum SystemMessage implements Finding.Kind {
  SEVERAL_SYSTEMS(
      ERROR,
      "the rows are of different systems, and are not pooled: {names}.",
      "Derive them all with sonotherm derive, or choose one with --where \"{column}={first}\"."),
  TITLE_READ(NOTE, "its title names {system}.", ""),
  ILTHERMO_DIFFERENCE(
      ERROR,
      "the star in {heading} marks differences from a reference state, which are not read.",
      "Add the reference state's values to them, in a table of your own."),
  TITLES_POOLED(
      WARNING,
      "the rows stand under different titles, and are read as one system: {titles}.",
      "If they are not, derive them all with sonotherm derive, or choose one with --where \"{column}=TITLE\"."),
  SETTING_KEPT(
      WARNING,
      "this title gives no {variable}, so that of line {line} is kept for the rows below it.",
      "If they have another, write it in the title."),
  TITLES_DIFFER(
      ERROR,
      "its title names {system}, but that of another table names {other}.",
      "Give tables of one system, with its components in one order, or correct the titles."),
  TITLE_REVERSED(
      WARNING,
      "its title names {system}, but the components or molar masses are given in the other order, which is followed.",
      "Check that x1 is the fraction of the first that you gave."),
  MIXTURES_DISAGREE(
      ERROR,
      "the column {heading} splits the rows into groups that differ in {quantity} by {difference:%} at {composition}. They seem to be different systems, and are not pooled.",
      "Derive them all with sonotherm derive, or choose one with --where \"{column}=VALUE\": {values}. If they are series on one system, give --column \"source={column}\"."),

  // Solutions
  SOLUTE_MASS_MISSING(
      ERROR,
      "the solute's molar mass is not known.",
      "Give it in g/mol with --solute-molar-mass, or give its formula with --solute."),
  SOLUTE_MASS_DIFFERS(
      ERROR,
      "the solute's molar mass is given as {given:6} g/mol, but {compound} has {own:6} g/mol.",
      "Give that of the solute without water of crystallisation, or only one of the two."),
  SOLUTE_ABSENT(
      ERROR, "{solute} is none of the solutes in {substance}.", "Name it as the file does."),
  SOLVENT_MASS_MISSING(
      ERROR,
      "mole fractions and values per mole need the solvent's molar mass.",
      "Name the solvent with --solvent, or give the solute's and then the solvent's with --molar-masses."),
  AMOUNT_MISSING(
      ERROR,
      "no amount of a solute is given.",
      "Add a column such as m/(mol/kg), with 0 for the solvent."),
  AMOUNT_UNKNOWN(
      ERROR,
      "{measure} is no molality, molarity, or mass or mole fraction.",
      "Head the column like m/(mol/kg), c/(mol/dm3), w2 or x2."),
  AMOUNT_IMPOSSIBLE(
      ERROR,
      "{amount} is no amount that a solution can have.",
      "Give a number that is not negative and leaves room for the solvent. Check its unit too."),
  FRACTION_OF_SOLVENT(
      ERROR,
      "{measure} is mostly near 1, as the solvent's fraction would be.",
      "Give the solute's, which is 1 less this."),
  NOT_ONE_SOLUTE(
      ERROR,
      "these rows are not of one solute, in the solvents of the other data: {substance}.",
      "Choose one system with --where or FILE#N, and state a cosolvent in one measure, without the solute."),
  COLUMNS_CHOSEN(
      NOTE, "the solute's amount is {solute}, and the solvent's composition is {cosolvent}.", ""),
  COLUMNS_GUESSED(
      WARNING,
      "{solute} is taken for the solute's amount and {cosolvent} for the solvent's composition, though nothing says so.",
      "Name the solute with --solute, or put the word solvent in the other heading."),
  MOLALITY_PER_MIXED_SOLVENT(
      NOTE,
      "the file counts both molalities per kilogram of the pure solvent. The solute's is converted to a kilogram of the mixed solvent.",
      ""),
  MOLARITY_CONVERTED(
      NOTE,
      "molarities are converted with the measured densities. One that recurs at several temperatures is of one sample, taken as made up at the one nearest to 298.15 K.",
      ""),
  MOLARITY_WITHOUT_DENSITY(
      ERROR,
      "no densities lie at or around this molarity and temperature, so it gives no molality.",
      "Add densities by molarity, or give molalities."),
  DIFFERENCES_USED(
      NOTE,
      "the values of {quantity} are differences from the solvent's, to which they are added.",
      ""),
  DIFFERENCES_ALONE(
      ERROR,
      "these are differences from the solvent's {quantity}, which is not known here.",
      "Give the solvent's own values in another table, or name its equation with --solvent.");

  private final Severity severity;
  private final String statement;
  private final String remedy;

  SystemMessage(Severity severity, String statement, String remedy) {
    this.severity = severity;
    this.statement = "{rows}: " + statement;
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
  public BadDataException error(Object... values) {
    return new BadDataException(with(values));
  }
}
