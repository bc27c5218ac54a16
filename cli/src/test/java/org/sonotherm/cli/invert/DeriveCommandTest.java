package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The derive command finds each system, and gives what the command for its kind gives. */
class DeriveCommandTest {
  private static final Path FAULTS = ReadingFaultsTest.FAULTS;
  private static final Path CASES = Run.ROOT.resolve("cases");

  @TempDir Path folder;

  private Run derive(Object... words) {
    return Run.of(
        Stream.concat(Stream.of("derive", "--out", folder.resolve("out")), Stream.of(words))
            .toArray());
  }

  private Path titled(String title, String file) throws IOException {
    return Files.writeString(
        folder.resolve(file.replace('/', '-')),
        title + "\n" + Files.readString(CASES.resolve(file)));
  }

  private static String table(CSVRecord system) {
    return Run.text(Path.of(system.get("folder"), "properties.csv"));
  }

  private static String tableOfMixtureCommand() {
    return Run.of(
            "mixture",
            "--sound",
            CASES.resolve("mixture/sound.csv"),
            "--start",
            CASES.resolve("mixture/start.csv"),
            "--components",
            "toluene",
            "heptane")
        .out();
  }

  private static List<String> column(Run run, String header) {
    return run.rows().stream().map(row -> row.get(header)).toList();
  }

  @Test
  void eachKindIsFoundInAnyOrderAndItsCaseFileRepeatsIt() throws IOException {
    Path binary = titled("toluene + heptane", "mixture/sound.csv");
    Path ofBinary = titled("Densities of methylbenzene (1) + n-heptane (2)", "mixture/start.csv");
    Path solution = titled("Glycine in water", "solution/measured.csv");
    Path pure = titled("Speed of sound in toluene", "laboratory/sound.csv");
    Path ofPure = titled("Toluene", "laboratory/start.csv");
    Run run =
        derive(
                ofPure,
                binary,
                solution,
                ofBinary,
                pure,
                Files.writeString(folder.resolve("notes.txt"), "Nothing here"))
            .succeeds();

    assertThat(run.out()).startsWith("system,kind,sound,status,points,usable,folder,message");
    assertThat(column(run, "kind")).containsExactly("pure", "binary", "solution", "unused");
    assertThat(column(run, "status")).containsExactly("derived", "derived", "derived", "refused");
    assertThat(run.rows().get(0).get("sound")).isEqualTo(pure + "#1");
    assertThat(table(run.rows().get(0)))
        .isEqualTo(
            Run.of("invert", "--sound", pure, "--start", ofPure, "--compound", "toluene").out());
    assertThat(table(run.rows().get(1))).isEqualTo(tableOfMixtureCommand());
    assertThat(table(run.rows().get(2)))
        .isEqualTo(
            Run.of("solution", "--sound", solution, "--solute", "glycine", "--solvent", "water")
                .out());
    for (CSVRecord system : run.rows().subList(0, 3)) {
      Run.of("run", Path.of(system.get("folder"), "case.toml"), "--out", folder.resolve("again"))
          .succeeds();
      assertThat(folder.resolve("again/case/properties.csv")).hasContent(table(system));
    }
    assertThat(folder.resolve("out/index.html"))
        .content()
        .contains("3 of 3 were derived", "href=\"toluene+heptane/report.html\"", "notes.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-binaries-pooled", "two-binaries-pooled-by-column"})
  void twoBinariesInOneTableAreTwoSystems(String fault) {
    Run run =
        derive(FAULTS.resolve(fault).resolve("data.csv"), "--molar-masses", "60.1,92.1").succeeds();
    assertThat(column(run, "usable")).containsExactly("24", "24");
    assertThat(Run.number(Run.rows(table(run.rows().get(0))).get(0), Run.RHO))
        .isCloseTo(862.2, within(0.02));
    assertThat(Run.number(Run.rows(table(run.rows().get(1))).get(0), Run.RHO))
        .isNotCloseTo(862.2, within(3.0));
    assertThat(run.err()).contains("--molar-masses is taken to hold for it");
  }

  @Test
  void tablesThatNameNothingAreOneLiquidOnlyIfNoOtherCanBeMeantOrTheUserSaysSo() {
    assertThat(derive(Run.START, Run.SOUND).succeeds().err())
        .contains("90 points", "as no other system can be meant");
    Path book = FAULTS.resolve("page-drops-data/two-runs.xlsx");
    Path start = FAULTS.resolve("page-drops-data/start.csv");
    Run unsure = derive(book, start);
    assertThat(unsure.status()).isEqualTo(2);
    assertThat(unsure.rows())
        .hasSize(3)
        .allMatch(
            row ->
                row.get("status").equals("refused") && row.get("message").contains("--compound"));
    Run told = derive(book, start, "--compound", "my sample").succeeds();
    assertThat(column(told, "points")).containsExactly("90");
    assertThat(column(told, "sound")).containsExactly(book + "#1 " + book + "#2");
  }

  @Test
  void aSystemThatFailsIsListedWithItsReasonAndDoesNotStopTheOthers() throws IOException {
    Run run =
        derive(
                titled("benzene", "laboratory/sound.csv"),
                folder.resolve("absent.csv"),
                titled("aqueous glycine", "solution/measured.csv"))
            .succeeds();
    assertThat(column(run, "status")).containsExactly("refused", "derived", "refused");
    assertThat(run.rows().get(0).get("message")).contains("no start values", "--start-from");
    assertThat(run.rows().get(2).get("message")).contains("no such file");
  }

  @Test
  void systemsComeOutAlikeWhetherTheyAreDerivedSideBySideOrInTurn() throws IOException {
    Path binary = titled("toluene + heptane", "mixture/sound.csv");
    Path solution = titled("Glycine in water", "solution/measured.csv");
    Path start = titled("toluene + heptane", "mixture/start.csv");
    List<String> sideBySide =
        derive(binary, solution, start).rows().stream().map(DeriveCommandTest::table).toList();
    // With --start, the size of the job is not known, and the systems take turns.
    List<String> inTurn =
        derive(binary, solution, "--start", start).rows().stream()
            .map(DeriveCommandTest::table)
            .toList();
    assertThat(sideBySide).hasSize(2).isEqualTo(inTurn);
  }

  @Test
  void aSecondRunReplacesOnlyWhatTheFirstWrote() throws IOException {
    Path file = titled("aqueous glycine", "solution/measured.csv");
    derive(file).succeeds();
    derive(file).succeeds();
    Files.writeString(folder.resolve("out/index.html"), "mine");
    derive(file).isRefused("index.html", "did not write");
  }

  @Test
  void aPapersMixtureTakesItsPureLiquidsWhichAreSystemsToo() {
    Path paper = Path.of(System.getProperty("sonotherm.shared"), "field/files/je030218b.xml");
    Assumptions.assumeTrue(Files.exists(paper));
    Run run = derive(paper).succeeds();
    assertThat(column(run, "kind")).contains("pure", "binary");
    assertThat(
            run.rows().stream()
                .filter(
                    row -> row.get("kind").equals("binary") && row.get("status").equals("derived")))
        .isNotEmpty()
        .allMatch(row -> row.get("sound").split(" ", -1).length > 1);
  }

  @Test
  void theOptionThatARefusalNamesHoldsAgainstATitleWithUnknownNames() throws IOException {
    Path[] binary = {
      titled("PhMe + nC7", "mixture/sound.csv"), titled("PhMe + nC7", "mixture/start.csv")
    };
    assertThat(derive(binary[0], binary[1]).out()).contains("refused", "--components");
    assertThat(
            table(
                derive(binary[0], binary[1], "--components", "toluene", "heptane")
                    .succeeds()
                    .rows()
                    .get(0)))
        .isEqualTo(tableOfMixtureCommand());
    Path solution = titled("Compound seven in water", "solution/measured.csv");
    assertThat(derive(solution).out()).contains("refused", "formula with --solute");
    assertThat(table(derive(solution, "--solute", "C2H5NO2").succeeds().rows().get(0)))
        .isEqualTo(
            Run.of("solution", "--sound", solution, "--solute", "C2H5NO2", "--solvent", "water")
                .out());
  }
}
