package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;

/** Synthetic inputs on which release 0.2.0 gave wrong numbers with no warning, or none. */
class FaultsTest {
  private static final Path FAULTS = Run.ROOT.resolve("cli/src/test/resources/faults");

  private static final String W = "w/(m/s)";
  private static final String V_E = "V_E/(cm3/mol)";

  @TempDir Path folder;

  /** Runs a command line whose tables lie in one of the folders. */
  private static Run run(String fault, String line) {
    return Run.of(
            Stream.of(line.split(" "))
                .map(
                    word ->
                        word.matches(".*\\.(csv|xml)(#\\d+)?")
                            ? FAULTS.resolve(fault).resolve(word)
                            : word)
                .toArray())
        .succeeds();
  }

  @Test
  void heatCapacitiesInCaloriesAreWarnedOfOnAnIsobar() {
    assertThat(run("isobar-calories", "invert --sound sound.csv --start start.csv").err())
        .contains("in calories");
  }

  /** The pressure creeps from 49.8 to 50.2 MPa. The values are those of the toluene equation. */
  @Test
  void eachRowOfAnIsobarHoldsTheValuesAtItsOwnPressure() {
    for (CSVRecord row : run("isobar-pressure-creeps", "invert --sound data.csv").rows()) {
      FluidState truth =
          Fluids.named("toluene").at(Run.number(row, "T/K"), 1e6 * Run.number(row, "p/MPa"));
      assertThat(Run.number(row, Run.RHO))
          .isCloseTo(truth.density(), within(Run.number(row, "u(rho)/(kg/m3)")));
      assertThat(Run.number(row, "w/(m/s)"))
          .isCloseTo(truth.soundSpeed(), within(Run.number(row, "u(w)/(m/s)")));
      assertThat(Run.number(row, "alpha_p/(1/K)"))
          .isCloseTo(truth.expansivity(), within(Run.number(row, "u(alpha_p)/(1/K)")));
    }
    // There w rises by 3.3 m/s per MPa, and ρ by 0.54 kg/m³.
    CSVRecord vague =
        run("isobar-pressure-creeps", "invert --sound data.csv --u-p 1").rows().get(4);
    assertThat(Run.number(vague, "u(w)/(m/s)")).isCloseTo(3.3, within(0.5));
    assertThat(Run.number(vague, "u(rho)/(kg/m3)")).isCloseTo(0.54, within(0.08));
  }

  /**
   * 313 K is labelled 314 K in one table. In the other, 273 K is labelled 275 K and 323 K 321 K.
   */
  @ParameterizedTest
  @CsvSource({"one.csv, 314", "two.csv, 275 321"})
  void slippedIsothermsAreNamedAndCostLittle(String table, String labels) {
    String options = " --start start.csv --reference hexane --out ";
    run("slipped-isotherms-masked", "invert --sound clean.csv" + options + folder.resolve("clean"));
    Run run =
        run(
            "slipped-isotherms-masked",
            "invert --sound " + table + options + folder.resolve("slipped"));
    assertThat(
            Pattern.compile("isotherm at (\\d+) K is")
                .matcher(run.err())
                .results()
                .map(found -> found.group(1)))
        .containsExactlyInAnyOrder(labels.split(" "));
    for (String property : List.of("rho", "cp")) {
      assertThat(Run.aad(folder.resolve("slipped"), property))
          .isLessThan(2 * Run.aad(folder.resolve("clean"), property));
    }
  }

  /** The last 9 of 70 densities, in lines 63 to 71, are 4 % low. */
  @Test
  void anEighthOfTheDensitiesCannotPassForScatter() {
    run(
        "second-set-masked",
        "invert --sound sound.csv --start rho.csv cp.csv --reference hexane --out " + folder);
    assertThat(
            Pattern.compile("rho.csv, line (\\d+): rho = ")
                .matcher(Run.text(folder.resolve("summary.json")))
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .distinct())
        .containsExactlyInAnyOrder(63, 64, 65, 66, 67, 68, 69, 70, 71);
    assertThat(Run.aad(folder, "rho")).isLessThan(0.01);
  }

  /** The samples above x1 = 0.35 scatter by a few m/s, and the others must be met within 2u. */
  @ParameterizedTest
  @ValueSource(strings = {" --u-x 0.0001", ""})
  void aSteepEndIsFollowed(String option) {
    Run run =
        run("steep-end-blows-up", "mixture --molar-masses 121,18.015 --sound data.csv" + option);
    assertThat(run.rows())
        .zipSatisfy(
            Run.rows(FAULTS.resolve("steep-end-blows-up/data.csv")),
            (derived, measured) -> {
              assertThat(derived.get("flag")).isEmpty();
              assertThat(Run.number(derived, W))
                  .isCloseTo(
                      Run.number(measured, W),
                      within(Run.number(measured, "x1") < 0.35 ? 3.0 : 7.0));
            });
  }

  @Test
  void anUncertaintyThatGrowsWithCompositionBendsNoIsotherm() {
    List<CSVRecord> rows =
        run(
                "isotherms-zigzag",
                "mixture --molar-masses 121,18.015 --sound sound.csv --start rho.csv")
            .rows();
    assertThat(rows).allMatch(row -> row.get("flag").isEmpty());
    assertThat(at(1, rows))
        .hasSize(7)
        .allSatisfy(
            row ->
                assertThat(Run.number(row, W))
                    .isCloseTo(1790 - 2.3 * (Run.number(row, "T/K") - 298.15), within(1.0)));
  }

  private static List<CSVRecord> at(double x1, List<CSVRecord> rows) {
    return rows.stream().filter(row -> Run.number(row, "x1") == x1).toList();
  }

  /** The rows under pressure scatter by 0.25 m/s. */
  @Test
  void aDiscordantSampleIsNamedAndLeftOut() {
    Run run =
        run(
            "bad-sample-bends-curve",
            "mixture --sound sound.csv --start rho.csv cp.csv --molar-masses 46,100");
    assertThat(run.err()).containsIgnoringWhitespaces("the sample at x1 = 0.49 is");
    assertThat(run.rows())
        .zipSatisfy(
            Run.rows(FAULTS.resolve("bad-sample-bends-curve/sound.csv")),
            (derived, measured) -> {
              assertThat(derived.get("flag")).isEmpty();
              if (Run.number(measured, "p/MPa") < 1) {
                assertThat(Run.number(derived, W)).isCloseTo(Run.number(measured, W), within(0.5));
              }
            });
  }

  @Test
  void aPureLiquidThatIsNotWhereTheMixturesLeadIsWarnedOf() {
    assertThat(run("pure-end-off", "mixture --sound data.csv --molar-masses 340,88").err())
        .containsIgnoringWhitespaces("(x1 = 1) is 0.9 % from where the mixtures lead");
  }

  @ParameterizedTest
  @CsvSource({"missing-end, 0", "pure-at-one-T, 11"})
  void aPureLiquidThatIsLackingCostsOnlyTheExcess(String fault, int withExcess) {
    List<CSVRecord> rows = run(fault, "mixture --sound data.csv --molar-masses 46,100").rows();
    assertThat(rows)
        .zipSatisfy(
            Run.rows(FAULTS.resolve(fault).resolve("data.csv")),
            (derived, measured) -> {
              assertThat(Run.number(derived, W)).isCloseTo(Run.number(measured, W), within(0.5));
              assertThat(Run.number(derived, Run.RHO))
                  .isCloseTo(Run.number(measured, Run.RHO), within(0.1));
            });
    assertThat(rows).filteredOn(row -> !row.get(V_E).isEmpty()).hasSize(withExcess);
  }

  @Test
  void excessVolumesStandInForDensities() {
    assertThat(
            Run.number(
                at(0.5, run("excess-volume-not-read", "mixture --sound paper.xml#1").rows()).get(0),
                V_E))
        .isCloseTo(0.5, within(0.002));
  }

  /** The laboratory lies high, at 0.0923 MPa. */
  @ParameterizedTest
  @CsvSource({"'', 0.0923", "' --pressures 0.101325', 0.101325"})
  void aGridOnOneIsobarNeedsNoPressure(String option, double pressure) {
    assertThat(
            run(
                    "isobar-needs-pressures",
                    "mixture --sound data.csv --molar-masses 60.1,88.1 --constant p=0.0923MPa --compositions 0:1:0.25 --temperatures 298.15"
                        + option)
                .rows())
        .hasSize(5)
        .allMatch(row -> Run.number(row, "p/MPa") == pressure && !row.get(V_E).isEmpty());
  }

  @Test
  void anEquationThatMissesTheTableIsWarnedOf() {
    assertThat(
            run(
                    "redlich-kister-misfit-untold",
                    "mixture --sound data.csv --molar-masses 118.17,18.015 --u-rho 0.02 --u-w 0.2 --u-x 0.00002")
                .verbose()
                .err())
        .containsIgnoringWhitespaces("8 terms does not represent V_E")
        .contains("sigma");
  }
}
