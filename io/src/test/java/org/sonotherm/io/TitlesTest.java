package org.sonotherm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.text.Words;
import org.sonotherm.io.model.Role;

/** What the titles above the blocks of a synthetic table say of their rows. */
class TitlesTest {
  private static final String BLOCK =
      "\nx1\trho/(kg/m3)\tu/(m/s)\n0\t860\t1300\n0.5\t830\t1220\n1\t790\t1150\n";

  /** Each system's name and the states of its rows. */
  private static String found(String text) {
    return Inputs.contents(Samples.file("a.tsv", text), any -> ReadOptions.NONE).stream()
        .map(
            one ->
                one.error()
                    .map(Finding::code)
                    .orElseGet(
                        () ->
                            one.name()
                                + one.rows().get(Quantity.SOUND_SPEED).stream()
                                    .map(
                                        row ->
                                            " "
                                                + Words.number(row.temperature(), 5)
                                                + "/"
                                                + Words.number(row.pressure() / 1e6, 3))
                                    .distinct()
                                    .collect(Collectors.joining())))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Mixtures of benzene (1) with toluene (2) at 308.15 K | ethanol + toluene 298.15/10; benzene + toluene 308.15/0.101",
        "Mixtures of benzene and toluene at 308.15 K | ethanol + toluene 298.15/10; benzene + toluene 308.15/0.101",
        "Benzene–toluene at 308.15 K | ethanol + toluene 298.15/10; Benzene + toluene 308.15/0.101",
        "{(1 − x) anisole + x cyclohexanone} at 35 oC | ethanol + toluene 298.15/10; cyclohexanone + anisole 308.15/0.101",
        "A deuterated blend at 308.15 K | 'ethanol + toluene 298.15/10;  308.15/0.101'",
        "Table 1 (continued) | ethanol + toluene 298.15/10",
        "At 308.15 K and atmospheric pressure | ethanol + toluene 298.15/10 308.15/0.101",
        "At T = (308.15 ± 0.01) K | ethanol + toluene 298.15/10 308.15/10",
        "ethanol + toluene at 308.15 K. Standard uncertainty u(T) = 0.01 K | ethanol + toluene 298.15/10 308.15/10",
        "ethanol + toluene between 303 and 308 K | text-between-rows",
        "ethanol + toluene at 308.15 K and saturation | text-between-rows"
      })
  void aSecondTitleNeverLeavesAStaleNameOrState(String second, String expected) {
    assertThat(
            found(
                "Table 1. Densities of ethanol (1) + toluene (2) at 298.15 K and 10 MPa"
                    + BLOCK
                    + second
                    + BLOCK))
        .isEqualTo(expected);
  }

  @Test
  void subheadingsNameLiquidsThatAreNotBuiltIn() {
    String text =
        "T/K\tw/(m/s)\nToluene\n298.15\t1304\n[Bmim][BF4]\n298.15\t1565\n[Hmim][BF4]\n308.15\t1470";
    assertThat(found(text)).isEqualTo("Toluene 298.15/0.101;  298.15/0.101;  308.15/0.101");
    assertThatThrownBy(() -> Samples.text(text, Role.SOUND))
        .hasMessageContaining("Toluene, [Bmim][BF4], [Hmim][BF4]");
  }

  @Test
  void blocksUnderOtherTitlesAreReadAsOneOnlyWithAWarning() {
    assertThat(
            Samples.text(
                    "Old cell¶T/K,w/(m/s)¶298.15,1304¶New cell¶T/K,w/(m/s)¶308.15,1262", Role.SOUND)
                .findings())
        .extracting(Finding::code)
        .contains("titles-pooled");
  }

  @Test
  void aWideTableMayHaveItsUnitsInARowOfTheirOwn() {
    String text =
        "x1\t288.15 K\t\t298.15 K\t\n\tρ\tu\tρ\tu\n\tg·cm−3\tm·s−1\tg·cm−3\tm·s−1\n0\t0.87\t1340\t0.86\t1300\n1\t0.8\t1180\t0.79\t1150";
    assertThat(
            Inputs.contents(Samples.file("a.tsv", text), any -> ReadOptions.NONE)
                .get(0)
                .rows()
                .get(Quantity.DENSITY))
        .extracting(row -> row.amount() + " " + row.temperature() + " " + Math.round(row.value()))
        .containsExactly("0.0 288.15 870", "0.0 298.15 860", "1.0 288.15 800", "1.0 298.15 790");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "At 298.15 K | Im warmen Bad | true",
        "Run A at 298.15 K | Run B | true",
        "Run A at 298.15 K | Run B at 308.15 K | false",
        "At 298.15 K~Run A | Run B | false",
        "At 298.15 K | Table 1 (continued) | false"
      })
  void aTitleThatLacksTheLastOnesTemperatureIsWarnedOf(
      String first, String second, boolean warned) {
    String block = "\np/MPa\tw/(m/s)\n0.1\t1304\n10\t1352\n";
    assertThat(
            Samples.text(
                    first.replace('~', '\n')
                        + block
                        + second
                        + block.replace("0.1", "0.2").replace("10", "11"),
                    Role.SOUND)
                .findings())
        .filteredOn(it -> it.code().equals("setting-kept"))
        .hasSize(warned ? 1 : 0)
        .allSatisfy(it -> assertThat(it.text()).contains("line 5", "no temperature", "line 1 "));
  }

  @Test
  void aColumnOfComputedValuesPartsNoSystems() {
    StringBuilder text = new StringBuilder("x1,T/K,w/(m/s),kappa_s,System\n");
    for (int row = 0; row < 10; row++) {
      text.append(
          row % 5 / 4.0
              + ",298.15,"
              + (1300 - 20 * (row % 5) + 50 * (row / 5))
              + ","
              + (500 + row)
              + (row < 5 ? ",A\n" : ",B\n"));
    }
    assertThat(Inputs.contents(Samples.file("a.csv", text.toString()), any -> ReadOptions.NONE))
        .extracting(it -> it.where().get(0))
        .containsExactly("System=A", "System=B");
  }

  @Test
  void aMatrixMayHaveRemarksAtItsRight() {
    assertThat(
            found(
                "x1,rho/(kg/m3),,u/(m/s),,\n,298.15 K,308.15 K,298.15 K,308.15 K,Remarks\n0,1028,1017,1344,1301,checked\n0.5,930,920,1260,1220,\n1,800,792,1206,1172,new\n"))
        .isEqualTo(" 298.15/0.101 308.15/0.101");
  }
}
