package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonotherm.Inversion;
import org.sonotherm.Surfaces;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.settings.Method;
import org.sonotherm.settings.Route;

/** The fit on synthetic data. */
class FitTest {
  private static final Campaign.Experiment TOLUENE = Campaign.ALL.get(1).perform(11, false);
  private static final Truth TRUTH = TOLUENE.truth();
  private static final DataSet SOUND = TOLUENE.sound().get(0);
  private static final DataSet DENSITY = TOLUENE.start().get(0);
  private static final DataSet HEAT = TOLUENE.start().get(1);

  static Stream<PaperCase> paperCases() {
    return Stream.of(
        PaperCase.ethaneAbove(),
        PaperCase.ethaneBelow(),
        PaperCase.carbonDioxideAbove(),
        PaperCase.carbonDioxideBelow(),
        PaperCase.water());
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("paperCases")
  void exactGridsOfThePaperAreMetWithinTheMethodsUncertainty(PaperCase grid) {
    Liquid liquid = grid.inversion().method(Method.FIT).solve();
    assertThat(grid.deviation(liquid, Property.DENSITY)).isLessThan(0.01);
    assertHonest(liquid, grid.truth(), grid.rest());
  }

  /** {@link ClosedFormTest} holds the march to the liquid's Gibbs function on this grid. */
  @Test
  void everyPropertyIsThatOfTheClosedForm() {
    Inversion inversion = ClosedFormTest.grid(Route.ISOTHERMS, 11).inversion().datum(300, 30e6);
    LiquidState marched = inversion.solve().at(333, 21e6);
    LiquidState fitted = inversion.method(Method.FIT).solve().at(333, 21e6);
    for (Property property : Property.values()) {
      assertThat(fitted.value(property))
          .as(property.name())
          .isCloseTo(marched.value(property), withinPercentage(0.005));
    }
  }

  @Test
  void densitiesOnSeveralIsobarsGiveTheHeatCapacity() {
    Random random = new Random(1);
    List<Point> places =
        IntStream.range(0, 36)
            .mapToObj(n -> new Point(260 + 10 * (n % 12), 1e6 + 30e6 * Math.floorDiv(n, 12)))
            .toList();
    Liquid liquid = fit(SOUND, noisy(TRUTH.start(places).get(0), 1e-5, random)).solve();
    assertThat(liquid.diagnostics().notes()).anyMatch(note -> note.contains("No heat capacity"));
    assertThat(cpError(liquid)).isLessThan(0.5);
    assertHonest(liquid, TRUTH, TOLUENE.probes());
  }

  @Test
  void eachSetIsWeightedByItsOwnScatter() {
    Random random = new Random(2);
    List<Point> places =
        IntStream.range(0, 40).mapToObj(n -> new Point(260 + 2.8 * n, 0.1e6)).toList();
    DataSet exact = TRUTH.start(places).get(0);
    Liquid liquid =
        fit(SOUND, noisy(exact, 1e-5, random), noisy(exact, 1e-3, random), HEAT).solve();
    List<Double> scatters =
        liquid.diagnostics().fits().stream()
            .filter(set -> set.quantity() == Quantity.DENSITY)
            .map(DataSetFit::scatter)
            .sorted()
            .toList();
    assertThat(scatters.get(0)).isCloseTo(1e-5, withinPercentage(35));
    assertThat(scatters.get(1)).isCloseTo(1e-3, withinPercentage(35));
    assertThat(TRUTH.deviation(liquid, Property.DENSITY, places)).isLessThan(0.001);
  }

  @Test
  void errorsOfWholeIsothermsAreCounted() {
    Random random = new Random(3);
    List<Point> line = IntStream.range(0, 23).mapToObj(n -> new Point(260 + 5 * n, 1e6)).toList();
    List<DataSet> start = TRUTH.start(line);
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (int trial = 0; trial < 20; trial++) {
      DataSet density = noisy(start.get(0), 1e-6, random);
      Liquid liquid =
          fit(shiftedIsotherms(random), density, noisy(start.get(1), 2e-4, random)).solve();
      for (Point at : TOLUENE.probes()) {
        LiquidState state = liquid.at(at.temperature(), at.pressure());
        double error = state.density() - TRUTH.at(at.temperature(), at.pressure()).density();
        squares.accept(Math.pow(error / state.uncertainty(Property.DENSITY).total(), 2));
      }
    }
    // Taken for scatter, these errors would give about the root of an isotherm's 12 points.
    assertThat(Math.sqrt(squares.getAverage())).isBetween(0.5, 1.5);
  }

  private static DataSet shiftedIsotherms(Random random) {
    List<Measurement> points = new ArrayList<>();
    for (int temperature = 260; temperature <= 370; temperature += 10) {
      double run = 1 + 3e-4 * random.nextGaussian();
      for (int megapascals = 1; megapascals <= 100; megapascals += 9) {
        double value = TRUTH.at(temperature, 1e6 * megapascals).soundSpeed() * run;
        points.add(Measurement.at(temperature, 1e6 * megapascals, value));
      }
    }
    return noisy(new DataSet("synthetic w", Quantity.SOUND_SPEED, points), 1e-5, random);
  }

  /** The first factor is on the temperature, the second on the value. */
  @ParameterizedTest
  @CsvSource({"0, 1, 1.01", "0, 1, 10", "0, 1.02, 1", "1, 1, 1.01", "1, 1, 10", "2, 1, 1.2"})
  void slippedDigitIsNamedAndLeftOut(int set, double onTemperature, double onValue) {
    DataSet[] sets = {SOUND, DENSITY, HEAT};
    sets[set] = slipped(sets[set], onTemperature, onValue);
    Liquid liquid = fit(sets).solve();
    assertThat(liquid.diagnostics().warnings())
        .filteredOn(warning -> warning.contains("outlier"))
        .singleElement()
        .asString()
        .contains("lab.csv, line 5:", "left out");
    assertThat(uses(liquid)).containsOnlyOnce(DataSetFit.Use.OUTLIER);
    assertThat(cpError(liquid)).isLessThan(0.3);
  }

  @ParameterizedTest
  @CsvSource({"0, 1.02", "1, 1.002", "2, 1.1"})
  void keptOutlierIsUsedAndWidensTheUncertainty(int set, double factor) {
    DataSet[] sets = {SOUND, DENSITY, HEAT};
    sets[set] = slipped(sets[set], 1, factor);
    Liquid kept = fit(sets).keepOutliers().solve();
    assertThat(kept.diagnostics().warnings())
        .anyMatch(warning -> warning.contains("kept as asked"));
    assertThat(uses(kept)).containsOnly(DataSetFit.Use.USED);
    assertThat(kept.at(300, 50e6).uncertainty(Property.DENSITY).total())
        .isGreaterThan(2 * fit(sets).solve().at(300, 50e6).uncertainty(Property.DENSITY).total());
  }

  @Test
  void statesBeyondTheHeatCapacitiesAreInDoubtAlsoWhenStored() {
    Liquid liquid = fit(SOUND, DENSITY, only(HEAT, point -> point.temperature() < 320)).solve();
    for (Liquid either : List.of(liquid, Surfaces.open(liquid.surface().orElseThrow()))) {
      assertThat(either.at(300, 20e6).doubt()).isEmpty();
      assertThat(either.at(350, 20e6).doubt()).get().asString().contains("extrapolated");
    }
  }

  @Test
  void statesBelowTheBoilingLineAreInDoubt() {
    Campaign.Experiment propane = Campaign.ALL.get(4).perform(1, false);
    Liquid liquid = Inversion.of(propane.sound(), propane.start()).method(Method.FIT).solve();
    assertThat(liquid.at(300, 0.8e6).doubt()).get().asString().contains("may boil");
    assertThat(liquid.at(300, propane.truth().saturationPressure(300)).doubt()).isEmpty();
    assertThat(propane.sound().get(0).points())
        .allMatch(at -> liquid.at(at.temperature(), at.pressure().orElseThrow()).doubt().isEmpty());
    assertThat(liquid.coverage(320, 20e6)).isEqualTo(Liquid.Coverage.OUTSIDE);
  }

  @Test
  void fewRoughHeatCapacitiesKeepTheirWeight() {
    Campaign.Experiment ethane = Campaign.ALL.get(5).perform(4, false);
    List<Point> three =
        List.of(new Point(150, 4.5e6), new Point(200, 4.5e6), new Point(250, 4.5e6));
    DataSet heat =
        mapped(
            noisy(ethane.truth().start(three).get(1), 0.02, new Random(4)),
            point -> point.withUncertainty(0.02 * point.value()));
    Liquid liquid = fit(ethane.sound().get(0), ethane.start().get(0), heat).solve();
    assertHonest(liquid, ethane.truth(), ethane.probes());
  }

  @Test
  void undeterminedSurfaceIsRefusedWithWhatIsMissing() {
    assertThatThrownBy(fit(SOUND, DENSITY)::solve)
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContainingAll("do not determine", "single line", "Add cp");
    List<Point> isotherm =
        IntStream.range(0, 9).mapToObj(n -> new Point(300, 1e6 + 1e7 * n)).toList();
    assertThatThrownBy(fit(SOUND, TRUTH.start(isotherm).get(0), HEAT)::solve)
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContainingAll("do not determine", "fewer than 3 temperatures");
  }

  @Test
  void roughDensitiesOnNearbyIsobarsDoNotPassForAnAnswer() {
    List<Point> places =
        IntStream.range(0, 24)
            .mapToObj(n -> new Point(260 + 10 * (n % 12), n < 12 ? 1e6 : 3e6))
            .toList();
    DataSet rough = noisy(TRUTH.start(places).get(0), 5e-4, new Random(5));
    assertThatThrownBy(fit(SOUND, rough)::solve)
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("dd cp or csat");
  }

  /** Here the density falls with pressure, which no stable liquid's does. */
  @Test
  void dataOfNoStableLiquidAreRefused() {
    List<Point> places =
        IntStream.range(0, 60)
            .mapToObj(n -> new Point(260 + 10 * (n % 12), 1e6 + 24e6 * Math.floorDiv(n, 12)))
            .toList();
    DataSet inverted =
        mapped(
            TRUTH.start(places).get(0),
            point ->
                Measurement.at(
                    point.temperature(), 98e6 - point.pressure().orElseThrow(), point.value()));
    assertThatThrownBy(fit(SOUND, inverted)::solve).isInstanceOf(NoSolutionException.class);
  }

  @Test
  void rowOrderChangesNothing() {
    List<Measurement> points = new ArrayList<>(SOUND.points());
    Collections.shuffle(points, new Random(1));
    assertThat(
            fit(new DataSet(SOUND.name(), SOUND.quantity(), points), HEAT, DENSITY)
                .solve()
                .surface())
        .isEqualTo(fit(SOUND, DENSITY, HEAT).solve().surface());
  }

  @Test
  void copiedRowsDoNotPassForPrecision() {
    List<Measurement> twice =
        Stream.of(DENSITY, DENSITY).flatMap(set -> set.points().stream()).toList();
    Liquid copied =
        fit(SOUND, new DataSet(DENSITY.name(), Quantity.DENSITY, twice), HEAT, HEAT).solve();
    LiquidState once = fit(SOUND, DENSITY, HEAT).solve().at(300, 50e6);
    for (Property property : CoverageStudy.PROPERTIES) {
      assertThat(copied.at(300, 50e6).uncertainty(property).total())
          .isCloseTo(once.uncertainty(property).total(), withinPercentage(1));
    }
    assertThat(uses(copied))
        .filteredOn(use -> use == DataSetFit.Use.UNUSED)
        .hasSize(DENSITY.points().size() + HEAT.points().size());
    assertThat(copied.diagnostics().notes())
        .filteredOn(note -> note.contains("count once"))
        .hasSize(2);
  }

  /** A large set is first fitted from a sample, which this outlier need not be in. */
  @Test
  void everyRowOfALargeSetCounts() {
    Random random = new Random(6);
    List<Point> places =
        Stream.generate(() -> new Point(random.nextDouble(260, 370), random.nextDouble(1e6, 100e6)))
            .limit(5000)
            .toList();
    Liquid liquid =
        fit(slipped(noisy(TRUTH.sound(places), 1e-4, random), 1, 1.01), DENSITY, HEAT).solve();
    assertThat(uses(liquid))
        .containsOnlyOnce(DataSetFit.Use.OUTLIER)
        .doesNotContain(DataSetFit.Use.UNUSED);
    assertThat(TRUTH.deviation(liquid, Property.SOUND_SPEED, TOLUENE.probes())).isLessThan(0.001);
  }

  /** The first set is the sound speeds. */
  private static Inversion fit(DataSet... sets) {
    return Inversion.of(List.of(sets[0]), List.of(sets).subList(1, sets.length)).method(Method.FIT);
  }

  private static void assertHonest(Liquid liquid, Truth truth, List<Point> places) {
    for (Point at : places) {
      LiquidState state = liquid.at(at.temperature(), at.pressure());
      for (Property property : CoverageStudy.PROPERTIES) {
        double exact = truth.at(at.temperature(), at.pressure()).value(property);
        assertThat(Math.abs(state.value(property) - exact))
            .as("%s at %s", property, at)
            .isLessThan(3.5 * state.uncertainty(property).total());
      }
    }
  }

  private static double cpError(Liquid liquid) {
    return TRUTH.deviation(liquid, Property.ISOBARIC_HEAT_CAPACITY, TOLUENE.probes());
  }

  private static List<DataSetFit.Use> uses(Liquid liquid) {
    return liquid.diagnostics().fits().stream()
        .flatMap(set -> set.residuals().stream())
        .map(DataSetFit.Residual::use)
        .toList();
  }

  /** The set with its fifth point changed. */
  private static DataSet slipped(DataSet set, double onTemperature, double onValue) {
    Measurement fifth = set.points().get(4);
    Measurement wrong =
        new Measurement(
            onTemperature * fifth.temperature(),
            fifth.pressure(),
            onValue * fifth.value(),
            fifth.uncertainty(),
            new Origin("lab.csv", 5));
    return mapped(set, point -> point.equals(fifth) ? wrong : point);
  }

  private static DataSet noisy(DataSet set, double scatter, Random random) {
    return mapped(
        set,
        point ->
            Measurement.at(
                point.temperature(),
                point.pressure().orElseThrow(),
                point.value() * (1 + scatter * random.nextGaussian())));
  }

  private static DataSet mapped(DataSet set, UnaryOperator<Measurement> change) {
    return new DataSet(set.name(), set.quantity(), set.points().stream().map(change).toList());
  }

  private static DataSet only(DataSet set, Predicate<Measurement> kept) {
    return new DataSet(set.name(), set.quantity(), set.points().stream().filter(kept).toList());
  }
}
