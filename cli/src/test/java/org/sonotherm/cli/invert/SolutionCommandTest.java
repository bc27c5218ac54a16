package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sonotherm.cli.invert.SyntheticSolution.MASS;
import static org.sonotherm.cli.invert.SyntheticSolution.MOLALITIES;
import static org.sonotherm.cli.invert.SyntheticSolution.PLAIN;
import static org.sonotherm.cli.invert.SyntheticSolution.assertRight;
import static org.sonotherm.cli.invert.SyntheticSolution.solve;
import static org.sonotherm.cli.invert.SyntheticSolution.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;

/**
 * The solution command on synthetic tables, whose expected values are those of their closed forms.
 */
class SolutionCommandTest {
  static final String VOLUME = "V_phi/(cm3/mol)";
  static final String COMPRESSION = "K_phi_s/(cm3/(mol GPa))";
  static final String MOLALITY = "m/(mol/kg)";
  static final double[] SOLUTIONS = Arrays.copyOfRange(MOLALITIES, 1, MOLALITIES.length);

  @TempDir Path folder;

  private Path measured(SyntheticSolution solution, double... molalities) throws IOException {
    return table(folder.resolve("a.csv"), MOLALITY, solution.rows(molalities, (m, kelvin) -> m));
  }

  static Run glycine(Path file, Object... more) {
    return solve(file, Stream.concat(Stream.of("--solute", "glycine"), Stream.of(more)).toArray());
  }

  @Test
  void everyApparentPropertyFollowsItsDefinition() throws IOException {
    StringBuilder heat = new StringBuilder("m/(mol/kg),T/K,p/MPa,cp/(J/(kg K)),u(cp)/(J/(kg K))\n");
    for (double kelvin : SyntheticSolution.KELVINS) {
      for (double m : MOLALITIES) {
        heat.append(
            m
                + ","
                + kelvin
                + ",0.101325,"
                + (Fluids.named("water").at(kelvin, 101_325).cp() + m * (39 + 8 * m))
                    / (1 + m * MASS)
                + ",1\n");
      }
    }
    Path file = measured(PLAIN, MOLALITIES);
    Run run =
        glycine(file, "--start", file, Files.writeString(folder.resolve("cp.csv"), heat))
            .succeeds();
    assertThat(run.verbose().err()).contains("its rows at m = 0", "with no warning");
    FluidState water = Fluids.named("water").at(298.15, 101_325);
    for (CSVRecord row : run.rows()) {
      double m = Run.number(row, MOLALITY);
      assertRight(row, VOLUME, 43.2 + 0.9 * m, 0.04);
      assertRight(row, "V2/(cm3/mol)", 43.2 + 1.8 * m, 0.04);
      assertRight(row, "E_phi/(cm3/(mol K))", 0.06, 0.002);
      assertRight(row, COMPRESSION, -27 + 4.5 * m, 0.4);
      assertRight(row, "cp_phi/(J/(mol K))", 39 + 8 * m, 1);
      // K_T = K_s + T E² / C_p for a kilogram of solvent, and so for the difference from it.
      double expansion = water.expansivity() / water.density();
      double step = Math.max(m, 1e-6);
      double thermal =
          Math.pow(expansion + 0.06e-6 * step, 2) / (water.cp() + step * (39 + 8 * m))
              - expansion * expansion / water.cp();
      assertRight(
          row, "K_phi_T/(cm3/(mol GPa))", -27 + 4.5 * m + 1e15 * 298.15 * thermal / step, 0.4);
    }
  }

  @Test
  void theSolventComesFromTheBestSourceAndNeverRecalibratesTheSolutions() throws IOException {
    Path water =
        table(
            folder.resolve("water.csv"), MOLALITY, PLAIN.rows(new double[] {0}, (m, kelvin) -> m));
    Map<String, Run> runs = new LinkedHashMap<>();
    runs.put(
        "its rows at m = 0",
        glycine(measured(PLAIN, MOLALITIES), "--solvent", "water", "--verbose"));
    Path file = measured(PLAIN, SOLUTIONS);
    runs.put("the equation of water-iapws95", glycine(file, "--solvent", "water", "--verbose"));
    runs.put("the fit's own intercept", glycine(file, "--verbose"));
    runs.put(
        "another table",
        Run.of(
            "solution",
            "--sound",
            file,
            water,
            "--verbose",
            "--solute",
            "glycine",
            "--molalities",
            "0,0.5",
            "--temperatures",
            "298.15"));
    runs.forEach(
        (words, run) -> {
          assertThat(run.succeeds().err())
              .contains("The solvent's w, rho: " + words, "with no warning");
          assertRight(run.rows().get(0), VOLUME, 43.2, 0.05);
          assertThat(Run.number(run.rows().get(1), "w/(m/s)"))
              .isCloseTo(PLAIN.speed(0.5, 298.15) - 0.4, within(0.04));
        });
  }

  @Test
  void withOneMolalityAnEquationLeavesTheCalibrationInTheUncertainty() throws IOException {
    Run own = glycine(measured(PLAIN, 0, 0.5)).succeeds();
    assertRight(own.rows().get(1), VOLUME, 43.65, 0.04);
    assertThat(own.rows().get(0).get(VOLUME)).isEmpty();
    assertThat(own.verbose().err())
        .contains("Warning: The densities lie at only 1 of the 3 molalities");
    CSVRecord row = glycine(measured(PLAIN, 0.5), "--solvent", "water").succeeds().rows().get(1);
    // 0.05 kg/m³ in 1000, over 0.5 mol/kg, is 0.1 cm³/mol.
    assertThat(Run.number(row, "u(V_phi)/(cm3/mol)")).isCloseTo(0.1, within(0.02));
    glycine(measured(PLAIN, 0.5)).isRefused("a.csv, line", "a single molality", "--solvent");
  }

  @Test
  void aSolventThatIsNotWhereTheSolutionsLeadIsLeftOut() throws IOException {
    Path file =
        table(
            folder.resolve("a.csv"),
            MOLALITY,
            PLAIN.in(0.005).rows(new double[] {0}, (m, kelvin) -> m)
                + PLAIN.rows(SOLUTIONS, (m, kelvin) -> m));
    Run run = glycine(file).succeeds();
    assertThat(run.err())
        .contains("a.csv, lines 2-5: rho of the solvent is 0.02", "from where the solutions lead");
    assertRight(run.rows().get(0), VOLUME, 43.2, 0.05);
    assertThat(glycine(measured(PLAIN, SOLUTIONS), "--solvent", "methanol").err())
        .contains("Check it, or add more dilute solutions");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"m_solvent/(mol/kg),m/(mol/kg)", "mB/(mol/kg),mA/(mol/kg)", "w(urea),m/(mol/kg)"})
  void eachSolventIsASeriesAndThePureOneGivesTransfers(String headings) throws IOException {
    String rows =
        DoubleStream.of(0, 0.2, 0.5)
            .mapToObj(other -> PLAIN.in(other).rows(MOLALITIES, (m, kelvin) -> other + "," + m))
            .collect(Collectors.joining());
    Path file =
        table(
            folder.resolve("a.csv"),
            headings,
            rows + PLAIN.in(0.9).rows(new double[] {0.1}, (m, kelvin) -> "0.9," + m));
    Run run = glycine(file, "--out", folder.resolve("out")).succeeds();
    String column = headings.startsWith("w") ? "w_cosolvent" : "m_cosolvent/(mol/kg)";
    assertThat(run.rows())
        .extracting(row -> row.get(column))
        .containsExactly("0", "0", "0.2", "0.2", "0.5", "0.5", "0.9", "0.9");
    assertThat(run.rows().get(0).get("V_phi_tr/(cm3/mol)")).isEmpty();
    assertRight(run.rows().get(4), VOLUME, 44.2, 0.04);
    assertRight(run.rows().get(4), "V_phi_tr/(cm3/mol)", 1, 0.06);
    assertRight(run.rows().get(2), "K_phi_s_tr/(cm3/(mol GPa))", 1.2, 0.5);
    assertThat(run.rows().get(6).get("flag")).isEqualTo("outside");
    assertThat(run.err()).contains("Warning: Nothing is derived with 0.9 of the cosolvent");
    assertThat(folder.resolve("out/table.tex"))
        .content()
        .contains("limiting volume of transfer", "limiting apparent molar expansibility")
        .doesNotContain("U+");
    // The table names its own places.
    assertThat(
            Run.of(
                    "solution",
                    "--sound",
                    file,
                    "--solute",
                    "glycine",
                    "--at",
                    folder.resolve("out/properties.csv"))
                .out())
        .isEqualTo(run.out());
  }

  @Test
  void theDataMayWantTheOtherForm() throws IOException {
    Path salt =
        measured(
            new SyntheticSolution(
                m -> 18 + 9.7 * Math.sqrt(m) - 2 * m, m -> -90 + 26 * Math.sqrt(m), 0),
            MOLALITIES);
    assertThat(glycine(salt).succeeds().err())
        .contains(
            "Warning: The data clearly want an electrolyte's term in the square root",
            "--electrolyte");
    Run right = glycine(salt, "--electrolyte", "--out", folder.resolve("out")).succeeds();
    assertThat(right.err()).contains("with no warning");
    assertRight(right.rows().get(0), VOLUME, 18, 0.2);
    assertRight(right.rows().get(1), "V2/(cm3/mol)", 18 + 1.5 * 9.7 * Math.sqrt(0.5) - 2, 0.04);
    assertThat(folder.resolve("out/figures/solution-V_phi.svg")).content().contains("√(");
    assertThat(folder.resolve("out/table.tex")).content().doesNotContain("U+");
    assertThat(glycine(measured(PLAIN, MOLALITIES), "--electrolyte").err())
        .contains("Warning: The data clearly want no term");
  }

  @Test
  void smoothDensitiesThatNoSoluteHasGetAWarning() throws IOException {
    Path file =
        measured(new SyntheticSolution(m -> 65 - 22 * m, m -> -27 + 4.5 * m, 0), MOLALITIES);
    assertThat(glycine(file).succeeds().err()).contains("Warning: V_phi changes by -22 cm3/mol");
  }

  /** Above the critical molality, all further solute goes into micelles, whose volume is larger. */
  @Test
  void aBreakInTheSlopeIsFollowedAndNamed() throws IOException {
    DoubleUnaryOperator micelles = m -> Math.max(0, 1 - 0.33 / m);
    SyntheticSolution surfactant =
        new SyntheticSolution(
            m -> 43.2 + 3 * micelles.applyAsDouble(m),
            m -> -27 + 25 * micelles.applyAsDouble(m),
            0);
    Run run =
        Run.of(
                "solution",
                "--sound",
                measured(surfactant, MOLALITIES),
                "--solute",
                "glycine",
                "--molalities",
                "0,0.35,0.8",
                "--temperatures",
                "298.15")
            .succeeds();
    assertThat(run.err()).contains("Warning: There is a break", "between 0.3 and 0.4 mol/kg");
    assertRight(run.rows().get(0), VOLUME, 43.2, 0.05);
    assertThat(run.rows().get(1).get("flag")).isEqualTo("unreliable");
    assertRight(run.rows().get(2), "V2/(cm3/mol)", 46.2, 0.05);
  }

  @Test
  void theExampleGivesItsClosedFormsInEveryFile() throws IOException {
    Run.of("run", Run.ROOT.resolve("cases/solution.toml"), "--out", folder).succeeds();
    Path out = folder.resolve("solution");
    assertRight(Run.rows(out.resolve("properties.csv")).get(1), VOLUME, 43.2, 0.03);
    assertThat(out.resolve("summary.json"))
        .content()
        .containsPattern("\"S_V/\\(cm3 kg/mol2\\)\" : 0\\.8[0-9]")
        .contains("\"electrolyte\" : false");
    assertThat(out.resolve("table.tex"))
        .content()
        .contains("limiting slope of the volume", "43.2")
        .doesNotContain("U+");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("id=\"solution-V_phi\"", "id=\"solution-K_phi_s\"", "cannot cover an impure");
  }

  /** The values are those of SeaFreeze's Gibbs function. The start values lie at 0.1 MPa alone. */
  @Test
  void aBrineIsDerivedTo100Megapascal() throws IOException {
    Path exact = Path.of(System.getProperty("sonotherm.shared"), "field/nacl.csv");
    Assumptions.assumeTrue(Files.exists(exact));
    List<CSVRecord> truth = Run.rows(exact);
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text =
        new StringBuilder("m/(mol/kg),T/K,p/MPa,w/(m/s),rho/(kg/m3),cp/(J/(kg K))\n");
    for (CSVRecord row : truth) {
      BiFunction<String, Double, String> noisy =
          (column, share) -> "," + Run.number(row, column) * (1 + share * random.nextGaussian());
      text.append(
          row.get(0)
              + ","
              + row.get(1)
              + ","
              + row.get(2)
              + noisy.apply("w/(m/s)", 1e-4)
              + (row.get(2).equals("0.1")
                  ? noisy.apply(Run.RHO, 1e-5) + noisy.apply(Run.CP, 1e-3)
                  : ",,")
              + "\n");
    }
    List<CSVRecord> rows =
        Run.of(
                "solution",
                "--sound",
                Files.writeString(folder.resolve("a.csv"), text),
                "--solute",
                "NaCl",
                "--at",
                exact)
            .succeeds()
            .rows();
    Map.of(Run.RHO, 5e-5, Run.CP, 4e-3)
        .forEach(
            (column, most) ->
                assertThat(
                        IntStream.range(0, truth.size())
                            .mapToDouble(
                                k ->
                                    Math.abs(
                                        Run.number(rows.get(k), column)
                                                / Run.number(truth.get(k), column)
                                            - 1))
                            .average()
                            .orElseThrow())
                    .isLessThan(most));
    assertThat(rows.stream().filter(row -> row.get("flag").isEmpty()).count())
        .isGreaterThanOrEqualTo(Math.round(0.9 * truth.size()));
  }
}
