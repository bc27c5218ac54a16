package org.sonotherm.internal.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.series.LiquidSystem;

/** Adds to a refusal all else that a pure liquid's data lack, so that one attempt shows it all. */
public final class MissingData {
  /** The refusals of data that are too few. Others are of data that are wrong. */
  private static final Pattern OF_TOO_FEW =
      Pattern.compile("too-few-.*|no-(densities|heat-capacities|overlap-.*)|surface-needs-.*");

  private MissingData() {}

  /** The refusal, whose remedy then also names what it does not speak of itself. */
  public static Finding added(Finding refusal, Rows rows) {
    if (!OF_TOO_FEW.matcher(refusal.code()).matches()
        || Selection.isOneIsobar(LiquidSystem.PURE, rows)) {
      return refusal;
    }
    Rows densities = rows.from(Source.DENSITY);
    Object values = refusal.values().getOrDefault("values", "");
    List<String> lacks = new ArrayList<>();
    if (densities.temperatureCount() < StateConstants.LEAST_ISOTHERMS
        && !refusal.code().equals("no-densities")
        && !values.equals(Source.DENSITY.words())) {
      lacks.add("densities at " + StateConstants.LEAST_ISOTHERMS + " temperatures");
    }
    if (rows.from(Source.HEAT_CAPACITY).isEmpty()
        && densities.aboveLine().isEmpty()
        && !refusal.code().contains("heat-capacit")) {
      lacks.add("heat capacities (cp or csat), or else densities under pressure");
    }
    return lacks.isEmpty()
        ? refusal
        : refusal.withRemedy(refusal.remedy() + " Also needed: " + String.join("; ", lacks) + ".");
  }
}
