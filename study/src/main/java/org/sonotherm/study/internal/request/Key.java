package org.sonotherm.study.internal.request;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.io.ReadOptions;

/** A key of the case file, other than those that say how files are read. */
public enum Key {
  TITLE("title", Kind.ONE),
  MIXTURE("mixture", Kind.SWITCH),
  COMPONENTS("components", Kind.TEXTS),
  SOLUTION("solution", Kind.SWITCH),
  SOLVENT("solvent", Kind.FLUID),
  ELECTROLYTE("electrolyte", Kind.SWITCH),
  SOUND("sound", Kind.FILES),
  START("start", Kind.FILES),
  START_FROM("start-from", Kind.FLUID),
  START_PRESSURE("start-pressure", Kind.ONE),
  LITERATURE("literature", Kind.FILE),
  COMPOUND("compound", Kind.ONE),
  NO_BUILT_IN_CP("no-built-in-cp", Kind.SWITCH),
  FLUID("fluid", Kind.FLUID),
  LEAVE_OUT("leave-out", Kind.FILES),
  METHOD("method", Kind.ONE),
  ROUTE("route", Kind.ONE),
  SCHEME("scheme", Kind.ONE),
  RATIONAL_PRESSURES("rational-pressures", Kind.NUMBERS),
  INTEGRATOR("integrator", Kind.ONE),
  EXACT("exact", Kind.SWITCH),
  KEEP_OUTLIERS("keep-outliers", Kind.SWITCH),
  U_W("u-w", Kind.ONE),
  U_RHO("u-rho", Kind.ONE),
  U_CP("u-cp", Kind.ONE),
  U_T("u-T", Kind.ONE),
  U_P("u-p", Kind.ONE),
  U_X("u-x", Kind.ONE),
  DRIFT("drift", Kind.ONE),
  MONTE_CARLO("monte-carlo", Kind.ONE),
  SEED("seed", Kind.ONE),
  AT("at", Kind.FILE),
  COMPOSITIONS("compositions", Kind.NUMBERS),
  MOLALITIES("molalities", Kind.NUMBERS),
  TEMPERATURES("temperatures", Kind.NUMBERS),
  PRESSURES("pressures", Kind.NUMBERS),
  DATUM("datum", Kind.NUMBERS),
  MOLAR("molar", Kind.SWITCH),
  REFERENCE("reference", Kind.FLUID),
  COMPARE("compare", Kind.FILES),
  SAMPLE_FLUID("sample.fluid", Kind.FLUID),
  SAMPLE_TEMPERATURES("sample.temperatures", Kind.NUMBERS),
  SAMPLE_PRESSURES("sample.pressures", Kind.NUMBERS),
  SAMPLE_ABOVE_SATURATION("sample.above-saturation", Kind.NUMBERS),
  SAMPLE_PATHS("sample.paths", Kind.ONE),
  SAMPLE_BASE_TEMPERATURE("sample.base-temperature", Kind.ONE),
  PAPER_RHO("paper.rho", Kind.NUMBERS),
  PAPER_CP("paper.cp", Kind.NUMBERS),
  PAPER_CV("paper.cv", Kind.NUMBERS);

  /** What a key takes. */
  enum Kind {
    SWITCH,
    ONE,
    /** Numbers and ranges, as one text or as an array. */
    NUMBERS,
    TEXTS,
    FILE,
    FILES,
    /** The name of a built-in fluid, or of a file. */
    FLUID;

    boolean takesSeveral() {
      return this == NUMBERS || this == TEXTS || this == FILES;
    }
  }

  private final String text;
  private final Kind kind;

  Key(String text, Kind kind) {
    this.text = text;
    this.kind = kind;
  }

  /** The key as it is written. */
  public String text() {
    return text;
  }

  /** All keys as they are written, with those that say how files are read. */
  static List<String> names() {
    return Stream.concat(Stream.of(values()).map(Key::text), ReadOptions.KEYS.stream()).toList();
  }

  /** What one of the {@link #names} takes; empty for any other text. */
  static Optional<Kind> kindOf(String name) {
    if (ReadOptions.KEYS.contains(name)) {
      return Optional.of(ReadOptions.REPEATABLE.contains(name) ? Kind.TEXTS : Kind.ONE);
    }
    return Stream.of(values()).filter(key -> key.text.equals(name)).findAny().map(key -> key.kind);
  }
}
