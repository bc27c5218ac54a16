package org.sonotherm.study.internal.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.mixture.DerivedSystem;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.study.outcome.Compared;
import org.sonotherm.study.outcome.LiteratureSet;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.PropertyTable;
import org.sonotherm.study.outcome.Provenance;

/**
 * A finished study.
 *
 * @see Outcome
 */
record Results(
    Liquid liquid,
    Optional<DerivedSystem<?>> system,
    PropertyTable table,
    OptionalDouble molarMass,
    List<Finding> remarks,
    List<Finding> notes,
    List<Finding> warnings,
    List<Compared> comparisons,
    List<Compared> crossCheck,
    List<DataSet> leftOut,
    List<LiteratureSet> literature,
    Supplier<List<Finding>> advice,
    Provenance provenance)
    implements Outcome {

  static List<Finding> notes(List<Finding> all) {
    return all.stream().filter(it -> it.severity() == Finding.Severity.NOTE).toList();
  }

  static List<Finding> warnings(List<Finding> all) {
    return all.stream().filter(it -> it.severity() != Finding.Severity.NOTE).toList();
  }

  @Override
  public List<Finding> additions() {
    return advice.get();
  }

  @Override
  public String verdict() {
    int all = table.rows().size();
    if (unflagged() == all) {
      String points = all == 1 ? "The requested point was" : "All " + all + " points were";
      return points
          + " derived"
          + (warnings.isEmpty() ? ", with no warning." : ". Read the warnings.");
    }
    return (incomplete() ? "The result is incomplete: " : "")
        + unflagged()
        + " of "
        + all
        + " points can be used. The others are flagged.";
  }

  @Override
  public Optional<Mixture> mixture() {
    return system.filter(Mixture.class::isInstance).map(Mixture.class::cast);
  }

  @Override
  public String method() {
    if (system.isPresent()) {
      return (mixture().isPresent() ? "Binary mixture" : "Solutions")
          + (liquid.isobar().isPresent()
              ? " on one isobar"
              : diagnostics().route().isPresent()
                  ? ", marched from an isobar"
                  : ", from densities under pressure");
    }
    if (liquid.isobar().isPresent()) {
      return "Series fitted along one isobar";
    }
    return liquid
        .diagnostics()
        .route()
        .map(
            route ->
                switch (route) {
                  case INCLINED -> "March along inclined paths from an isobar";
                  case SATURATION -> "March from the saturation line";
                  case ISOTHERMS, AUTO -> "March along isotherms from an isobar";
                })
        .orElse("Fit of one Helmholtz surface");
  }
}
