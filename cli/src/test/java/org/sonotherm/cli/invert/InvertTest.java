package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sonotherm.cli.invert.Run.CP;
import static org.sonotherm.cli.invert.Run.RHO;
import static org.sonotherm.cli.invert.Run.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;

class InvertTest {
  private static final Fluid TOLUENE = Fluids.named("toluene");

  @TempDir Path folder;

  private static Run atOnePoint(Object... more) {
    return Run.laboratory(
            Stream.concat(Stream.of("--temperatures", "320", "--pressures", "50"), Stream.of(more))
                .toArray())
        .succeeds();
  }

  @Test
  void givesOneRowForEachSoundSpeedInOrder() {
    Run run = Run.laboratory().succeeds();
    List<CSVRecord> sound = Run.rows(Run.SOUND);
    assertThat(run.rows()).hasSameSizeAs(sound);
    for (CSVRecord row : run.rows()) {
      CSVRecord asked = sound.get((int) row.getRecordNumber() - 1);
      assertThat(number(row, "T/K")).isEqualTo(number(asked, "T/K"));
      assertThat(number(row, "p/MPa")).isEqualTo(number(asked, "p/MPa"));
    }
    assertThat(run.verbose().err()).contains("Residuals", "Uncertainty", "start density");
  }

  @Test
  void everyColumnIsInItsUnit() {
    CSVRecord row = atOnePoint("--molar", "--fluid", "toluene", "--datum", "300,10").rows().get(0);
    FluidState state = TOLUENE.at(320, 50e6);
    FluidState datum = TOLUENE.at(300, 10e6);
    double mass = TOLUENE.molarMass();
    Map<String, Double> expected = new HashMap<>();
    expected.put("w/(m/s)", state.soundSpeed());
    expected.put(RHO, state.density());
    expected.put(CP, state.cp());
    expected.put("cv/(J/(kg K))", state.cv());
    expected.put("alpha_p/(1/K)", state.expansivity());
    expected.put("kappa_T/(1/MPa)", state.isothermalCompressibility() * 1e6);
    expected.put("kappa_s/(1/MPa)", state.isentropicCompressibility() * 1e6);
    expected.put("gamma", state.cp() / state.cv());
    expected.put("gamma_V/(MPa/K)", state.thermalPressureCoefficient() / 1e6);
    expected.put("p_int/MPa", 320 * state.thermalPressureCoefficient() / 1e6 - 50);
    expected.put("mu_JT/(K/MPa)", state.jouleThomson() * 1e6);
    expected.put("h/(J/kg)", state.enthalpy() - datum.enthalpy());
    expected.put("s/(J/(kg K))", state.entropy() - datum.entropy());
    expected.put("rho_m/(mol/m3)", state.density() / mass);
    expected.put("cp_m/(J/(mol K))", state.cp() * mass);
    expected.put("h_m/(J/mol)", (state.enthalpy() - datum.enthalpy()) * mass);
    expected.forEach(
        (column, value) -> {
          assertThat(number(row, column)).as(column).isCloseTo(value, withinPercentage(0.5));
          String uncertainty = column.replaceFirst("^[^/]+", "u($0)");
          assertThat(number(row, uncertainty))
              .as(uncertainty)
              .isBetween(1e-6 * Math.abs(value), 0.02 * Math.abs(value));
        });
  }

  @Test
  void pointsBeyondTheDataAreFlaggedAndEmpty() throws IOException {
    Path at = Files.writeString(folder.resolve("at.csv"), "T/K,p/MPa\n500,10\n300,10\n500,10\n");
    Run run = Run.laboratory("--at", at).succeeds();
    assertThat(run.rows())
        .extracting(row -> row.get("flag"))
        .containsExactly("outside", "", "outside");
    assertThat(run.rows().get(0).get(RHO)).isEmpty();
    assertThat(run.err()).contains("2 of 3 points are flagged outside");
  }

  @Test
  void statedUncertaintiesMeanTheSameInUnitsAndInPerCent() {
    double absolute = number(atOnePoint("--u-rho", "0.84").rows().get(0), "u(rho)/(kg/m3)");
    double relative = number(atOnePoint("--u-rho", "0.1%").rows().get(0), "u(rho)/(kg/m3)");
    assertThat(absolute)
        .isCloseTo(0.84, withinPercentage(15))
        .isCloseTo(relative, withinPercentage(15));
  }

  @Test
  void monteCarloRepeatsWithItsSeed() {
    Run first = atOnePoint("--monte-carlo", 20, "--seed", 5);
    assertThat(atOnePoint("--monte-carlo", 20, "--seed", 5).out()).isEqualTo(first.out());
    assertThat(atOnePoint("--monte-carlo", 20, "--seed", 6).out()).isNotEqualTo(first.out());
  }

  @Test
  void startValuesComeFromAnEquation() {
    Run run =
        Run.of(
                "invert",
                "--sound",
                Run.SOUND,
                "--start-from",
                "toluene",
                "--reference",
                "toluene",
                "--out",
                folder)
            .succeeds();
    assertThat(run.verbose().err())
        .contains("come from toluene-lemmon-span-2006 at 0.9", "standard uncertainty of", "Lemmon");
    assertThat(Run.aad(folder, "rho")).isLessThan(0.002);
    assertThat(Run.aad(folder, "cp")).isLessThan(0.2);
  }

  @Test
  void startValuesLieAtSaturationWhereTheLiquidWouldBoil() throws IOException {
    Fluid propane = Fluids.named("propane");
    StringBuilder table = new StringBuilder("T/K,p/MPa,w/(m/s)\n");
    for (int t = 200; t <= 300; t += 10) {
      for (int step = 0; step < 10; step++) {
        double p = propane.saturationAtTemperature(t).pressure() + 1e5 + step * 3e6;
        table.append(t + "," + p / 1e6 + "," + propane.at(t, p).soundSpeed() + "\n");
      }
    }
    Path sound = Files.writeString(folder.resolve("sound.csv"), table);
    Run run =
        Run.of(
                "invert",
                "--sound",
                sound,
                "--start-from",
                "propane",
                "--reference",
                "propane",
                "--out",
                folder)
            .succeeds();
    assertThat(run.verbose().err()).contains("at saturation");
    assertThat(Run.aad(folder, "rho")).isLessThan(0.002);
  }

  @Test
  void startValuesLieOnADenseIsobarWhereTheDataPassTheCriticalTemperature() throws IOException {
    Fluid argon = Fluids.named("argon");
    StringBuilder table = new StringBuilder("T/K,p/MPa,w/(m/s)\n");
    for (int t = 110; t <= 190; t += 10) {
      for (double p = 6; p < 70; p *= 1.2) {
        table.append(t + "," + p + "," + argon.at(t, p * 1e6).soundSpeed() + "\n");
      }
    }
    Path sound = Files.writeString(folder.resolve("sound.csv"), table);
    Run run =
        Run.of("invert", "--sound", sound, "--start-from", "argon", "--method", "march").succeeds();
    assertThat(run.verbose().err()).contains("sound speeds are left out", "critical density");
    List<CSVRecord> usable = run.rows().stream().filter(row -> row.get("flag").isEmpty()).toList();
    assertThat(usable)
        .hasSizeGreaterThan(run.rows().size() / 2)
        .anyMatch(row -> Run.number(row, "T/K") == 190);
    for (CSVRecord row : usable) {
      double density = argon.at(Run.number(row, "T/K"), 1e6 * Run.number(row, "p/MPa")).density();
      assertThat(Run.number(row, Run.RHO)).isCloseTo(density, withinPercentage(0.05));
    }
  }

  @Test
  void anEquationSuppliesOnlyWhatTheFilesLack() throws IOException {
    Path densities =
        Files.write(folder.resolve("rho.csv"), Files.readAllLines(Run.START).subList(0, 20));
    Run run =
        Run.of("invert", "--sound", Run.SOUND, "--start", densities, "--start-from", "toluene")
            .succeeds();
    assertThat(run.verbose().err())
        .contains("start heat capacities come from toluene-lemmon-span-2006 at 0.1013");
  }

  @Test
  void comparesWithinTheRequestedRangesAndCountsTheRest() throws IOException {
    double density = TOLUENE.at(320, 50e6).density();
    Path other =
        Files.writeString(
            folder.resolve("=other.csv"),
            "T/K,p/MPa,rho/(kg/m3)\n320,50,"
                + density / 1.01
                + "\n290,50,900\n320,90,910\n400,50,830\n");
    Run run =
        Run.laboratory(
                "--compare",
                other,
                "--temperatures",
                "310,400",
                "--pressures",
                "10,60",
                "--out",
                folder)
            .succeeds();
    List<CSVRecord> rows = Run.rows(folder.resolve("deviations.csv"));
    assertThat(rows).hasSize(1);
    assertThat(number(rows.get(0), "deviation/%")).isCloseTo(1, within(0.005));
    assertThat(rows.get(0).get("source")).isEqualTo("'=other.csv");
    assertThat(run.verbose().err())
        .contains("2 beyond the requested ranges", "1 with no derived value");
  }

  @Test
  void aBreakdownGivesThePointsReachedAndStatus3() throws IOException {
    // A volume so concave in T makes the heat capacity grow without bound at a finite pressure.
    StringBuilder sound = new StringBuilder("T/K,p/MPa,w/(m/s)\n");
    StringBuilder start = new StringBuilder("T/K,p/MPa,rho/(kg/m3),cp/(J/(kg K))\n");
    for (int t = 280; t <= 340; t += 10) {
      start.append(
          t + ",1," + 1 / (1.2e-3 + 4e-6 * (t - 280) - 3e-8 * (t - 280) * (t - 280)) + ",1500\n");
      for (int p = 1; p < 400; p += 20) {
        sound.append(t + "," + p + "," + (1200 + 2.0 * p) + "\n");
      }
    }
    Run run =
        Run.of(
            "invert",
            "--exact",
            "--sound",
            Files.writeString(folder.resolve("w.csv"), sound),
            "--start",
            Files.writeString(folder.resolve("start.csv"), start),
            "--temperatures",
            "310",
            "--pressures",
            "2,380",
            "--out",
            folder);
    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.err()).containsPattern("broke down.*MPa");
    assertThat(run.rows().get(0).get(RHO)).isNotEmpty();
    assertThat(run.rows().get(1).get(RHO)).isEmpty();
    assertThat(run.rows().get(1).get("flag")).isEqualTo("unreliable");
    assertThat(folder.resolve("properties.csv")).hasContent(run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--temperatures 300 | --pressures",
        "--temperatures 300:200:10 --pressures 1 | never reaches",
        "--temperatures 1:2000:1 --pressures 1:2000:1 | limit",
        "--temperatures 300 --pressures 1 --at a.csv | only one",
        "--temperatures -5 --pressures 1 | above zero",
        "--method best | march, fit",
        "--u-w 0,3 | --u-w",
        "--u-w -1 | --u-w",
        "--datum 300 | --datum",
        "--datum 900,1 | beyond the data",
        "--monte-carlo 3 | trials",
        "--molar | molar mass",
        "--reference tolune | toluene",
        "--compare missing.csv | missing.csv",
        "--refrence water | --reference"
      })
  void refusesWrongOptions(String options, String words) {
    Run.laboratory((Object[]) options.split(" ")).isRefused(words);
  }

  @Test
  void refusesMissingAndRepeatedInputs() {
    Run.of("invert", "--sound", Run.SOUND).isRefused("--start", "--start-from");
    Run.of("invert").isRefused("--sound");
    Run.of("invert", "--start", Run.START).isRefused("--sound");
    Run.laboratory("--sound", Run.SOUND).isRefused("twice");
  }

  @Test
  void showsAStackTraceOnlyForDebugging() {
    assertThat(Run.of("invert", "--debug").err()).contains("at org.sonotherm");
    assertThat(Run.of("--debug", "invert").err()).contains("at org.sonotherm");
    assertThat(Run.of("--version").succeeds().out()).startsWith("sonotherm ");
  }
}
