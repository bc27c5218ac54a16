package org.sonotherm.cli.virial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sonotherm.cli.invert.Run.number;

import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.cli.invert.Run;

class VirialTest {
  private static Run virial(String arguments) {
    return Run.of((Object[]) ("virial " + arguments).strip().split(" "));
  }

  private static List<CSVRecord> rows(String arguments) {
    return virial(arguments).succeeds().rows();
  }

  /** Harvey and Lemmon's Table 5, Dobbins's Table 2, and Duška and Hrubý's Table 1. */
  @Test
  void modelsSideBySide() {
    List<CSVRecord> rows = rows("--T 300,303.134,600");
    CSVRecord row = rows.get(0);
    assertThat(number(row, "B_harvey_lemmon/(cm3/mol)")).isCloseTo(-1163.0, within(0.06));
    assertThat(number(row, "phi0_harvey_lemmon/(cm3/mol)")).isCloseTo(-6980.9, within(0.06));
    assertThat(number(row, "dB_dT_hgk84/(cm3/(mol K))"))
        .isCloseTo(0.972370 * 18.0152, withinPercentage(1e-3));
    assertThat(number(row, "d2B_dT2_hgk84/(cm3/(mol K2))"))
        .isCloseTo(-0.022315 * 18.0152, withinPercentage(5e-3));
    assertThat(number(rows.get(1), "u_ideal/(J/kg)")).isCloseTo(2417375, within(1.5));
    assertThat(number(rows.get(2), "uncertainty_B_harvey_lemmon/(cm3/mol)")).isEqualTo(1.5);
  }

  @Test
  void eachModelKeepsItsRange() {
    String harveyLemmon = "B_harvey_lemmon/(cm3/mol)";
    List<CSVRecord> rows = rows("--T 260,4000");
    assertThat(rows.get(0).get(harveyLemmon)).isEmpty();
    assertThat(rows.get(1).get("flag")).isEqualTo("outside");
    CSVRecord extrapolated = rows("--T 260 --model harvey-lemmon --extrapolate").get(0);
    assertThat(extrapolated.get("flag")).isEqualTo("extrapolated");
    assertThat(number(extrapolated, harveyLemmon))
        .isCloseTo(number(rows.get(0), "B_duska_hruby/(cm3/mol)"), withinPercentage(1));
  }

  @Test
  void boyleTemperatures() {
    assertThat(rows("models"))
        .extracting(it -> it.get("model") + " " + Math.round(number(it, "T_Boyle/K")))
        .contains("harvey-lemmon 1538", "iapws95 1519");
  }

  @Test
  void dobbinsTable2() {
    List<CSVRecord> rows = rows("coefficients --T 500");
    assertThat(rows).hasSize(9);
    CSVRecord fourth = rows.get(2);
    assertThat(fourth.get("n")).isEqualTo("4");
    assertThat(number(fourth, "Bn/((m3/kg)^(n-1))")).isCloseTo(7.15806e-7, within(6e-13));
    assertThat(number(fourth, "dBn_dT/((m3/kg)^(n-1)/K)")).isCloseTo(-1.1951e-8, within(6e-13));
    assertThat(number(fourth, "d2Bn_dT2/((m3/kg)^(n-1)/K2)")).isCloseTo(2.46471e-10, within(6e-16));
    assertThat(number(fourth, "Bn_pressure/(Pa^(1-n))")).isCloseTo(-2.0309e-22, within(6e-27));

    CSVRecord byDensity = rows("series --T 600 --rho 72.8105").get(0);
    assertThat(number(byDensity, "Z")).isCloseTo(0.612009, within(1e-6));
    CSVRecord byPressure = rows("series --T 600 --p 12.3394 --pressure-series").get(0);
    assertThat(number(byPressure, "Z")).isCloseTo(0.618314, within(5e-6));
    assertThat(number(byPressure, "Z_hgk84")).isCloseTo(0.612009, within(5e-6));
  }

  @Test
  void twoTermsHaveTheirSpinodalAtMinusOneOverTwoB() {
    CSVRecord row = rows("spinodal --T 500 --terms 2").get(0);
    assertThat(number(row, "rho_series/(kg/m3)")).isCloseTo(0.5 / 9.5719e-3, within(5e-4));
    assertThat(number(row, "p_sat/MPa")).isCloseTo(2.63729, within(6e-6));
    double spinodal = number(row, "p/MPa");
    assertThat(rows("series --T 500 --p " + 0.999 * spinodal + "," + 1.001 * spinodal))
        .extracting(it -> it.get("phase") + it.get("flag"))
        .containsExactly("metastable-vapour", "outside");
  }

  /** IAPWS-95's Table 7 has w = 548.314253 m/s at 500 K and 0.0999679423 MPa. */
  @Test
  void acousticRelationWithItsCorrectionIsIapws95() {
    double p = 0.0999679423;
    CSVRecord row = rows("acoustic --T 500 --p " + p).get(0);
    double square =
        number(row, "A0/(m2/s2)")
            + p * number(row, "A1/(m2/(s2 MPa))")
            + p * p * number(row, "A2/(m2/(s2 MPa2))");
    assertThat(number(row, "w/(m/s)")).isCloseTo(Math.sqrt(square), within(1e-7));
    assertThat(Math.sqrt(square + number(row, "delta_w2/(m2/s2)")))
        .isCloseTo(548.314253, within(1e-6));
    assertThat(rows("acoustic --T 500").get(0).get("A0/(m2/s2)")).isEqualTo(row.get("A0/(m2/s2)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | --T",
        "--T 200 | stated range",
        "--T 100 --extrapolate | 235 K",
        "--T 500 --model hill | harvey-lemmon",
        "--T 500 models | first",
        "series --T 500 --p 1 --terms 11 | 1 to 10",
        "series --T 500 --rho 1 --pressure-series | --T with --p",
        "series --T 500 --rho 800 | no vapour",
        "coefficients --T 500 --terms 1 | ideal gas",
        "spinodal --T 700 | critical point",
        "acoustic --T 300 --p 1 | saturation pressure"
      })
  void refusals(String arguments, String cause) {
    virial(arguments).isRefused(cause);
  }
}
