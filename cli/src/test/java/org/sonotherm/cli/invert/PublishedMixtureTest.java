package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.Fluids;

/** Synthetic papers on toluene + heptane, in the ways in which laboratories publish them. */
class PublishedMixtureTest {
  private static final String V_E = "V_E/(cm3/mol)";
  private static final String KAPPA = "kappa_s_E/(1/MPa)";
  private static final double[] ALL = {0, 0.2, 0.4, 0.5, 0.6, 0.8, 1};
  private static final List<Fluid> FLUIDS =
      List.of(Fluids.named("toluene"), Fluids.named("n-heptane"));

  @TempDir Path folder;

  /** The density of a mixture whose V^E is the given multiple of x1 x2 cm³/mol. */
  private static double density(double x1, double kelvin, double pascal, double excess) {
    double mass = 0;
    double volume = 1e-6 * excess * x1 * (1 - x1);
    for (int k = 0; k < 2; k++) {
      double own = (k == 0 ? x1 : 1 - x1) * FLUIDS.get(k).molarMass();
      mass += own;
      volume += own / FLUIDS.get(k).at(kelvin, pascal).density();
    }
    return mass / volume;
  }

  private static double speed(double x1, double kelvin, double pascal) {
    return x1 * FLUIDS.get(0).at(kelvin, pascal).soundSpeed()
        + (1 - x1) * FLUIDS.get(1).at(kelvin, pascal).soundSpeed()
        - 40 * x1 * (1 - x1);
  }

  private interface Value {
    double at(double x1, double kelvin, double pascal);
  }

  private static String set(String property, double uncertainty, Value value, double... pascals) {
    StringBuilder points = new StringBuilder();
    for (double x1 : ALL) {
      for (double kelvin : new double[] {288.15, 298.15, 308.15, 318.15}) {
        for (double pascal : pascals) {
          points.append("<NumValues>");
          double[] variables = {kelvin, pascal / 1000, x1};
          for (int k = 0; k < 3; k++) {
            points.append(
                "<VariableValue><nVarNumber>%d</nVarNumber><nVarValue>%s</nVarValue></VariableValue>"
                    .formatted(k + 1, variables[k]));
          }
          points.append(
              """
              <PropertyValue><nPropNumber>1</nPropNumber><nPropValue>%s</nPropValue>
              <PropUncertainty><nStdUncertValue>%s</nStdUncertValue></PropUncertainty></PropertyValue></NumValues>
              """
                  .formatted(value.at(x1, kelvin, pascal), uncertainty));
        }
      }
    }
    return """
        <PureOrMixtureData>
        <Component><RegNum><nOrgNum>1</nOrgNum></RegNum></Component><Component><RegNum><nOrgNum>2</nOrgNum></RegNum></Component>
        <Property><nPropNumber>1</nPropNumber><ePropName>%s</ePropName></Property><PhaseID><ePhase>Liquid</ePhase></PhaseID>
        <Variable><nVarNumber>1</nVarNumber><VariableID><VariableType><eTemperature>Temperature, K</eTemperature></VariableType></VariableID></Variable>
        <Variable><nVarNumber>2</nVarNumber><VariableID><VariableType><ePressure>Pressure, kPa</ePressure></VariableType></VariableID></Variable>
        <Variable><nVarNumber>3</nVarNumber><VariableID><VariableType><eComponentComposition>Mole fraction</eComponentComposition></VariableType>
        <RegNum><nOrgNum>1</nOrgNum></RegNum></VariableID></Variable>
        %s</PureOrMixtureData>
        """
        .formatted(property, points);
  }

  private static String speeds(double... pascals) {
    return set("Speed of sound, m/s", 0.3, PublishedMixtureTest::speed, pascals);
  }

  private static String densities(double calibration, double excess) {
    return set(
        "Mass density, kg/m3",
        0.02,
        (x1, kelvin, pascal) -> calibration * density(x1, kelvin, pascal, excess),
        1e5);
  }

  private Path paper(String author, String... sets) throws IOException {
    String compound =
        "<Compound><RegNum><nOrgNum>%d</nOrgNum></RegNum><sStandardInChIKey>%s</sStandardInChIKey><sCommonName>%s</sCommonName><sFormulaMolec>%s</sFormulaMolec></Compound>";
    return Files.writeString(
        folder.resolve(author + ".xml"),
        "<DataReport><Citation><sAuthor>"
            + author
            + "</sAuthor><yrPubYr>2000</yrPubYr><sTitle>Synthetic values</sTitle></Citation>"
            + compound.formatted(1, FLUIDS.get(0).inchiKey(), "toluene", "C7H8")
            + compound.formatted(2, FLUIDS.get(1).inchiKey(), "heptane", "C7H16")
            + String.join("", sets)
            + "</DataReport>");
  }

  private static CSVRecord middle(Run run, double megapascal) {
    return run.succeeds().rows().stream()
        .filter(
            row ->
                Run.number(row, "x1") == 0.5
                    && Run.number(row, "T/K") == 298.15
                    && Run.number(row, "p/MPa") == megapascal)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void onePapersSetsAreUsedTogetherAndMarchedFromTheBuiltInHeatCapacities() throws IOException {
    Path paper = paper("Own", speeds(1e5), speeds(10e6, 20e6, 30e6, 40e6), densities(1, 0));
    Run run = Run.of("mixture", "--sound", paper + "#2");
    assertThat(Run.number(middle(run, 0.1), "w/(m/s)"))
        .isCloseTo(speed(0.5, 298.15, 1e5), within(0.3));
    assertThat(middle(run, 40).get(KAPPA)).isNotEmpty();
    assertThat(run.rows())
        .filteredOn(row -> Run.number(row, "x1") == 1)
        .allSatisfy(
            row ->
                assertThat(Run.number(row, Run.RHO))
                    .isCloseTo(
                        density(1, Run.number(row, "T/K"), 1e6 * Run.number(row, "p/MPa"), 0),
                        within(0.1)));
    assertThat(run.verbose().err())
        .containsIgnoringWhitespaces("#1: these sound speeds are of the same mixture")
        .contains("The heat capacity of heptane is the built-in one");
  }

  /**
   * The other laboratory's densimeter reads 0.1 % high, which must cancel, and its V^E is 0.1
   * cm³/mol higher.
   */
  @Test
  void otherLaboratoriesAreDrawnBesideTheResultAndDoNotMoveIt() throws IOException {
    Path own = paper("Own", speeds(1e5), densities(1, -2));
    paper("Other", densities(1.001, -1.6), speeds(1e5));
    paper(
        "Dilatometer",
        set(
            "Excess molar volume, m3/mol",
            2e-9,
            (x1, kelvin, pascal) -> -2.4e-6 * x1 * (1 - x1),
            1e5));
    Path out = Files.createTempDirectory(folder, ".out");
    Run run = Run.of("mixture", "--sound", own, "--literature", folder, "--out", out);
    assertThat(Run.number(middle(run, 0.1), V_E)).isCloseTo(-0.5, within(1e-3));
    assertThat(run.verbose().err())
        .containsIgnoringWhitespaces("on this mixture in the literature: 2.");
    assertThat(out.resolve("figures/mixture-others-V_E.svg"))
        .content()
        .contains("Other 2000", "Dilatometer 2000")
        .doesNotContain("Own 2000");
    // Uncalibrated, the differences would reach only −0.03 and −0.1, and the axis would end below
    // 0.1.
    assertThat(out.resolve("figures/mixture-others-difference-V_E.svg"))
        .content()
        .containsPattern(">0\\.10?<");
    assertThat(out.resolve("figures/mixture-others-kappa_s_E.svg")).exists();
    assertThat(Run.rows(out.resolve("deviations.csv")))
        .anyMatch(row -> row.get("x1").equals("0.4"));
    String report = Run.text(out.resolve("report.html"));
    assertThat(report).contains("<h1>toluene (1) + heptane (2)</h1>", "cannot cover");
    assertThat(report.indexOf("<section"))
        .isEqualTo(report.indexOf("<section id=\"section-excess\""));
  }

  @Test
  void namesGiveMolarMassesAndHeatCapacitiesAndMustBeInOrder() throws IOException {
    StringBuilder table = new StringBuilder("x1,T/K,p/MPa,w/(m/s),rho/(kg/m3)\n");
    for (double x1 : ALL) {
      for (double kelvin : new double[] {288.15, 298.15, 308.15}) {
        table.append(
            "%s,%s,0.1,%s,%s\n"
                .formatted(x1, kelvin, speed(x1, kelvin, 1e5), density(x1, kelvin, 1e5, -2)));
      }
    }
    Path file = Files.writeString(folder.resolve("data.csv"), table);
    CSVRecord row =
        middle(Run.of("mixture", "--sound", file, "--components", "toluene", "142-82-5"), 0.1);
    assertThat(Run.number(row, V_E)).isCloseTo(-0.5, within(1e-3));
    assertThat(row.get(KAPPA)).isNotEmpty();
    assertThat(Run.number(row, "V1_E/(cm3/mol)")).isCloseTo(-0.5, within(5e-3));
    Run.of("mixture", "--sound", file, "--components", "toluene", "olive oil")
        .isRefused("olive oil", "molar-masses");
    Run.of(
            "mixture",
            "--sound",
            file,
            "--components",
            "heptane",
            "toluene",
            "--molar-masses",
            "92.1,100.2")
        .isRefused("Component 1", "heptane");
    assertThat(
            Run.of("mixture", "--sound", file, "--components", "heptane", "toluene")
                .succeeds()
                .err())
        .containsIgnoringWhitespaces("rho differs from that of toluene");
    Path named =
        Files.writeString(
            folder.resolve("named.csv"), table.toString().replaceFirst("x1", "x(toluene)"));
    // The fraction is toluene's, and so x2 here.
    Run reversed = Run.of("mixture", "--sound", named, "--components", "heptane", "toluene");
    assertThat(reversed.succeeds().err()).containsIgnoringWhitespaces("heptane (1) + toluene (2)");
    assertThat(reversed.rows())
        .isNotEmpty()
        .allSatisfy(
            it ->
                assertThat(Run.number(it, "rho/(kg/m3)"))
                    .isCloseTo(
                        density(1 - Run.number(it, "x1"), Run.number(it, "T/K"), 1e5, -2),
                        within(0.01)));
    Run.of(
            "mixture",
            "--sound",
            paper("Own", speeds(1e5), densities(1, 0)),
            "--components",
            "heptane",
            "toluene")
        .isRefused("Component 1");
  }

  @Test
  void theBuiltInLiquidsAreListed() {
    assertThat(Run.of("fluids", "--liquids").succeeds().rows()).hasSize(1042);
    assertThat(Run.of("fluids", "--liquids", "ethyl alcohol").succeeds().rows().get(0).get("CAS"))
        .isEqualTo("64-17-5");
    Run.of("fluids", "--liquids", "olive oil").isRefused("none of the built-in liquids");
  }
}
