package org.sonotherm.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sonotherm.report.SyntheticSystem.Row;
import org.sonotherm.report.internal.figure.Figure;
import org.sonotherm.report.internal.figure.Figures;
import org.sonotherm.study.Request;

/** Each section of the report of each kind of system. */
class SectionsTest {
  private static final Map<SyntheticSystem, String> PAGES = new EnumMap<>(SyntheticSystem.class);

  private static String html(SyntheticSystem system) {
    return PAGES.computeIfAbsent(system, first -> Report.of(system.outcome()).html());
  }

  private static String section(SyntheticSystem system, String id) {
    return section(html(system), id);
  }

  private static String section(String html, String id) {
    return ReadFigure.all("<section id=\"section-" + id + "\">(.*?)</section>", html)
        .get(0)
        .group(1);
  }

  private static List<String> groups(String pattern, String text) {
    return ReadFigure.all(pattern, text).stream().map(it -> it.group(1)).toList();
  }

  /** The text as it is read, without the figures, and with a space between cells. */
  private static String text(String html) {
    return html.replaceAll("(?s)<figure.*?</figure>|<s>.*?</s>", "")
        .replaceAll("</?(td|th|tr|li|p|b|div|small)\\b[^>]*>", " ")
        .replaceAll("<[^>]*>", "")
        .replace("&#39;", "'")
        .replaceAll("\\s+", " ");
  }

  /** The numbers that follow some words. Uncertainties in brackets are passed over. */
  private static double[] after(String words, String html) {
    String numbers =
        ReadFigure.all(
                Pattern.quote(words) + "((?: -?[\\d.]+(?:e-?\\d+)?(?:\\(\\d+\\))?)+)",
                text(html).replace('−', '-'))
            .get(0)
            .group(1);
    return Stream.of(numbers.strip().replaceAll("\\(\\d+\\)", "").split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @ParameterizedTest
  @EnumSource
  void theResultLeadsAndTheDetailsAreFolded(SyntheticSystem system) {
    String first = system.isBinary() ? "excess " : system.isSolution() ? "apparent " : "";
    String folded =
        (system.isBinary() ? "correlations " : "")
            + "paper domain "
            + (system == SyntheticSystem.MARCH ? "cross-check " : "")
            + "sources";
    assertThat(String.join(" ", groups("<section id=\"section-([\\w-]+)", html(system))))
        .isEqualTo(first + "properties table residuals uncertainty deviations " + folded);
    assertThat(
            String.join(" ", groups("section-([\\w-]+)\"><h2>[^<]*</h2>\n<details", html(system))))
        .isEqualTo(folded);
  }

  @ParameterizedTest
  @EnumSource
  void eachFigureStandsOnceAndInItsSection(SyntheticSystem system) {
    Map<String, String> homes =
        Map.of(
            "excess",
            "mixture-.*",
            "apparent",
            "solution-.*",
            "properties",
            "property-.*",
            "residuals",
            "residual-.*",
            "uncertainty",
            "budget",
            "deviations",
            "(deviation|comparison)-.*",
            "domain",
            "domain",
            "cross-check",
            "cross-check-.*");
    List<String> shown = new ArrayList<>();
    for (String id : groups("<section id=\"section-([\\w-]+)", html(system))) {
      List<String> own = groups("<figure id=\"([^\"]+)", section(system, id));
      assertThat(own).allMatch(name -> name.matches(homes.get(id)));
      shown.addAll(own);
    }
    assertThat(shown)
        .containsExactlyInAnyOrderElementsOf(
            Figures.of(system.outcome()).all().stream().map(Figure::name).toList());
  }

  @ParameterizedTest
  @EnumSource
  void theHeaderNamesTheLiquidAndGivesTheVerdictAndTheHeadlines(SyntheticSystem system) {
    String header = groups("<header>(.*?)</header>", html(system)).get(0);
    assertThat(groups("<h1>(.*?)</h1>", header))
        .containsExactly(
            system.isBinary()
                ? "toluene (1) + heptane (2)"
                : system.isPure() ? "toluene" : "heptane");
    assertThat(text(header))
        .contains("All " + system.rows("w").size() + " points were derived", "u(ρ), density");
    if (system.isBinary()) {
      assertThat(after("Largest Vᴱ / (cm³ mol⁻¹)", header)[0])
          .isCloseTo(1e6 * TrueLiquid.A / 4, within(0.02));
    } else if (system.isSolution()) {
      assertThat(after("Limiting Vφ / (cm³ mol⁻¹)", header)[0])
          .isCloseTo(1e6 * system.truth(0, 300, 0.1).value("V_phi"), within(0.1));
      assertThat(text(header)).contains("at 300 K and 0.1 MPa");
    }
  }

  @ParameterizedTest
  @EnumSource
  void theTableHasARowForEachPointWithTheTrueValues(SyntheticSystem system) {
    List<String> rows = groups("<tr>(<td>.*?)</tr>", section(system, "table"));
    assertThat(rows).hasSameSizeAs(system.rows("w"));
    List<double[]> printed = rows.stream().map(row -> after("", row)).toList();
    for (Row row : system.rows("w")) {
      TrueLiquid truth = system.truth(row.amount(), row.kelvin(), row.megapascal());
      double speed = truth.value("w");
      double density = truth.value("rho");
      assertThat(
              printed.stream()
                  .anyMatch(cells -> has(cells, speed, 0.2) && has(cells, density, 0.05)))
          .as("%s", row)
          .isTrue();
    }
  }

  private static boolean has(double[] cells, double value, double tolerance) {
    return Arrays.stream(cells).anyMatch(cell -> Math.abs(cell - value) < tolerance);
  }

  @ParameterizedTest
  @EnumSource
  void theResidualsCountEachRowAndShowThePlantedScatter(SyntheticSystem system) {
    List<double[]> sets =
        ReadFigure.all("<td class=\"name\">w</td>(.*?)</tr>", section(system, "residuals")).stream()
            .map(it -> after("", it.group(1)))
            .toList();
    assertThat(sets.stream().mapToDouble(cells -> cells[0]).sum())
        .isEqualTo(system.rows("w").size());
    assertThat(sets).allSatisfy(cells -> assertThat(cells[3]).isBetween(0.001, 0.003));
  }

  @ParameterizedTest
  @EnumSource
  void theDeviationsShowThePlantedOffset(SyntheticSystem system) {
    double[] cells = after("other.csv rho", section(system, "deviations"));
    assertThat(cells[0]).isEqualTo(system.others().size());
    double mean = system.others().stream().mapToDouble(Row::error).average().orElseThrow();
    assertThat(cells[4]).isCloseTo(-100 * mean, within(0.005));
  }

  @ParameterizedTest
  @EnumSource
  void theOtherSectionsSayWhatWasDone(SyntheticSystem system) {
    boolean integrated = system.isPure() && system.underPressure;
    assertThat(text(section(system, "uncertainty")).contains("would lower u(rho)"))
        .isEqualTo(integrated);
    String paper = text(section(system, "paper"));
    assertThat(paper).contains(system.rows("w").size() + " values");
    assertThat(paper.contains("Tammann–Tait equation")).isEqualTo(integrated);
    assertThat(text(section(system, "domain"))).contains("h and s are zero at 298.15 K");
    String sources = text(section(system, "sources"));
    assertThat(sources)
        .contains("compare other.csv", "w.csv " + sha256(system.table("w", system.rows("w"))));
    assertThat(sources.contains("Benson")).isEqualTo(system.isBinary());
    assertThat(sources.contains("Neimarlija"))
        .isEqualTo(system.underPressure && system != SyntheticSystem.FIT);
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY", "BINARY_UNDER_PRESSURE"})
  void theCorrelationsHaveThePlantedCoefficient(SyntheticSystem system) {
    assertThat(text(section(system, "excess"))).contains("is no excess property");
    String correlations = section(system, "correlations");
    assertThat(after(" 280 0.1", correlations)[0]).isCloseTo(1e6 * TrueLiquid.A, within(0.02));
    String limits = correlations.substring(correlations.indexOf("infinite dilution"));
    assertThat(has(after(" 280 0.1", limits), 1e6 * system.truth(0, 280, 0.1).value("V1"), 0.1))
        .isTrue();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ANY, names = ".*SOL.*")
  void theLimitsAreThoseOfTheSolute(SyntheticSystem system) {
    String apparent = section(system, "apparent");
    assertThat(text(apparent)).contains("its rows at m = 0");
    List<double[]> rows =
        groups("<tr>(<td>.*?)</tr>", apparent).stream().map(row -> after("", row)).toList();
    for (double kelvin : new double[] {290, 340}) {
      TrueLiquid truth = system.truth(0, kelvin, 0.1);
      assertThat(rows).anyMatch(row -> has(row, 1e6 * truth.value("V_phi"), 0.15));
      assertThat(rows).anyMatch(row -> has(row, 1e15 * truth.value("K_phi_s"), 2));
    }
  }

  @Test
  void theCrossCheckFindsTheMethodsAlike() {
    String check = section(SyntheticSystem.MARCH, "cross-check");
    assertThat(text(check)).contains("As a cross-check, the fit differs");
    double[] cells = after(" rho", check.substring(check.indexOf("<table")));
    assertThat(cells[0]).isEqualTo(SyntheticSystem.MARCH.rows("w").size());
    assertThat(cells[3]).isPositive().isLessThan(0.005);
  }

  @Test
  void theLiteratureListsEachSetWithItsDeviation(@TempDir Path folder) throws IOException {
    SyntheticSystem system = SyntheticSystem.MARCH;
    StringBuilder values = new StringBuilder();
    for (Row row : system.others()) {
      values.append(
          """
          <NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>%s</nVarValue></VariableValue>
          <VariableValue><nVarNumber>2</nVarNumber><nVarValue>%s</nVarValue></VariableValue>
          <PropertyValue><nPropNumber>1</nPropNumber><nPropValue>%s</nPropValue></PropertyValue></NumValues>
          """
              .formatted(
                  row.kelvin(),
                  1000 * row.megapascal(),
                  (1 + row.error())
                      * system.truth(1, row.kelvin(), row.megapascal()).value("rho")));
    }
    Files.writeString(
        folder.resolve("paper.xml"),
        """
        <DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">
        <Citation><sAuthor>Synthetic</sAuthor><yrPubYr>2000</yrPubYr><sTitle>Synthetic values</sTitle></Citation>
        <Compound><RegNum><nOrgNum>1</nOrgNum></RegNum><sCommonName>toluene</sCommonName></Compound>
        <PureOrMixtureData><Component><RegNum><nOrgNum>1</nOrgNum></RegNum></Component>
        <Property><nPropNumber>1</nPropNumber>
        <Property-MethodID><PropertyGroup><Group><ePropName>Mass density, kg/m3</ePropName></Group></PropertyGroup></Property-MethodID>
        <PropPhaseID><ePropPhase>Liquid</ePropPhase></PropPhaseID></Property><PhaseID><ePhase>Liquid</ePhase></PhaseID>
        <Variable><nVarNumber>1</nVarNumber><VariableID><VariableType><eTemperature>Temperature, K</eTemperature></VariableType></VariableID></Variable>
        <Variable><nVarNumber>2</nVarNumber><VariableID><VariableType><ePressure>Pressure, kPa</ePressure></VariableType></VariableID></Variable>
        %s</PureOrMixtureData></DataReport>
        """
            .formatted(values));
    Request request = Request.create().compound("toluene").literature(folder);
    for (String quantity : SyntheticSystem.QUANTITIES) {
      Files.write(folder.resolve(quantity + ".csv"), system.table(quantity, system.rows(quantity)));
    }
    request =
        request
            .sound(folder.resolve("w.csv"))
            .start(folder.resolve("rho.csv"), folder.resolve("cp.csv"));
    String literature = section(Report.of(request.run()).html(), "literature");
    assertThat(text(literature)).contains("Synthetic 2000 rho Compared");
    assertThat(after("paper.xml#1)", literature))
        .containsExactly(new double[] {2, 0.1, -0.1}, within(0.005));
  }
}
