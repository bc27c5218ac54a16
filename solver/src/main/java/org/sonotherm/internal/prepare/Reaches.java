package org.sonotherm.internal.prepare;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sonotherm.internal.model.Part;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.LiquidSystem;

/** The reach of each measured quantity, and so the compositions that can be marched. */
record Reaches(LiquidSystem system, Reach sound, Reach density, Reach heat) {
  static Reaches of(LiquidSystem system, Rows rows) {
    return new Reaches(
        system,
        new Reach(system, rows, Source.SOUND),
        new Reach(system, rows, Source.DENSITY),
        new Reach(system, rows, Source.HEAT_CAPACITY));
  }

  /** The temperatures at which all pure liquids have heat capacities, and so the ideal mixture. */
  Interval idealHeat() {
    return system.parts().stream()
        .filter(Part::isPure)
        .map(end -> ofStart(heat.at(end.middle())))
        .reduce(Interval.ALL, Interval::within);
  }

  /** Those at which a march of some composition has a heat capacity: its own, or the ideal one. */
  Interval startHeat(double composition) {
    Interval own = ofStart(heat.at(composition));
    Interval ideal = idealHeat();
    return ideal.width() < 0 ? own : own.width() < 0 ? ideal : own.with(ideal);
  }

  private static Interval ofStart(Reach.Span heat) {
    return (heat.isotherms() >= StateConstants.LEAST_HEAT_CAPACITIES ? heat : Reach.Span.NONE)
        .temperatures();
  }

  /** The temperatures at which a composition has all that a march needs. */
  Interval marched(double composition) {
    return sound
        .at(composition)
        .temperatures()
        .within(density.at(composition).temperatures())
        .within(startHeat(composition));
  }

  /** What a march of some composition lacks, if anything. The start values lie on one isobar. */
  Optional<String> lack(double composition) {
    Reach.Span speeds = sound.at(composition);
    if (!speeds.isUnderPressure() || speeds.isotherms() < StateConstants.LEAST_ISOTHERMS) {
      return Optional.of("the sound speeds under pressure lie on too few isotherms");
    }
    if (density.at(composition).isotherms() < StateConstants.LEAST_ISOTHERMS) {
      return Optional.of("no isobar has the densities at three temperatures");
    }
    return marched(composition).width() > SelectionConstants.LEAST_MARCHED_RANGE
        ? Optional.empty()
        : Optional.of(
            "there are too few heat capacities at these temperatures, of "
                + system.parts().get(0).words()
                + " and of a pure liquid");
  }

  /** The compositions of the sound speeds that can be marched, rising. */
  double[] marchedCompositions() {
    return Arrays.stream(compositions(sound.rows())).filter(at -> lack(at).isEmpty()).toArray();
  }

  /** Those of some rows, and that of any solvent, rising. */
  double[] compositions(Rows rows) {
    DoubleStream solvent = system.hasSolvent() ? DoubleStream.of(0) : DoubleStream.empty();
    return DoubleStream.concat(solvent, Arrays.stream(rows.compositions())).distinct().toArray();
  }
}
