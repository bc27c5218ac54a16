package org.sonotherm.study.internal.request;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sonotherm.data.Finding;

/** The settings that remedy each kind of finding. Findings themselves name none. */
final class Remedies {
  /** The codes of the findings that each key remedies. */
  static final Map<Key, Set<String>> CODES = new EnumMap<>(Key.class);

  static {
    add(
        Key.START,
        "no-densities",
        "surface-needs-heat-capacity",
        "mixture-from-pure-fluid",
        "literature-of-mixture",
        "literature-lacks");
    add(Key.START_FROM, "no-densities", "literature-lacks");
    add(Key.COMPOUND, "surface-needs-heat-capacity", "compound-unknown", "compound-differs");
    add(Key.FLUID, "saturation-pressure-unknown", "rows-of-unknown-pressure", "no-saturation-line");
    add(Key.LEAVE_OUT, "no-such-row", "vapour-values", "sound-below-saturation");
    add(
        Key.METHOD,
        "thin-fluid-left-out",
        "no-own-surfaces",
        "no-heat-capacities",
        "no-start-line",
        "march-diverges",
        "march-stalled",
        "march-state-unphysical");
    add(
        Key.ROUTE,
        "no-saturation-line",
        "no-start-isobar",
        "no-sound-below-line",
        "no-sound-above-line");
    add(
        Key.EXACT,
        "not-exact",
        "isobar-not-exact",
        "grid-too-few-pressures",
        "grid-too-few-isotherms",
        "grid-unequal-isobars",
        "grid-values-conflict",
        "grid-needs-cp",
        "grid-isotherm-begins-late",
        "grid-start-value-missing",
        "grid-start-value-off-line");
    add(
        Key.KEEP_OUTLIERS,
        "stray-point",
        "pure-end-contradicted",
        "solvent-discordant",
        "gross-outlier",
        "outlying-isotherm",
        "outlying-isobar",
        "outlying-set",
        "not-converged-with-outliers");
    add(Key.U_W, "uncertainty-not-stated");
    for (Key key : List.of(Key.U_RHO, Key.U_CP)) {
      add(key, "uncertainty-not-stated", "scatter-from-few-points", "equation-uncertainty-assumed");
    }
    add(Key.U_X, "composition-uncertainty-not-stated");
    add(Key.COMPONENTS, "components-unknown", "ideal-mixture-unknown", "component-differs");
    add(Key.LITERATURE, "ideal-mixture-unknown", "mixture-lacks-start", "only-start-isobar");
    add(Key.ELECTROLYTE, "electrolyte-unknown", "seems-electrolyte", "seems-no-electrolyte");
    add(Key.SOLVENT, "single-molality", "solvent-extrapolated");
    add(Key.PRESSURES, "grid-needs-pressures");
    add(Key.NO_BUILT_IN_CP, "built-in-cp-used");
    add(Key.DRIFT, "drift-out-of-range");
    add(Key.MONTE_CARLO, "trials-out-of-range");
    add(Key.DATUM, "datum-outside", "datum-not-reached");
  }

  private Remedies() {}

  private static void add(Key key, String... codes) {
    CODES.put(key, Set.of(codes));
  }

  /** The finding, with its settings named as the user would write them. */
  static Finding added(Finding finding, Settings settings) {
    // A table's warning of flagged points stands for the flag.
    String code = finding.values().getOrDefault("flag", finding.code()).toString();
    List<String> names =
        CODES.entrySet().stream()
            .filter(entry -> entry.getValue().contains(code) && suits(entry.getKey(), finding))
            .filter(
                entry ->
                    !(Compositions.isMeant(settings)
                        && Compositions.REFUSED.contains(entry.getKey())))
            .filter(entry -> entry.getKey() != Key.LITERATURE || !Compositions.isSolution(settings))
            .map(entry -> settings.name(entry.getKey()))
            .toList();
    return names.isEmpty()
        ? finding
        : finding.withRemedy((finding.remedy() + " See " + String.join(", ", names) + ".").strip());
  }

  /** Of the uncertainties' keys, a finding on one quantity gets that quantity's. */
  private static boolean suits(Key key, Finding finding) {
    Object quantity = finding.values().get("quantity");
    return quantity == null
        || !key.text().startsWith("u-")
        || key.text().equals("u-" + quantity.toString().replace("csat", "cp"));
  }
}
