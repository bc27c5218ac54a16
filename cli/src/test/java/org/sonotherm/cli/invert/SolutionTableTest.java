package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sonotherm.cli.invert.SolutionCommandTest.COMPRESSION;
import static org.sonotherm.cli.invert.SolutionCommandTest.MOLALITY;
import static org.sonotherm.cli.invert.SolutionCommandTest.SOLUTIONS;
import static org.sonotherm.cli.invert.SolutionCommandTest.VOLUME;
import static org.sonotherm.cli.invert.SolutionCommandTest.glycine;
import static org.sonotherm.cli.invert.SyntheticSolution.MASS;
import static org.sonotherm.cli.invert.SyntheticSolution.MOLALITIES;
import static org.sonotherm.cli.invert.SyntheticSolution.PLAIN;
import static org.sonotherm.cli.invert.SyntheticSolution.assertRight;
import static org.sonotherm.cli.invert.SyntheticSolution.solve;
import static org.sonotherm.cli.invert.SyntheticSolution.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a table may give solutions, and those that are refused. */
class SolutionTableTest {
  @TempDir Path folder;

  private Path measured(SyntheticSolution solution, double... molalities) throws IOException {
    return table(folder.resolve("a.csv"), MOLALITY, solution.rows(molalities, (m, kelvin) -> m));
  }

  static Stream<Arguments> measures() {
    DoubleUnaryOperator mass = m -> m * MASS / (1 + m * MASS);
    DoubleUnaryOperator mole = m -> m / (m + 1 / 0.018015268);
    DoubleUnaryOperator content = m -> m / (1 + m * MASS);
    DoubleUnaryOperator molarity = m -> content.applyAsDouble(m) * PLAIN.density(m, 298.15) / 1000;
    DoubleUnaryOperator same = m -> m;
    return Stream.of(
        Arguments.of("molality", same, 1),
        Arguments.of("m/mol·kg⁻¹", same, 1),
        Arguments.of("m (mmol/kg)", same, 1000),
        Arguments.of("10^3 m/(mol/kg)", same, 1000),
        Arguments.of("m/(10^-2 mol/kg)", same, 100),
        Arguments.of("m/(mol/kg solvent)", same, 1),
        Arguments.of("m/(mol/kg solution)", content, 1),
        Arguments.of("b/(mol/(kg of solution))", content, 1),
        Arguments.of("w2", mass, 1),
        Arguments.of("mass fraction/%", mass, 100),
        Arguments.of("100 w2", mass, 100),
        Arguments.of("x2", mole, 1),
        Arguments.of("10^3 x2", mole, 1000),
        Arguments.of("c/(mol/dm3)", molarity, 1),
        Arguments.of("c/mol·L⁻¹", molarity, 1),
        Arguments.of("c/(mol/m3)", molarity, 1000),
        Arguments.of("c/mM", molarity, 1000),
        Arguments.of("molarity", molarity, 1));
  }

  @ParameterizedTest
  @MethodSource("measures")
  void everyMeasureGivesTheSameMolalities(String heading, DoubleUnaryOperator amount, double factor)
      throws IOException {
    Path file =
        table(
            folder.resolve("a.csv"),
            heading,
            PLAIN.rows(MOLALITIES, (m, kelvin) -> factor * amount.applyAsDouble(m)));
    List<CSVRecord> rows =
        Run.of(
                "solution",
                "--sound",
                file,
                "--solute",
                "C2H5NO2",
                "--solvent",
                "water",
                "--at",
                file)
            .succeeds()
            .rows();
    for (int k = 0; k < MOLALITIES.length; k++) {
      assertThat(Run.number(rows.get(k), MOLALITY)).isCloseTo(MOLALITIES[k], within(1e-4));
    }
    assertRight(rows.get(MOLALITIES.length), VOLUME, 43.2, 0.04);
  }

  @Test
  void aMolarityAtEachTemperatureIsConvertedThereAndASecondMeasureOnlyRestates()
      throws IOException {
    BiFunction<Double, Double, Object> molarity =
        (m, kelvin) -> m / (1 + m * MASS) * PLAIN.density(m, kelvin) / 1000;
    for (Path file :
        List.of(
            table(folder.resolve("a.csv"), "c/(mol/L)", PLAIN.rows(MOLALITIES, molarity)),
            table(
                folder.resolve("b.csv"),
                "c/(mol/L),m/(mol/kg)",
                PLAIN.rows(MOLALITIES, (m, kelvin) -> molarity.apply(m, kelvin) + "," + m)))) {
      assertRight(glycine(file).succeeds().rows().get(0), "E_phi/(cm3/(mol K))", 0.06, 0.002);
    }
  }

  @Test
  void differencesFromTheSolventAreAddedToIt() throws IOException {
    StringBuilder text = new StringBuilder("m/(mol/kg),T/K,Δu/(m/s),10^3 (ρ-ρ0)/(g/cm3)\n");
    for (double kelvin : SyntheticSolution.KELVINS) {
      for (double m : SOLUTIONS) {
        text.append(
            m
                + ","
                + kelvin
                + ","
                + (PLAIN.measuredSpeed(m, kelvin) + 0.4 - PLAIN.speed(0, kelvin))
                + ","
                + (PLAIN.measuredDensity(m, kelvin) - 0.04 - PLAIN.density(0, kelvin))
                + "\n");
      }
    }
    Path file = Files.writeString(folder.resolve("d.csv"), text);
    CSVRecord limit = glycine(file, "--solvent", "water").succeeds().rows().get(0);
    assertRight(limit, VOLUME, 43.2, 0.02);
    assertRight(limit, COMPRESSION, -27, 0.2);
    Path out = folder.resolve("out");
    glycine(measured(PLAIN, MOLALITIES), "--solvent", "water", "--compare", file, "--out", out)
        .succeeds();
    assertThat(Run.rows(out.resolve("deviations.csv")))
        .extracting(row -> row.get("property"))
        .contains("w", "rho");
    glycine(file).isRefused("d.csv, line 2", "differences from the solvent's w", "--solvent");
  }

  /** There are more solvents than molalities, so that only the headings can tell which is which. */
  @ParameterizedTest
  @CsvSource({
    "m(urea)/(mol/kg),m(glycine)/(mol/kg)",
    "mB/(mol/kg),m/(mol/kg)",
    "m_cosolvent/(mol/kg),mA/(mol/kg)"
  })
  void aHeadingNamesTheSoluteHoweverFewItsMolalities(String cosolvent, String solute)
      throws IOException {
    String rows =
        IntStream.range(0, 8)
            .mapToObj(
                k ->
                    PLAIN
                        .in(k / 10.0)
                        .rows(new double[] {0, 0.2, 0.5, 1}, (m, kelvin) -> k / 10.0 + "," + m))
            .collect(Collectors.joining());
    Run run = glycine(table(folder.resolve("a.csv"), cosolvent + "," + solute, rows)).succeeds();
    assertThat(run.err()).contains("with no warning");
    assertRight(run.rows().get(0), VOLUME, 43.2, 0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mB = %s mol/kg", "m_solvent/(mol/kg) = %s", "w(urea) = %s"})
  void aSubheadingGivesTheSolvent(String subheading) throws IOException {
    String rows =
        DoubleStream.of(0, 0.5)
            .mapToObj(
                other ->
                    subheading.formatted(other)
                        + "\n"
                        + PLAIN.in(other).rows(MOLALITIES, (m, kelvin) -> m))
            .collect(Collectors.joining());
    assertRight(
        glycine(table(folder.resolve("a.csv"), MOLALITY, rows)).succeeds().rows().get(2),
        "V_phi_tr/(cm3/mol)",
        1,
        0.06);
  }

  @Test
  void theMolalityMayRunDownTheSideOfAMatrix() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String quantity : List.of("w/(m/s)", Run.RHO)) {
      StringBuilder text =
          new StringBuilder(quantity + "\nm/(mol/kg),288.15 K,298.15 K,308.15 K,318.15 K");
      for (double m : MOLALITIES) {
        text.append("\n" + m);
        for (double kelvin : SyntheticSolution.KELVINS) {
          text.append(
              ","
                  + (files.isEmpty()
                      ? PLAIN.measuredSpeed(m, kelvin)
                      : PLAIN.measuredDensity(m, kelvin)));
        }
      }
      files.add(Files.writeString(folder.resolve(files.size() + ".csv"), text));
    }
    assertRight(
        glycine(files.get(0), "--start", files.get(1)).succeeds().rows().get(0),
        VOLUME,
        43.2,
        0.04);
  }

  @Test
  void aFormulaWithAMetalIsASalt() throws IOException {
    Path file = measured(PLAIN, MOLALITIES);
    for (String salt : List.of("NaClO3", "CH3COONa", "KClO4", "potassium chloride")) {
      assertThat(solve(file, "--solute", salt).verbose().err())
          .contains("is taken for an electrolyte");
    }
    assertThat(solve(file, "--solute", "C2H5ClO").err()).contains("is taken to form no ions");
  }

  @Test
  void badInputIsRefusedWithItsCauseAndRemedy() throws IOException {
    Path good = measured(PLAIN, MOLALITIES);
    solve(good).isRefused("a.csv", "molar mass is not known", "--solute-molar-mass");
    solve(good, "--solute", "PVP").isRefused("molar mass is not known");
    glycine(good, "--solute-molar-mass", "93.08").isRefused("93.08 g/mol, but glycine");
    Path file = folder.resolve("b.csv");
    glycine(table(file, MOLALITY, PLAIN.rows(MOLALITIES, (m, kelvin) -> m == 0.1 ? -m : m)))
        .isRefused("b.csv, line 4", "not negative");
    glycine(table(file, MOLALITY, PLAIN.rows(MOLALITIES, (m, kelvin) -> 1000 * m)))
        .isRefused("b.csv, lines 11", "mmol/kg");
    glycine(
            table(
                file,
                MOLALITY,
                PLAIN.rows(
                    DoubleStream.of(MOLALITIES).map(m -> m / 100).toArray(),
                    (m, kelvin) -> 1000 * m)))
        .isRefused("mmol/kg");
    glycine(table(file, "m/(mmol/kg)", PLAIN.rows(MOLALITIES, (m, kelvin) -> m)))
        .isRefused("No solute has that effect", "mmol/kg");
    glycine(table(file, "x1", PLAIN.rows(MOLALITIES, (m, kelvin) -> 1 - m / 56)))
        .isRefused("'x1' is mostly near 1");
    glycine(table(file, "x2", PLAIN.rows(MOLALITIES, (m, kelvin) -> m / 56)))
        .isRefused("solvent's molar mass", "--solvent");
    glycine(table(file, "volume fraction", PLAIN.rows(MOLALITIES, (m, kelvin) -> m / 25)))
        .isRefused("'volume fraction' is no molality");
    glycine(table(file, "note", PLAIN.rows(new double[] {0.1}, (m, kelvin) -> "a")))
        .isRefused("no amount of a solute");
    glycine(
            table(
                file,
                "compound,m/(mol/kg)",
                PLAIN.rows(MOLALITIES, (m, kelvin) -> (m < 0.3 ? "glycine" : "alanine") + "," + m)))
        .isRefused("not of one solute", "--where");
  }
}
