package org.sonotherm.cli.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonotherm.cli.invert.Run;

class SavedSurfaceTest {
  @Test
  void givesTheFitsOwnValuesAndNoneBeyondItsData(@TempDir Path folder) {
    CSVRecord fitted = Run.laboratory("--method", "fit", "--out", folder).succeeds().rows().get(20);
    Path surface = folder.resolve("surface.json");
    List<CSVRecord> rows =
        Run.of("eos", surface, "--T", fitted.get("T/K"), "--p", fitted.get("p/MPa") + ",2000")
            .succeeds()
            .rows();
    for (String column : List.of("rho/(kg/m3)", "cp/(J/(kg K))", "u(cp)/(J/(kg K))", "h/(J/kg)")) {
      assertThat(Run.number(rows.get(0), column))
          .as(column)
          .isCloseTo(Run.number(fitted, column), withinPercentage(1e-4));
      assertThat(rows.get(1).get(column)).isEmpty();
    }
    assertThat(rows.get(1).get("flag")).isEqualTo("outside");

    Run.of("eos", surface, "--saturation", "--T", 300).isRefused("a saved surface");
    Run.of("eos", surface, "--T", 300, "--rho", 900).isRefused("--T with --p");
    Run.of("eos", surface, "--T", 300, "--p", 10, "--molar").isRefused("--molar-mass");
  }
}
