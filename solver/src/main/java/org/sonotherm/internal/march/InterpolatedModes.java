package org.sonotherm.internal.march;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Cache;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.ErrorModes.Shift;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Lagrange;
import org.sonotherm.internal.series.CompositionBasis;
import org.sonotherm.internal.series.Section;
import org.sonotherm.liquid.Point;

/**
 * The errors that a mixture's measurements leave in its marches. A march for each error at each
 * composition would take too long. But the response to a relative change in a coefficient varies
 * little with the composition, so it is found at a few and interpolated between them.
 */
final class InterpolatedModes {
  private final CompositionBasis basis;
  private final double[] nodes;
  private final List<ErrorModes> responses;

  /** At a place, the fields of all responses, for each node. */
  private final Cache<Point, Optional<double[][]>> atNodes =
      new Cache<>(MarchConstants.KEPT_PLACES, this::atNodes);

  /**
   * The modes in a range of composition, given the responses to the {@link Section#units} at any
   * composition.
   */
  InterpolatedModes(CompositionBasis basis, Interval range, DoubleFunction<ErrorModes> responses) {
    this.basis = basis;
    Interval fractions = new Interval(basis.fraction(range.low()), basis.fraction(range.high()));
    this.nodes =
        range.width() == 0
            ? new double[] {fractions.low()}
            : Chebyshev.nodes(fractions, MarchConstants.COMPOSITIONS);
    this.responses = Arrays.stream(nodes).map(basis::composition).mapToObj(responses).toList();
  }

  /** The errors of a section at a composition, and then some others. */
  ErrorModes at(Section section, double composition, ErrorModes others) {
    Lagrange.Stencil stencil = new Lagrange(nodes, nodes.length).at(basis.fraction(composition));
    return new ErrorModes() {
      @Override
      public Optional<List<Shift>> at(double temperature, double pressure) {
        return atNodes
            .apply(new Point(temperature, pressure))
            .map(fields -> section.shifts(split(stencil.apply(fields))))
            .flatMap(
                own ->
                    others
                        .at(temperature, pressure)
                        .map(last -> Stream.concat(own.stream(), last.stream()).toList()));
      }

      @Override
      public Optional<Finding> breakdown() {
        return responses.stream().flatMap(one -> one.breakdown().stream()).findFirst();
      }
    };
  }

  private static double[][] split(double[] fields) {
    int size = BaseState.FIELDS;
    return IntStream.range(0, fields.length / size)
        .mapToObj(k -> Arrays.copyOfRange(fields, k * size, (k + 1) * size))
        .toArray(double[][]::new);
  }

  private Optional<double[][]> atNodes(Point place) {
    double[][] all =
        responses.stream()
            .flatMap(one -> one.at(place.temperature(), place.pressure()).stream())
            .map(
                shifts ->
                    shifts.stream()
                        .flatMapToDouble(one -> Arrays.stream(one.change().fields()))
                        .toArray())
            .toArray(double[][]::new);
    return all.length == nodes.length ? Optional.of(all) : Optional.empty();
  }
}
