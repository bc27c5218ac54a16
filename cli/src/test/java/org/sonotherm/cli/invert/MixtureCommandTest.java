package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mixtures and single isobars, from files to reports. */
class MixtureCommandTest {
  private static final Path SOUND = Run.ROOT.resolve("cases/mixture/sound.csv");
  private static final Path START = Run.ROOT.resolve("cases/mixture/start.csv");
  private static final Path ARCHIVE =
      Path.of(
          System.getProperty("sonotherm.shared", Run.ROOT.resolve("../shared").toString()),
          "archive/files");
  private static final String V_E = "V_E/(cm3/mol)";

  @TempDir Path folder;

  private static Run mixture(Path sound, Path start, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "mixture",
                    "--sound",
                    sound,
                    "--start",
                    start,
                    "--molar-masses",
                    "92.13842,100.202"),
                Stream.of(more))
            .toArray());
  }

  private Path lines(Path file, Predicate<String> kept) throws IOException {
    List<String> all = Files.readAllLines(file);
    return Files.write(
        folder.resolve(file.getFileName()),
        Stream.concat(all.stream().limit(1), all.stream().skip(1).filter(kept)).toList());
  }

  @Test
  void recoversTheExampleAndWritesEveryFile() {
    Path out = folder.resolve("out");
    List<CSVRecord> rows =
        mixture(
                SOUND,
                START,
                "--compositions",
                "0,0.5,0.75",
                "--temperatures",
                "300",
                "--pressures",
                "0.1,5",
                "--u-x",
                "5e-5",
                "--molar",
                "--out",
                out)
            .succeeds()
            .rows();
    assertThat(rows)
        .extracting(row -> row.get("flag"))
        .containsExactly("", "outside", "", "outside", "", "outside");
    // The example's V^E at 300 K is x1 x2 (−2 + 0.6 z − 0.3 z²) cm³/mol, with z = x1 − x2.
    assertThat(Run.number(rows.get(0), V_E)).isZero();
    assertThat(Run.number(rows.get(2), V_E)).isCloseTo(-0.5, within(0.005));
    assertThat(Run.number(rows.get(4), V_E)).isCloseTo(0.1875 * -1.775, within(0.005));
    assertThat(Run.number(rows.get(2), "cp_m/(J/(mol K))") / Run.number(rows.get(2), Run.CP))
        .isCloseTo(0.09617021, within(1e-8));
    assertThat(rows.get(2).get("B/A")).isEmpty();
    assertThat(out.resolve("figures/mixture-V_E.svg")).exists();
    assertThat(out.resolve("figures/mixture-residual-kappa_s_E.svg")).exists();
    assertThat(out.resolve("summary.json"))
        .content()
        .contains("redlich_kister", "infinite_dilution")
        .doesNotContain("NaN");
    assertThat(out.resolve("table.tex"))
        .content()
        .contains("\\textsuperscript{E}")
        .doesNotContain("U+");
  }

  @Test
  void neverCallsTheDeviationAnExcessProperty() throws IOException {
    Run run = mixture(SOUND, lines(START, line -> line.endsWith(",,"))).succeeds();
    CSVRecord row = run.rows().get(27);
    assertThat(row.get("delta_kappa_s/(1/MPa)")).isNotEmpty();
    assertThat(List.of("kappa_s_E/(1/MPa)", "u(w_E)/(m/s)", Run.CP, "flag"))
        .allMatch(column -> row.get(column).isEmpty());
    assertThat(run.verbose().err()).contains("not an excess property", "--literature");
  }

  @Test
  void saysWhatIsWrong() throws IOException {
    mixture(SOUND, lines(START, line -> line.matches("[01]\\.0000.*")))
        .isRefused("densities of pure liquids", "excess molar volumes");
    mixture(SOUND, START, "--reference", "toluene").isRefused("--reference", "one liquid");
    mixture(SOUND, START, "--compositions", "50").isRefused("--compositions", "0 to 1");
    Run.of("mixture", "--sound", SOUND, "--start", START).isRefused("molar-masses");
  }

  @Test
  void takesAllSetsOfAThermoMlFile() {
    assumeTrue(Files.isDirectory(ARCHIVE));
    Path paper = ARCHIVE.resolve("j.jct.2019.06.003.xml");
    CSVRecord row =
        Run.of("mixture", "--sound", paper + "#14", "--start", paper).succeeds().rows().get(30);
    assertThat(row.get("kappa_s_E/(1/MPa)")).isNotEmpty();
    assertThat(row.get("cp_E/(J/(mol K))")).isEmpty();
  }

  @Test
  void takesThePureLiquidsHeatCapacitiesFromTheLiterature() {
    assumeTrue(Files.isDirectory(ARCHIVE));
    String sound = ARCHIVE.resolve("acs.jced.6b00542.xml") + "#27";
    String column = "kappa_s_E/(1/MPa)";
    assertThat(Run.of("mixture", "--sound", sound, "--no-built-in-cp").succeeds().rows())
        .allMatch(row -> row.get(column).isEmpty());
    Run run = Run.of("mixture", "--sound", sound, "--literature", ARCHIVE).succeeds();
    // The folder has butylbenzene's heat capacity only from 332 K.
    assertThat(run.rows())
        .allMatch(row -> row.get(column).isEmpty() == Run.number(row, "T/K") < 332)
        .anyMatch(row -> !row.get(column).isEmpty());
    assertThat(run.verbose().err()).contains("are from the literature");
  }

  @Test
  void invertsOneIsobarFromOneFileNamedOnce() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bench.csv"),
            """
            T/K,w/(m/s),rho/(kg/m3)
            293.15,1482.35,998.207
            298.15,1496.70,997.048
            303.15,1509.15,995.649
            """);
    Path out = folder.resolve("out");
    Run run = Run.of("invert", "--sound", file, "--reference", "water", "--out", out).succeeds();
    CSVRecord row = run.rows().get(1);
    // IAPWS-95 at 298.15 K.
    assertThat(Run.number(row, "kappa_s/(1/MPa)")).isCloseTo(4.4773e-4, within(2e-7));
    assertThat(Run.number(row, "alpha_p/(1/K)")).isCloseTo(2.573e-4, within(3e-6));
    assertThat(List.of(Run.CP, "kappa_T/(1/MPa)", "u(cv)/(J/(kg K))", "flag"))
        .allMatch(column -> row.get(column).isEmpty());
    assertThat(run.verbose().err()).contains("Heat capacities at these temperatures would give");
    assertThat(out.resolve("figures/property-kappa_s.svg")).exists();
    assertThat(out.resolve("figures/property-cv.svg")).doesNotExist();

    CSVRecord full =
        Run.of("invert", "--sound", file, "--start-from", "water").succeeds().rows().get(1);
    assertThat(Run.number(full, "kappa_T/(1/MPa)")).isCloseTo(4.5246e-4, within(3e-7));
  }
}
