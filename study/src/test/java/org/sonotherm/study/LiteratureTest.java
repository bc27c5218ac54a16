package org.sonotherm.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.sonotherm.data.Quantity.DENSITY;
import static org.sonotherm.data.Quantity.ISOBARIC_HEAT_CAPACITY;
import static org.sonotherm.data.Quantity.SOUND_SPEED;
import static org.sonotherm.study.Synthetic.AMBIENT;
import static org.sonotherm.study.Synthetic.ISOBARS;
import static org.sonotherm.study.Synthetic.ISOTHERMS;
import static org.sonotherm.study.Synthetic.START_TEMPERATURES;
import static org.sonotherm.study.Synthetic.TOLUENE;
import static org.sonotherm.study.outcome.LiteratureSet.Use.COMPARED;
import static org.sonotherm.study.outcome.LiteratureSet.Use.START;
import static org.sonotherm.study.outcome.LiteratureSet.Use.UNUSED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluids;
import org.sonotherm.study.outcome.LiteratureSet;
import org.sonotherm.study.outcome.Outcome;

class LiteratureTest {
  private static final String ISOMER = "CHVJITGCYZJHLR-UHFFFAOYSA-N";
  private static final double[] UNDER_PRESSURE = {10, 25, 40, 55};

  @TempDir Path folder;
  private Request request;

  private Path paper(String name, Quantity quantity, double[] temperatures, double[] pressures)
      throws IOException {
    List<double[]> rows =
        Synthetic.rows(TOLUENE, quantity, temperatures, pressures, name.hashCode());
    return Files.writeString(
        folder.resolve(name + ".xml"),
        Synthetic.thermoMl(name, "toluene", TOLUENE.inchiKey(), quantity, rows));
  }

  @BeforeEach
  void soundSpeeds() throws IOException {
    request =
        Request.create().sound(paper("sound", SOUND_SPEED, ISOTHERMS, ISOBARS)).literature(folder);
  }

  private void ambientValues() throws IOException {
    paper("rho", DENSITY, START_TEMPERATURES, AMBIENT);
    paper("cp", ISOBARIC_HEAT_CAPACITY, START_TEMPERATURES, AMBIENT);
  }

  private static LiteratureSet set(Outcome outcome, String name) {
    return outcome.literature().stream()
        .filter(it -> it.name().startsWith(name + ".xml"))
        .findAny()
        .orElseThrow();
  }

  @Test
  void ambientValuesStartAndThoseUnderPressureCheck() throws IOException {
    ambientValues();
    paper("dense", DENSITY, ISOTHERMS, UNDER_PRESSURE);
    paper("cold", DENSITY, new double[] {200, 210}, AMBIENT);
    List<double[]> heptane =
        Synthetic.rows(Fluids.named("n-heptane"), DENSITY, ISOTHERMS, AMBIENT, 1);
    Files.writeString(
        folder.resolve("isomer.xml"),
        Synthetic.thermoMl("isomer", "cycloheptatriene", ISOMER, DENSITY, heptane));
    Outcome outcome = request.run();
    assertThat(outcome.literature())
        .extracting(it -> it.name().replaceFirst("\\..*", ""), LiteratureSet::use)
        .containsExactlyInAnyOrder(
            tuple("rho", START),
            tuple("cp", START),
            tuple("dense", COMPARED),
            tuple("cold", UNUSED),
            tuple("sound", UNUSED));
    assertThat(set(outcome, "cold").reason()).contains("2 far from");
    assertThat(set(outcome, "sound").reason()).contains("48 already given");
    assertThat(set(outcome, "dense").deviation().orElseThrow().aad()).isLessThan(5e-5);
    assertThat(outcome.provenance().start())
        .flatMap(DataSet::points)
        .allMatch(it -> it.pressure().getAsDouble() < 2e5);
    assertThat(Synthetic.densityError(outcome, TOLUENE)).isLessThan(5e-5);
    assertThat(Synthetic.codes(outcome.notes())).contains("fluid-recognised");
    assertThat(outcome.provenance().vapourPressure(350))
        .hasValue(TOLUENE.saturationAtTemperature(350).pressure());
  }

  @Test
  void densitiesUnderPressureAreFittedWhereThereIsNoHeatCapacity() throws IOException {
    paper("rho", DENSITY, START_TEMPERATURES, AMBIENT);
    paper("dense", DENSITY, ISOTHERMS, UNDER_PRESSURE);
    Outcome outcome = request.run();
    assertThat(set(outcome, "dense").use()).isEqualTo(START);
    assertThat(outcome.comparisons()).isEmpty();
    assertThat(Synthetic.codes(outcome.notes())).contains("literature-under-pressure");
  }

  @Test
  void onlyThoseBeyondTheHeatCapacitiesAreFitted() throws IOException {
    paper("rho", DENSITY, START_TEMPERATURES, AMBIENT);
    paper("cp", ISOBARIC_HEAT_CAPACITY, Arrays.copyOf(START_TEMPERATURES, 7), AMBIENT);
    paper("dense", DENSITY, ISOTHERMS, UNDER_PRESSURE);
    Outcome outcome = request.run();
    assertThat(set(outcome, "dense").reason()).contains("8 used as start values", "16 compared");
    assertThat(outcome.unflagged()).isEqualTo(48);
  }

  @Test
  void theVapoursRowsAreNoStartValues() throws IOException {
    ambientValues();
    paper("mixed", DENSITY, new double[] {340, 350}, new double[] {0.01, 0.1});
    Path gas =
        paper("gas", ISOBARIC_HEAT_CAPACITY, new double[] {330, 340, 350}, new double[] {0.01});
    Files.writeString(gas, Files.readString(gas).replace("Liquid", "Gas"));
    Outcome outcome = request.run();
    assertThat(set(outcome, "mixed").reason())
        .contains("2 used as start values", "2 not of the liquid");
    assertThat(set(outcome, "gas").use()).isEqualTo(UNUSED);
    assertThat(outcome.unflagged()).isEqualTo(48);
  }

  @Test
  void aSetThatIsAlsoAStartFileCountsOnce() throws IOException {
    ambientValues();
    Outcome outcome = request.start(folder.resolve("rho.xml")).run();
    assertThat(set(outcome, "rho").use()).isEqualTo(UNUSED);
    assertThat(Synthetic.numbers(outcome))
        .zipSatisfy(
            Synthetic.numbers(request.run()),
            (one, other) -> assertThat(one).isCloseTo(other, within(1e-4 * Math.abs(other))));
  }

  @Test
  void whatIsMissingIsSaid() throws IOException {
    assertThatThrownBy(request::run)
        .hasMessageContainingAll("no density of liquid toluene", "280 K to 355 K", "'start-from'");
    paper("rho", DENSITY, START_TEMPERATURES, AMBIENT);
    paper("cp", ISOBARIC_HEAT_CAPACITY, new double[] {200, 210}, AMBIENT);
    assertThat(Synthetic.codes(request.run().notes())).contains("built-in-cp-used");
    assertThatThrownBy(request.with("no-built-in-cp", "true")::run)
        .hasMessageContainingAll("no heat capacity", "1 set of cp at other temperatures");
    assertThat(request.startFrom("toluene").run().unflagged()).isEqualTo(48);
  }

  @Test
  void aTableNeedsItsCompoundNamed() throws IOException {
    ambientValues();
    Request table =
        Request.inMemory(Synthetic.bytes(Synthetic.tables()))
            .with("sound", "w.csv")
            .literature(folder);
    assertThatThrownBy(table::run).hasMessageContaining("'compound'");
    assertThat(table.compound("Toluene").run().provenance().liquidName()).hasValue("toluene");
    assertThat(table.with("fluid", "toluene").run().literature()).hasSize(3);
  }

  @Test
  void anIsomerIsAnotherCompound() throws IOException {
    List<double[]> rows = Synthetic.rows(TOLUENE, SOUND_SPEED, ISOTHERMS, ISOBARS, 1);
    Path isomer =
        Files.writeString(
            folder.resolve("isomer.xml"),
            Synthetic.thermoMl("isomer", "cycloheptatriene", ISOMER, SOUND_SPEED, rows));
    assertThatThrownBy(() -> request.compound("cycloheptatriene").run())
        .hasMessageContaining("is to be looked for");
    assertThatThrownBy(() -> Request.create().sound(isomer).startFrom("toluene").run())
        .hasMessageContaining("which is not toluene");
  }

  @Test
  void whatTheUserKeptOutDoesNotComeBackFromTheLiterature(@TempDir Path own) throws IOException {
    ambientValues();
    Path check = paper("check", DENSITY, ISOTHERMS, AMBIENT);
    Request mine =
        request
            .start(Files.copy(folder.resolve("rho.xml"), own.resolve("mine.xml")))
            .compare(check);
    Measurement row = mine.run().provenance().start().get(0).points().get(3);
    Outcome outcome = mine.leaveOut(row.origin(), DENSITY).run();
    assertThat(outcome.provenance().start())
        .flatMap(DataSet::points)
        .noneMatch(it -> it.value() == row.value());
    assertThat(set(outcome, "check").use()).isEqualTo(UNUSED);
  }

  @Test
  void aRowOfTheLiteratureCanBeLeftOut() throws IOException {
    ambientValues();
    DataSet first = request.run().provenance().start().get(0);
    Outcome outcome = request.leaveOut(first.points().get(3).origin(), first.quantity()).run();
    assertThat(outcome.leftOut()).flatMap(DataSet::points).containsExactly(first.points().get(3));
    assertThat(outcome.literature()).anyMatch(it -> it.reason().contains("1 left out by hand"));
  }
}
