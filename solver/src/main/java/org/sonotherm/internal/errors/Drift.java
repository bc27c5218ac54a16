package org.sonotherm.internal.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.estimation.ErrorTerm;
import org.sonotherm.internal.estimation.RandomEffect;
import org.sonotherm.internal.estimation.StandardDeviation;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Interval;

/**
 * A systematic error that is smooth in T and p: a sum of products of Legendre polynomials, each of
 * unit rms over the data set's range. The term of degree zero is the set's offset.
 *
 * <p>Densimeters and calorimeters are calibrated at their lowest pressure, so their drift in
 * pressure is counted from there. The start line then stays as measured, however wrong the rest may
 * be.
 */
public final class Drift implements ErrorTerm<Observation> {
  /**
   * One term's degrees. All sets of a quantity could share such an error, so it also names the
   * constraint on their mean.
   */
  public record Shape(Source source, int inTemperature, int inPressure) {}

  /** The terms of first and second degree, as shares of the uncertainty. */
  record Sizes(double tiltInT, double bendInT, double tiltInP, double bendInP) {
    double of(int inTemperature, int inPressure) {
      return size(inTemperature, tiltInT, bendInT) * size(inPressure, tiltInP, bendInP);
    }

    private static double size(int degree, double tilt, double bend) {
      return degree == 0
          ? 1
          : degree == 1 ? tilt : bend * Math.pow(ErrorConstants.DRIFT_DECAY, degree - 2);
    }
  }

  private static final double[] AT_LOW_END = legendre(-1);

  private final List<Shape> shapes = new ArrayList<>();
  private final List<RandomEffect> effects = new ArrayList<>();
  private final boolean calibrates;
  private final Interval temperatures;
  private final Interval pressures;
  private final ToDoubleFunction<Observation> weight;

  /**
   * The offset and drift of some observations.
   *
   * @param weight an observation's uncertainty as a multiple of the set's usual one
   * @param offset the offset's standard deviation
   * @param drift the standard deviation of a term that has a given share of the uncertainty
   * @param scale multiplies the shares that published data show
   * @param calibrates whether its terms count in the mean over all sets, which is held at zero
   */
  Drift(
      Rows observations,
      ToDoubleFunction<Observation> weight,
      StandardDeviation offset,
      DoubleFunction<StandardDeviation> drift,
      double scale,
      boolean calibrates) {
    this.calibrates = calibrates;
    this.temperatures = observations.temperatures();
    this.pressures = observations.pressures();
    this.weight = weight;
    Source source = Source.of(observations.get(0).quantity());
    Sizes sizes =
        ErrorConstants.drift(source, temperatures.width(), !observations.aboveLine().isEmpty());
    add(new Shape(source, 0, 0), offset);
    for (int degree = 1; degree <= ErrorConstants.DRIFT_DEGREE && scale > 0; degree++) {
      for (int i = 0; i <= degree; i++) {
        double share = sizes.of(i, degree - i);
        if (share >= ErrorConstants.LEAST_DRIFT) {
          add(new Shape(source, i, degree - i), drift.apply(scale * share));
        }
      }
    }
  }

  /** One slope or curvature, shared by all sets, makes a larger term in a set of wider range. */
  private void add(Shape shape, StandardDeviation deviation) {
    double loading =
        Math.pow(temperatures.high() - temperatures.low(), shape.inTemperature())
            * Math.pow((pressures.high() - pressures.low()) / 1e6, shape.inPressure());
    shapes.add(shape);
    effects.add(
        calibrates
            ? new RandomEffect(deviation, Optional.of(shape), loading)
            : RandomEffect.free(deviation));
  }

  @Override
  public List<RandomEffect> effects() {
    return effects;
  }

  @Override
  public void columns(Observation observation, double[] row, int from) {
    double[] inTemperature = legendre(temperatures.reduce(observation.temperature()));
    double[] inPressure = legendre(pressures.reduce(observation.pressure()));
    for (int j = 1; j <= ErrorConstants.DRIFT_DEGREE && fromLowEnd(observation); j++) {
      inPressure[j] -= AT_LOW_END[j];
    }
    double own = weight.applyAsDouble(observation);
    for (int k = 0; k < shapes.size(); k++) {
      Shape shape = shapes.get(k);
      row[from + k] = own * inTemperature[shape.inTemperature()] * inPressure[shape.inPressure()];
    }
  }

  /** Whether an observation's errors in pressure are counted from its set's lowest pressure. */
  static boolean fromLowEnd(Observation observation) {
    return observation.quantity() != Quantity.SOUND_SPEED;
  }

  /** √(2k + 1) P_k(x). */
  static double[] legendre(double x) {
    double[] values = new double[ErrorConstants.DRIFT_DEGREE + 1];
    double before = 0;
    double present = 1;
    for (int k = 0; k <= ErrorConstants.DRIFT_DEGREE; k++) {
      values[k] = Math.sqrt(2 * k + 1) * present;
      double next = ((2 * k + 1) * x * present - k * before) / (k + 1);
      before = present;
      present = next;
    }
    return values;
  }
}
