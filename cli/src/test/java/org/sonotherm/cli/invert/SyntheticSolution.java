package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;

/**
 * A synthetic solute of 75.067 g/mol in water, with closed forms for its apparent properties.
 *
 * @param volume V_φ in cm³/mol by the molality, at 298.15 K. It rises by 0.06 per K
 * @param compression K_φ,s in cm³/(mol GPa), which rises by 0.3 per K
 * @param cosolvent the molality of one that adds 4 % to the solvent's ρ and w for each mol/kg, 2
 *     cm³/mol to V_φ and 6 to K_φ,s
 */
record SyntheticSolution(
    DoubleUnaryOperator volume, DoubleUnaryOperator compression, double cosolvent) {
  static final double MASS = 0.075067;
  static final double[] MOLALITIES = {0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1};
  static final double[] KELVINS = {288.15, 298.15, 308.15, 318.15};
  static final SyntheticSolution PLAIN =
      new SyntheticSolution(m -> 43.2 + 0.9 * m, m -> -27 + 4.5 * m, 0);

  SyntheticSolution in(double other) {
    return new SyntheticSolution(volume, compression, other);
  }

  double density(double molality, double kelvin) {
    return (1 + molality * MASS)
        / (1 / solvent(kelvin, FluidState::density)
            + 1e-6
                * molality
                * (volume.applyAsDouble(molality) + 0.06 * (kelvin - 298.15) + 2 * cosolvent));
  }

  double speed(double molality, double kelvin) {
    double squeezed =
        Math.pow(solvent(kelvin, FluidState::density) * solvent(kelvin, FluidState::soundSpeed), -2)
            + 1e-15
                * molality
                * (compression.applyAsDouble(molality) + 0.3 * (kelvin - 298.15) + 6 * cosolvent);
    return Math.sqrt((1 + molality * MASS) / squeezed) / density(molality, kelvin);
  }

  private double solvent(double kelvin, ToDoubleFunction<FluidState> value) {
    return value.applyAsDouble(Fluids.named("water").at(kelvin, 101_325)) * (1 + 0.04 * cosolvent);
  }

  /**
   * A measured density: too high by 0.04 kg/m³, with a scatter of 0.003 that is the same in each
   * run.
   */
  double measuredDensity(double molality, double kelvin) {
    return density(molality, kelvin) + 0.04 + 0.003 * noise(molality, kelvin, 1);
  }

  /** A measured speed: too low by 0.4 m/s, with a scatter of 0.03. */
  double measuredSpeed(double molality, double kelvin) {
    return speed(molality, kelvin) - 0.4 + 0.03 * noise(molality, kelvin, 2);
  }

  private double noise(double molality, double kelvin, int quantity) {
    return new SplittableRandom(Objects.hash(molality, kelvin, cosolvent, quantity)).nextGaussian();
  }

  /** Rows of a table: the cells that state the composition, T, p, w, u(w), ρ and u(ρ). */
  String rows(double[] molalities, BiFunction<Double, Double, Object> composition) {
    StringBuilder rows = new StringBuilder();
    for (double kelvin : KELVINS) {
      for (double m : molalities) {
        rows.append(
            composition.apply(m, kelvin)
                + ","
                + kelvin
                + ",0.101325,"
                + measuredSpeed(m, kelvin)
                + ",0.5,"
                + measuredDensity(m, kelvin)
                + ",0.05\n");
      }
    }
    return rows.toString();
  }

  /** A table of such rows. */
  static Path table(Path file, String heading, String rows) throws IOException {
    return Files.writeString(
        file, heading + ",T/K,p/MPa,w/(m/s),u(w)/(m/s),rho/(kg/m3),u(rho)/(kg/m3)\n" + rows);
  }

  /** Runs the command on a file, for the limits and one more molality at 298.15 K. */
  static Run solve(Object file, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "solution",
                    "--sound",
                    file,
                    "--molalities",
                    "0,0.5",
                    "--temperatures",
                    "298.15"),
                Stream.of(more))
            .toArray());
  }

  /** A cell is within three of its uncertainties of a value, and those are below a limit. */
  static void assertRight(CSVRecord row, String column, double truth, double mostUncertainty) {
    double uncertainty = Run.number(row, "u(" + column.replaceFirst("/", ")/"));
    assertThat(uncertainty).as(column).isLessThan(mostUncertainty);
    assertThat(Run.number(row, column)).as(column).isCloseTo(truth, within(3 * uncertainty));
  }
}
