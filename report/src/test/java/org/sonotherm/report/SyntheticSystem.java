package org.sonotherm.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.sonotherm.settings.Method;
import org.sonotherm.study.Request;
import org.sonotherm.study.outcome.Outcome;

/** Every kind of system, with synthetic measurements of the {@link TrueLiquid}. */
enum SyntheticSystem {
  MARCH(true, "", 1),
  FIT(true, "", 1),
  ISOBAR(false, "", 1),
  BINARY(false, "x1", 0, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 1),
  BINARY_UNDER_PRESSURE(true, "x1", 0, 0.15, 0.3, 0.5, 0.7, 0.85, 1),
  SOLUTION(false, "m/(mol/kg)", 0, 0.3, 0.6, 1, 1.5, 2, 2.5),
  SOLUTION_UNDER_PRESSURE(true, "m/(mol/kg)", 0, 0.3, 0.6, 1, 1.5, 2, 2.5),
  /** Its cosolvent changes nothing, so each solvent has the same true values. */
  MIXED_SOLVENT(false, "m/(mol/kg)", 0, 0.3, 0.6, 1, 1.5, 2, 2.5);

  static final List<String> QUANTITIES = List.of("w", "rho", "cp");

  /** The share by which the densities of the other laboratory, in other.csv, are too high. */
  static final double OTHERS_EXCESS = 1e-3;

  private static final Map<String, String> UNITS =
      Map.of("w", "(m/s)", "rho", "(kg/m3)", "cp", "(J/(kg K))");
  private static final Map<String, Double> NOISE = Map.of("w", 2e-5, "rho", 2e-6, "cp", 1e-4);
  private static final Map<SyntheticSystem, Outcome> OUTCOMES = new ConcurrentHashMap<>();

  /** One row, and the relative error that its value was given. */
  record Row(double amount, double cosolvent, double kelvin, double megapascal, double error) {}

  final boolean underPressure;
  private final String heading;
  private final double[] amounts;

  SyntheticSystem(boolean underPressure, String heading, double... amounts) {
    this.underPressure = underPressure;
    this.heading = heading;
    this.amounts = amounts;
  }

  boolean isBinary() {
    return heading.equals("x1");
  }

  boolean isSolution() {
    return heading.startsWith("m");
  }

  boolean isPure() {
    return heading.isEmpty();
  }

  /** The liquid at a mole fraction or a molality, in K and MPa. */
  TrueLiquid truth(double amount, double kelvin, double megapascal) {
    return isSolution()
        ? TrueLiquid.ofMolality(amount, kelvin, 1e6 * megapascal)
        : new TrueLiquid(isPure() ? 1 : amount, kelvin, 1e6 * megapascal);
  }

  /** The rows of a quantity, in the order of its file. */
  List<Row> rows(String quantity) {
    SplittableRandom random = new SplittableRandom(QUANTITIES.indexOf(quantity));
    double[] pressures =
        underPressure && quantity.equals("w")
            ? new double[] {0.1, 5, 10, 20, 30, 40, 50}
            : new double[] {0.1};
    List<Row> rows = new ArrayList<>();
    for (int cosolvent = 0; cosolvent < (this == MIXED_SOLVENT ? 2 : 1); cosolvent++) {
      for (double amount : amounts) {
        for (int kelvin = 280; kelvin <= 350; kelvin += isPure() ? 5 : 10) {
          for (double p : pressures) {
            rows.add(
                new Row(amount, cosolvent, kelvin, p, NOISE.get(quantity) * random.nextGaussian()));
          }
        }
      }
    }
    return rows;
  }

  /** Another laboratory's densities, which are too high but for a binary's pure liquids. */
  List<Row> others() {
    return rows("rho").stream()
        .filter(row -> row.kelvin == 300 || row.kelvin == 320)
        .map(
            row ->
                new Row(
                    row.amount,
                    row.cosolvent,
                    row.kelvin,
                    underPressure ? 20 : 0.1,
                    isBinary() && row.amount % 1 == 0 ? 0 : OTHERS_EXCESS))
        .toList();
  }

  byte[] table(String quantity, List<Row> rows) {
    String unit = UNITS.get(quantity);
    String solvent = this == MIXED_SOLVENT ? "m_cosolvent/(mol/kg)," : "";
    StringBuilder text =
        new StringBuilder(
            (isPure() ? "" : heading + ",")
                + solvent
                + "T/K,p/MPa,"
                + quantity
                + "/"
                + unit
                + ",u("
                + quantity
                + ")/"
                + unit
                + "\n");
    for (Row row : rows) {
      double value = truth(row.amount, row.kelvin, row.megapascal).value(quantity);
      text.append(
          (isPure() ? "" : row.amount + ",") + (solvent.isEmpty() ? "" : row.cosolvent + ","));
      text.append(
          row.kelvin
              + ","
              + row.megapascal
              + ","
              + value * (1 + row.error)
              + ","
              + 2 * NOISE.get(quantity) * value
              + "\n");
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** A request on these measurements, but for some files that are given. */
  Request request(Map<String, byte[]> changed) {
    Map<String, byte[]> files = new HashMap<>(changed);
    QUANTITIES.forEach(it -> files.putIfAbsent(it + ".csv", table(it, rows(it))));
    files.put("other.csv", table("rho", others()));
    Request request =
        Request.inMemory(files).with("sound", "w.csv").with("start", "rho.csv", "cp.csv");
    if (isBinary()) {
      return request.mixture().with("components", "toluene", "heptane");
    }
    return isSolution()
        ? request.solution().with("solute", "heptane").with("solute-molar-mass", "100.202")
        : request.compound("toluene");
  }

  /** The result, with all that it can be compared with. */
  Outcome outcome() {
    return OUTCOMES.computeIfAbsent(
        this,
        first -> {
          Request request = request(Map.of()).with("compare", "other.csv");
          request = this == FIT ? request.method(Method.FIT) : request;
          return (isPure() ? request.reference("toluene") : request).run();
        });
  }
}
