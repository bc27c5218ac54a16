package org.sonotherm.internal.prepare;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Ambient;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.LiquidSystem;

/** What no method can do without. Each check throws a {@link BadDataException} that names rows. */
final class Requirements {
  private Requirements() {}

  /** Refuses rows that lack a quantity, or have none of it in the main part. */
  static void ofQuantity(LiquidSystem system, Rows all, Source source) {
    Rows isochoric = all.where(at -> at.quantity() == Quantity.ISOCHORIC_HEAT_CAPACITY);
    if (!isochoric.isEmpty()) {
      throw Message.WRONG_ROLE.refusal(isochoric.names(), "cv", "start value");
    }
    Rows own = all.from(source);
    if (own.isEmpty()) {
      throw (source == Source.SOUND ? Message.NO_SOUND_SPEEDS : Message.NO_DENSITIES).refusal();
    }
    if (system.main(own).isEmpty()) {
      throw SupportMessage.MIXTURES_UNMEASURED.refusal(
          own.names(), source.words(), system.parts().get(0).words());
    }
  }

  /** Refuses sound speeds that lack a pressure, are too few to integrate, or are the vapour's. */
  static void ofSoundSpeeds(LiquidSystem system, Rows sound, boolean oneIsobar, boolean exact) {
    Rows bare = sound.where(Observation::saturated);
    if (!bare.isEmpty()) {
      throw Message.SOUND_WITHOUT_PRESSURE.refusal(bare.points());
    }
    ofPressureUnit(sound);
    if (oneIsobar) {
      if (exact) {
        throw SupportMessage.ISOBAR_NOT_EXACT.refusal();
      }
      return;
    }
    // A mixture on fewer isotherms still has the properties that need no march.
    if (system.isPure()) {
      ofLines(Message.TOO_FEW_ISOTHERMS, sound, sound.isotherms(), StateConstants.LEAST_ISOTHERMS);
    }
    double width = Math.max(0.01 * sound.pressures().high(), 1e4);
    List<Rows> isobars = sound.clusters(Observation::pressure, width);
    ofLines(Message.TOO_FEW_PRESSURES, sound, isobars, SelectionConstants.LEAST_PRESSURES);
    ofLiquid(sound, VapourPoints::amongSoundSpeeds);
  }

  /** Numbers of MPa that are taken for Pa would all pass for one isobar. */
  private static void ofPressureUnit(Rows sound) {
    double highest = sound.pressures().high();
    if (highest <= 0 || highest >= Ambient.LOWEST) {
      return;
    }
    for (Rows own : sound.by(Observation::composition)) {
      // A vapour pressure has one value on each isotherm, and rises from one to the next.
      double last = 0;
      for (Rows isotherm : own.isotherms()) {
        Interval pressures = isotherm.pressures();
        if (pressures.low() <= last || pressures.high() > 2 * pressures.low()) {
          throw SupportMessage.PRESSURES_NOT_IN_PASCAL.refusal(
              sound.ends(Observation::pressure), highest);
        }
        last = pressures.high();
      }
    }
  }

  private static void ofLines(Message kind, Rows rows, List<Rows> lines, int least) {
    if (lines.size() < least) {
      List<Measurement> firsts = lines.stream().map(line -> line.get(0).point()).toList();
      throw kind.refusal(rows.names(), lines.size(), firsts, least);
    }
  }

  /** Refuses the rows that a search of each composition finds to be of the vapour. */
  static void ofLiquid(Rows rows, UnaryOperator<Rows> search) {
    Rows vapour = Rows.joined(rows.by(Observation::composition).stream().map(search).toList());
    if (!vapour.isEmpty()) {
      throw Message.VAPOUR_VALUES.refusal(vapour.points(), vapour.get(0).source().words());
    }
  }
}
