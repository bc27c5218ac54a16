package org.sonotherm.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonotherm.liquid.Point;
import org.sonotherm.report.ReadFigure.Mark;
import org.sonotherm.report.ReadFigure.Place;
import org.sonotherm.report.ReadFigure.Shape;
import org.sonotherm.report.SyntheticSystem.Row;
import org.sonotherm.report.internal.figure.Figure;
import org.sonotherm.report.internal.figure.Figures;

/**
 * Each figure of each kind of system shows what the synthetic liquid and its planted errors give.
 */
class FiguresTest {
  private static final String ON_ISOBAR =
      "w rho cp cv alpha_p kappa_T kappa_s gamma gamma_V p_int mu_JT h s";
  private static final String EXCESS =
      "V_E kappa_s_E w_E kappa_T_E alpha_p_E cp_E delta_kappa_s V1 V2 K_S_m_E V1_E V2_E";

  /** What takes an SI value to each unit that an axis may have. */
  private static final Map<String, Double> FACTORS =
      Map.of(
          "MPa⁻¹",
          1e6,
          "TPa⁻¹",
          1e12,
          "kK⁻¹",
          1e3,
          "MPa K⁻¹",
          1e-6,
          "MPa",
          1e-6,
          "K MPa⁻¹",
          1e6,
          "cm³ mol⁻¹",
          1e6,
          "cm³ mol⁻¹ K⁻¹",
          1e6,
          "cm³ mol⁻¹ GPa⁻¹",
          1e15);

  /** The checks, each under the pattern of the figures' names that it is for. */
  private static final Map<String, Consumer<Drawn>> CHECKS =
      Map.of(
          "property-.*|mixture-(?!residual|others).*|solution-.*",
          FiguresTest::followsTheTruth,
          "residual-.*",
          FiguresTest::showsThePlantedErrors,
          "mixture-residual-.*",
          FiguresTest::convertsTheResiduals,
          "domain",
          FiguresTest::showsEachMeasurement,
          "deviation-.*|cross-check-.*",
          FiguresTest::liesNearZero,
          "comparison-rho",
          FiguresTest::showsTheOtherDensities,
          "mixture-others-.*",
          FiguresTest::showsTheOtherExcess,
          "budget",
          FiguresTest::addsInQuadrature);

  private static final Map<SyntheticSystem, List<Figure>> FIGURES = new HashMap<>();

  private record Drawn(SyntheticSystem system, Figure figure) {
    ReadFigure plot() {
      return new ReadFigure(figure.svg());
    }

    String property() {
      return figure
          .name()
          .replaceFirst("^((property|mixture|solution|residual|others|difference)-)+", "")
          .split("-", -1)[0];
    }

    double factor() {
      return FACTORS.getOrDefault(plot().axis(true).replaceFirst(".* / \\(?(.*?)\\)?$", "$1"), 1.0);
    }

    /** The liquid at a place on a curve, whose other coordinates its label and the caption give. */
    TrueLiquid truth(String label, double x) {
      String axis = plot().axis(false);
      String words = label + " " + figure.caption();
      return system.truth(
          x,
          axis.startsWith("T") ? x : stated(words, "K"),
          axis.startsWith("p") ? x : stated(words, "MPa"));
    }

    private static double stated(String words, String unit) {
      return ReadFigure.number(ReadFigure.all("([\\d.]+) " + unit, words).get(0), 1);
    }
  }

  private static List<Figure> figuresOf(SyntheticSystem system) {
    return FIGURES.computeIfAbsent(system, first -> Figures.of(system.outcome()).all());
  }

  private static List<String> named(String prefix, String names) {
    return Stream.of(names.split(" ")).map(name -> prefix + name).toList();
  }

  @ParameterizedTest
  @EnumSource
  void eachSystemHasTheFiguresOfItsKind(SyntheticSystem system) {
    List<String> names = figuresOf(system).stream().map(Figure::name).toList();
    assertThat(names)
        .doesNotHaveDuplicates()
        .containsAll(named("property-", ON_ISOBAR))
        .containsAll(named("", "budget comparison-rho residual-w-T residual-rho-T residual-cp-T"));
    Map<String, Boolean> wanted =
        Map.of(
            "property-B_over_A residual-w-p",
            system.underPressure,
            "domain",
            system != SyntheticSystem.ISOBAR,
            "deviation-rho deviation-cp deviation-cv",
            system.isPure(),
            "cross-check-rho cross-check-cp cross-check-cv",
            system == SyntheticSystem.MARCH,
            String.join(" ", named("mixture-", EXCESS)),
            system.isBinary(),
            "mixture-residual-V_E mixture-others-V_E mixture-others-difference-V_E residual-w-x1",
            system.isBinary(),
            "residual-w-m",
            system.isSolution(),
            "solution-V_phi solution-K_phi_s solution-E_phi solution-cp_phi",
            system.isSolution() && system != SyntheticSystem.MIXED_SOLVENT,
            "solution-V_phi-0 solution-V_phi-1 solution-K_phi_s-1",
            system == SyntheticSystem.MIXED_SOLVENT);
    wanted.forEach(
        (some, present) ->
            assertThat(named("", some))
                .allMatch(it -> names.contains(it) == present, "present: " + present));
  }

  @Test
  void noLineJoinsThePureLiquidsWhereTheMixturesHaveNoValues() {
    SyntheticSystem system = SyntheticSystem.BINARY;
    byte[] ends =
        system.table(
            "cp", system.rows("cp").stream().filter(row -> row.amount() % 1 == 0).toList());
    assertThat(
            Figures.of(system.request(Map.of("cp.csv", ends)).run()).all().stream()
                .map(Figure::name))
        .contains("property-kappa_s", "mixture-kappa_s_E")
        .doesNotContain("property-cp", "property-cv", "property-kappa_T", "mixture-cp_E");
  }

  static Stream<Arguments> figures() {
    return Stream.of(SyntheticSystem.values())
        .flatMap(
            system ->
                figuresOf(system).stream()
                    .map(it -> Arguments.of(system, Named.of(it.name(), it))));
  }

  @ParameterizedTest
  @MethodSource("figures")
  void showsWhatItShould(SyntheticSystem system, Figure figure) {
    assertThat(figure.svg()).doesNotContain("NaN", "Infinity");
    assertThat(CHECKS.keySet())
        .filteredOn(figure.name()::matches)
        .singleElement()
        .satisfies(pattern -> CHECKS.get(pattern).accept(new Drawn(system, figure)));
  }

  /**
   * Each curve lies within 3 % of the axis of its true one. Where the axis spans little more than
   * the uncertainty, it must lie within the width of its ±2u band instead.
   */
  private static void followsTheTruth(Drawn drawn) {
    ReadFigure plot = drawn.plot();
    String name = drawn.property();
    // The short lines of a solution are error bars.
    List<Mark> curves =
        plot.marks(Shape.LINE).stream().filter(it -> it.places().size() > 2).toList();
    assertThat(curves).isNotEmpty();
    double band = plot.marks(Shape.BAND).stream().mapToDouble(FiguresTest::widest).max().orElse(0);
    double tolerance = Math.max(10 * plot.pixel().y(), band);
    Point datum = drawn.system.outcome().liquid().datum();
    double factor = drawn.factor();
    for (Mark curve : curves) {
      for (Place at :
          List.of(
              curve.places().get(1),
              curve.places().get(curve.places().size() / 2),
              curve.places().get(curve.places().size() - 2))) {
        TrueLiquid truth = drawn.truth(curve.label(), Math.max(0, at.x()));
        double zero =
            name.matches("[hs]")
                ? new TrueLiquid(truth.x1(), datum.temperature(), datum.pressure()).value(name)
                : 0;
        assertThat(at.y())
            .as("%s at %s", curve.label(), at.x())
            .isCloseTo(factor * (truth.value(name) - zero), within(tolerance));
      }
    }
  }

  private static double widest(Mark band) {
    List<Place> outline = band.places();
    return IntStream.range(0, outline.size())
        .mapToDouble(
            i ->
                outline.stream()
                    .filter(it -> it.x() == outline.get(i).x())
                    .mapToDouble(it -> it.y() - outline.get(i).y())
                    .max()
                    .orElseThrow())
        .max()
        .orElseThrow();
  }

  /** Where each row is drawn: at its own abscissa, and under a marker. */
  private static Map<Row, Double> heights(Drawn drawn) {
    ReadFigure plot = drawn.plot();
    List<Place> markers = plot.places(Shape.MARKERS);
    Place pixel = plot.pixel();
    String axis = plot.axis(false);
    Map<String, List<Row>> rows = new HashMap<>();
    Map<Row, Double> heights = new HashMap<>();
    for (MatchResult target :
        ReadFigure.all(
            "cx=\"([\\d.]+)\" cy=\"([\\d.]+)\" data-row=\"(\\w+)\\.csv:(\\d+)",
            drawn.figure.targets())) {
      Row row =
          rows.computeIfAbsent(target.group(3), drawn.system::rows)
              .get(Integer.parseInt(target.group(4)) - 2);
      Place at = plot.place(target);
      assertThat(at.x())
          .isCloseTo(
              axis.startsWith("T")
                  ? row.kelvin()
                  : axis.startsWith("p") ? row.megapascal() : row.amount(),
              within(pixel.x()));
      assertThat(markers.stream().anyMatch(it -> isNear(it, at, pixel)))
          .as("a marker at %s", at)
          .isTrue();
      heights.put(row, at.y());
    }
    assertThat(heights).isNotEmpty();
    return heights;
  }

  /** The fit takes up some of the errors, but not half. */
  private static void showsThePlantedErrors(Drawn drawn) {
    Map<Row, Double> percent = heights(drawn);
    assertThat(percent.keySet()).hasSameElementsAs(drawn.system.rows(drawn.property()));
    double products =
        percent.keySet().stream().mapToDouble(row -> row.error() * percent.get(row) / 100).sum();
    double squares = percent.keySet().stream().mapToDouble(row -> row.error() * row.error()).sum();
    assertThat(products / squares).isBetween(0.5, 1.2);
  }

  /** A residual of an excess property is that of its measurement times the true sensitivity. */
  private static void convertsTheResiduals(Drawn drawn) {
    String name = drawn.property();
    String source =
        "residual-" + (name.equals("V_E") ? "rho" : name.equals("cp_E") ? "cp" : "w") + "-T";
    Figure measured =
        figuresOf(drawn.system).stream()
            .filter(it -> it.name().equals(source))
            .findAny()
            .orElseThrow();
    Map<Row, Double> percent = heights(new Drawn(drawn.system, measured));
    double factor = drawn.factor();
    double pixel = drawn.plot().pixel().y();
    heights(drawn)
        .forEach(
            (row, height) -> {
              double sensitivity =
                  drawn
                      .system
                      .truth(row.amount(), row.kelvin(), row.megapascal())
                      .sensitivity(name);
              assertThat(height)
                  .isCloseTo(factor * sensitivity * percent.get(row) / 100, within(2 * pixel));
            });
  }

  private static boolean isNear(Place one, Place other, Place pixel) {
    return Math.abs(one.x() - other.x()) <= 2 * pixel.x()
        && Math.abs(one.y() - other.y()) <= 2 * pixel.y();
  }

  private static void showsEachMeasurement(Drawn drawn) {
    ReadFigure plot = drawn.plot();
    List<String> labels =
        drawn.system.isPure()
            ? List.of("sound speeds", "densities", "heat capacities")
            : SyntheticSystem.QUANTITIES;
    for (int k = 0; k < labels.size(); k++) {
      String label = labels.get(k);
      List<Place> measured =
          drawn.system.rows(SyntheticSystem.QUANTITIES.get(k)).stream()
              .map(
                  row ->
                      drawn.system.isPure()
                          ? new Place(row.kelvin(), row.megapascal())
                          : new Place(row.amount(), row.kelvin()))
              .distinct()
              .toList();
      List<Place> markers =
          plot.marks(Shape.MARKERS).stream()
              .filter(it -> it.label().equals(label))
              .flatMap(it -> it.places().stream())
              .toList();
      assertThat(markers).hasSameSizeAs(measured);
      assertThat(measured)
          .allMatch(at -> markers.stream().anyMatch(it -> isNear(it, at, plot.pixel())));
    }
  }

  /**
   * The reference equation is the truth, and both methods follow it to well within these limits.
   */
  private static void liesNearZero(Drawn drawn) {
    double percent = drawn.figure.name().endsWith("rho") ? 0.005 : 0.5;
    assertThat(drawn.plot().axis(true)).contains("100");
    assertThat(drawn.plot().places(Shape.MARKERS))
        .hasSizeGreaterThan(10)
        .allMatch(at -> Math.abs(at.y()) < percent);
    assertThat(drawn.plot().marks(Shape.BAND)).isNotEmpty();
  }

  private static void showsTheOtherDensities(Drawn drawn) {
    ReadFigure plot = drawn.plot();
    List<Place> markers = plot.places(Shape.MARKERS);
    List<Place> expected =
        drawn.system.others().stream()
            .map(
                row ->
                    new Place(
                        drawn.system.underPressure
                            ? row.megapascal()
                            : drawn.system.isPure() ? row.kelvin() : row.amount(),
                        -100 * row.error()))
            .toList();
    Place reach = new Place(plot.pixel().x(), 0.003);
    assertThat(expected).allMatch(at -> markers.stream().anyMatch(it -> isNear(it, at, reach)));
    assertThat(markers).allMatch(at -> expected.stream().anyMatch(it -> isNear(it, at, reach)));
  }

  /** Densities that are too high by a share ε make V^E too low by ε V. */
  private static void showsTheOtherExcess(Drawn drawn) {
    boolean differences = drawn.figure.name().contains("difference");
    assertThat(drawn.plot().places(Shape.MARKERS))
        .hasSizeGreaterThan(4)
        .allSatisfy(
            at -> {
              TrueLiquid truth = drawn.truth("", at.x());
              double expected =
                  (differences ? 0 : truth.value("V_E"))
                      - SyntheticSystem.OTHERS_EXCESS * truth.value("V");
              assertThat(at.y()).isCloseTo(1e6 * expected, within(0.01));
            });
  }

  private static void addsInQuadrature(Drawn drawn) {
    List<MatchResult> bars =
        ReadFigure.all(
            "h([\\d.]+)v15[^>]*>\n<text[^>]*>([a-z ]+)</text>\n<text[^>]*>([^ ]+) %",
            drawn.figure.svg());
    assertThat(bars).hasSize(15);
    for (int first = 0; first < bars.size(); first += 5) {
      MatchResult total = bars.get(first + 4);
      assertThat(total.group(2)).isEqualTo("total");
      for (int group : new int[] {1, 3}) {
        double squares =
            bars.subList(first, first + 4).stream()
                .mapToDouble(it -> Math.pow(ReadFigure.number(it, group), 2))
                .sum();
        assertThat(Math.sqrt(squares) / ReadFigure.number(total, group))
            .isCloseTo(1, within(group == 1 ? 0.001 : 0.08));
      }
    }
  }
}
