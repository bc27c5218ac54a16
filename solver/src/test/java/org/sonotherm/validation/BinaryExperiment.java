package org.sonotherm.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.Sample;

/**
 * A synthetic experiment on a binary from 288 to 328 K: w to 0.01 %, ρ to 0.001 % and c_p to 0.1 %,
 * each on compositions of its own.
 */
final class BinaryExperiment {
  static final double AMBIENT = 101_325;
  static final double[] TEMPERATURES = {288.15, 298.15, 308.15, 318.15, 328.15};
  private static final double[] PRESSURES = {AMBIENT, 10e6, 20e6, 40e6, 60e6, 80e6};

  /** How the instruments err. */
  enum Errors {
    /** The whole stated uncertainty is scatter. */
    SCATTER,
    /**
     * Most of it is common to all points and drifts with T, p and x1, in shapes that the model
     * lacks. Each sample has an error of its own, and one in its mole fraction.
     */
    COMMON
  }

  private static final double X1_UNCERTAINTY = 5e-5;

  private final SyntheticBinary truth;
  private final Errors errors;
  private final SplittableRandom random;
  final List<Sample> samples = new ArrayList<>();

  BinaryExperiment(SyntheticBinary truth, boolean underPressure, Errors errors, long seed) {
    this.truth = truth;
    this.errors = errors;
    this.random = new SplittableRandom(seed).split();
    double[] ambient = {AMBIENT};
    measure(
        Quantity.SOUND_SPEED,
        1e-4,
        underPressure ? 6 : 9,
        underPressure ? PRESSURES : ambient,
        0.3,
        0.7);
    measure(Quantity.DENSITY, 1e-5, 11, ambient, 0.1, 0);
    measure(Quantity.ISOBARIC_HEAT_CAPACITY, 1e-3, 5, ambient, 0.11, 0);
  }

  Mixture solve() {
    return truth.inversion(samples).solve();
  }

  /** The drifts in T and p are the rms sizes of published data, as shares of the uncertainty. */
  private void measure(
      Quantity quantity, double stated, int mixtures, double[] pressures, double inT, double inP) {
    double common = errors == Errors.COMMON ? 1 : 0;
    double scatter = errors == Errors.COMMON ? random.nextDouble(0.1, 0.6) : 1;
    double offset = Math.sqrt(1 - scatter * scatter) * random.nextGaussian();
    double filling = common * scatter * random.nextDouble(0, 1.5);
    DoubleUnaryOperator byT = drift(common * inT);
    DoubleUnaryOperator byP = drift(common * inP);
    DoubleUnaryOperator byX = drift(common * 0.1);
    DoubleUnaryOperator ofMixing = bump(common * (quantity == Quantity.SOUND_SPEED ? 1.2 : 0.55));
    for (int k = 0; k <= mixtures + 1; k++) {
      boolean pure = k == 0 || k > mixtures;
      double x1 = (k + (pure ? 0 : random.nextDouble(-0.2, 0.2))) / (mixtures + 1);
      double actual = pure ? x1 : x1 + common * X1_UNCERTAINTY * random.nextGaussian();
      double own =
          offset
              + filling * random.nextGaussian()
              + byX.applyAsDouble(2 * x1 - 1)
              + ofMixing.applyAsDouble(x1);
      List<Measurement> points = new ArrayList<>();
      for (double temperature : TEMPERATURES) {
        for (double pressure : pressures) {
          double error =
              own
                  + byT.applyAsDouble((temperature - 308.15) / 20)
                  + byP.applyAsDouble(pressure / 40e6 - 1)
                  + scatter * random.nextGaussian();
          double value =
              truth.at(actual, temperature, pressure).of(quantity) * (1 + stated * error);
          points.add(Measurement.at(temperature, pressure, value).withUncertainty(stated * value));
        }
      }
      Sample sample = Sample.of(x1, new DataSet(quantity.symbol(), quantity, points));
      samples.add(errors == Errors.COMMON ? sample.withX1Uncertainty(X1_UNCERTAINTY) : sample);
    }
  }

  /**
   * An error of the mixtures alone, with about the rms size that published data show. It may lean
   * to one side.
   */
  private DoubleUnaryOperator bump(double rms) {
    double size = rms * random.nextGaussian() * Math.sqrt(2);
    double lean = random.nextDouble(-0.3, 0.3);
    return x1 -> size * Math.sin(Math.PI * x1) * (1 + lean * (2 * x1 - 1));
  }

  /** An exponential on [−1, 1], with no mean and about a given rms size. */
  private DoubleUnaryOperator drift(double rms) {
    double size = rms * random.nextGaussian() * Math.sqrt(3);
    double rate = random.nextDouble(0.3, 1.5) * (random.nextBoolean() ? 1 : -1);
    return x -> size * (Math.exp(rate * x) / Math.sinh(rate) - 1 / rate);
  }
}
