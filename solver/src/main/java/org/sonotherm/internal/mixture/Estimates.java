package org.sonotherm.internal.mixture;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.MixtureProperty;

/** A mixture's own properties at one composition and place, from the slices of one method. */
record Estimates(Binary binary, DoubleFunction<Slice> slices, double x1, Point place) {
  /** An excess property or Δκ_s; empty unless the data determine it. */
  Optional<Estimate> excess(MixtureProperty property, Set<Property> ofMixture) {
    Set<Property> pure = new HashSet<>(slices.apply(1).known(place));
    pure.retainAll(slices.apply(0).known(place));
    boolean mixed = x1 > 0 && x1 < 1;
    return Excess.follows(property, ofMixture, pure)
        ? of(
            at ->
                mixed
                    ? new Excess(binary, x1, place.temperature(), at[0], at[1], at[2])
                        .value(property)
                    : 0,
            x1,
            1,
            0)
        : Optional.empty();
  }

  /** V_1 = V + x2 dV/dx1 or V_2 = V − x1 dV/dx1, or its excess over the pure liquid's volume. */
  Optional<Estimate> partialVolume(MixtureProperty property) {
    boolean first =
        property == MixtureProperty.PARTIAL_MOLAR_VOLUME_1
            || property == MixtureProperty.EXCESS_PARTIAL_MOLAR_VOLUME_1;
    boolean excess =
        property == MixtureProperty.EXCESS_PARTIAL_MOLAR_VOLUME_1
            || property == MixtureProperty.EXCESS_PARTIAL_MOLAR_VOLUME_2;
    double end = first ? 1 : 0;
    double step = MixtureConstants.SLOPE_STEP;
    // At an end the slope is that of the mixtures next to it.
    boolean known =
        DoubleStream.of(x1, Math.min(1, x1 + step), Math.max(0, x1 - step), excess ? end : x1)
            .allMatch(at -> slices.apply(at).known(place).contains(Property.DENSITY));
    if (!known) {
      return Optional.empty();
    }
    ToDoubleFunction<BaseState[]> function =
        at -> {
          double rise =
              binary.molarMass(x1 + step) / at[2].density()
                  - binary.molarMass(x1 - step) / at[1].density();
          double partial = binary.molarMass(x1) / at[0].density() + (end - x1) * rise / (2 * step);
          return partial - (excess ? binary.molarMass(end) / at[3].density() : 0);
        };
    return of(function, x1, x1 - step, x1 + step, excess ? end : x1);
  }

  private Optional<Estimate> of(ToDoubleFunction<BaseState[]> function, double... compositions) {
    return Estimate.of(Arrays.stream(compositions).mapToObj(slices).toList(), place, function);
  }
}
