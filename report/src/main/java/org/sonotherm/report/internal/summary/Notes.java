package org.sonotherm.report.internal.summary;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.study.outcome.Outcome;

/** The findings that have a place of their own in a summary. */
enum Notes {
  METHOD("method-chosen"),
  CROSS_CHECK("cross-checked|methods-differ|methods-disagree"),
  POORLY_KNOWN("poorly-known"),
  LEFT_OUT("left-out-by-hand"),
  BUILT_IN("built-in-cp-used"),
  SOLVENT("solvent-.*|electrolyte-.*"),
  ADVICE("cold-corner|add-.*");

  private final Pattern codes;

  Notes(String codes) {
    this.codes = Pattern.compile(codes);
  }

  private boolean has(Finding finding) {
    return codes.matcher(finding.code()).matches();
  }

  /** Those of some findings that belong here. */
  List<Finding> among(List<Finding> findings) {
    return findings.stream().filter(this::has).toList();
  }

  /** The notes that have no such place. */
  static List<Finding> others(Outcome outcome) {
    return outcome.notes().stream()
        .filter(note -> Stream.of(values()).noneMatch(kind -> kind.has(note)))
        .toList();
  }

  static List<String> texts(List<Finding> findings) {
    return findings.stream().map(Finding::text).toList();
  }
}
