package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Published measurements, from file to deviations. */
class MeasuredDataTest {
  private static final Path SHARED = Path.of(System.getProperty("sonotherm.shared"));

  @TempDir Path folder;

  /** Peleties et al. (2010) derived their own tables from these measurements. */
  @ParameterizedTest
  @ValueSource(strings = {"xml", "json"})
  void didpRunsStraightFromThermoMl(String format) {
    Path file = SHARED.resolve("thermoml/j.jct.2009.12.002." + format);
    Path tables = SHARED.resolve("measured/didp-peleties-2010");
    assumeTrue(Files.exists(file));
    Run run =
        Run.of(
                "invert",
                "--sound",
                file + "#4",
                "--start",
                file + "#1",
                "--start",
                file + "#2",
                "--compare",
                tables.resolve("check.csv"),
                "--out",
                folder.resolve("thermoml"))
            .succeeds();
    Run.of(
            "invert",
            "--sound",
            tables.resolve("sound.csv"),
            "--start",
            tables.resolve("start.csv"),
            "--compare",
            tables.resolve("check.csv"),
            "--out",
            folder.resolve("csv"))
        .succeeds();
    Map.of("rho", 0.006, "cp", 0.4)
        .forEach(
            (property, limit) ->
                assertThat(fromAuthors(folder.resolve("thermoml"), property))
                    .isLessThan(limit)
                    .isCloseTo(fromAuthors(folder.resolve("csv"), property), withinPercentage(10)));
    assertThat(run.err()).contains("Peleties");
    assertThat(Run.text(folder.resolve("thermoml/report.html"))).contains("Peleties");
  }

  /** The AAD in per cent. The table of checks also holds another laboratory's densities. */
  private static double fromAuthors(Path folder, String property) {
    return Run.rows(folder.resolve("deviations.csv")).stream()
        .filter(row -> row.get("property").equals(property))
        .filter(row -> row.get("source").contains("j.jct.2009.12.002"))
        .mapToDouble(row -> Math.abs(Run.number(row, "deviation/%")))
        .average()
        .orElseThrow();
  }
}
