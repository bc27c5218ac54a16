package org.sonotherm.report.internal.summary;

import java.util.List;
import java.util.regex.Pattern;
import org.sonotherm.data.Finding;

/** The findings that have a place of their own in a summary. */
enum Notes {
  METHOD("method-chosen"),
  CROSS_CHECK("cross-checked|methods-differ|methods-disagree"),
  POORLY_KNOWN("poorly-known"),
  /** What became of the user's settings, and what was assumed for want of one. */
  SETTINGS("left-out-by-hand|setting-ignored|electrolyte-.*"),
  OWN_SURFACES("own-surfaces"),
  SOLVENT("solvent-.*|electrolyte-.*");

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

  static List<String> texts(List<Finding> findings) {
    return findings.stream().map(Finding::text).toList();
  }
}
