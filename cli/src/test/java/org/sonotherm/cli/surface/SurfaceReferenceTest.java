package org.sonotherm.cli.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonotherm.cli.invert.Run;
import org.sonotherm.io.SurfaceFile;

class SurfaceReferenceTest {
  @Test
  void fittedSurfaceSurvivesItsFileAndServesAsAReference(@TempDir Path folder) throws IOException {
    Run.laboratory("--method", "fit", "--out", folder.resolve("fit")).succeeds();
    Path file = folder.resolve("fit").resolve(SurfaceFile.NAME);
    StringWriter again = new StringWriter();
    SurfaceFile.write(SurfaceFile.read(file), again);
    assertThat(again.toString()).isEqualTo(Files.readString(file));

    Run.laboratory("--method", "fit", "--reference", file, "--out", folder.resolve("same"))
        .succeeds();
    List<CSVRecord> deviations =
        new Run(0, Files.readString(folder.resolve("same/deviations.csv")), "", List.of()).rows();
    assertThat(deviations)
        .hasSizeGreaterThan(100)
        .allMatch(row -> Math.abs(Run.number(row, "deviation/%")) < 1e-9);
  }
}
