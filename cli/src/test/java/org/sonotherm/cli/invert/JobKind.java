package org.sonotherm.cli.invert;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;

/**
 * Every kind of job, each with synthetic measurements: of toluene, or of its ideal mixtures with
 * heptane, which a solution has as its solute. They scatter by two thirds of their stated
 * uncertainty.
 */
enum JobKind {
  MARCH("invert", true),
  FIT("invert", true),
  ISOBAR("invert", false),
  BINARY("mixture", false),
  BINARY_UNDER_PRESSURE("mixture", true),
  SOLUTION("solution", false),
  SOLUTION_UNDER_PRESSURE("solution", true);

  static final List<String> QUANTITIES = List.of("w", "rho", "cp");
  private static final List<String> UNITS = List.of("(m/s)", "(kg/m3)", "(J/(kg K))");
  private static final double[] UNCERTAINTIES = {1.5e-4, 2e-5, 1.5e-3};
  private static final List<Fluid> FLUIDS =
      List.of(Fluids.named("toluene"), Fluids.named("n-heptane"));

  /** One row, in K and MPa. Its relative uncertainty is zero if it states none. */
  record Row(double x1, double kelvin, double megapascal, double value, double u) {
    Row times(double factor) {
      return new Row(x1, kelvin, megapascal, factor * value, u);
    }

    Row at(double temperature, double pressure) {
      return new Row(x1, temperature, pressure, value, u);
    }

    Row stating(double uncertainty) {
      return new Row(x1, kelvin, megapascal, value, uncertainty);
    }
  }

  final String command;
  final boolean binary;
  final boolean solution;
  final boolean underPressure;

  JobKind(String command, boolean underPressure) {
    this.command = command;
    this.binary = command.equals("mixture");
    this.solution = command.equals("solution");
    this.underPressure = underPressure;
  }

  /** The true w, ρ and c_p at a mole fraction of toluene, in K and MPa. */
  static double[] truth(double x1, double kelvin, double megapascal) {
    double mass = 0;
    double volume = 0;
    double byT = 0;
    double byP = 0;
    double cp = 0;
    for (int k = 0; k < 2; k++) {
      FluidState state = FLUIDS.get(k).at(kelvin, 1e6 * megapascal);
      double own = (k == 0 ? x1 : 1 - x1) * FLUIDS.get(k).molarMass();
      mass += own;
      volume += own / state.density();
      byT += own / state.density() * state.expansivity();
      byP += own / state.density() * state.isothermalCompressibility();
      cp += own * state.cp();
    }
    return new double[] {
      volume / Math.sqrt(mass * (byP - kelvin * byT * byT / cp)), mass / volume, cp / mass
    };
  }

  /** The rows of one quantity, on nine isotherms. */
  List<Row> rows(String quantity) {
    int index = QUANTITIES.indexOf(quantity);
    SplittableRandom random = new SplittableRandom(index);
    List<Row> rows = new ArrayList<>();
    for (double x1 : fractions()) {
      for (int kelvin = 280; kelvin <= 360; kelvin += 10) {
        for (double p :
            underPressure && index == 0 ? new double[] {0.1, 10, 20, 35, 50} : new double[] {0.1}) {
          double u = UNCERTAINTIES[index];
          rows.add(
              new Row(
                  x1,
                  kelvin,
                  p,
                  truth(x1, kelvin, p)[index] * (1 + u / 1.5 * random.nextGaussian()),
                  u));
        }
      }
    }
    return rows;
  }

  /** Writes some rows of a quantity as a table. */
  Path write(Path file, String quantity, List<Row> rows) {
    String unit = UNITS.get(QUANTITIES.indexOf(quantity));
    List<String> lines = new ArrayList<>();
    lines.add(
        (binary ? "x1," : solution ? "m/(mol/kg)," : "")
            + "T/K,p/MPa,"
            + quantity
            + "/"
            + unit
            + ",u("
            + quantity
            + ")/"
            + unit);
    for (Row row : rows) {
      String u = row.u > 0 ? String.valueOf(row.u * row.value) : "";
      lines.add(
          (binary ? row.x1 + "," : solution ? molality(row.x1) + "," : "")
              + row.kelvin
              + ","
              + row.megapascal
              + ","
              + row.value
              + ","
              + u);
    }
    try {
      return Files.write(file, lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs the job on w.csv, rho.csv and cp.csv in a folder, for one state at 320 K.
   *
   * @param changes options with their values, which replace the usual ones. An empty value is that
   *     of a switch, and "-" removes the option
   */
  Run run(Path folder, Map<String, String> changes) {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("sound", "w.csv");
    options.put("start", "rho.csv cp.csv");
    options.put("temperatures", "320");
    options.put("pressures", String.valueOf(pressure()));
    if (binary) {
      options.put("molar-masses", "92.13842,100.202");
      options.put("compositions", "0.5");
    } else if (solution) {
      options.put("solute-molar-mass", "100.202");
      options.put("molalities", String.valueOf(molality(fraction())));
    } else if (underPressure) {
      options.put("method", name().toLowerCase(Locale.ROOT));
    }
    options.putAll(changes);
    options.values().removeIf("-"::equals);
    List<Object> words = new ArrayList<>(List.of(command));
    options.forEach(
        (option, values) -> {
          words.add("--" + option);
          Stream.of(values.split(" "))
              .filter(value -> !value.isEmpty())
              .forEach(
                  value ->
                      words.add(
                          value.contains(".csv") || value.equals("folder")
                              ? folder.resolve(value)
                              : value));
        });
    return Run.of(words.toArray());
  }

  private double[] fractions() {
    return binary
        ? new double[] {0, 0.15, 0.3, 0.5, 0.7, 0.85, 1}
        : solution ? new double[] {1, 0.97, 0.94, 0.9, 0.86, 0.83, 0.8} : new double[] {1};
  }

  /** The mole fraction of toluene in the state which is asked for. */
  double fraction() {
    return fractions()[fractions().length / 2];
  }

  private static double molality(double x1) {
    return (1 - x1) / (x1 * FLUIDS.get(0).molarMass());
  }

  /** The pressure of that state, in MPa. */
  double pressure() {
    return underPressure ? 35 : 0.1;
  }

  /** Writes the three tables as they were measured. */
  void measure(Path folder) {
    QUANTITIES.forEach(
        quantity -> write(folder.resolve(quantity + ".csv"), quantity, rows(quantity)));
  }
}
