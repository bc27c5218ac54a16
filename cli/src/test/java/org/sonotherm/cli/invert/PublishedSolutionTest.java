package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sonotherm.cli.invert.SyntheticSolution.MASS;
import static org.sonotherm.cli.invert.SyntheticSolution.MOLALITIES;
import static org.sonotherm.cli.invert.SyntheticSolution.PLAIN;
import static org.sonotherm.cli.invert.SyntheticSolution.assertRight;
import static org.sonotherm.cli.invert.SyntheticSolution.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.eos.Fluids;

/** Synthetic papers on a solute in water, in the ways in which the ThermoML archive files them. */
class PublishedSolutionTest {
  private static final String VOLUME = SolutionCommandTest.VOLUME;
  private static final double[] SOLUTIONS = Arrays.copyOfRange(MOLALITIES, 1, MOLALITIES.length);
  private static final String MOLALITY = "Molality, mol/kg";
  private static final String DIFFERENCE =
      "<ePresentation>Difference with the reference state, X-X(REF)</ePresentation><eRefStateType>Pure solvent at the same temperature and pressure</eRefStateType>";

  /** The compounds' numbers. */
  private static final int WATER = 1;

  private static final int SOLUTE = 2;
  private static final int UREA = 3;

  @TempDir Path folder;

  /** A variable of composition, whose value follows from the solute's molality. */
  private record Amount(String label, int compound, DoubleUnaryOperator value) {}

  private static String number(int compound) {
    return "<RegNum><nOrgNum>" + compound + "</nOrgNum></RegNum>";
  }

  /**
   * A set of sound speeds and one of densities. As in the archive, a solvent's states less
   * uncertainty.
   */
  private static String sets(
      SyntheticSolution solution, double[] molalities, String presentation, Amount... amounts) {
    StringBuilder xml = new StringBuilder();
    for (boolean sound : List.of(true, false)) {
      DoubleBinaryOperator measured = sound ? solution::measuredSpeed : solution::measuredDensity;
      xml.append("<PureOrMixtureData>");
      IntStream.concat(
              IntStream.of(WATER),
              Stream.of(amounts).mapToInt(it -> it.compound == WATER ? SOLUTE : it.compound))
          .forEach(it -> xml.append("<Component>" + number(it) + "</Component>"));
      xml.append(
          "<Property><nPropNumber>1</nPropNumber><ePropName>"
              + (sound ? "Speed of sound, m/s" : "Mass density, kg/m3")
              + "</ePropName>"
              + presentation
              + "</Property><PhaseID><ePhase>Liquid</ePhase></PhaseID>");
      xml.append(
          variable(1, "eTemperature", "Temperature, K", "")
              + variable(9, "ePressure", "Pressure, kPa", ""));
      for (int k = 0; k < amounts.length; k++) {
        xml.append(
            variable(
                k + 2,
                amounts[k].label.startsWith("Solvent")
                    ? "eSolventComposition"
                    : "eComponentComposition",
                amounts[k].label,
                number(amounts[k].compound)));
      }
      for (double kelvin : SyntheticSolution.KELVINS) {
        for (double m : molalities) {
          xml.append("<NumValues>" + value(1, kelvin) + value(9, 101.325));
          for (int k = 0; k < amounts.length; k++) {
            xml.append(value(k + 2, amounts[k].value.applyAsDouble(m)));
          }
          double value =
              measured.applyAsDouble(m, kelvin)
                  - (presentation.isEmpty() ? 0 : measured.applyAsDouble(0, kelvin));
          xml.append(
              "<PropertyValue><nPropNumber>1</nPropNumber><nPropValue>"
                  + value
                  + "</nPropValue><PropUncertainty><nStdUncertValue>"
                  + (sound ? 0.5 : 0.05) / (molalities.length == 1 ? 5 : 1)
                  + "</nStdUncertValue></PropUncertainty></PropertyValue></NumValues>\n");
        }
      }
      xml.append("</PureOrMixtureData>");
    }
    return xml.toString();
  }

  private static String variable(int number, String kind, String label, String compound) {
    return "<Variable><nVarNumber>%d</nVarNumber><VariableID><VariableType><%s>%s</%2$s></VariableType>%s</VariableID></Variable>"
        .formatted(number, kind, label, compound);
  }

  private static String value(int number, double value) {
    return "<VariableValue><nVarNumber>%d</nVarNumber><nVarValue>%s</nVarValue></VariableValue>"
        .formatted(number, value);
  }

  private Path paper(String inchi, String... sets) throws IOException {
    String compound =
        "<Compound>%s<sStandardInChI>InChI=1S/%s</sStandardInChI><sStandardInChIKey>%s</sStandardInChIKey><sCommonName>%s</sCommonName><sFormulaMolec>%s</sFormulaMolec></Compound>";
    return Files.writeString(
        folder.resolve("paper.xml"),
        "<DataReport><Citation><sAuthor>Synthetic</sAuthor><yrPubYr>2000</yrPubYr></Citation>"
            + compound.formatted(
                number(WATER), "H2O/h1H2", Fluids.named("water").inchiKey(), "water", "H2O")
            + compound.formatted(
                number(SOLUTE), inchi, "AAAAAAAAAAAAAA-UHFFFAOYSA-N", "the solute", "C2H5NO2")
            + compound.formatted(
                number(UREA), "CH4N2O", "XSQUKJJJFZCRTK-UHFFFAOYSA-N", "urea", "CH4N2O")
            + String.join("", sets)
            + "</DataReport>");
  }

  static Stream<Amount> measures() {
    return Stream.of(
        new Amount(MOLALITY, SOLUTE, m -> m),
        new Amount(
            "Ratio of amount of solute to mass of solution, mol/kg",
            SOLUTE,
            m -> m / (1 + m * MASS)),
        new Amount(
            "Amount concentration (molarity), mol/dm3",
            SOLUTE,
            m -> m / (1 + m * MASS) * PLAIN.density(m, 298.15) / 1000),
        new Amount("Mass fraction", SOLUTE, m -> m * MASS / (1 + m * MASS)),
        new Amount("Mass fraction", WATER, m -> 1 / (1 + m * MASS)),
        new Amount("Mole fraction", SOLUTE, m -> m / (m + 55.5084)),
        new Amount("Mass ratio of solute to solvent", SOLUTE, m -> m * MASS),
        new Amount("Amount ratio of solute to solvent", SOLUTE, m -> m / 55.5084));
  }

  @ParameterizedTest
  @MethodSource("measures")
  void everyMeasureIsReadWholeOrAsDifferences(Amount amount) throws IOException {
    for (String presentation : List.of("", DIFFERENCE)) {
      Run run = solve(paper("C2H5NO2", sets(PLAIN, SOLUTIONS, presentation, amount))).succeeds();
      assertThat(run.verbose().err())
          .contains(
              "the solute in water",
              presentation.isEmpty() ? "the equation of water" : "are differences",
              "with no warning");
      assertRight(run.rows().get(1), VOLUME, 43.65, 0.04);
    }
  }

  @Test
  void thePapersOwnSolventComesBeforeTheEquationAndAnInchiTellsASalt() throws IOException {
    String[] sets = {
      sets(PLAIN, SOLUTIONS, "", new Amount(MOLALITY, SOLUTE, m -> m)),
      sets(PLAIN, new double[] {0}, "")
    };
    Run run = solve(paper("C2H5NO2.H2O/c3-1", sets)).succeeds();
    assertThat(run.verbose().err()).contains("the paper's own set").doesNotContain("electrolyte");
    assertRight(run.rows().get(0), VOLUME, 43.2, 0.04);
    Path salt = paper("C2H4NO2.H/q-1;+1", sets);
    assertThat(solve(salt).succeeds().err()).contains("is taken for an electrolyte");
    assertThat(solve(salt, "--electrolyte=false").succeeds().err()).doesNotContain("electrolyte");
    solve(salt, "--solvent", "methanol")
        .isRefused("named as methanol, but that of the files is water");
    solve(salt, "--solute", "sucrose").isRefused("sucrose is none of the solutes");
  }

  /**
   * A molality that is not the solvent's counts per kilogram of water, and so does the solute's
   * then.
   */
  @ParameterizedTest
  @ValueSource(strings = {"Solvent: " + MOLALITY, MOLALITY})
  void aMixedSolventBringsItsOwnSetAndTheSolutionsInPureWater(String label) throws IOException {
    double perWater = label.equals(MOLALITY) ? 1 + 0.5 * 0.060055 : 1;
    Path file =
        paper(
            "C2H5NO2",
            sets(
                PLAIN.in(0.5),
                SOLUTIONS,
                "",
                new Amount(label, UREA, m -> 0.5),
                new Amount(MOLALITY, SOLUTE, m -> m * perWater)),
            sets(PLAIN, MOLALITIES, "", new Amount(MOLALITY, SOLUTE, m -> m)),
            sets(PLAIN.in(0.5), new double[] {0}, "", new Amount(MOLALITY, UREA, m -> 0.5)));
    Run run = solve(file).succeeds();
    assertThat(run.verbose().err())
        .contains(
            "the solute in water + urea",
            "w at 0.5, rho at 0.5: the paper's own set",
            "with no warning");
    assertRight(run.rows().get(2), "V_phi_tr/(cm3/mol)", 1, 0.06);
    assertThat(solve(file + "#3").succeeds().rows()).hasSize(2);
  }
}
