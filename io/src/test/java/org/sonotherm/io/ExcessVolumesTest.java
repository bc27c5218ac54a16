package org.sonotherm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.model.BinaryData;

/** Excess molar volumes in place of densities. The pure liquids have 50 and 20 cm³/mol at 300 K. */
class ExcessVolumesTest {
  private static final String SOUND = "x1,T/K,w/(m/s)¶0,300,1500¶0.5,300,1400¶1,300,1300";
  private static final String PURE =
      "x1,T/K,rho/(kg/m3),u(rho)/(kg/m3)¶0,290,1010,0.5¶0,310,990,0.5¶1,300,800,0.4";

  private static BinaryData read(String... start) {
    List<InputFile> files =
        IntStream.range(0, start.length)
            .mapToObj(i -> Samples.file("start" + i, start[i]))
            .toList();
    return Inputs.binary(
        List.of(Samples.file("sound", SOUND)), files, Samples.options("molar-masses:40,20"));
  }

  private static List<BinaryData.Entry> mixtures(BinaryData data) {
    return data.entries().stream()
        .filter(it -> it.x1() == 0.5 && it.dataSet().quantity() == Quantity.DENSITY)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "V_E/(cm3/mol), -1",
    "VE (cm3/mol), -1",
    "V^E/(cm3 mol-1), -1",
    "VmE/(cm3/mol), -1",
    "10^6 VE/(m3/mol), -1",
    "Excess molar volume (m3/mol), -1e-6"
  })
  void giveTheDensityWithThePureLiquidsInstrument(String heading, String value) {
    BinaryData.Entry entry = mixtures(read("x1,T/K," + heading + "¶0.5,300," + value, PURE)).get(0);
    Measurement row = entry.dataSet().points().get(0);
    assertThat(row.value()).isCloseTo(30_000 / (25 + 10 - 1.0), within(1e-6));
    assertThat(row.uncertainty().orElseThrow() / row.value())
        .isCloseTo(5e-4 * 35 / 34, within(1e-6));
    assertThat(entry.series()).contains("start1");
  }

  @Test
  void mayShareATableWithThePureLiquidsDensities() {
    assertThat(
            mixtures(read("x1,T/K,rho/(kg/m3),V_E/(cm3/mol)¶0,300,1000,0¶0.5,300,,1¶1,300,800,0"))
                .get(0)
                .dataSet()
                .points()
                .get(0)
                .value())
        .isCloseTo(30_000 / 36.0, within(1e-6));
  }

  @Test
  void yieldToMeasuredDensitiesAndNameTheRowsThatCannotBeUsed() {
    BinaryData data = read("x1,T/K,V_E/(cm3/mol)¶0.5,300,-1¶0.5,305,-1", PURE + "¶0.5,300,880,0.4");
    assertThat(mixtures(data))
        .singleElement()
        .matches(it -> it.dataSet().points().get(0).value() == 880);
    assertThat(Samples.said(data.findings(), Finding.Severity.NOTE))
        .contains(
            "1 excess molar volumes are not used",
            "line 3: these excess molar volumes are not used");
  }

  @Test
  void areRefusedAloneAndInTheWrongUnit() {
    assertThatThrownBy(() -> read("x1,T/K,V_E/(cm3/mol)¶0.5,300,-1"))
        .hasMessageContaining("both pure liquids");
    assertThatThrownBy(() -> read("x1,T/K,V_E/(m3/mol)¶0.5,300,-1", PURE))
        .hasMessageContainingAll("line 2", "unit");
  }
}
