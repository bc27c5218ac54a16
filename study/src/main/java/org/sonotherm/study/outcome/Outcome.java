package org.sonotherm.study.outcome;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.liquid.Diagnostics;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.mixture.DerivedSystem;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.Solutions;

/** All that a study found. */
public interface Outcome {
  /**
   * The result, which answers at any point of its domain. Of a mixture it is the equimolar, and of
   * a solution the first solvent.
   */
  Liquid liquid();

  /** All compositions, if the request was on a mixture or a solution. */
  Optional<DerivedSystem<?>> system();

  /** The same, if it was on a mixture. */
  Optional<Mixture> mixture();

  /** The same, if it was on a solution. */
  default Optional<Solutions> solutions() {
    return system().filter(Solutions.class::isInstance).map(Solutions.class::cast);
  }

  /** How the result was reached, at all compositions. */
  default Diagnostics diagnostics() {
    return system().map(DerivedSystem::diagnostics).orElse(liquid().diagnostics());
  }

  /** Its properties at the requested points. */
  PropertyTable table();

  /**
   * In kg/mol, if the table is to have columns per mole. A mixture's is the equimolar, and a
   * solution's its solvent's.
   */
  OptionalDouble molarMass();

  /** The {@link #remarks}, the {@link #notes} and the {@link #warnings}. */
  default List<Finding> findings() {
    return Stream.of(remarks(), notes(), warnings()).flatMap(List::stream).toList();
  }

  /** How the files were read: skipped rows, and what was assumed. */
  List<Finding> remarks();

  /** What was chosen and what was left out. */
  List<Finding> notes();

  /** What the user must know before trusting the result. */
  List<Finding> warnings();

  /** The deviations from a reference, and from measurements that did not go into the result. */
  List<Compared> comparisons();

  /** The deviations of ρ, c_p and c_v from the other method's; empty unless both had a result. */
  List<Compared> crossCheck();

  /** The rows that the request left out, under the names of their data sets. */
  List<DataSet> leftOut();

  /** Each data set that was found in the literature, and what became of it. */
  List<LiteratureSet> literature();

  /**
   * Further measurements, ranked by how much they would lower the uncertainties. They come from a
   * fit, so where only the march was run, the first call takes the time of one. Otherwise the best
   * is among the {@link #notes} too.
   */
  List<Finding> additions();

  /** What went in. */
  Provenance provenance();

  /** Whether the method broke down before some requested point. */
  default boolean incomplete() {
    return table().count(Liquid.Coverage.NOT_REACHED) > 0;
  }

  /** How many requested points have values that the method vouches for. */
  default long unflagged() {
    return table().count(Liquid.Coverage.INSIDE) - table().doubted();
  }

  /** The result in a sentence. */
  String verdict();

  /** The method and route in words. */
  String method();
}
