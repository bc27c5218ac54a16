package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFileTest {
  @TempDir Path folder;

  private Run run(String toml) throws IOException {
    return Run.of(
        "run",
        Files.writeString(folder.resolve("case.toml"), toml),
        "--out",
        folder.resolve("out"));
  }

  private static Path versionOne() throws Exception {
    return Path.of(CaseFileTest.class.getResource("case-version-1.toml").toURI());
  }

  @Test
  void givesWhatTheSameOptionsGive() {
    Run.of("run", Run.ROOT.resolve("cases/laboratory.toml"), "--out", folder).succeeds();
    Run options =
        Run.laboratory(
            "--u-T",
            "0.01",
            "--u-p",
            "0.002+0.01%",
            "--temperatures",
            "283.15:363.15:20",
            "--pressures",
            "0.1,10:100:10");
    assertThat(folder.resolve("laboratory/properties.csv")).hasContent(options.out());
  }

  @Test
  void opensVersionOne() throws Exception {
    Run.of("run", versionOne(), "--out", folder).succeeds();
    assertThat(Run.rows(folder.resolve("case-version-1/properties.csv"))).hasSize(9);
    assertThat(Run.aad(folder.resolve("case-version-1"), "rho")).isLessThan(0.001);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "version = 2;newkey = 1 | line 1 | newer Sonotherm",
        "title = 'a';refrence = 'water' | line 2 | 'reference'",
        "start_from = 'water' | line 1 | 'start-from'",
        "molarmass = 18 | line 1 | 'molar-mass'",
        "[sample];fluid = 'water';presures = [1] | line 3 | 'sample.pressures'",
        "[paper];scheme = 'published' | line 2 | above the first",
        "exact = 'yes' | line 1 | true or false",
        "title = 'a';u-w = 0,3 | line 2 | decimal point",
        "title = 'a';title = 'b' | line 2 | TOML",
        "sound = [] | line 1 | quotes",
        "molar-mass = -1 | line 1 | g/mol",
        "sound = 'a';start = 'b';method = 'walk' | line 3 | march, fit",
        "[sample];pressures = [1] | line 2 | sample.fluid",
        "[sample];fluid = 'water';temperatures = [500];pressures = [0.1] | line 2 | leaves the liquid",
        "title = 'nothing' | case.toml | no sound speeds"
      })
  void namesTheLineAndTheCause(String toml, String line, String cause) throws IOException {
    run(toml.replace(';', '\n')).isRefused("case.toml", line, cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void oneFailingCaseDoesNotStopTheOthers() throws Exception {
    Path broken =
        Files.writeString(folder.resolve("broken.toml"), "sound = 'no.csv'\nstart = 'no.csv'");
    Run run = Run.of("run", broken, versionOne(), "--out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("broken: Error", "no.csv");
    assertThat(run.out()).contains("case-version-1");
    Run.of("run", broken, broken).isRefused("both write");
  }

  @Test
  void damagedFilesGiveAResultOrAMessage() throws Exception {
    String whole = Run.text(versionOne());
    String letters = "[]{}\"'=.,:#\\\n 0179-e%\u0000ü";
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      StringBuilder text = new StringBuilder(whole);
      for (int damage = 0; damage < 2; damage++) {
        int at = random.nextInt(text.length() - 3);
        text.replace(
            at,
            at + random.nextInt(3),
            String.valueOf(letters.charAt(random.nextInt(letters.length()))));
      }
      Run run = run(text.toString());
      assertThat(run.status()).as(text + run.err()).isIn(0, 2, 3);
      assertThat(run.err()).as(text.toString()).doesNotContain("Exception", "NaN");
      refused += run.status() == 2 ? 1 : 0;
    }
    assertThat(refused).isGreaterThan(75);
    run("a = " + "[".repeat(50_000)).isRefused("TOML");
  }
}
