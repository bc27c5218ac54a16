package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sonotherm.internal.check.Caveats;
import org.sonotherm.internal.fit.surface.SurfaceField;
import org.sonotherm.internal.fit.surface.SurfaceSolution;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.liquid.HelmholtzSurface;

/** Fits one Helmholtz surface to all measurements at once. */
public final class Fit {
  /** The surface is first found from at most so many points of each set. */
  private static final int SAMPLE = 600;

  private static final int GUESS_SAMPLE = 60;

  private static final int MOST_ROUNDS = 60;

  /** From the sample's surface, all the points need few rounds more. */
  private static final int MOST_FULL_ROUNDS = 6;

  private Fit() {}

  /**
   * Solves by fitting.
   *
   * @param earlier warnings of the screening, which a stored surface must carry too
   * @throws NoSolutionException if the fit does not converge, or the data do not determine it
   */
  public static Solution solve(Problem problem, List<String> earlier) {
    Selection selection = new Selection(problem);
    List<Observation> all = selection.sample(Integer.MAX_VALUE);
    List<Observation> sample = selection.sample(SAMPLE);
    Sufficiency.require(all);
    FirstGuess guess =
        FirstGuess.of(
            selection.sample(GUESS_SAMPLE),
            FirstGuess.range(all.stream().mapToDouble(Observation::temperature)));
    Refinement refinement = new Refinement(selection, guess);
    boolean settled = refinement.run(sample, MOST_ROUNDS, !problem.exact());
    if (sample.size() < all.size()) {
      settled |= refinement.run(all, MOST_FULL_ROUNDS, !problem.exact());
    }
    Set<Observation> outliers = refinement.outliers();
    boolean keeps = problem.keepOutliers() && !outliers.isEmpty();
    if (keeps) {
      settled = refinement.run(all, MOST_ROUNDS, false);
    }
    Minimum minimum =
        refinement
            .minimum(all)
            .orElseThrow(() -> keeps ? Failures.spoiltBy(outliers) : Failures.notConverged());
    Solution solution =
        solution(selection, minimum, new Account(selection, minimum, outliers), settled, earlier);
    Soundness.requireDetermined(solution);
    return solution;
  }

  private static Solution solution(
      Selection selection,
      Minimum minimum,
      Account account,
      boolean settled,
      List<String> earlier) {
    Problem problem = selection.problem();
    SurfaceField field = Region.of(minimum);
    List<String> warnings = new ArrayList<>(account.warnings());
    if (!settled) {
      warnings.add(
          "The fit's smoothness and weights did not settle, so its uncertainties are rough. Leave"
              + " out points near the critical point, or add start values.");
    }
    Soundness.stability(field).ifPresent(warnings::add);
    // An inversion adds the caveats to its findings itself; a stored surface must carry them.
    List<String> caveats = Caveats.of(problem, account.fits(), true);
    HelmholtzSurface stored =
        field.stored(
            Sufficiency.supported(minimum.observations()),
            minimum.covariance(),
            Stream.of(warnings, earlier, caveats).flatMap(List::stream).toList());
    return new SurfaceSolution(
        stored,
        warnings,
        account.notes(),
        account.fits(),
        account.saturationLine(),
        problem.vapourPressure(),
        minimum::trial);
  }
}
