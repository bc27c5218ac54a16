package org.sonotherm.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sonotherm.data.Finding;
import org.sonotherm.report.SyntheticSystem.Row;
import org.sonotherm.settings.Method;
import org.sonotherm.study.Request;
import org.sonotherm.study.outcome.Outcome;

/** What a terminal shows. */
class SummaryTest {
  private static final SyntheticSystem MARCH = SyntheticSystem.MARCH;

  private static String flowing(String text) {
    return text.replaceAll("\\s+", " ");
  }

  private static Request with(SyntheticSystem system, String quantity, Predicate<Row> kept) {
    return system.request(
        Map.of(
            quantity + ".csv",
            system.table(quantity, system.rows(quantity).stream().filter(kept).toList())));
  }

  @ParameterizedTest
  @EnumSource
  void isShortAndLeavesTheRestToTheVerboseOne(SyntheticSystem system) {
    Outcome outcome = system.request(Map.of()).run();
    Report report = Report.of(outcome);
    String summary = flowing(report.summary());
    assertThat(summary.split(" ")).hasSizeLessThan(200);
    assertThat(summary)
        .contains(system.rows("w").size() + " w (w.csv", "The standard uncertainty is")
        .endsWith(outcome.verdict() + " ");
    assertThat(outcome.findings())
        .isNotEmpty()
        .allMatch(it -> flowing(report.verboseSummary()).contains(it.text()));
  }

  @ParameterizedTest
  @EnumSource
  void thePreviewHasAFewRoundedRowsThatFit(SyntheticSystem system) {
    List<String> lines = Report.of(system.outcome()).preview().lines().toList();
    assertThat(lines).allMatch(line -> line.length() <= 100).hasSize(9);
    assertThat(lines.get(7)).contains("5 of " + system.rows("w").size() + " rows");
    Row first = system.rows("w").get(0);
    String density =
        lines.get(2).strip().split(" +")[List.of(lines.get(0).strip().split(" +")).indexOf("rho")];
    assertThat(density).matches("[\\d.]+\\(\\d\\d\\)");
    assertThat(Double.parseDouble(density.replaceFirst("\\(.*", "")))
        .isCloseTo(system.truth(first.amount(), 280, 0.1).value("rho"), within(0.05));
  }

  @Test
  void manyOutliersAreOneWarningThatNamesThemAll() {
    List<Row> rows = new ArrayList<>(MARCH.rows("w"));
    Map.of(10, 0.004, 38, 0.009, 39, -0.005, 80, 0.006)
        .forEach(
            (index, error) ->
                rows.set(
                    index,
                    new Row(1, 0, rows.get(index).kelvin(), rows.get(index).megapascal(), error)));
    Outcome outcome = MARCH.request(Map.of("w.csv", MARCH.table("w", rows))).run();
    assertThat(outcome.warnings()).hasSize(4);
    assertThat(flowing(Report.of(outcome).summary()))
        .containsOnlyOnce("Warning")
        .contains(
            "101 of 105 w",
            "w.csv, line 40: w = ",
            "Likewise, by less, w.csv, lines 12, 41, 82.",
            "keep-outliers");
  }

  @Test
  void aMissingRangeIsOneWarningWithWhatToAdd() {
    Map<String, byte[]> files = new HashMap<>();
    for (String quantity : List.of("rho", "cp")) {
      files.put(
          quantity + ".csv",
          MARCH.table(
              quantity, MARCH.rows(quantity).stream().filter(row -> row.kelvin() <= 320).toList()));
    }
    assertThat(flowing(Report.of(MARCH.request(files).method(Method.MARCH).run()).summary()))
        .containsOnlyOnce("Warning")
        .contains(
            "42 of 105 points are flagged outside",
            "Add densities and heat capacities up to 350 K.");
  }

  @Test
  void saysWhatTheMixturesLackThoughThePureLiquidsHaveIt() {
    assertThat(
            flowing(
                Report.of(with(SyntheticSystem.BINARY, "cp", row -> row.amount() % 1 == 0).run())
                    .summary()))
        .contains("The data do not give cp, cv, kappa_T");
  }

  @Test
  void noWarningIsLost() {
    Outcome outcome =
        with(MARCH, "cp", row -> row.kelvin() == 300)
            .with("u-rho", "1%")
            .with("temperatures", "280:400:10")
            .with("pressures", "0.00005,10,50")
            .run();
    String summary = flowing(Report.of(outcome).summary());
    assertThat(outcome.warnings().stream().map(Finding::code).distinct()).hasSizeGreaterThan(2);
    for (Finding warning : outcome.warnings()) {
      assertThat(summary)
          .contains(
              switch (warning.code()) {
                case "poorly-known" -> "% in " + warning.values().get("property");
                case "points-unreliable" -> " " + warning.values().get("count") + " ";
                default -> warning.statement();
              });
    }
  }

  @Test
  void anArchivesSetIsNamedByItsAuthor() {
    Path files = Path.of(System.getProperty("sonotherm.shared", ""), "field/files");
    assumeTrue(Files.isDirectory(files), "The published data are absent");
    Path paper = files.resolve("s10765-007-0223-x.xml");
    assertThat(
            flowing(
                Report.of(Request.create().mixture().with("sound", paper + "#15").run()).summary()))
        .contains("Gonzalez-Olmos 2007 #1, point 13")
        .doesNotContain(".xml");
  }
}
