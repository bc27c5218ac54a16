package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.cli.Main;
import org.sonotherm.cli.progress.Terminal;

/** What a person sees, beside what a program gets. */
class TerminalTest {
  @TempDir Path folder;

  private static String onScreen(Object... args) {
    StringWriter screen = new StringWriter();
    assertThat(
            Main.run(
                new Terminal.Screen(screen),
                new PrintWriter(screen),
                Stream.of(args).map(String::valueOf).toArray(String[]::new)))
        .isZero();
    return screen.toString();
  }

  @Test
  void aTerminalGetsAFewRowsAndIsToldWhereTheRestIs() {
    assertThat(onScreen("invert", "--sound", Run.SOUND, "--start", Run.START))
        .hasSizeLessThan(1500)
        .contains("5 of 90 rows", "All 90 points were derived", "> FILE.csv", "--out", "--verbose");
    assertThat(onScreen("invert", "--sound", Run.SOUND, "--start", Run.START, "--out", folder))
        .contains("Table: " + folder.resolve("properties.csv"));
    assertThat(folder.resolve("properties.csv")).hasContent(Run.laboratory().out());
  }

  @Test
  void verboseChangesOnlyTheSummary() {
    Run plain = Run.laboratory();
    assertThat(plain.err()).doesNotContain("Residuals", "h and s are zero");
    Run verbose = plain.verbose();
    assertThat(verbose.out()).isEqualTo(plain.out());
    assertThat(verbose.err()).contains("Residuals", "h and s are zero");
    assertThat(
            Run.of("run", Run.ROOT.resolve("cases/laboratory.toml"), "--out", folder, "--verbose")
                .err())
        .contains("Residuals");
  }

  @Test
  void deriveListsItsSystemsOnATerminalAndIsVerboseOnRequest() {
    assertThat(onScreen("derive", Run.SOUND, Run.START, "--out", folder))
        .contains("All 90 points")
        .doesNotContain("system,kind", "Residuals");
    assertThat(onScreen("derive", Run.SOUND, Run.START, "--out", folder, "--verbose"))
        .contains("Residuals");
  }

  @Test
  void allThatIsMissingIsSaidOnce() throws IOException {
    Path two = Files.write(folder.resolve("two.csv"), Files.readAllLines(Run.START).subList(0, 3));
    Run run = Run.of("invert", "--sound", Run.SOUND, "--start", two);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err())
        .containsOnlyOnce("densities lie at")
        .contains("two.csv, lines 2-3", "Also needed: heat capacities");
  }

  @ParameterizedTest
  @ValueSource(strings = {"invert", "mixture", "solution", "derive", "run"})
  void theHelpHasEachOptionInAGroupAndTheCommonOnesFirst(String command) {
    String help = Run.of(command, "--help").succeeds().out();
    assertThat(help.lines().filter(line -> line.matches("[A-Z][a-z ]+:")).findFirst())
        .contains("Common options:");
    assertThat(
            help.substring(help.indexOf("Other options:"))
                .lines()
                .filter(line -> line.matches(" +-.*")))
        .hasSize(2);
  }
}
