package org.sonotherm.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.Sample;

/**
 * A solute in water whose apparent volume and compression are closed forms. They are not series
 * that the fit holds: each has a term that saturates.
 *
 * @param molarMass in kg/mol
 * @param highest the highest molality that is measured
 * @param volume V_φ in cm³/mol at a molality and a temperature in K
 * @param compression K_φ,s in cm³/(mol GPa), likewise
 */
record SyntheticSolute(
    double molarMass,
    double highest,
    DoubleBinaryOperator volume,
    DoubleBinaryOperator compression) {
  static final double PRESSURE = 101_325;
  private static final Fluid WATER = Fluids.named("water");

  /** One with values in the range of amino acids and sugars, or of 1:1 to 2:1 salts. */
  static SyntheticSolute random(RandomGenerator random, boolean electrolyte) {
    double mass = random.nextDouble(0.05, 0.35);
    double highest = Math.min(logUniform(random, 0.05, 4), 0.4 / mass);
    double limitingLaw = electrolyte ? 1.87 * random.nextDouble(1, 5.2) : 0;
    double volume =
        1000 * mass * (electrolyte ? random.nextDouble(0.1, 0.8) : random.nextDouble(0.55, 1));
    return new SyntheticSolute(
        mass,
        highest,
        curve(random, volume, 0.08, limitingLaw, 0.8),
        curve(
            random,
            random.nextDouble(-60, 5) * (electrolyte ? 1.5 : 0.6),
            0.5,
            2.7 * limitingLaw,
            4));
  }

  private static DoubleBinaryOperator curve(
      RandomGenerator random, double limit, double perKelvin, double ofRoot, double usualSlope) {
    double warmer = perKelvin * random.nextDouble(0.3, 2);
    double slope = usualSlope * random.nextGaussian();
    double saturation = random.nextDouble(0, 0.3);
    double screening = random.nextDouble(0, 1);
    return (molality, kelvin) -> {
      double root = Math.sqrt(molality);
      double celsius = kelvin - 298.15;
      return limit
          + 40 * warmer * (1 - Math.exp(-celsius / 40))
          + ofRoot * (1 + 0.008 * celsius) * root / (1 + screening * root)
          + slope * (1 - 0.01 * celsius) * molality / (1 + saturation * molality);
    };
  }

  static double logUniform(RandomGenerator random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  /** The true w or ρ. */
  double value(Quantity quantity, double molality, double kelvin) {
    FluidState water = WATER.at(kelvin, PRESSURE);
    double whole = 1 / water.density() + molality * 1e-6 * volume.applyAsDouble(molality, kelvin);
    double squeezed =
        Math.pow(water.density() * water.soundSpeed(), -2)
            + molality * 1e-15 * compression.applyAsDouble(molality, kelvin);
    double mass = 1 + molality * molarMass;
    return quantity == Quantity.DENSITY ? mass / whole : whole / Math.sqrt(mass * squeezed);
  }

  /**
   * Measurements of a quantity, with an offset and a scatter in its unit, and a stated uncertainty.
   */
  Sample measured(
      Quantity quantity, double molality, double[] kelvins, DoubleSupplier error, double stated) {
    List<Measurement> rows =
        Arrays.stream(kelvins)
            .mapToObj(
                at ->
                    Measurement.at(
                            at, PRESSURE, value(quantity, molality, at) + error.getAsDouble())
                        .withUncertainty(stated))
            .toList();
    return Sample.of(
        new Concentration(molality, 0), new DataSet(quantity.symbol(), quantity, rows));
  }
}
