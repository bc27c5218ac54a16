package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.eos.Branch;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;

/** Inputs from which a wrong number could come with no sign of trouble. */
class SilentErrorsTest {
  private static final Fluid CO2 = Fluids.named("co2");
  private static final String U_CP = "u(cp)/(J/(kg K))";

  @TempDir Path folder;

  private Path write(String name, List<String> lines) throws IOException {
    return Files.write(folder.resolve(name), lines);
  }

  private static List<String> lines(Path file) {
    return new ArrayList<>(Run.text(file).lines().toList());
  }

  private static Run invert(Path sound, Path start, String options) {
    return Run.of(
        Stream.concat(
                Stream.of("invert", "--sound", sound, "--start", start),
                Stream.of(options.split(" ")))
            .toArray());
  }

  /** Noise-free CO2 to 200 MPa, whose hottest isotherm begins just above its boiling point. */
  private Run carbonDioxide(String options) throws IOException {
    List<String> sound = new ArrayList<>(List.of("T/K,p/MPa,w/(m/s)"));
    List<String> start = new ArrayList<>(List.of("T/K,p/MPa,rho/(kg/m3),cp/(J/(kg K))"));
    for (int t = 230; t <= 280; t += 5) {
      FluidState state = CO2.at(t, 4.2e6);
      start.add(t + ",4.2," + state.density() + "," + state.cp());
      for (int k = -1; k <= 20 && t % 10 == 0; k++) {
        double p = k < 0 ? 4.2 : k == 0 ? 7 : 10 * k;
        sound.add(
            t
                + ","
                + p
                + ","
                + CO2.extrapolated().at(t, p * 1e6, Branch.METASTABLE_LIQUID).soundSpeed());
      }
    }
    return invert(write("w.csv", sound), write("start.csv", start), options).succeeds();
  }

  @ParameterizedTest
  @ValueSource(strings = {"march", "fit"})
  void aTablePastedTwiceIsNoMorePrecise(String method) throws IOException {
    List<String> once =
        lines(Run.START).stream()
            .map(row -> row.replaceFirst("^((?:[^,]*,){3})[^,]*,([^,]*),.*", "$1$2"))
            .toList();
    List<String> twice = Stream.concat(once.stream(), once.stream().skip(1)).toList();
    String options = "--temperatures 320 --pressures 1,50 --method " + method;
    Run copied = invert(Run.SOUND, write("twice.csv", twice), options).succeeds();
    assertThat(copied.out()).isEqualTo(invert(Run.SOUND, write("once.csv", once), options).out());
    assertThat(copied.verbose().err()).contains("count once");
  }

  @ParameterizedTest
  @ValueSource(strings = {"march", "fit"})
  void pointsBelowANamedFluidsVapourPressureAreFlagged(String method) {
    // Toluene boils at 0.048 MPa at 360 K.
    Run run =
        invert(
            Run.SOUND,
            Run.START,
            "--fluid toluene --temperatures 360 --pressures 0.01,0.1 --method " + method);
    assertThat(run.rows()).extracting(row -> row.get("flag")).containsExactly("unreliable", "");
    assertThat(run.err()).contains("below the saturation pressure");
  }

  @ParameterizedTest
  @ValueSource(strings = {"march", "fit"})
  void aSoftLiquidIsNotExtrapolatedAcrossTheMargin(String method) throws IOException {
    assertThat(
            carbonDioxide("--temperatures 280 --pressures 2.5 --method " + method)
                .rows()
                .get(0)
                .get("flag"))
        .isEqualTo("unreliable");
  }

  @Test
  void aCornerThatTheCorrelationCannotFollowIsRightOrFlagged() throws IOException {
    CSVRecord corner = carbonDioxide("--temperatures 280 --pressures 4.2").rows().get(0);
    double miss = Math.abs(Run.number(corner, "w/(m/s)") - CO2.at(280, 4.2e6).soundSpeed());
    assertThat(
            miss < 3 * Run.number(corner, "u(w)/(m/s)") || corner.get("flag").equals("unreliable"))
        .isTrue();
  }

  @Test
  void anotherFluidsEquationIsRefusedOrWarnedOf() {
    Run.of("invert", "--sound", Run.SOUND, "--fluid", "toluene", "--start-from", "n-heptane")
        .isRefused("one liquid");
    assertThat(Run.of("invert", "--sound", Run.SOUND, "--start-from", "n-heptane").err())
        .contains("Warning: The sound speeds differ from those of n-heptane");
    assertThat(Run.of("invert", "--sound", Run.SOUND, "--start-from", "toluene").err())
        .doesNotContain("sound speeds differ");
  }

  private Run withStartOfFluid(double density, double cp, String... options) throws IOException {
    StringBuilder rows = new StringBuilder("T/K,p/MPa,rho/(kg/m3),cp/(J/(kg K))\n");
    for (int temperature = 270; temperature <= 370; temperature += 10) {
      var state = Fluids.find("toluene").orElseThrow().at(temperature, 1e5);
      rows.append(temperature + ",0.1," + density * state.density() + "," + cp * state.cp() + "\n");
    }
    Path start = Files.writeString(folder.resolve("scaled.csv"), rows);
    Object[] common = {"invert", "--sound", Run.SOUND, "--start", start};
    return Run.of(Stream.concat(Stream.of(common), Stream.of(options)).toArray());
  }

  @Test
  void startValuesOfAnotherLiquidAreWarnedOf() throws IOException {
    assertThat(withStartOfFluid(0.8, 1.3, "--fluid", "toluene").verbose().err())
        .containsIgnoringWhitespaces(
            "rho differs from that of toluene-lemmon-span-2006 by about 20")
        .containsIgnoringWhitespaces(
            "cp differs from that of toluene-lemmon-span-2006 by about 30");
    assertThat(withStartOfFluid(1, 1, "--fluid", "toluene").err())
        .doesNotContain("differs from that of", "calories");
  }

  @Test
  void heatCapacitiesInCaloriesAreWarnedOf() throws IOException {
    assertThat(withStartOfFluid(1, 1 / 4.184).err())
        .containsIgnoringWhitespaces("The heat capacity per volume comes out as 0.3")
        .doesNotContain("unit of the pressures");
  }

  @Test
  void saturatedRowsWithNoPressureMakeNoIsobar() throws IOException {
    List<String> sound = new ArrayList<>(List.of("T/K,p/MPa,w/(m/s)"));
    List<String> start = new ArrayList<>(List.of("T/K,rho/(kg/m3),cp/(J/(kg K))"));
    for (int t = 230; t <= 270; t += 5) {
      FluidState liquid = CO2.saturationAtTemperature(t).liquid();
      start.add(t + "," + liquid.density() + "," + liquid.cp());
      for (int p = 4; p < 30; p += 4) {
        sound.add(t + "," + p + "," + CO2.at(t, p * 1e6).soundSpeed());
      }
    }
    invert(write("w.csv", sound), write("start.csv", start), "--fluid co2 --route isotherms")
        .isRefused("lie on the saturation line");
  }

  @ParameterizedTest
  @ValueSource(strings = {"march", "fit"})
  void aStrayIsAnOutlierInEveryRecord(String method) throws IOException {
    List<String> sound = lines(Run.SOUND);
    sound.set(4, sound.get(4).replaceFirst("^2", "9"));
    Path out = folder.resolve("out");
    invert(write("w.csv", sound), Run.START, "--method " + method + " --out " + out).succeeds();
    assertThat(Run.text(out.resolve("summary.json")))
        .containsPattern("\"outliers\" *: *\\[[^]]*line 5");
    assertThat(Run.text(out.resolve("report.html"))).contains("983.159");
    if (method.equals("fit")) {
      assertThat(Run.text(out.resolve("surface.json"))).contains("line 5");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"march", "fit"})
  void columnsOfUncertaintyInTAndPCountLikeTheOptions(String method) throws IOException {
    UnaryOperator<List<String>> widened =
        rows ->
            rows.stream()
                .map(row -> row + (row.startsWith("T") ? ",u(T)/K,U(p)/bar" : ",0.5,4"))
                .toList();
    String options = "--temperatures 320 --pressures 50 --method " + method;
    Run columns =
        invert(
                write("w.csv", widened.apply(lines(Run.SOUND))),
                write("start.csv", widened.apply(lines(Run.START))),
                options)
            .succeeds();
    CSVRecord byOption =
        invert(Run.SOUND, Run.START, options + " --u-T 0.5 --u-p 0.2").rows().get(0);
    for (String column : List.of("u(w)/(m/s)", "u(rho)/(kg/m3)", U_CP)) {
      assertThat(Run.number(columns.rows().get(0), column))
          .isCloseTo(Run.number(byOption, column), withinPercentage(0.01));
    }
    // Half a kelvin moves toluene's density by about 0.4 kg/m3.
    assertThat(Run.number(byOption, "u(rho)/(kg/m3)")).isGreaterThan(0.3);
  }

  @Test
  void anExactIsothermThatCutsTheOthersShortIsNamed() throws IOException {
    List<String> sound = new ArrayList<>(List.of("T/K,p/MPa,w/(m/s)"));
    for (int t = 230; t <= 280; t += 10) {
      for (int p = 10; p <= (t == 250 ? 30 : 50); p += 5) {
        sound.add(t + "," + p + "," + CO2.at(t, p * 1e6).soundSpeed());
      }
    }
    assertThat(
            Run.of("invert", "--exact", "--sound", write("w.csv", sound), "--start-from", "co2")
                .err())
        .contains("line 24: this isotherm ends at 30 MPa");
  }

  /** The laboratory's sound speeds, with one column changed. */
  private Path mislabelled(int column, DoubleUnaryOperator change) throws IOException {
    List<String> rows = lines(Run.SOUND);
    for (int i = 1; i < rows.size(); i++) {
      String[] cells = rows.get(i).split(",");
      cells[column] = Double.toString(change.applyAsDouble(Double.parseDouble(cells[column])));
      rows.set(i, String.join(",", cells));
    }
    return write("w.csv", rows);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 323.15, 2, 10",
    "0, 363.15, 1.5, 10",
    "0, 283.15, -2, 10",
    "1, 50, 3, 9",
    "1, 1, 2, 9"
  })
  void aMislabelledIsothermOrIsobarIsLeftOut(int column, double at, double shift, int rows)
      throws IOException {
    Path sound = mislabelled(column, value -> Math.abs(value - at) < 0.5 ? value + shift : value);
    Run run = invert(sound, Run.START, "--temperatures 300:345:15 --pressures 10,50,90").succeeds();
    assertThat(run.verbose().err())
        .contains(column == 0 ? "on the isotherm at" : "on the isobar at")
        .containsPattern("w.csv +w +" + (90 - rows) + " +" + rows + " ");
    for (CSVRecord row : run.rows()) {
      double speed =
          Fluids.named("toluene")
              .at(Run.number(row, "T/K"), 1e6 * Run.number(row, "p/MPa"))
              .soundSpeed();
      assertThat(Run.number(row, "w/(m/s)")).isCloseTo(speed, within(0.2));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 10})
  void pressuresInAnotherUnitShowInTheNonlinearity(double factor) throws IOException {
    assertThat(invert(mislabelled(1, value -> factor * value), Run.START, "--method march").err())
        .contains("Warning: The nonlinearity parameter");
  }

  @Test
  void threeDensitiesOnALineGiveAnHonestUncertainty() throws IOException {
    List<String> start =
        lines(Run.START).stream()
            .filter(row -> row.matches("T.*|.*,,,.*|(283|323|363)\\.15,.*"))
            .toList();
    Run run = invert(Run.SOUND, write("start.csv", start), "--method fit");
    for (CSVRecord row : run.succeeds().rows()) {
      double cp =
          Fluids.named("toluene").at(Run.number(row, "T/K"), 1e6 * Run.number(row, "p/MPa")).cp();
      assertThat(Run.number(row, Run.CP)).isCloseTo(cp, within(3 * Run.number(row, U_CP)));
    }
  }

  @Test
  void startValuesTakenAsSaturatedAreAWarning() throws IOException {
    List<String> start =
        lines(Run.START).stream().map(row -> row.replaceFirst(",[^,]*", "")).toList();
    assertThat(invert(Run.SOUND, write("start.csv", start), "--fluid toluene").err())
        .containsPattern("Warning: \\S*start.csv, lines? .* taken as the saturated liquid");
  }

  @Test
  void severalCasesStillNameTheRowsThatTheySkip() throws IOException {
    List<String> sound = lines(Run.SOUND);
    sound.set(7, "283.163,49.975,,");
    write("w.csv", sound);
    Files.copy(Run.START, folder.resolve("start.csv"));
    List<String> text = List.of("sound = 'w.csv'", "start = 'start.csv'");
    assertThat(
            Run.of(
                    "run",
                    write("a.toml", text),
                    write("b.toml", text),
                    "--out",
                    folder.resolve("out"))
                .err())
        .containsPattern("b: \\S*w.csv, line 8: skipped");
  }
}
