package org.sonotherm.internal.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.numerics.Lagrange;
import org.sonotherm.internal.uncertainty.Identities;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.SolutionProperty;

/**
 * An apparent molar quantity or its slope, as a weighted sum of the solvent's and some solutions'
 * extensive quantities.
 *
 * @param slices the solvent, and then those solutions
 */
record Apparent(List<Slice> slices, ToDoubleFunction<BaseState[]> function) {
  /**
   * A property in one solvent, at a molality and a place; empty unless the data determine it. For a
   * transfer, it is the apparent property.
   */
  static Optional<Apparent> of(
      SolventSeries series, SolutionProperty property, double molality, Point place) {
    Solute solute = series.solute;
    Property specific = source(property);
    boolean slope =
        property == SolutionProperty.VOLUME_SLOPE || property == SolutionProperty.COMPRESSION_SLOPE;
    boolean partial = property == SolutionProperty.PARTIAL_VOLUME;
    double composition = molality / solute.scale();
    // At m = 0 the quotient is 0/0, so the limit and the slope come from a parabola next to it.
    double step = MixtureConstants.DILUTE_STEP;
    boolean dilute = composition < step;
    double[] nodes =
        dilute
            ? new double[] {step, 2 * step, 4 * step}
            : partial
                ? new double[] {composition * (1 - step), composition, composition * (1 + step)}
                : new double[] {composition};
    if ((slope && molality > 0)
        || (partial && !series.slices.support.hasSlopeInComposition())
        || !DoubleStream.of(0, composition, dilute ? step : composition)
            .allMatch(
                at ->
                    series
                        .slices
                        .joint(at)
                        .known(place)
                        .containsAll(List.of(specific, Property.DENSITY)))) {
      return Optional.empty();
    }
    Lagrange curve =
        new Lagrange(
            Arrays.stream(nodes).map(at -> solute.abscissa(at * solute.scale())).toArray(),
            nodes.length);
    double abscissa = solute.abscissa(molality);
    Lagrange.Stencil ofValue = curve.at(abscissa);
    Lagrange.Stencil ofSlope = curve.slopeAt(abscissa);
    // V_2 = V_φ + m ∂V_φ/∂m, and m ∂/∂m = ½ √m ∂/∂√m.
    double lever = partial ? abscissa / (solute.electrolyte() ? 2 : 1) : 0;
    ToDoubleFunction<BaseState[]> function =
        states -> {
          double solvent = perMass(specific, place, states[0]);
          double[] apparent = new double[nodes.length];
          for (int k = 0; k < nodes.length; k++) {
            double own = perMass(specific, place, states[k + 1]);
            apparent[k] = (own - solvent) / (nodes[k] * solute.scale()) + solute.molarMass() * own;
          }
          return slope
              ? ofSlope.apply(apparent)
              : ofValue.apply(apparent) + lever * ofSlope.apply(apparent);
        };
    return Optional.of(
        new Apparent(
            DoubleStream.concat(DoubleStream.of(0), Arrays.stream(nodes))
                .mapToObj(series.slices::joint)
                .toList(),
            function));
  }

  /** Its value and errors; empty if the method did not reach all its slices. */
  Optional<Estimate> estimate(Point place) {
    return Estimate.of(slices, place, function);
  }

  /** This less another. */
  Apparent minus(Apparent other) {
    return new Apparent(
        Stream.concat(slices.stream(), other.slices.stream()).toList(),
        states ->
            function.applyAsDouble(states)
                - other.function.applyAsDouble(
                    Arrays.copyOfRange(states, slices.size(), states.length)));
  }

  private static Property source(SolutionProperty property) {
    return switch (property) {
      case APPARENT_VOLUME, PARTIAL_VOLUME, TRANSFER_VOLUME, VOLUME_SLOPE -> Property.DENSITY;
      case APPARENT_EXPANSION -> Property.EXPANSIVITY;
      case APPARENT_ISENTROPIC_COMPRESSION, TRANSFER_COMPRESSION, COMPRESSION_SLOPE ->
          Property.ISENTROPIC_COMPRESSIBILITY;
      case APPARENT_ISOTHERMAL_COMPRESSION -> Property.ISOTHERMAL_COMPRESSIBILITY;
      case APPARENT_HEAT_CAPACITY -> Property.ISOBARIC_HEAT_CAPACITY;
    };
  }

  /** V, α_p V, κ_s V, κ_T V or C_p of a kilogram of solution. */
  private static double perMass(Property property, Point place, BaseState state) {
    double value =
        property == Property.DENSITY
            ? 1
            : Identities.value(property, place.temperature(), 0, state);
    return property == Property.ISOBARIC_HEAT_CAPACITY ? value : value / state.density();
  }
}
