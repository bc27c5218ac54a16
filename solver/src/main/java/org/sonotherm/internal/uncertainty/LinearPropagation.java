package org.sonotherm.internal.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.ErrorModes.Shift;
import org.sonotherm.internal.model.Source;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;

/** The law of propagation of uncertainty (GUM, section 5), over independent error modes. */
final class LinearPropagation implements Propagation {
  /** Small enough to be linear, large enough to be far above rounding. */
  private static final double STEP = 1e-3;

  private final ErrorModes modes;
  private final Optional<List<Shift>> atDatum;

  LinearPropagation(ErrorModes modes, Point datum) {
    this.modes = modes;
    this.atDatum = modes.at(datum.temperature(), datum.pressure());
  }

  @Override
  public Optional<Function<Property, Budget>> at(
      double temperature, double pressure, BaseState state) {
    Optional<List<Shift>> found = modes.at(temperature, pressure);
    if (found.isEmpty() || atDatum.isEmpty()) {
      return Optional.empty();
    }
    List<Shift> shifts = found.get();
    BaseState[] moved = new BaseState[shifts.size()];
    int[] lines = new int[moved.length];
    for (int k = 0; k < moved.length; k++) {
      moved[k] =
          state.plus(
              STEP, Identities.relative(shifts.get(k).change(), atDatum.get().get(k).change()));
      lines[k] = line(shifts.get(k).source());
    }
    return Optional.of(
        property -> {
          double value = Identities.value(property, temperature, pressure, state);
          double[] variance = new double[Source.values().length];
          for (int k = 0; k < moved.length; k++) {
            double change =
                (Identities.value(property, temperature, pressure, moved[k]) - value) / STEP;
            variance[lines[k]] += change * change;
          }
          return new Budget(
              Math.sqrt(variance[0]),
              Math.sqrt(variance[1]),
              Math.sqrt(variance[2]),
              Math.sqrt(variance[3]));
        });
  }

  private static int line(Source source) {
    return switch (source) {
      case SOUND -> 0;
      case DENSITY -> 1;
      case HEAT_CAPACITY -> 2;
      case METHOD -> 3;
    };
  }
}
