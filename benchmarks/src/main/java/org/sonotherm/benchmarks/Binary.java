package org.sonotherm.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.sonotherm.eos.Branch;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;

/**
 * Synthetic measurements on two reference fluids at ambient pressure. They mix ideally but for an
 * invented excess volume, and have the noise of a good density and sound meter.
 */
record Binary(String first, String second) {
  private static final List<String> LIQUIDS =
      List.of("toluene", "n-heptane", "n-hexane", "n-dodecane", "ethanol");
  private static final double PRESSURE = 101_325;
  private static final double COLDEST = 283.15;
  private static final double HOTTEST = 323.15;

  /** V^E / (x1 x2), in m³/mol. */
  private static final double EXCESS_VOLUME = 0.6e-6;

  /** The ten pairs of five liquids. */
  static List<Binary> pairs() {
    List<Binary> pairs = new ArrayList<>();
    for (int i = 0; i < LIQUIDS.size(); i++) {
      for (int j = i + 1; j < LIQUIDS.size(); j++) {
        pairs.add(new Binary(LIQUIDS.get(i), LIQUIDS.get(j)));
      }
    }
    return pairs;
  }

  /** Writes one table as a paper prints it: a titled block of 11 × 5 rows for each binary. */
  static Path writePaper(Path file, List<Binary> binaries) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Binary binary : binaries) {
      lines.add(binary.first + " (1) + " + binary.second + " (2)");
      lines.addAll(binary.table(11, 5));
      lines.add("");
    }
    return Files.write(file, lines);
  }

  /** Writes the tables to a folder, and gives the arguments of {@code mixture} for them. */
  List<String> write(Path folder, int compositions, int temperatures) throws IOException {
    String table =
        Files.write(folder.resolve("measured.csv"), table(compositions, temperatures)).toString();
    List<String> heat = new ArrayList<>(List.of("x1,T/K,p/Pa,cp/(J/(kg K))"));
    for (double share : Region.even(5)) {
      double temperature = temperature(share);
      heat.add(line("1,%.3f,%.0f,%.1f", temperature, PRESSURE, state(first, temperature).cp()));
      heat.add(line("0,%.3f,%.0f,%.1f", temperature, PRESSURE, state(second, temperature).cp()));
    }
    return List.of(
        "--sound",
        table,
        "--start",
        table,
        "--start",
        Files.write(folder.resolve("cp.csv"), heat).toString(),
        "--molar-masses",
        line("%.4f,%.4f", 1e3 * molarMass(first), 1e3 * molarMass(second)));
  }

  private List<String> table(int compositions, int temperatures) {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("x1,T/K,p/Pa,rho/(kg/m3),w/(m/s)"));
    for (double fraction : Region.even(compositions)) {
      for (double share : Region.even(temperatures)) {
        lines.add(row(Math.round(1e4 * fraction) / 1e4, temperature(share), random));
      }
    }
    return lines;
  }

  /** w² = V² / (M (−∂V/∂p − T (∂V/∂T)² / C_p)), in which each molar quantity is additive. */
  private String row(double x, double temperature, Random random) {
    double mass = molar(x, temperature, state -> 1);
    double volume =
        molar(x, temperature, state -> 1 / state.density()) + EXCESS_VOLUME * x * (1 - x);
    double expansion = molar(x, temperature, state -> state.expansivity() / state.density());
    double compression =
        molar(x, temperature, state -> state.isothermalCompressibility() / state.density())
            - temperature * expansion * expansion / molar(x, temperature, FluidState::cp);
    return line(
        "%.4f,%.3f,%.0f,%.3f,%.2f",
        x,
        temperature,
        PRESSURE,
        mass / volume + 0.005 * random.nextGaussian(),
        volume / Math.sqrt(mass * compression) + 0.1 * random.nextGaussian());
  }

  /** A quantity per mole of the ideal mixture, from that per mass of each liquid. */
  private double molar(double x, double temperature, ToDoubleFunction<FluidState> perMass) {
    return x * molarMass(first) * perMass.applyAsDouble(state(first, temperature))
        + (1 - x) * molarMass(second) * perMass.applyAsDouble(state(second, temperature));
  }

  private static double temperature(double share) {
    return Math.round(1e3 * (COLDEST + share * (HOTTEST - COLDEST))) / 1e3;
  }

  private static FluidState state(String liquid, double temperature) {
    return Fluids.named(liquid).at(temperature, PRESSURE, Branch.LIQUID);
  }

  private static double molarMass(String liquid) {
    return Fluids.named(liquid).molarMass();
  }

  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
