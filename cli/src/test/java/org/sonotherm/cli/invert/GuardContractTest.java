package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sonotherm.cli.invert.JobKind.Row;

/** Every guard against bad data holds for every kind of job. */
class GuardContractTest {
  @TempDir Path folder;

  /** Runs a job with the rows of one quantity changed. */
  private Run damaged(JobKind kind, String quantity, UnaryOperator<List<Row>> damage) {
    kind.measure(folder);
    kind.write(folder.resolve(quantity + ".csv"), quantity, damage.apply(kind.rows(quantity)));
    return kind.run(folder, Map.of());
  }

  private static UnaryOperator<List<Row>> each(Predicate<Row> which, UnaryOperator<Row> change) {
    return rows -> rows.stream().map(row -> which.test(row) ? change.apply(row) : row).toList();
  }

  private static UnaryOperator<List<Row>> middleRow(UnaryOperator<Row> change) {
    return rows -> each(rows.get(rows.size() / 2)::equals, change).apply(rows);
  }

  private static UnaryOperator<List<Row>> with(UnaryOperator<List<Row>> more) {
    return rows -> Stream.concat(rows.stream(), more.apply(rows).stream()).toList();
  }

  /** The state is unflagged, and w and ρ lie within 3u of the truth. */
  private static void assertRight(JobKind kind, Run run) {
    CSVRecord row = run.succeeds().rows().get(0);
    double[] truth = JobKind.truth(kind.fraction(), 320, kind.pressure());
    assertThat(row.get("flag")).isEmpty();
    assertThat(Run.number(row, "w/(m/s)"))
        .isCloseTo(truth[0], within(3 * Run.number(row, "u(w)/(m/s)")))
        .isCloseTo(truth[0], within(1.0));
    assertThat(Run.number(row, Run.RHO))
        .isCloseTo(truth[1], within(3 * Run.number(row, "u(rho)/(kg/m3)")))
        .isCloseTo(truth[1], within(0.1));
  }

  @ParameterizedTest
  @EnumSource
  void soundDataGetNoWarning(JobKind kind) {
    Run run = damaged(kind, "w", rows -> rows);
    assertRight(kind, run);
    assertThat(run.err()).contains("with no warning");
  }

  @ParameterizedTest
  @EnumSource
  void aMisprintIsNamedAndLeftOut(JobKind kind) {
    for (String quantity : JobKind.QUANTITIES) {
      Run run = damaged(kind, quantity, middleRow(row -> row.times(1.1)));
      assertRight(kind, run);
      int line = kind.rows(quantity).size() / 2 + 2;
      assertThat(run.err())
          .contains(quantity + ".csv, line " + line + ": " + quantity + " = ", "gross outlier");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSlippedIsothermIsNamedAndLeftOut(JobKind kind) {
    Run run =
        damaged(
            kind, "w", each(row -> row.kelvin() == 340, row -> row.at(341.5, row.megapascal())));
    assertRight(kind, run);
    assertThat(run.err())
        .contains(kind == JobKind.ISOBAR ? "w.csv, line 8: w = " : "isotherm at 341.5 K");
  }

  @ParameterizedTest
  @EnumSource
  void aRowFarFromAllOthersIsLeftOut(JobKind kind) {
    for (String quantity : List.of("w", "rho")) {
      Run run = damaged(kind, quantity, middleRow(row -> row.at(3200, row.megapascal())));
      assertRight(kind, run);
      assertThat(run.err()).contains("lies far from all others");
    }
  }

  @ParameterizedTest
  @EnumSource
  void copiedRowsCountOnce(JobKind kind) {
    Run twice = damaged(kind, "rho", with(rows -> rows));
    assertThat(twice.succeeds().verbose().err()).contains("count once");
    assertThat(twice.out()).isEqualTo(damaged(kind, "rho", rows -> rows).out());
  }

  @ParameterizedTest
  @EnumSource
  void heatCapacitiesInCaloriesAreWarnedOf(JobKind kind) {
    assertThat(damaged(kind, "cp", each(row -> true, row -> row.times(1 / 4.184))).succeeds().err())
        .contains("in calories");
  }

  @ParameterizedTest
  @EnumSource(names = {"MARCH", "FIT", "BINARY_UNDER_PRESSURE", "SOLUTION_UNDER_PRESSURE"})
  void pressuresInAnotherUnitAreWarnedOf(JobKind kind) {
    Run run =
        damaged(
            kind,
            "w",
            each(row -> row.megapascal() > 1, row -> row.at(row.kelvin(), 6.9 * row.megapascal())));
    assertThat(run.err()).contains("Check the unit of the pressures");
  }

  @ParameterizedTest
  @EnumSource
  void uncertaintiesThatAreMissingOrTooSmallAreToldOf(JobKind kind) {
    assertThat(damaged(kind, "w", each(row -> true, row -> row.stating(0))).err())
        .contains("Systematic errors are not included for w");
    assertThat(damaged(kind, "w", middleRow(row -> row.stating(0))).verbose().err())
        .contains("no uncertainty of w is given");
    assertThat(damaged(kind, "cp", each(row -> true, row -> row.stating(1e-4))).err())
        .contains("well above its stated uncertainty");
  }

  @ParameterizedTest
  @EnumSource
  void twoSetsThatDisagreeAreWarnedOf(JobKind kind) {
    kind.measure(folder);
    kind.write(
        folder.resolve("other.csv"),
        "rho",
        each(row -> true, row -> row.times(1.001)).apply(kind.rows("rho")));
    Run run = kind.run(folder, Map.of("start", "rho.csv other.csv cp.csv")).succeeds();
    assertThat(run.err()).contains("Either may be wrong");
    CSVRecord row = run.rows().get(0);
    assertThat(Run.number(row, "u(rho)/(kg/m3)") / Run.number(row, Run.RHO)).isGreaterThan(2e-4);
  }

  @ParameterizedTest
  @EnumSource
  void densitiesOfTheVapourAreRefused(JobKind kind) {
    damaged(kind, "rho", each(row -> row.kelvin() > 345, row -> row.times(0.05)))
        .isRefused("rho.csv", "vapour");
  }

  @ParameterizedTest
  @EnumSource
  void densitiesAtOtherTemperaturesAreRefused(JobKind kind) {
    damaged(kind, "rho", each(row -> true, row -> row.at(row.kelvin() + 100, row.megapascal())))
        .isRefused("rho.csv", "do not overlap");
  }

  /** The isotherms are too high and too low in turn, which no smooth function follows. */
  @ParameterizedTest
  @EnumSource
  void aResultThatMissesItsDataIsNotVouchedFor(JobKind kind) {
    Run run =
        damaged(
            kind, "w", each(row -> true, row -> row.times(row.kelvin() % 20 == 0 ? 1.005 : 0.995)));
    if (kind == JobKind.ISOBAR) {
      // With one row on each isotherm, that is plain scatter.
      assertThat(run.err()).contains("well above its stated uncertainty");
    } else {
      assertThat(run.err()).contains("w.csv, line", "the result misses");
      assertThat(run.rows().get(0).get("flag")).isEqualTo("unreliable");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MARCH", "FIT", "ISOBAR"})
  void threeDensitiesCannotCheckEachOther(JobKind kind) {
    Run run =
        damaged(kind, "rho", rows -> rows.stream().filter(row -> row.kelvin() % 40 == 0).toList());
    assertThat(run.err()).contains("a slip in one of only three densities cannot be seen");
  }
}
