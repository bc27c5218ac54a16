package org.sonotherm.io.internal.data;

import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Finding.Severity;
import org.sonotherm.data.Origin;

/** The wording of all that the readers find. Nearly every kind begins with the rows it concerns. */
public enum Message implements Finding.Kind {
  // Files and options
  REFUSED(Severity.ERROR, "{reason}", ""),
  BAD_FILE_NAME(
      Severity.ERROR, "'{name}' is not a file name: {reason}.", "Correct it, or rename the file."),
  NO_SUCH_FILE("there is no such file.", "Check its name and folder."),
  FILE_IS_FOLDER("this is a folder.", "Name a file in it."),
  FILE_UNREADABLE("it cannot be read ({reason}).", ""),
  FILE_EMPTY("the file is empty.", "Give one with a header and rows of numbers."),
  NOT_TEXT("this is not a text file.", "Save the table as CSV or xlsx."),
  OLD_WORKBOOK(
      "this is an old xls workbook, or one with a password.", "Save it as plain xlsx or CSV."),
  PDF_FILE("this is a PDF.", "Copy its table into a text file."),
  OVER_LIMIT("more than {limit}, which is the limit.", "{remedy}"),
  ENCODING_ASSUMED(
      Severity.NOTE,
      "{rows}: the text is not UTF-8 and was read as Windows-1252.",
      "If it has another encoding, give --encoding."),
  BAD_OPTION(Severity.ERROR, "{option} is '{value}', but must be {expected}.", ""),
  UNKNOWN_QUANTITY(
      Severity.ERROR,
      "--{option} {name}={value}: no quantity is named '{name}'.",
      "Use one of {known}."),
  NO_SUCH_SECTION("there is no data set or sheet {name}.", "It has:{sections}"),
  NO_SECTION_FITS("no data set or sheet holds {sought}.", "It has:{sections}"),
  SEVERAL_SECTIONS_FIT(
      "several data sets or sheets hold {sought}.",
      "Name each that you want, as in {example}:{sections}"),
  SECTION_SKIPPED(Severity.WARNING, "A data set is left out. {reason}", ""),

  // Headers and units
  NO_HEADER(
      "found no header with rows of numbers below it{reach}.",
      "Head the columns like {example}, or name them with --column and --unit."),
  ALL_ROWS_SKIPPED("no row of a liquid is left. {reasons}", ""),
  NO_ROWS("no row of numbers is found.", "Part the cells by commas, semicolons, tabs or spaces."),
  COLUMN_MISSING(
      "no column holds the {quantity}.",
      "Head one like {example}, or name it with --column {symbol}=HEADER{more}."),
  VALUES_MISSING(
      "there is no {quantity} here.",
      "Head its column like {example}, or name it with --column {symbol}=HEADER."),
  PROPERTY_MISSING("this data set gives no {quantity}. It holds {title}.", "Choose another."),
  COLUMN_REPEATED(
      "both {first} and {second} hold the {quantity}.",
      "Choose one with --column {symbol}={one} or --column {symbol}={other}{more}."),
  STATE_COLUMN_UNKNOWN(
      "the name of {heading} is not known.",
      "If it is the {quantity}, head it like {example} or give --column {symbol}=HEADER; if not, remove it or give --constant."),
  COLUMN_UNKNOWN(
      Severity.NOTE,
      "{rows}: the name of {heading} is not known.",
      "If it is the {quantity}, head it like {example} or give --column {symbol}=HEADER."),
  COLUMN_OPTION_UNUSED(
      Severity.NOTE,
      "{rows}: no column is headed {heading}, so the {quantity} is taken from the column with its usual name.",
      ""),
  UNIT_MISSING(
      "{heading} gives no unit for the {quantity}.",
      "Write it in the header, as in {example}, or give --unit {symbol}=UNIT."),
  UNIT_UNKNOWN(
      "{unit} in {heading} is not a known unit of {quantity}.",
      "Use one such as {example}, or say what it means with --unit {symbol}=UNIT."),
  UNIT_OPTION_UNKNOWN(
      "{unit}, given in an option, is not a known unit of {quantity}.",
      "Use one such as {example}."),
  UNIT_REPLACED(
      Severity.WARNING,
      "{rows}: the unit of {heading} is not understood, and is read as {unit}, as an option says.",
      ""),
  UNIT_CORRECTED(Severity.NOTE, "{rows}: {heading} is read in {unit}, as --actual-unit says.", ""),
  UNIT_OPTION_UNUSED(
      Severity.NOTE,
      "{rows}: {heading} is read in its own unit, and not in the {unit} of --unit.",
      "If the header is wrong, give --actual-unit."),
  GAUGE_PRESSURE(
      Severity.WARNING,
      "{rows}: {heading} is read as absolute pressure, but decibars normally count from the sea's surface.",
      "If these do, add 10.1325 dbar to each."),
  MOLAR_MASS_MISSING(
      "{heading} needs the molar mass to be converted to {unit}.",
      "Give it in g/mol with --molar-mass."),
  SCALED_COLUMN(Severity.NOTE, "{rows}: the numbers under {heading} are divided by {scale:3}.", ""),
  CONSTANT_USED(Severity.NOTE, "{rows}: the {quantity} is taken from {option}.", ""),
  MATRIX_UNCLEAR(
      "this is a matrix, and it is not clear what its cells hold.",
      "Write a line such as w/(m/s) above it, or give --matrix \"w/(m/s)\"."),
  MATRIX_READ(
      Severity.NOTE, "{rows}: read as a matrix of the {cells}, with the {side} down the side.", ""),
  UNCERTAINTY_AMBIGUOUS(
      "{heading} may belong to several values of this row.", "Head it like u(rho) or U(cp)."),
  RELATIVE_UNIT("{heading} is relative, so its unit must be %, ppm or none.", ""),
  COVERAGE_ASSUMED(
      Severity.NOTE,
      "{rows}: {heading} is taken as a standard uncertainty (k = 1).",
      "If it is an expanded one, give --coverage-factor 2."),

  // Rows and cells
  OPEN_QUOTE("a quotation mark is not closed on this line.", "Close or delete it."),
  NOT_A_NUMBER(
      "{cell} under {heading} is not a number.",
      "Correct it, or put # before the line to leave it out."),
  NUMBER_TOO_LARGE("a number is too large.", "Correct it."),
  PERCENTAGE_AS_VALUE("{cell} is a percentage, and no {quantity}.", "Correct it."),
  FORMULA_WITHOUT_RESULT(
      "the formula {cell} was saved without its result.",
      "Open the workbook in a spreadsheet program, recalculate it and save it again."),
  DECIMAL_MARK_AMBIGUOUS(
      "'{number}' may mean {decimal} or {whole}.",
      "Give --decimal-mark point or --decimal-mark comma."),
  DECIMAL_MARKS_MIXED(
      "'{number}' may mean {decimal} or {whole}. Line {line} has '{other}', against --decimal-mark.",
      "Use one decimal mark throughout."),
  DECIMAL_POINT_ASSUMED(
      Severity.NOTE,
      "{rows}: '{number}' is read with a decimal point.",
      "If points part thousands, give --decimal-mark comma."),
  FOOTNOTE_MARK(
      Severity.NOTE, "{rows}: a number has a footnote mark. It is used like the others.", ""),
  ROW_WIDTH("the row has {cells} cells and the header {headings}.", "{remedy}"),
  SHORT_ROW(
      Severity.NOTE, "{rows}: fewer cells than in the header. The last are taken as empty.", ""),
  CELL_MISSING("the {quantity} is missing.", "Write it in every row, or delete the row."),
  FILLED_DOWN(
      Severity.NOTE,
      "{rows}: the empty cells under {heading} are taken to repeat the value above them.",
      ""),
  TEXT_BETWEEN_ROWS(
      "{text} stands between rows of data, and may change their meaning.",
      "Write a subheading like T = 298.15 K or x1 = 0.25, repeat the whole header, or delete the line."),
  SUBHEADING_UNPLACED(
      "it is not clear which columns these values stand for.",
      "Write one above each group of columns."),
  SUBHEADING_READ(Severity.NOTE, "{rows}: this gives the {quantity} of the rows below it.", ""),
  FURTHER_HEADER(
      Severity.NOTE,
      "{rows}: a further header. The rows below it are read too, as the same liquid.",
      ""),
  ROWS_SKIPPED(Severity.NOTE, "{rows}: skipped, as {reason}.", ""),
  WHERE_MATCHES_NOTHING("no row has {condition}.", "The values are: {values}."),
  WHERE_NOT_APPLIED(
      Severity.NOTE, "{rows}: there is no column {heading}, so --where leaves no row out.", ""),
  WHERE_COLUMN_UNKNOWN(
      Severity.ERROR,
      "--where names the column {heading}, which no file has.",
      "See the headings with sonotherm inspect."),
  WORKBOOK_DAMAGED(
      "this is not an xlsx or ods workbook, or it is damaged.", "Save it again as xlsx or CSV."),

  // ThermoML and ILThermo
  DOCUMENT_DAMAGED("the {format} is damaged or cut off here.", "Download the file again."),
  DOCUMENT_TOO_DEEP("this is nested too deeply to be ThermoML.", ""),
  DOCTYPE_REFUSED(
      "this has a DOCTYPE, which ThermoML has not.",
      "If it is a web page, download the XML file itself."),
  SEVERAL_DOCUMENTS("this holds several documents.", "Give each a file of its own."),
  NOT_THERMOML(
      "this {format} holds no ThermoML data set (PureOrMixtureData).",
      "Give a file from the ThermoML archive or ILThermo, or a table."),
  ILTHERMO_DAMAGED(
      "this is not laid out as ILThermo's data sets are: {fault}.", "Download the file again."),
  BAD_XML_NUMBER("{text} is not a number.", "Correct it, with a decimal point."),
  COMPOSITION_UNDEFINED("the composition of {compounds} is not given.", "Choose another data set."),
  PROPERTY_REPEATED(
      "the {quantity} is given twice, as for two phases.", "Choose another data set."),
  PROPERTY_UNIT_UNKNOWN("{label} has no known unit of {quantity}.", "Correct it."),
  COVERAGE_IMPOSSIBLE(
      "the uncertainty has a {what} of {value}, which cannot be.",
      "Correct it, as to a level of confidence of 95 or a coverage factor of 2."),
  CONFIDENCE_AS_FRACTION(
      Severity.WARNING,
      "{rows}: the level of confidence {value} should be in per cent, and is read as {percent} %.",
      ""),
  ASYMMETRIC_UNCERTAINTY(
      Severity.NOTE, "{rows}: the uncertainties are asymmetric, and the larger side is taken.", ""),
  OPEN_TO_AIR(
      Severity.NOTE,
      "{rows}: the liquid is under air at 1 atmosphere, so the pressure is 0.101325 MPa.",
      ""),
  SATURATED_LIQUID(
      Severity.NOTE,
      "{rows}: the liquid is saturated, so --constant does not give its pressure.",
      ""),
  LABELLED_GAS(
      Severity.NOTE,
      "{rows}: the file calls the phase a gas.",
      "Check that the states are liquid."),
  MOLAR_MASS_DIFFERS(
      Severity.NOTE,
      "{rows}: the molar mass in use differs from that of {substance}.",
      "Check that this is the liquid that you mean."),
  VARIABLE_IGNORED(
      Severity.NOTE, "{rows}: the points also differ in {label}, which is ignored.", ""),

  // Values
  IMPOSSIBLE_VALUE(
      "no liquid has a {quantity} of {value:7} {unit}.",
      "{hint} Correct the header or the number."),
  IMPOSSIBLE_UNCERTAINTY(
      "the uncertainty of the {quantity} is negative, or over half the value.",
      "Correct it or its unit."),
  TOO_COLD(
      "the temperature is below 50 K.",
      "If it is in °C, head the column t/°C. For helium, hydrogen or neon, which alone are liquid there, give --molar-mass."),
  PRESSURES_TOO_LOW(
      "all pressures are below 1000 Pa.", "Are they in MPa or bar? Correct the header."),
  FAR_ROWS_SKIPPED(
      Severity.NOTE,
      "{rows}: left out, as no liquid has such values, and at {lowest:K} to {highest:K} they are too far from the other data to matter.",
      ""),
  VAPOUR_ROWS_SKIPPED(
      Severity.WARNING,
      "{rows}: left out of the start values, as a density below {least:3} kg/m3 is taken for a vapour's.",
      "Check that the other rows, and all speeds of sound, are of the liquid: only a low density shows a vapour here."),
  UNUSUALLY_COLD(
      Severity.WARNING,
      "{rows}: temperatures go down to {temperature:K}.",
      "If they are in °C, correct the header."),
  UNUSUALLY_HOT(Severity.WARNING, "{rows}: all temperatures are above 500 K.", "Check their unit."),
  LOW_HEAT_CAPACITIES(
      Severity.WARNING,
      "{rows}: the heat capacities are below 400 J/(kg K).",
      "If they are per mole, correct the header."),
  SATURATION_ASSUMED(
      Severity.WARNING,
      "{rows}: with no pressure, these are taken as the saturated liquid.",
      "If they are not, {remedy}."),
  AMBIENT_PRESSURE_ASSUMED(
      Severity.WARNING,
      "{rows}: no pressure is given, so 0.101325 MPa is assumed.",
      "Give it in a column, or with --constant p=0.101325MPa or the like."),

  // Liquids and compositions
  COMPOSITION_INCOMPLETE(
      "these rows give no composition, and others do.", "Write it in every row."),
  SEVERAL_COMPOSITIONS(
      "the rows differ in composition, and cannot be pooled.",
      "Choose one {measure} with --composition: {compositions}."),
  COMPOSITION_ABSENT(
      "no row has the composition {composition}.",
      "Choose one {measure} with --composition, or widen --composition-tolerance: {compositions}."),
  COMPOSITION_READ(
      Severity.NOTE, "{rows}: the rows with {composition} are read, as one liquid.", ""),
  DIFFERENT_LIQUIDS(
      "this is of {substance}, but {other} is of {otherSubstance}.",
      "Give data of one liquid and one composition. If only the numbers differ, and too little to matter, give --composition-tolerance."),
  COMPARED_WITH_OTHER_LIQUID(
      Severity.WARNING,
      "{rows}: this is of {substance}, but the speeds of sound are of {otherSubstance}.",
      "Check that you mean to compare them."),
  COMPOSITIONS_CLOSE(
      Severity.NOTE,
      "{rows}: this is of {substance}, and {other} is of {otherSubstance}. They differ by {difference:3}, within the tolerance of {tolerance:3}, and are taken as one liquid.",
      ""),
  PERHAPS_ISOMERS(
      Severity.WARNING,
      "{rows}: this is of {substance}, and {other} is of {otherSubstance}. Nothing in the files shows that these are one compound.",
      "Check that they are not isomers."),
  GROUPS_DISAGREE(
      "the column {heading} splits the rows into groups that differ in {quantity} by {difference:%}, though each scatters by {scatter:%}. They seem to be different liquids, and are not pooled.",
      "Choose one with --where \"{column}=VALUE\": {values}. If they are series on one liquid, give --column \"source={column}\"."),
  GROUPS_DIFFER(
      Severity.WARNING,
      "{rows}: the column {heading} is not read, but splits the rows into groups that differ in {quantity} by {difference:%}, though each scatters by {scatter:%}.",
      "If they are different liquids, choose one with --where \"{column}=VALUE\": {values}. If they are series on one liquid, give --column \"source={column}\"."),

  // Binary mixtures
  FRACTION_MISSING(
      "no mole or mass fraction is given.",
      "Add a column x1 or w1, with 1 or 0 for a pure liquid, or name it as in --column x1=HEADER.{unread}"),
  FRACTION_OUT_OF_RANGE(
      "{amount} is not a fraction between 0 and 1.", "Correct it, or head the column like x1/%."),
  NOT_A_FRACTION(
      "the composition is given as {measure}, but a mixture needs mole or mass fractions over its whole range.",
      "Solve them all with sonotherm solution, or one with invert --composition."),
  THIRD_COMPONENT(
      "{substance} has a third component, and only binary mixtures are solved.",
      "Give data on two components, or solve one composition with invert --composition."),
  OTHER_COMPONENTS(
      "this is of {substance}, but the mixture is {components}.",
      "Give data on these two components."),
  NOT_A_MIXTURE(
      "no data set on a binary mixture is among the speeds of sound.",
      "Name one as FILE#N, or use invert for a pure liquid."),
  MOLAR_MASSES_MISSING(
      "the molar masses of the two components are not known.",
      "Give them in g/mol with --molar-masses M1,M2, or name two built-in liquids with --components."),
  FURTHER_SET_USED(
      Severity.NOTE, "{rows}: these sound speeds are of the same mixture, and are read too.", ""),
  EXCESS_VOLUMES_USED(
      Severity.NOTE,
      "{rows}: {count} excess molar volumes give the mixtures' densities, with those of the pure liquids.",
      ""),
  EXCESS_VOLUMES_UNUSED(
      Severity.NOTE,
      "{rows}: {count} excess molar volumes are not used, since densities were measured there.",
      ""),
  EXCESS_VOLUMES_UNCONVERTED(
      Severity.NOTE,
      "{rows}: these excess molar volumes are not used, since the densities of both pure liquids are not known at their temperatures and pressures.",
      "Add those densities."),
  EXCESS_VOLUMES_ALONE(
      "excess molar volumes give the mixtures' densities only with those of both pure liquids, and there are none.",
      "Add them with --start, in a table with rows at x1 = 0 and x1 = 1, and name this file there too."),
  EXCESS_VOLUME_IMPOSSIBLE(
      "an excess molar volume of {value:4} cm3/mol is impossible.",
      "Check the column's unit and power of ten."),
  MOLAR_MASSES_DIFFER(
      "--molar-masses gives {given:6} g/mol for {compound}, whose formula gives {formula:6} g/mol.",
      "Leave the option out, or give first the component that the fractions refer to."),
  COMPONENT_ASSUMED(
      Severity.WARNING,
      "{rows}: {measure} is taken to be the fraction of {component}.",
      "If it is not, name the component as the other files do, as in x(ethanol), or head the column x1 or x2."),

  // Saved surfaces
  NOT_A_SURFACE(
      "this is not a saved surface.",
      "Give the surface.json that 'invert --method fit --out DIR' writes."),
  SURFACE_TOO_NEW(
      "the surface is saved in version {version} of the format, and this Sonotherm reads up to version {newest}.",
      "Use a newer Sonotherm."),
  SURFACE_DAMAGED(
      "the saved surface is damaged: {cause}.", "Restore the file, or run the fit again."),

  // The literature
  NO_LITERATURE(
      "this is not a folder with ThermoML files (.xml or .json).",
      "Name the folder into which the archive was unpacked."),
  LITERATURE_FILE_SKIPPED(Severity.WARNING, "A file of the literature is skipped. {reason}", ""),
  INDEX_NOT_SAVED(
      Severity.WARNING,
      "{rows}: the index of the literature cannot be saved ({reason}), so the next run reads all files again.",
      "Set SONOTHERM_CACHE to a folder that can be written."),
  COMPOUND_NOT_FOUND(
      "no file has a speed of sound, density or heat capacity of the pure liquid {compound}.",
      "{remedy}"),
  COMPOUND_AMBIGUOUS(
      "{compound} is the name of several compounds.", "Give the InChIKey of one: {candidates}.");

  private final Severity severity;
  private final String statement;
  private final String remedy;

  Message(Severity severity, String statement, String remedy) {
    this.severity = severity;
    this.statement = statement;
    this.remedy = remedy;
  }

  /** An error that begins with its rows. */
  Message(String statement, String remedy) {
    this(Severity.ERROR, "{rows}: " + statement, remedy);
  }

  /** The exception that carries a finding of this kind. */
  public BadDataException error(Object... values) {
    return new BadDataException(with(values));
  }

  /** The same, with a cause for debugging. */
  public BadDataException causedBy(Throwable cause, Object... values) {
    BadDataException error = error(values);
    error.initCause(cause);
    return error;
  }

  /** The place of a finding that concerns a whole file. */
  public static Origin in(String file) {
    return new Origin(file, 0);
  }

  /** The finding of an error. The solver's checks of a measurement give none, so one is made. */
  public static Finding of(BadDataException error) {
    return error.finding().orElseGet(() -> REFUSED.with(String.valueOf(error.getMessage())));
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
}
