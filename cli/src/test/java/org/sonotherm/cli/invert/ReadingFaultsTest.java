package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.io.Inputs;
import org.sonotherm.io.model.Role;

/**
 * Synthetic inputs that were misread, pooled or refused. Most hold one binary, whose V^E was made
 * with the Redlich–Kister coefficients A0 = −1.20 and A1 = 0.29 cm³/mol at 298.15 K.
 */
class ReadingFaultsTest {
  static final Path FAULTS = Run.ROOT.resolve("cli/src/test/resources/faults");
  private static final String BINARY = "mixture --sound data.csv --molar-masses 60.1,88.1";

  @TempDir Path folder;

  private static Run run(Path fault, String line, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(line.split(" "))
                    .map(
                        word ->
                            word.matches(".*\\.(csv|xml|json|ods|xlsx|txt)")
                                ? fault.resolve(word)
                                : word),
                Stream.of(more))
            .toArray());
  }

  private static Run run(String fault, String line, Object... more) {
    return run(FAULTS.resolve(fault), line, more);
  }

  /** Runs a fault's table with some text replaced. */
  private Run changed(String fault, String text, String other, String line, Object... more)
      throws IOException {
    String table = Files.readString(FAULTS.resolve(fault).resolve("data.csv"));
    assertThat(table).contains(text);
    Files.writeString(folder.resolve("data.csv"), table.replace(text, other));
    return run(folder, line, more);
  }

  static void hasExcessVolume(List<CSVRecord> rows, double first, double second) {
    List<CSVRecord> own = rows.stream().filter(row -> row.get("T/K").equals("298.15")).toList();
    assertThat(own).hasSize(8);
    for (CSVRecord row : own) {
      double x1 = Run.number(row, "x1");
      assertThat(Run.number(row, "V_E/(cm3/mol)"))
          .isCloseTo(x1 * (1 - x1) * (first + second * (2 * x1 - 1)), within(0.003));
    }
  }

  private static void isTheBinary(Run run) {
    hasExcessVolume(run.succeeds().rows(), -1.2, 0.29);
    assertThat(run.err()).doesNotContain("exchanged");
  }

  @ParameterizedTest
  @CsvSource({
    "named-fraction-reversed, ' --components propanol dioxane'",
    "bracketed-x2-read-as-x1, ''",
    "wide-two-quantities, ''",
    "matrix-composition-axis, ''",
    "temperature-in-title, ''",
    "fraction-heading-unknown, ''",
    "power-of-ten-no-override, ' --actual-unit rho=g/cm3'"
  })
  void theBinaryIsRead(String fault, String options) {
    isTheBinary(run(fault, BINARY + options));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xB",
        "x_2",
        "x(2)",
        "mole fraction x2",
        "\"Mole fraction, x2\"",
        "mole fraction of dioxane (2)",
        "mole fraction of dioxane (x2)",
        "\"x2 (1,4-dioxane)\""
      })
  void theSecondComponentsFractionIsKnownByAnyHeading(String heading) throws IOException {
    isTheBinary(changed("fraction-heading-unknown", "x2 (dioxane)", heading, BINARY));
  }

  @Test
  void anUnknownHeadingIsNamedWithTheOptionThatReadsIt() throws IOException {
    changed("fraction-heading-unknown", "x2 (dioxane)", "share", BINARY)
        .isRefused("'share'", "--column");
    isTheBinary(run(folder, BINARY + " --column x2=share"));
  }

  @Test
  void aTitleNamesTheComponentsUnlessTheUserGivesAnotherOrder() throws IOException {
    String line = "mixture --sound data.csv";
    isTheBinary(
        changed(
            "bracketed-x2-read-as-x1",
            "Mole fraction (x2)",
            "\"1,4-dioxane (2) + 1-propanol (1)\"\nx2",
            line));
    Run reversed =
        changed(
            "bracketed-x2-read-as-x1",
            "Mole fraction (x2)",
            "\"1,4-dioxane + 1-propanol\"\nx2",
            BINARY);
    hasExcessVolume(reversed.succeeds().rows(), -1.2, 0.29);
    assertThat(reversed.err()).contains("given in the other order");
  }

  @Test
  void exchangedMolarMassesAreWarnedOf() {
    assertThat(
            run("swapped-molar-masses", "mixture --sound data.csv --molar-masses 88.1,60.1")
                .succeeds()
                .err())
        .contains("Warning: V_E reaches 5.2 % of the volume, and would be 14 times smaller");
  }

  @Test
  void twoBinariesAreNeverPooled() throws IOException {
    String line = "mixture --sound data.csv --molar-masses 60.1,92.1";
    run("two-binaries-pooled", line).isRefused("alcohol + arene A", "alcohol + arene B", "--where");
    changed("two-binaries-pooled", "alcohol (1) + arene", "Series", line)
        .isRefused("'title'", "different systems");
    changed("two-binaries-pooled", "alcohol (1) + arene", "# alcohol + arene", line)
        .isRefused("different systems");
    run("two-binaries-pooled-by-column", line).isRefused("'System'", "at x1 = 0");
    changed("two-binaries-pooled-by-column", "System", "No.", line)
        .isRefused("'No.'", "different systems");
    assertThat(
            run("two-binaries-pooled", line, "--where", "system=alcohol + arene A")
                .succeeds()
                .verbose()
                .err())
        .containsPattern("298.15 0.1013 -0.(90|89)");
  }

  @Test
  void tablesWhoseTitlesNameDifferentLiquidsAreRefused() throws IOException {
    Files.writeString(
        folder.resolve("w.csv"), "Speed of sound in toluene\n" + Files.readString(Run.SOUND));
    Files.writeString(
        folder.resolve("rho.csv"), "Densities of benzene\n" + Files.readString(Run.START));
    run(folder, "invert --sound w.csv --start rho.csv").isRefused("rho.csv", "benzene", "toluene");
  }

  @Test
  void aCompositionInATitleIsNotPooled() {
    String line = "invert --sound data.csv --start start.csv";
    run("composition-in-title-pooled", line).isRefused("--composition", "0.4, 0.45");
    assertThat(run("composition-in-title-pooled", line + " --composition 0.4").succeeds().rows())
        .hasSize(25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "From 298.15 K to 308.15 K",
        "At 298.15 and 308.15 K",
        "Calibrated at 308.15 K",
        "T = (303 to 308.15) K",
        "u(T) = 0.01 K"
      })
  void aRangeOrAnAsideIsNoBlocksTemperature(String title) throws IOException {
    changed("temperature-in-title", "At 308.15 K", title, BINARY)
        .isRefused("line 11", "may change their meaning");
  }

  @Test
  void thermoMlGivesOnlyTheLiquidsOwnComposition() {
    for (String file : List.of("per-kg-solution.xml", "same-as-mass-fraction.xml")) {
      assertThat(run("thermoml-composition", "inspect " + file).succeeds().out())
          .contains("21.490", "3350.3");
    }
    for (String file : List.of("gas-constraint.xml", "other-liquid.xml")) {
      assertThat(run("thermoml-composition", "inspect " + file + " --molar-mass 20").out())
          .contains("in another phase");
      assertThat(run("thermoml-composition", "inspect " + file).err())
          .contains("needs the molar mass");
    }
  }

  @Test
  void ilThermoIsReadAsItIsMeant() {
    DataSet densities =
        Inputs.measurements(FAULTS.resolve("ilthermo-u-doubled/density.json"), Role.START)
            .dataSets()
            .get(0);
    assertThat(densities.points())
        .isNotEmpty()
        .allMatch(row -> row.uncertainty().orElseThrow() == 0.1);
    assertThat(
            Inputs.measurements(FAULTS.resolve("ilthermo-constr-footer/constr.json"), Role.START)
                .dataSets()
                .get(0)
                .points())
        .hasSize(5)
        .allMatch(row -> row.pressure().orElseThrow() == 101_325);
    assertThat(run("ilthermo-constr-footer", "inspect star.json").err())
        .contains("differences from a reference state");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shape.ods", "shape2.ods", "shape.xlsx"})
  void theTextOfADrawingIsNotItsCells(String file) {
    assertThat(
            Inputs.measurements(FAULTS.resolve("ods-shape-text").resolve(file), Role.SOUND)
                .dataSets()
                .get(0)
                .points())
        .extracting(Measurement::value)
        .containsExactly(1300.25, 1345.5, 1260.5);
  }

  @Test
  void aNumberedSaturationTableKeepsItsUnits() {
    Measurement first =
        Inputs.measurements(FAULTS.resolve("numbered-saturation-table/data.txt"), Role.SOUND)
            .dataSets()
            .get(0)
            .points()
            .get(0);
    assertThat(List.of(first.temperature(), first.pressure().orElseThrow(), first.value()))
        .containsExactly(250.0, 120_000.0, 728.0);
  }

  @Test
  void aColumnsNumberDoesWhatItsHeaderDoes() {
    assertThat(
            run("column-number-ignored", "invert --sound data.csv --column w=3").succeeds().out())
        .isEqualTo(run("column-number-ignored", "invert --sound data.csv --column w=u_s").out());
  }

  @Test
  void messagesNameTheRightCauseAndRemedy() {
    Run split = run("pressure-blamed", "invert --sound data.csv");
    split.isRefused("C (M)");
    assertThat(split.err()).doesNotContain("the pressure");
    assertThat(
            run(
                    "note-denies-pressure-data",
                    "mixture --sound sound.csv --start rho.csv --molar-masses 46,100")
                .err())
        .contains("too few heat capacities")
        .doesNotContain("Sound speeds at higher pressures");
    Run lacking = run("remedy-start-from", "mixture --sound sound.csv --molar-masses 46,100");
    lacking.isRefused("no densities", "--start.");
    assertThat(lacking.err()).doesNotContain("--start-from", "reference equation");
  }
}
