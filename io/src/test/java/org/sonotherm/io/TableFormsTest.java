package org.sonotherm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.model.Reading;
import org.sonotherm.io.model.Role;

/** The same four synthetic points, written in many ways. */
class TableFormsTest {
  private static final List<String> POINTS =
      List.of("298.15 0.1 1304.5", "298.15 10 1352.25", "323.15 0.1 1199.5", "323.15 10 1253");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t [°C];Pressure (bar);c/m·s⁻¹¶25;1;1304,5¶25;100;1352,25¶50;1;1199,5¶50;100;1253",
        "sep=;¶Toluene, \"dry\"¶# run 3¶¶T;p;speed of sound;;¶K;MPa;m/s;;¶298.15;0.1;1304.5;;¶;;;;¶298.15;10;1352.25;;¶323.15;0.1;1199.5¶323.15;10;1253¶Mean;5;1277",
        "id,u/(km/s),Temperature_K,P_kPa,note¶a,1.3045,298.15,100,\"ok, twice\"¶b,1.35225,298.15,1e4,¶c,1.1995,323.15,100,¶d,1.253,323.15,\"10,000.0\",",
        "# T/K p/MPa w/(m/s)¶298.15 0.1 1304.5¶298.15 10 1352.25¶# 323.15 5 1226¶323.15 0.1 1199.5¶323.15 10 1253",
        "Table 2. Speed of sound in 1 liquid¶T / K p / MPa c / m s−1¶298.15 0.1 1304.5¶298.15 10 1352.25¶323.15 0.1 1199.5¶323.15 10 1253¶a Standard uncertainties are u(T) = 0.01 K.",
        "T        p       speed of sound¶(K)      (MPa)   (m s-1)¶-------------¶298,15   0,1     1304,5¶298,15   10      1352,25¶323,15   0,1     1199,5¶323,15   10      1253",
        "T/K→→p/MPa→w/(m/s)¶298.15→0.1→→1304.5¶298.15→10→→1352.25¶323.15→0.1→→1199.5¶323.15→10→→1253",
        "| T/K | p/MPa | w/(m/s) |¶|---|---|---|¶| 298.15 | 0.1 | 1\u00a0304.5 |¶| 298.15 | 10 | 1352.25 |¶| 323.15 | 0.1 | 1199.5 |¶| 323.15 | 10 | 1253 |",
        "p/MPa w/(m/s)¶T = 298.15 K¶0.1 1304.5¶10 1352.25¶T/K = 323.15¶0.1 1199.5¶10 1253",
        "T = 25 °C¶p/MPa,w/(m/s)¶0.1,1304.5¶10,1352.25¶¶T = 50 °C¶p/bar,w/(m/s)¶1,1199.5¶100,1253",
        "p/MPa w/(m/s) p/MPa w/(m/s)¶T = 298.15 K T = 323.15 K¶0.1 1304.5 0.1 1199.5¶10 1352.25 10 1253",
        "T/K,p/MPa,w/(m/s),T/K,p/MPa,w/(m/s)¶298.15,0.1,1304.5,323.15,10,1253¶298.15,10,1352.25,,,¶323.15,0.1,1199.5,,,",
        "T/K,p/MPa,w/(m/s)¶298.15,0.1,1304.5¶298.15,10,1352.25¶w/(km/s),t/°C,p/bar¶1.1995,50,1¶1.253,50,100",
        "w/(m/s)¶p/MPa,298.15 K,323.15 K,350 K¶0.1,1304.5,1199.5,¶10,1352.25,1253,-",
        "Speed of sound c/(m s-1) in a liquid¶p/bar \\ t/°C;25;50¶1;1304,5;1199,5¶100;1352,25;1253",
        ",T/K,¶p/MPa,298.15,323.15¶,w/(m/s),w/(m/s)¶0.1,1304.5,1199.5¶10,1352.25,1253",
        "u/(m/s)¶T/K 298.15 323.15¶p/MPa¶0.1 1304.5 1199.5¶10 1352.25 1253",
        "w/(m/s)¶T/K→0.1 MPa→10 MPa¶298.15→1304.5→1352.25¶323.15→1199.5→1253",
        "w/(m/s)¶p/MPa   T = 280 K   T = 298.15 K   T = 323.15 K¶0.1                 1304.5         1199.5¶10                  1352.25        1253",
        "w/(m/s)¶p/MPa,T/K = 280,298.15¶0.1,,1304.5¶10,,1352.25¶p/MPa,T/K = 323.15,350¶0.1,1199.5,¶10,1253,"
      })
  void allGiveThePoints(String text) {
    assertThat(Samples.values(new Samples(folder).table(text, Role.SOUND)))
        .containsExactlyInAnyOrderElementsOf(POINTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "T,p,w¶25,1,1304.5 | unit:T=C unit:p=bar unit:w=m/s",
        "T/K,p/MPa,w/(m/s)¶298.15,0.1,1304.5 | unit:p=bar",
        "298.15 0.1 1304.5 | column:T=1 column:p=2 column:w=3 unit:T=K unit:p=MPa unit:w=m/s",
        "T/K,p/MPa,c1/(m/s),c2/(m/s)¶298.15,0.1,1300,1304.5 | column:w=c2",
        "T/K,t/°C,p/MPa,w/(m/s)¶295,25,0.1,1304.5 | column:T=2",
        "t/min,x/mm,T/K,p/MPa,w_calc/(m/s),w_exp¶5,1,298.15,0.1,1300,1304.5¶6,2,298.15,0.1,1300, | unit:w=m/s",
        "T/K,w/(m/s)¶298.15,1304.5 | constant:p=1bar",
        "T/K;p/kPa;w/(mm/s)¶298,15;100;1.304.500 | decimal-mark:comma",
        "p/MPa,298.15,323.15¶0.1,1304.5, | matrix:w/(m/s) unit:T=K",
        "x1,T/K,p/MPa,w/(m/s)¶0.250,298.15,0.1,1304.5¶0.5,298.15,0.1,1400 | composition:0.25",
        "T/K p/MPa w/(m/s)¶x1 = 0.5¶298.15 0.1 1400¶x1 = 0.25¶298.15 0.1 1304.5 | composition:0.25"
      })
  void optionsSupplyWhatAFileLacks(String text, String options) {
    assertThat(Samples.values(new Samples(folder).table(text, Role.SOUND, options.split(" ", -1))))
        .containsExactly(POINTS.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "T/K,p,w/(m/s)¶298,1,1300 | line 1: 'p' gives no unit | --unit p=",
        "T/K,p/barg,w/(m/s)¶298,1,1300 | line 1 | absolute pressure",
        "T/K,p/mPa,w/(m/s)¶298,1,1300 | line 1 | not a known unit",
        "T/K,P_cell/MPa,w/(m/s)¶298,1,1300 | 'P_cell/MPa' | --column p=",
        "T/K,w/(m/s)¶298,1300¶298,1350 | no column holds the pressure | --constant",
        "T/K,p/MPa,rho/(kg/m3)¶298,1,860 | no speed of sound | --column w=",
        "T/K,t/°C,p/MPa,w/(m/s)¶298,25,1,1300 | both 'T/K' and 't/°C' | --column T=2",
        "T/K,p/MPa,w/(m/s)¶298,1,1300¶298,15,1,1300 | line 3 | 4 cells",
        "T/K p/MPa w/(m/s) u¶298 1 1300 1¶298 1300 1 | line 3 | Write - in each gap",
        "T/K,p/MPa,w/(m/s)¶298,1,13O0 | line 2: '13O0' | not a number",
        "T/K,p/MPa,w/(m/s)¶298,1,1300¶298,1.5,1302¶,2,1305 | line 4 | temperature is missing",
        "T/K,p/MPa,w/(m/s)¶298,1,1300¶298,\"2,1305¶298,3,1310 | line 3 | quotation mark",
        "T/K;p/bar;w/(m/s)¶298;1,500;1300 | line 2: '1,500' | --decimal-mark",
        "T/K,p/MPa,w/(m/s)¶298,1,1300¶K,bar,m/s¶298,20,1305 | line 3 | change their meaning",
        "p/MPa,w/(m/s)¶T = 298 K¶1,1300¶second run at 323 K¶1,1200 | line 4 | change their meaning",
        "p/MPa,w/(m/s)¶T = 298 K¶1,1300¶# now at 323 K¶1,1200 | line 4 | change their meaning",
        "T/K,p/MPa,w/(m/s)¶298,1,1300¶Mixture with x = 0.3¶298,1,1200 | line 2 | give no composition",
        "x,T/K,p/MPa,w/(m/s)¶0.25,298,1,1300¶0.5,298,1,1400 | cannot be pooled | 0.25, 0.5",
        "w,T/K,p/MPa,u/(m/s)¶0.25,298,1,1300¶0.5,298,1,1400 | cannot be pooled | 0.25, 0.5",
        "x(CO2),T/K,p/MPa,w/(m/s)¶0.25,298,1,1300¶0.5,298,1,1400 | cannot be pooled | 0.25, 0.5",
        "m/(mol/kg),T/K,p/MPa,w/(m/s)¶2,298,1,1300¶3,298,1,1400 | cannot be pooled | 2, 3",
        "x,T/K,p/MPa,w/(m/s)¶0.25,298,1,1300¶0.25,298,3,1309¶,298,2,1305 | no composition | every row",
        "T/K,p/MPa,w/(m/s)¶Toluene¶298,1,1300¶Benzene¶298,1,1290 | Toluene, Benzene | different systems",
        "T/K,p/MPa,w/(m/s)¶First¶298,1,1300¶Second¶298,1,1290 | First, Second | different systems",
        "T/K,p/MPa,w/(m/s)¶Run 1¶298,1,1300¶Run 2¶298,1,1290 | line 4 | change their meaning",
        "T/K,p/MPa,w/(m/s)¶298,1,1300¶one,two,three¶298,1,550 | line 3 | change their meaning",
        "p/MPa,298 K,323 K¶1,1300,1200 | matrix | --matrix",
        "w/(m/s)¶p/MPa,298,323¶1,1300,1200 | no unit | --unit T=",
        "T/K,p/MPa,w/(m/s)¶25,1,1300¶40,1,1250¶60,1,1200 | below 50 K | °C",
        "T/K,p/MPa,w/(m/s)¶−10,1,1300 | line 2 | °C",
        "T/K,p/MPa,w/(m/s)¶298,1,1.3 | line 2 | km/s",
        "T/K,p/MPa,w/(m/s)¶298,101325,1300 | line 2 | pressure",
        "T/K,p/Pa,w/(m/s)¶298,0.1,1300¶298,100,1700 | below 1000 Pa | MPa or bar",
        "T/K,p/MPa,w/(m/s),u¶298,1,1300,-1 | line 2 | uncertainty",
        "T/K,p/MPa,w/(m/s) | no header with rows | T/K"
      })
  void whatIsWrongOrAmbiguousIsRefused(String text, String place, String remedy) {
    assertThatThrownBy(() -> new Samples(folder).table(text, Role.SOUND))
        .isInstanceOf(BadDataException.class)
        .hasMessageContainingAll("table.csv", place, remedy);
  }

  @Test
  void whatIsAssumedIsSaid() {
    Reading reading =
        new Samples(folder).table("T/K→p/kPa→w·10^-3/(m/s)¶298→10.000→1.300", Role.SOUND);
    assertThat(Samples.values(reading)).containsExactly("298 0.01 1300");
    assertThat(Samples.notes(reading))
        .contains("'10.000' is read with a decimal point", "divided by 0.001");
  }

  @Test
  void everyLineThatIsNotUsedIsNamed() {
    Reading reading =
        new Samples(folder)
            .table(
                "T/K,p/MPa,w/(m/s)¶298,1,1300¶298,1,1300¶#298,2,1305¶cell refilled¶298,3,¶298,4,1315¶Average,2,1307",
                Role.SOUND);
    assertThat(Samples.points(reading))
        .extracting(point -> point.origin().line())
        .containsExactly(2, 3, 7);
    assertThat(Samples.notes(reading))
        .contains("line 4: skipped", "line 5: skipped", "line 6: skipped", "line 8: skipped");
  }
}
