package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.eos.Branch;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;
import org.sonotherm.liquid.Point;

/** The five cases of Bijedić and Neimarlija, from the case files and from CSV. */
class PaperCasesTest {
  private static final List<String> CASES =
      List.of(
          "co2-subcritical",
          "co2-supercritical",
          "ethane-subcritical",
          "ethane-supercritical",
          "water-saturation");
  private static final String STALE = "results/ is stale: run results/regenerate";

  @TempDir static Path folder;
  private static Run printed;

  @BeforeAll
  static void runAll() throws IOException {
    printed = run("default");
    run("published");
    fromCsv("co2-subcritical", "co2", inclined("co2", 220, 7, 6, 5, 4, 3, 2, 1));
    fromCsv("co2-supercritical", "co2", isotherms(230, 10, 7, 8, 9, 10, 11, 12, 13));
    fromCsv("ethane-subcritical", "ethane", inclined("ethane", 100, 4.5, 4, 3, 2, 1, 0.1));
    fromCsv("ethane-supercritical", "ethane", isotherms(125, 25, 4.5, 5, 6, 7, 8, 9, 10));
    fromCsv("water-saturation", "water", saturation());
  }

  private static Run run(String scheme) {
    List<Object> args =
        new ArrayList<>(List.of("run", "--scheme", scheme, "--out", folder.resolve(scheme)));
    CASES.forEach(name -> args.add(Run.ROOT.resolve("cases/" + name + ".toml")));
    return Run.of(args.toArray()).succeeds();
  }

  /** The abstract's nine figures, each the mean over its fluid's cases. */
  @ParameterizedTest
  @CsvSource({
    "ethane, rho, 0.0014", "ethane, cp, 0.0741", "ethane, cv, 0.1124",
    "co2, rho, 0.0008", "co2, cp, 0.0363", "co2, cv, 0.0601",
    "water, rho, 0.0001", "water, cp, 0.0206", "water, cv, 0.0289"
  })
  void deviatesByAtMostTwoThirdsOfThePaper(String fluid, String property, double paper) {
    for (String input : List.of("default", "csv")) {
      double ours =
          CASES.stream()
              .filter(name -> name.startsWith(fluid))
              .mapToDouble(name -> Run.aad(folder.resolve(input).resolve(name), property))
              .average()
              .orElseThrow();
      assertThat(ours).as(input).isPositive().isLessThanOrEqualTo(paper * 2 / 3);
    }
  }

  @Test
  void caseFilesHoldThePapersGridsAndLeaveOutTheStartLine() {
    for (String name : CASES) {
      List<CSVRecord> fromCase = Run.rows(folder.resolve("default/" + name + "/deviations.csv"));
      List<CSVRecord> fromCsv = Run.rows(folder.resolve("csv/" + name + "/deviations.csv"));
      int points =
          name.equals("ethane-subcritical") ? 30 : name.equals("co2-subcritical") ? 36 : 42;
      assertThat(fromCase).hasSize(3 * points).hasSameSizeAs(fromCsv);
      for (int i = 0; i < fromCase.size(); i++) {
        for (String column : List.of("T/K", "p/MPa", "derived")) {
          assertThat(Run.number(fromCase.get(i), column))
              .isCloseTo(Run.number(fromCsv.get(i), column), withinPercentage(1e-3));
        }
      }
    }
  }

  @Test
  void printsOneTableBesideThePapers() {
    assertThat(printed.out().lines()).hasSize(1 + 15);
    assertThat(printed.out()).contains(CASES).contains("0.0915", "-1.0657", "0.0206");
  }

  /** A regression test. */
  @ParameterizedTest
  @ValueSource(strings = {"default", "published"})
  void storedTablesAreFresh(String scheme) {
    List<CSVRecord> stored = Run.rows(Run.ROOT.resolve("results/" + scheme + ".csv"));
    List<CSVRecord> fresh = Run.rows(folder.resolve(scheme + "/deviations.csv"));
    assertThat(stored).as(STALE).hasSameSizeAs(fresh);
    // The paper's rational fits are so ill-conditioned that the inputs' last bit moves water by 0.3
    // %.
    double rounding = scheme.equals("published") ? 2e-2 : 2e-3;
    for (int i = 0; i < fresh.size(); i++) {
      for (Map.Entry<String, String> cell : fresh.get(i).toMap().entrySet()) {
        String column = cell.getKey();
        if (column.endsWith("%")) {
          double value = Run.number(fresh.get(i), column);
          assertThat(Run.number(stored.get(i), column))
              .as(STALE)
              .isCloseTo(value, within(1e-7 + rounding * Math.abs(value)));
        } else {
          assertThat(stored.get(i).get(column)).as(STALE).isEqualTo(cell.getValue());
        }
      }
    }
  }

  /** A regression test: the same text, and every coordinate within half a pixel. */
  @ParameterizedTest
  @ValueSource(strings = {"domain", "deviation-rho", "deviation-cp", "deviation-cv"})
  void storedFiguresAreFresh(String figure) {
    Pattern number = Pattern.compile("-?\\d+(\\.\\d+)?");
    for (String name : CASES) {
      String stored = Run.text(Run.ROOT.resolve("results/figures/" + name + "/" + figure + ".svg"));
      String fresh = Run.text(folder.resolve("default/" + name + "/figures/" + figure + ".svg"));
      assertThat(stored.replaceAll("<[^>]*>", ""))
          .as(STALE)
          .isEqualTo(fresh.replaceAll("<[^>]*>", ""));
      Function<String, double[]> numbers =
          svg ->
              number
                  .matcher(svg)
                  .results()
                  .map(MatchResult::group)
                  .mapToDouble(Double::parseDouble)
                  .toArray();
      assertThat(numbers.apply(stored))
          .as(STALE)
          .containsExactly(numbers.apply(fresh), within(0.5));
    }
  }

  /** The first line of the grid is the start line. */
  private static void fromCsv(String name, String fluid, List<List<Point>> grid)
      throws IOException {
    StringBuilder sound = new StringBuilder("T/K,p/MPa,w/(m/s)\n");
    StringBuilder start = new StringBuilder("T/K,p/MPa,rho/(kg/m3),cp/(J/(kg K))\n");
    for (List<Point> line : grid) {
      for (Point point : line) {
        FluidState state =
            Fluids.named(fluid).at(point.temperature(), point.pressure(), Branch.LIQUID);
        sound.append(row(point.temperature(), point.pressure() / 1e6, state.soundSpeed()));
        if (line.equals(grid.get(0))) {
          start.append(
              row(point.temperature(), point.pressure() / 1e6, state.density(), state.cp()));
        }
      }
    }
    Run.of(
            "invert",
            "--exact",
            "--sound",
            Files.writeString(folder.resolve(name + "-sound.csv"), sound),
            "--start",
            Files.writeString(folder.resolve(name + "-start.csv"), start),
            "--reference",
            fluid,
            "--out",
            folder.resolve("csv").resolve(name))
        .succeeds();
  }

  /** To ten digits, as a user's table would have them. */
  private static String row(double... values) {
    return Arrays.stream(values)
        .mapToObj(it -> String.format(Locale.ROOT, "%.10g", it))
        .collect(Collectors.joining(",", "", "\n"));
  }

  private static List<List<Point>> isotherms(double first, double step, double... megapascals) {
    return Arrays.stream(megapascals)
        .mapToObj(
            p -> IntStream.range(0, 7).mapToObj(i -> new Point(first + i * step, p * 1e6)).toList())
        .toList();
  }

  private static List<List<Point>> inclined(String fluid, double base, double... megapascals) {
    List<List<Point>> grid = new ArrayList<>();
    for (double p : megapascals) {
      double boiling = Fluids.named(fluid).saturationAtPressure(p * 1e6).temperature();
      grid.add(
          IntStream.rangeClosed(1, 6)
              .mapToObj(i -> new Point(base + i * (boiling - base) / 7, p * 1e6))
              .toList());
    }
    return grid;
  }

  private static List<List<Point>> saturation() {
    Fluid water = Fluids.named("water");
    return IntStream.range(0, 7)
        .mapToObj(
            step ->
                DoubleStream.of(372.756, 424.981, 453.028, 485.527, 507.003, 523.504, 537.091)
                    .mapToObj(
                        t -> new Point(t, water.saturationAtTemperature(t).pressure() + step * 5e6))
                    .toList())
        .toList();
  }
}
