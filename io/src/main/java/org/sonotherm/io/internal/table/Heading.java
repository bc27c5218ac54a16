package org.sonotherm.io.internal.table;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sonotherm.internal.text.Words;
import org.sonotherm.io.internal.unit.Unit;
import org.sonotherm.io.model.Field;

/**
 * What a header cell says.
 *
 * @param text as written
 * @param kind what the column is for
 * @param field what it holds, or is the uncertainty of; null for a bare u, U or ±
 * @param unitText the unit as written; empty if there is none
 * @param unit that unit, if it is a known one
 * @param scale the factor by which the header says that the numbers were multiplied
 * @param coverage of an uncertainty: its coverage factor k, or 0 if the header does not tell
 */
record Heading(
    String text,
    Kind kind,
    @Nullable Field field,
    String unitText,
    Optional<Unit> unit,
    double scale,
    double coverage) {

  /** What a column is for. */
  enum Kind {
    VALUE,
    /** A name such as c, which means the speed of sound only where no other column does. */
    PERHAPS_SOUND,
    UNCERTAINTY,
    RELATIVE_UNCERTAINTY,
    SOURCE,
    COMPOSITION,
    COMPOSITION_UNCERTAINTY,
    PHASE,
    OTHER
  }

  static Heading other(String text) {
    return of(Kind.OTHER, null, 0).written(text, "", 1);
  }

  /** The meaning of a name, before the rest of its header is known. */
  static Heading of(Kind kind, @Nullable Field field, double coverage) {
    return new Heading("", kind, field, "", Optional.empty(), 1, coverage);
  }

  Heading written(String text, String unitText, double scale) {
    Optional<Unit> parsed = unitText.isEmpty() ? Optional.empty() : Unit.parse(unitText);
    return new Heading(text, kind, field, unitText, parsed, scale, coverage);
  }

  Heading as(Kind other, @Nullable Field of) {
    return new Heading(text, other, of, unitText, unit, scale, coverage);
  }

  Heading withCoverage(double factor) {
    return new Heading(text, kind, field, unitText, unit, scale, factor);
  }

  /** Whether its unit is one that this field can be given in. */
  boolean hasUnitOf(Field other) {
    return unit.filter(it -> it.measures(other)).isPresent();
  }

  /** Whether its unit is known, and is no pure number such as %. */
  boolean hasDimension() {
    return unit.filter(it -> !it.isNumber()).isPresent();
  }

  boolean holds(Field other) {
    return kind == Kind.VALUE && other.equals(field);
  }

  boolean isValue() {
    return kind == Kind.VALUE || kind == Kind.PERHAPS_SOUND;
  }

  boolean isState() {
    return kind == Kind.VALUE && field != null && field.isState();
  }

  /** Whether it holds values other than T and p. */
  boolean isMeasured() {
    return isValue() && !isState();
  }

  boolean isUncertainty() {
    return kind == Kind.UNCERTAINTY || kind == Kind.RELATIVE_UNCERTAINTY;
  }

  boolean isRelative() {
    return kind == Kind.RELATIVE_UNCERTAINTY
        || (isUncertainty() && unit().filter(Unit::isNumber).isPresent());
  }

  boolean needsMolarMass() {
    return field != null && unit().filter(unit -> unit.needsMolarMass(field)).isPresent();
  }

  /** In words, such as "pressure in bar". */
  String meaning(Context context) {
    String unit = field != null && isValue() ? context.unitText(this, field) : unitText;
    String in =
        (unit.isEmpty() ? "" : " in " + withoutBrackets(unit))
            + (context.scale(this) == 1 ? "" : ", printed times " + Words.number(scale, 3));
    String name = field == null ? "row's value" : field.name();
    return switch (kind) {
      case VALUE, PERHAPS_SOUND -> name + in;
      case UNCERTAINTY, RELATIVE_UNCERTAINTY ->
          (isRelative() ? "relative " : "")
              + "uncertainty"
              + (coverage > 0 ? " (k = " + Words.number(coverage, 3) + ")" : "")
              + " of the "
              + name
              + in;
      case SOURCE -> "source, which parts the rows into data sets";
      case COMPOSITION -> "composition";
      case COMPOSITION_UNCERTAINTY -> "uncertainty of the composition";
      case PHASE -> "phase";
      case OTHER -> "not read";
    };
  }

  /** Whether it has a unit that suits its meaning. */
  boolean fits() {
    return unit.isPresent()
        && (field == null || hasUnitOf(field) || (isUncertainty() && !hasDimension()));
  }

  /** Whether it is understood in full: a known name, with a unit that suits it or with none. */
  boolean isSound() {
    return kind != Kind.OTHER && (unitText.isEmpty() || fits());
  }

  static String withoutBrackets(String unit) {
    return unit.replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
  }
}
