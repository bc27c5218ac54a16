package org.sonotherm.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.direct.DirectDerivation;
import org.sonotherm.internal.helmholtz.Fit;
import org.sonotherm.internal.march.March;
import org.sonotherm.internal.march.MarchSettings;
import org.sonotherm.internal.model.Cache;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.prepare.Selection;
import org.sonotherm.internal.prepare.Support;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.settings.Method;

/** Takes screened measurements of any system to a derivation that has been checked. */
public final class Pipeline {
  private Pipeline() {}

  /**
   * Derives the states, and checks them. The result's rows are all that were given.
   *
   * @param method counts only where there is something to integrate
   * @param uncertain whether uncertainties are wanted, and so warnings of what they lack
   */
  public static Derivation run(
      Screening data, Method method, MarchSettings settings, boolean uncertain) {
    Derivation raw =
        data.selection().kind() != Selection.Kind.INTEGRATION
            ? DirectDerivation.solve(data)
            : method == Method.FIT
                ? Fit.solve(data)
                : March.solve(data, settings, () -> additions(data));
    Support support = data.support();
    Cache<Double, Solution> solutions = new Cache<>(CheckConstants.KEPT_COMPOSITIONS, raw::at);
    List<RowFit> rows = data.completed(raw.rows());
    ResidualCheck check =
        new ResidualCheck(data, rows, raw.domain(), at -> solutions.apply(at).field());
    DoubleFunction<Solution> checked =
        composition -> {
          // Far from the data nothing is known, and nothing is extrapolated. Adding zero makes a
          // zero of a negative zero.
          Solution own = solutions.apply(support.compositions().clamp(composition + 0.0));
          return new Solution(
              own.field(),
              own.modes(),
              own.trial(),
              place ->
                  check
                      .doubt(composition, place)
                      .or(() -> support.doubt(composition))
                      .or(() -> own.doubt().apply(place)),
              support.known(composition));
        };

    List<Finding> findings = new ArrayList<>(data.findings());
    findings.addAll(support.findings());
    findings.addAll(Caveats.ofData(data, rows, uncertain));
    findings.addAll(check.findings());
    Caveats.ofPlausibility(data, raw.domain(), checked).ifPresent(findings::add);
    return new Derivation(
        raw.domain(),
        raw.isobar(),
        checked,
        raw.diagnosis().with(findings, RowFit.summaries(rows)),
        rows,
        raw.additions(),
        raw.surface());
  }

  private static List<Finding> additions(Screening data) {
    try {
      return data.assumptions().exact() || !data.system().isPure()
          ? List.of()
          : Fit.solve(data).additions().get();
    } catch (NoSolutionException noFit) {
      return List.of();
    }
  }
}
