package org.sonotherm.cli.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sonotherm.cli.invert.Run.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.cli.invert.Run;

/**
 * Values for water are from Tables 7 and 8 of the IAPWS-95 release unless a test says otherwise.
 */
class EosTest {
  private static final String RHO = "rho/(kg/m3)";
  private static final String ENTHALPY = "h/(J/kg)";
  private static final String ENTROPY = "s/(J/(kg K))";

  @TempDir Path folder;

  private static Run eos(String arguments) {
    return Run.of((Object[]) ("eos " + arguments).split(" "));
  }

  private static List<CSVRecord> rows(String arguments) {
    return eos(arguments).succeeds().rows();
  }

  private static void assertCell(CSVRecord row, String column, double expected) {
    assertThat(number(row, column)).as(column).isCloseTo(expected, withinPercentage(2e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "water --T 500 --rho 838.025",
        "7732-18-5 --T 500 --p 10.0003858",
        "Water-IAPWS95 --temperatures 500 --pressures 10.0003858 --branch liquid"
      })
  void printedState(String arguments) {
    CSVRecord row = rows(arguments).get(0);
    assertCell(row, "p/MPa", 10.0003858);
    assertCell(row, RHO, 838.025);
    assertCell(row, "cv/(J/(kg K))", 3221.06219);
    assertCell(row, "w/(m/s)", 1271.28441);
    assertCell(row, ENTROPY, 2566.90919);
    assertThat(List.of(row.get("phase"), row.get("flag"))).containsExactly("liquid", "");
  }

  @Test
  void coefficientsHaveTheUnitsOfTheirHeaders() {
    List<CSVRecord> rows = rows("water --T 600 --p 5,4.999,5.001 --molar");
    CSVRecord row = rows.get(0);
    double byPressure = (number(rows.get(2), ENTHALPY) - number(rows.get(1), ENTHALPY)) / 0.002;
    double entropySlope = (number(rows.get(2), ENTROPY) - number(rows.get(1), ENTROPY)) / 0.002;
    double cp = number(row, "cp/(J/(kg K))");
    assertCell(row, "delta_T/(m3/kg)", byPressure / 1e6);
    assertCell(row, "delta_T_m/(cm3/mol)", byPressure * 0.018015268);
    assertCell(row, "mu_JT/(K/MPa)", -byPressure / cp);
    assertCell(row, "beta_s/(K/MPa)", -600 * entropySlope / cp);
    assertCell(row, "u_int/(J/kg)", number(row, ENTHALPY) - 5e6 / number(row, RHO));
    assertCell(row, "g/(J/kg)", number(row, ENTHALPY) - 600 * number(row, ENTROPY));
    assertCell(row, "g_m/(J/mol)", number(row, "g/(J/kg)") * 0.018015268);
    assertCell(row, "Z", 5e6 / (number(row, "rho_m/(mol/m3)") * 8.314371 * 600));
    assertCell(row, "p_int/MPa", 600 * number(row, "gamma_V/(MPa/K)") - 5);
    // The release's check of the virial coefficients.
    assertCell(row, "B/(m3/kg)", -0.555366808e-2);
    assertCell(row, "C/(m6/kg2)", -0.669015050e-5);
    assertCell(row, "B_m/(cm3/mol)", -5.55366808 * 18.015268);
    assertCell(row, "C_m/(cm6/mol2)", -6.69015050 * 18.015268 * 18.015268);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--T 450", "--p 0.932203564"})
  void saturation(String where) {
    List<CSVRecord> rows = rows("water --saturation " + where);
    assertThat(rows).extracting(row -> row.get("phase")).containsExactly("liquid", "vapour");
    assertCell(rows.get(0), "T/K", 450);
    assertCell(rows.get(0), "p/MPa", 0.932203564);
    assertCell(rows.get(0), RHO, 890.341250);
    assertCell(rows.get(1), RHO, 4.81200360);
    assertCell(rows.get(1), "h_vap/(J/kg)", 2774410.78 - 749161.585);
  }

  @ParameterizedTest
  @ValueSource(strings = {"liquid", "vapour"})
  void slopesAlongTheSaturationLine(String side) {
    List<CSVRecord> rows = rows("co2 --saturation --T 260,259.99,260.01 --branch " + side);
    assertThat(rows).extracting(row -> row.get("phase")).containsOnly(side);
    double entropyRise = number(rows.get(2), ENTROPY) - number(rows.get(1), ENTROPY);
    double pressureRise = number(rows.get(2), "p/MPa") - number(rows.get(1), "p/MPa");
    assertCell(rows.get(0), "csat/(J/(kg K))", 260 * entropyRise / 0.02);
    assertCell(rows.get(0), "dp_dT/(MPa/K)", pressureRise / 0.02);
  }

  @Test
  void metastableStatesOnlyOnRequest() {
    assertThat(rows("water --T 400 --p 0.1").get(0).get("phase")).isEqualTo("vapour");
    eos("water --T 400 --p 0.1 --branch liquid").isRefused("saturation pressure");
    eos("water --T 260 --p 0.1").isRefused("ice Ih");
    assertThat(rows("water --T 260,400 --p 0.1,-10 --branch metastable-liquid"))
        .hasSize(4)
        .allMatch(row -> row.get("phase").equals("metastable-liquid") && number(row, RHO) > 900);
  }

  @Test
  void pointsBeyondTheLimitsKeepTheirRowsAndGetNoNumbers() {
    Run run = eos("ethane --T 200,700 --p 10,100").succeeds();
    assertThat(run.rows())
        .extracting(row -> row.get("T/K") + " " + row.get("p/MPa") + " " + row.get("flag"))
        .containsExactly("200 10 ", "200 100 outside", "700 10 outside", "700 100 outside");
    assertThat(run.rows().get(1).get(RHO)).isEmpty();
    assertThat(run.err()).contains("3 of 4 points", "70 MPa", "625 K");
    assertThat(rows("ethane --T 200 --p 10,100,1e30 --extrapolate"))
        .extracting(row -> row.get("flag"))
        .containsExactly("", "extrapolated", "outside");
  }

  @Test
  void saysWhatAUserMustKnowOfTheEquation() {
    assertThat(eos("ethane --T 200 --p 10").err()).contains("Friend", "ethane-2006", "IPTS-68");
    assertThat(eos("ethane-2006 --T 200 --p 10").err()).doesNotContain("Friend", "melting line");
    assertThat(eos("toluene --T 200 --p 10").err()).contains("no melting line");
  }

  /** The melting pressures are from Table 3 of the IAPWS release of 2011. */
  @Test
  void explicitLines() {
    List<CSVRecord> melting = rows("water --melting --T 260");
    assertThat(melting).extracting(row -> row.get("solid")).containsExactly("ice Ih", "ice V");
    assertThat(number(melting.get(0), "p/MPa")).isCloseTo(138.268, within(6e-4));
    assertThat(melting.get(0).get("source")).contains("2011");
    assertCell(rows("water --sublimation --T 273.16").get(0), "p/MPa", 611.657e-6);
    CSVRecord critical = rows("water --auxiliary --T 647.096").get(0);
    assertCell(critical, "p/MPa", 22.064);
    assertCell(critical, "dp_dT/(MPa/K)", 7.85951783 * 22.064 / 647.096);
    CSVRecord warm = rows("water --saturation --auxiliary --T 450").get(0);
    assertThat(number(warm, "rho_liquid/(kg/m3)")).isCloseTo(890.341, withinPercentage(0.01));
    assertThat(number(warm, "rho_vapour/(kg/m3)")).isCloseTo(4.812, withinPercentage(0.1));
  }

  @Test
  void gasEquationAtTheCriticalTemperatureIsTheSumOfItsTable() {
    CSVRecord row = rows("water --gas-equation --T 647.096 --rho 32.2").get(0);
    double second = 0.4748659259 - 1.124370553 - 0.8118627401 - 0.6213018501e-3;
    double third = 2 * (0.1924430993 - 0.08322867662);
    assertCell(row, "Z", 1 + 0.1 * second + 0.01 * third + 4e-4 * 1.391052230);
    assertCell(row, "B/(m3/kg)", second / 322);
    assertCell(row, "C/(m6/kg2)", third / (322 * 322));
  }

  @Test
  void pointsFromAFileKeepTheirOrder() throws IOException {
    Path file = folder.resolve("at.csv");
    Files.writeString(file, "p/MPa,T/K\n10.0003858,500\n5,100\n0.0992418352,300\n");
    Run run = Run.of("eos", "water", "--at", file).succeeds();
    assertCell(run.rows().get(0), RHO, 838.025);
    assertThat(run.rows().get(1).get("flag")).isEqualTo("outside");
    assertCell(run.rows().get(2), RHO, 996.556);
    assertThat(run.err()).contains("at.csv, line 3");

    Files.writeString(file, "T/K,rho/(kg/m3)\n500,838.025\n");
    Run byDensity = Run.of("eos", "water", "--at", file).succeeds();
    assertCell(byDensity.rows().get(0), "p/MPa", 10.0003858);
    assertThat(byDensity.err()).contains("no column holds the pressure");
    Files.writeString(file, "T/K,p/MPa\n300,1\n310,\n");
    Run.of("eos", "water", "--at", file).isRefused("line 3");
    Files.writeString(file, "T/K\n450\n");
    Run.of("eos", "water", "--at", file).isRefused("at.csv", "pressure");
    assertCell(Run.of("eos", "water", "--saturation", "--at", file).rows().get(0), RHO, 890.34125);
  }

  @Test
  void aUsersFileWorksLikeABuiltInFluid() throws IOException {
    Path file = folder.resolve("mine.json");
    String definition = Run.of("fluids", "toluene", "--definition").succeeds().out();
    Files.writeString(file, definition);
    assertThat(Run.of("eos", file, "--T", 300, "--p", 10).succeeds().out())
        .isEqualTo(eos("toluene --T 300 --p 10").out());
    Files.writeString(file, definition.replace("\"version\": 1", "\"version\": 2"));
    Run.of("eos", file, "--T", 300, "--p", 10).isRefused("mine.json, line 3", "version 2");
  }

  @Test
  void catalogue() {
    List<CSVRecord> rows = Run.of("fluids").succeeds().rows();
    assertThat(rows).hasSize(18);
    for (CSVRecord row : rows) {
      for (String name : row.get("names").split("; ", -1)) {
        assertThat(Run.of("fluids", name).rows().get(0).get("id")).isEqualTo(row.get("id"));
      }
      double temperature = 0.8 * number(row, "T_c/K");
      Run.of("eos", row.get("id"), "--saturation", "--T", temperature, "--molar").succeeds();
    }
    CSVRecord water = Run.of("fluids", "water").rows().get(0);
    assertCell(water, "M/(g/mol)", 18.015268);
    assertCell(water, "p_c/MPa", 22.064);
    Run.of("fluids", "--definition").isRefused("needs a fluid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void sameBytesInAnyLocale(String tag) {
    String arguments = "NITROGEN --T 50,100 --p 1.5 --branch LIQUID";
    Run english = eos(arguments).succeeds();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertThat(eos(arguments)).isEqualTo(english);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nitrogen --T 50 --p 0.1 | 63.151 K",
        "co2 --T 304.1282 --p 7.3773 | critical point",
        "water --T 400 --rho 500 | two-phase",
        "water --T 0 --p 1 | above zero",
        "water --T 300 | --T with --p",
        "water --T 300 --p 1 --rho 996 | --T with --p",
        "water --T 300 --p 1 --at x.csv | --at FILE",
        "water --saturation --T 300 --p 1 | --T; --p",
        "water --T 300 --p 1 --unit p=bar | needs --at",
        "water --T 300 --p 1 --molar-mass 20 | --molar-mass",
        "water --T 300 --p 1 --branch solid | metastable-liquid",
        "water --T 1:2000:1 --p 1:1000:1 | limit",
        "water --T 300K --p 1 | cannot read",
        "water --melting --saturation --T 260 | does not go with",
        "water --melting --molar --T 260 | does not go with",
        "water --saturation --T 300 --branch metastable-liquid | does not go with",
        "water --gas-equation --T 400 --p 0.3 | supersaturated",
        "water --gas-equation --T 700 --rho 60 | 55 kg/m3",
        "water --melting --T 200 | 251.165 K",
        "toluene --melting --T 200 | no melting line",
        "co2 --gas-equation --T 400 --p 1 | IAPWS-95",
        "tolune --T 300 --p 1 | toluene",
        "absent.json --T 300 --p 1 | no such file"
      })
  void refusals(String arguments, String cause) {
    eos(arguments).isRefused(cause);
  }
}
