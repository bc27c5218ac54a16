package org.sonotherm.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.model.Assumptions;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Pressures;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.LiquidSystem;

/** The rows that can be used, and the way in which they will give the states. */
public final class Selection {
  /** How the states follow from the measurements. */
  public enum Kind {
    /** All lie on one isobar. */
    ISOBAR,
    /** The densities under pressure follow from the sound speeds, by a march or a fit. */
    INTEGRATION,
    /** A mixture's were measured, and there are no heat capacities to start a march. */
    MEASURED_DENSITIES
  }

  private final LiquidSystem system;
  private final Omissions omissions;
  private final Optional<VapourPressure> saturation;
  private final Rows rows;
  private Kind kind;

  /**
   * The pressure in Pa at which quantities are taken that are not fitted over pressure. It is empty
   * for a pure liquid under pressure, whose method takes start values wherever it can use them.
   */
  private OptionalDouble isobar = OptionalDouble.empty();

  /** Whether there are sound speeds under pressure that cannot be used, as a warning explains. */
  boolean cutToIsobar;

  /** Throws {@link BadDataException}, naming the rows, if the measurements cannot be used. */
  Selection(LiquidSystem system, Rows given, Assumptions assumptions, Omissions omissions) {
    this.system = system;
    this.omissions = omissions;
    Requirements.ofQuantity(system, given, Source.SOUND);
    kind = isOneIsobar(system, given) ? Kind.ISOBAR : Kind.INTEGRATION;
    Rows distinct = omissions.withoutCopies(system, given);
    distinct = assumptions.exact() ? distinct : omissions.withoutStrays(system, distinct);
    Rows sound = system.main(distinct.from(Source.SOUND));
    Requirements.ofSoundSpeeds(system, sound, kind == Kind.ISOBAR, assumptions.exact());
    Requirements.ofQuantity(system, given, Source.DENSITY);

    boolean anywhere = system.isPure() && kind == Kind.INTEGRATION;
    Rows near = overlapping(distinct, sound, anywhere);
    saturation =
        near.stream().anyMatch(Observation::saturated)
            ? VapourPressure.of(given, assumptions)
            : Optional.empty();
    Rows placed = placed(near, anywhere);
    rows = anywhere ? placed : onIsobar(placed, sound);
    if (system.isPure() && rows.from(Source.DENSITY).isEmpty()) {
      Interval range = sound.temperatures();
      throw SupportMessage.NO_DENSITIES_ON_ISOBAR.refusal(
          given.from(Source.DENSITY).points(), isobar.orElse(0), range.low(), range.high());
    }
    Requirements.ofQuantity(system, rows, Source.SOUND);
    Requirements.ofQuantity(system, rows, Source.DENSITY);
    Requirements.ofLiquid(rows.from(Source.DENSITY), VapourPoints::amongDensities);
  }

  /** Whether all sound speeds of a system's main part lie on one isobar. */
  public static boolean isOneIsobar(LiquidSystem system, Rows rows) {
    Rows sound = system.main(rows.from(Source.SOUND)).where(at -> !at.saturated());
    return !sound.isEmpty() && Pressures.areOneIsobar(sound.pressures());
  }

  /** How the states follow from the rows. */
  public Kind kind() {
    return kind;
  }

  /** The saturation line, if any row is of the saturated liquid. */
  public Optional<VapourPressure> saturation() {
    return saturation;
  }

  /** The pressure in Pa, if all rows lie on one isobar. */
  public OptionalDouble isobar() {
    return kind == Kind.ISOBAR ? isobar : OptionalDouble.empty();
  }

  /** The pressure in Pa of the quantities that are not fitted over pressure, if there is one. */
  public OptionalDouble start() {
    return isobar;
  }

  /**
   * The pressures at which an isobar's results are given: those of its sound speeds, and in an open
   * laboratory the standard atmosphere too.
   */
  static Interval strip(Rows sound) {
    Interval own = sound.pressures();
    boolean open =
        own.low() >= SelectionConstants.LEAST_AMBIENT
            && own.high() < Ambient.STANDARD - SelectionConstants.SAME_PRESSURE;
    return open ? new Interval(own.low(), Ambient.STANDARD) : own;
  }

  /** The rows, each with a pressure. */
  Rows rows() {
    return rows;
  }

  /**
   * The rows that bear on the temperatures at which there are sound speeds and densities. On one
   * isobar each of those two is a result in itself, and all its rows stay.
   */
  private Rows overlapping(Rows all, Rows sound, boolean anywhere) {
    Interval overlap = Overlap.of(all.from(Source.DENSITY), sound.temperatures(), "sound speeds");
    double highest =
        anywhere
            ? SelectionConstants.REACH_IN_PRESSURE * sound.pressures().high()
            : Double.POSITIVE_INFINITY;
    List<Rows> near = new ArrayList<>();
    for (Rows own : all.by(Observation::source)) {
      Source source = own.get(0).source();
      Interval reach =
          kind == Kind.ISOBAR && source != Source.HEAT_CAPACITY
              ? Interval.ALL
              : source == Source.SOUND
                  ? Overlap.forSound(sound, overlap).with(Overlap.reach(overlap))
                  : Overlap.forStart(own, overlap);
      near.add(
          omissions.within(
              own, at -> reach.contains(at.temperature()) && at.pressure() <= highest));
    }
    return Rows.joined(near);
  }

  /** Puts the rows of the saturated liquid on their line, and leaves out those beyond its reach. */
  private Rows placed(Rows near, boolean anywhere) {
    Rows placed =
        omissions.keeping(
            near,
            at ->
                !at.saturated()
                    || saturation.filter(line -> line.reaches(at.temperature())).isPresent(),
            gone ->
                Message.ROWS_OF_UNKNOWN_PRESSURE.with(gone.points(), gone.size(), gone.symbol()));
    for (Rows own : near.by(Observation::source)) {
      if (anywhere && placed.from(own.get(0).source()).isEmpty()) {
        throw Message.SATURATION_PRESSURE_UNKNOWN.refusal(own.points());
      }
    }
    return placed.map(at -> at.saturated() ? saturation.orElseThrow().place(at) : at);
  }

  /** Chooses the isobar, and leaves out the rows off it unless they are fitted over pressure. */
  private Rows onIsobar(Rows near, Rows sound) {
    double pressure =
        kind == Kind.ISOBAR ? sound.median(Observation::pressure) : startIsobar(near, sound);
    isobar = OptionalDouble.of(pressure);
    Rows on =
        omissions.keeping(
            near,
            at -> underPressure(at.source()) || isOn(at, pressure),
            off ->
                SupportMessage.ROWS_OFF_ISOBAR.with(
                    off.names(), off.size(), off.symbol(), pressure, off.points()));
    if (on.stream().anyMatch(Observation::saturated)) {
      omissions.findings.add(
          SupportMessage.SATURATED_AS_AMBIENT.with(
              on.where(Observation::saturated).points(), pressure));
    }
    return on;
  }

  /** Whether rows of a quantity are used at any pressure. */
  boolean underPressure(Source source) {
    return isobar.isEmpty()
        || (source == Source.SOUND && kind != Kind.ISOBAR)
        || (source == Source.DENSITY && kind == Kind.MEASURED_DENSITIES);
  }

  /** c_σ can stand for c_p only where the liquid does not boil. */
  private static boolean isOn(Observation at, double pressure) {
    return Pressures.near(at.pressure(), pressure)
        && (at.quantity() != Quantity.SATURATION_HEAT_CAPACITY || at.pressure() <= Ambient.HIGHEST);
  }

  /**
   * The isobar from which a mixture is marched. Where none can be, the kind becomes a lesser one.
   */
  private double startIsobar(Rows near, Rows sound) {
    Rows densities = near.from(Source.DENSITY);
    Interval span = sound.pressures();
    OptionalDouble start =
        lowest(
            system.main(densities),
            pressure ->
                span.widened(span.width()).contains(pressure)
                    && system.main(densities).where(at -> isOn(at, pressure)).temperatureCount()
                        >= StateConstants.LEAST_ISOTHERMS);
    Reaches reaches =
        Reaches.of(
            system,
            near.where(
                at ->
                    at.source() == Source.SOUND
                        || (start.isPresent() && isOn(at, start.getAsDouble()))));
    double[] marched = reaches.marchedCompositions();
    boolean marchesMixtures = Arrays.stream(marched).anyMatch(system.parts().get(0)::holds);
    if (!marchesMixtures
        && !Pressures.areOneIsobar(system.main(densities).pressures().within(span))) {
      kind = Kind.MEASURED_DENSITIES;
      return start.orElse(span.low());
    }
    if (marched.length > 0) {
      return start.orElseThrow();
    }
    String lack = reaches.lack(sound.nearest(0.5).get(0).composition()).orElseThrow();
    kind = Kind.ISOBAR;
    cutToIsobar = true;
    double shared =
        lowest(
                sound,
                pressure -> system.main(densities).stream().anyMatch(at -> isOn(at, pressure)))
            .orElseThrow(() -> SupportMessage.MIXTURE_LACKS_START.refusal(lack));
    omissions.findings.add(SupportMessage.ONLY_START_ISOBAR.with(shared, lack));
    return shared;
  }

  private static OptionalDouble lowest(Rows rows, DoublePredicate test) {
    return Arrays.stream(rows.numbers(Observation::pressure))
        .distinct()
        .sorted()
        .filter(test)
        .findFirst();
  }
}
