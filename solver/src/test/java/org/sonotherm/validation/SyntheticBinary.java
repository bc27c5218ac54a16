package org.sonotherm.validation;

import java.util.List;
import org.sonotherm.MixtureInversion;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.Sample;

/**
 * A synthetic binary: two reference fluids, and a closed-form excess Gibbs energy whose derivatives
 * give the truth. With z = x1 − x2, t = T − 300 K and L = B ln(1 + p / B),
 *
 * <pre>G^E = x1 x2 [(v0 + v1 z + v2 z²) (1 + a t + b t²) L − (c0 + c1 z) (T ln(T / 300 K) − t)]
 * </pre>
 *
 * @param size multiplies G^E; zero makes the mixture ideal
 */
public record SyntheticBinary(Fluid first, Fluid second, double size) {
  private static final double[] VOLUME = {-2.0e-6, 0.6e-6, -0.3e-6};
  private static final double[] HEAT = {-8, 2};
  private static final double SLOPE = 6e-3;
  private static final double CURVATURE = 1.5e-5;
  private static final double BULK = 120e6;

  /** Molar V, ∂V/∂T, ∂V/∂p and C_p, with the molar mass and the temperature. */
  public record State(
      double mass, double temperature, double volume, double byT, double byP, double cp) {
    double density() {
      return mass / volume;
    }

    double isothermal() {
      return -byP / volume;
    }

    double isentropic() {
      return -(byP + temperature * byT * byT / cp) / volume;
    }

    double speed() {
      return 1 / Math.sqrt(density() * isentropic());
    }

    double of(Quantity quantity) {
      return quantity == Quantity.SOUND_SPEED
          ? speed()
          : quantity == Quantity.DENSITY ? density() : cp / mass;
    }
  }

  /** The binary of two built-in fluids. */
  public static SyntheticBinary of(String first, String second, double size) {
    return new SyntheticBinary(Fluids.named(first), Fluids.named(second), size);
  }

  /** The true state. */
  public State at(double x1, double temperature, double pressure) {
    State ideal = ideal(x1, temperature, pressure);
    double z = 2 * x1 - 1;
    double t = temperature - 300;
    double v = size * x1 * (1 - x1) * (VOLUME[0] + z * (VOLUME[1] + z * VOLUME[2]));
    double f = 1 + t * (SLOPE + t * CURVATURE);
    double soft = 1 / (1 + pressure / BULK);
    return new State(
        ideal.mass,
        temperature,
        ideal.volume + v * f * soft,
        ideal.byT + v * (SLOPE + 2 * CURVATURE * t) * soft,
        ideal.byP - v * f * soft * soft / BULK,
        ideal.cp
            + size * x1 * (1 - x1) * (HEAT[0] + z * HEAT[1])
            - temperature * v * 2 * CURVATURE * BULK * Math.log1p(pressure / BULK));
  }

  private State ideal(double x1, double temperature, double pressure) {
    double[] sums = new double[5];
    for (int k = 0; k < 2; k++) {
      Fluid fluid = k == 0 ? first : second;
      FluidState state = fluid.at(temperature, pressure);
      double volume = 1 / state.density();
      double[] own = {
        1,
        volume,
        volume * state.expansivity(),
        -volume * state.isothermalCompressibility(),
        state.cp()
      };
      Vectors.add(sums, (k == 0 ? x1 : 1 - x1) * fluid.molarMass(), own);
    }
    return new State(sums[0], temperature, sums[1], sums[2], sums[3], sums[4]);
  }

  /** The true value of a property. */
  public double value(MixtureProperty property, double x1, double temperature, double pressure) {
    State real = at(x1, temperature, pressure);
    State ideal = ideal(x1, temperature, pressure);
    double share = x1 * at(1, temperature, pressure).volume / ideal.volume;
    double slope = (at(x1 + 1e-6, temperature, pressure).volume - real.volume) / 1e-6;
    return switch (property) {
      case EXCESS_VOLUME -> real.volume - ideal.volume;
      case EXCESS_ISENTROPIC_COMPRESSIBILITY -> real.isentropic() - ideal.isentropic();
      case EXCESS_SOUND_SPEED -> real.speed() - ideal.speed();
      case EXCESS_ISOTHERMAL_COMPRESSIBILITY -> real.isothermal() - ideal.isothermal();
      case EXCESS_EXPANSIVITY -> real.byT / real.volume - ideal.byT / ideal.volume;
      case EXCESS_HEAT_CAPACITY -> real.cp - ideal.cp;
      case ISENTROPIC_COMPRESSIBILITY_DEVIATION ->
          real.isentropic()
              - share * at(1, temperature, pressure).isentropic()
              - (1 - share) * at(0, temperature, pressure).isentropic();
      case PARTIAL_MOLAR_VOLUME_1 -> real.volume + (1 - x1) * slope;
      case PARTIAL_MOLAR_VOLUME_2 -> real.volume - x1 * slope;
      case EXCESS_MOLAR_ISENTROPIC_COMPRESSION ->
          real.volume * real.isentropic() - ideal.volume * ideal.isentropic();
      case EXCESS_PARTIAL_MOLAR_VOLUME_1 ->
          real.volume + (1 - x1) * slope - at(1, temperature, pressure).volume;
      case EXCESS_PARTIAL_MOLAR_VOLUME_2 ->
          real.volume - x1 * slope - at(0, temperature, pressure).volume;
    };
  }

  /** The inversion of some samples of this binary. */
  public MixtureInversion inversion(List<Sample> samples) {
    return MixtureInversion.of(first.molarMass(), second.molarMass(), samples);
  }
}
