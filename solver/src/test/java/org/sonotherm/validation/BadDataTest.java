package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonotherm.Inversion;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.DataSetFit.Use;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.settings.Method;

/**
 * One suite of bad synthetic data. Both methods must name the same rows, and get the rest right.
 */
class BadDataTest {
  private static final int SOUND = 0;
  private static final int DENSITY = 1;
  private static final int HEAT = 2;

  /** Sets that some damage has been done to, and the rows that it spoils. */
  private record Damaged(List<DataSet> sets, Set<Origin> spoilt) {}

  /** A change to the rows of one set. */
  private interface Damage {
    Measurement apply(Measurement point, List<Measurement> all);
  }

  private static List<DataSet> numbered(Campaign.Experiment experiment) {
    return Stream.concat(experiment.sound().stream(), experiment.start().stream())
        .map(set -> numbered(set.quantity().symbol(), set.quantity(), set.points()))
        .toList();
  }

  private static DataSet numbered(String file, Quantity quantity, List<Measurement> points) {
    List<Measurement> rows = new ArrayList<>();
    for (Measurement at : points) {
      rows.add(
          new Measurement(
              at.temperature(),
              at.pressure(),
              at.value(),
              at.uncertainty(),
              new Origin(file, rows.size() + 2)));
    }
    return new DataSet(file, quantity, rows);
  }

  private static Measurement moved(Measurement at, double kelvins, double pascals, double factor) {
    return new Measurement(
        at.temperature() + kelvins,
        OptionalDouble.of(at.pressure().orElseThrow() + pascals),
        factor * at.value(),
        at.uncertainty(),
        at.origin());
  }

  private static Function<List<DataSet>, Damaged> inSet(int which, Damage damage) {
    return clean -> {
      DataSet set = clean.get(which);
      List<Measurement> rows =
          set.points().stream().map(at -> damage.apply(at, set.points())).toList();
      List<DataSet> sets = new ArrayList<>(clean);
      sets.set(which, new DataSet(set.name(), set.quantity(), rows));
      return new Damaged(
          sets,
          rows.stream()
              .filter(at -> !set.points().contains(at))
              .map(Measurement::origin)
              .collect(Collectors.toSet()));
    };
  }

  private static Function<List<DataSet>, Damaged> point(int which, double where, double factor) {
    return inSet(
        which,
        (at, all) ->
            at.equals(all.get((int) (where * (all.size() - 1)))) ? moved(at, 0, 0, factor) : at);
  }

  private static Function<List<DataSet>, Damaged> isotherm(double where, double kelvins) {
    return inSet(
        SOUND,
        (at, all) ->
            Math.abs(at.temperature() - all.get((int) (where * (all.size() - 1))).temperature())
                    < 0.5
                ? moved(at, kelvins, 0, 1)
                : at);
  }

  /**
   * Further densities, too high by a factor, in a file of their own or at the head of the others'.
   */
  private static Function<List<DataSet>, Damaged> furtherDensities(double factor, boolean ownFile) {
    return clean -> {
      List<Measurement> good = clean.get(DENSITY).points();
      List<Measurement> bad =
          good.subList(0, good.size() / 4 + 1).stream().map(at -> moved(at, 0, 0, factor)).toList();
      List<DataSet> sets = new ArrayList<>(clean);
      if (ownFile) {
        sets.add(numbered("far", Quantity.DENSITY, bad));
        sets.add(
            numbered(
                "near",
                Quantity.DENSITY,
                good.stream().map(at -> moved(at, 0, 0, 1.00001)).toList()));
      } else {
        sets.set(
            DENSITY,
            numbered("far", Quantity.DENSITY, Stream.concat(bad.stream(), good.stream()).toList()));
      }
      return new Damaged(
          sets,
          IntStream.range(0, bad.size())
              .mapToObj(i -> new Origin("far", i + 2))
              .collect(Collectors.toSet()));
    };
  }

  static Stream<Object[]> damages() {
    Map<String, Function<List<DataSet>, Damaged>> all = new LinkedHashMap<>();
    all.put("slipped digit in w", point(SOUND, 0.4, 1.01));
    all.put("slipped point in rho", point(DENSITY, 0.5, 10));
    all.put("slipped digit in cp", point(HEAT, 0.5, 1.3));
    all.put("first w", point(SOUND, 0, 0.98));
    all.put("last w", point(SOUND, 1, 1.02));
    all.put("first rho", point(DENSITY, 0, 1.01));
    all.put("last rho", point(DENSITY, 1, 0.99));
    all.put("middle isotherm", isotherm(0.5, 2));
    all.put("coldest isotherm", isotherm(0, -3));
    all.put(
        "isobar",
        inSet(
            SOUND,
            (at, rows) ->
                at.pressure().equals(rows.get(5).pressure()) ? moved(at, 0, 3e6, 1) : at));
    all.put("a third set far off", furtherDensities(1.02, true));
    all.put("an unlabelled set at the edge", furtherDensities(1.065, false));
    return all.entrySet().stream()
        .flatMap(
            damage ->
                IntStream.of(1, 2, 3)
                    .mapToObj(liquid -> new Object[] {damage.getKey(), liquid, damage.getValue()}));
  }

  private static Inversion inversion(List<DataSet> sets) {
    return Inversion.of(sets.subList(0, 1), sets.subList(1, sets.size()));
  }

  private static List<Origin> rows(Liquid liquid, Use use) {
    return liquid.diagnostics().fits().stream()
        .flatMap(fit -> fit.residuals().stream())
        .filter(residual -> residual.use() == use)
        .map(residual -> residual.point().origin())
        .toList();
  }

  @ParameterizedTest(name = "{0}, liquid {1}")
  @MethodSource("damages")
  void bothMethodsLeaveOutTheSpoiltRowsAndNoOthers(
      String name, int liquid, Function<List<DataSet>, Damaged> damage) {
    Campaign.Experiment experiment =
        Campaign.ALL.get(liquid).perform(11 + 100 * Integer.getInteger("seed", 0), false);
    Damaged damaged = damage.apply(numbered(experiment));
    for (Method method : Method.values()) {
      Liquid solved = inversion(damaged.sets()).method(method).withoutUncertainty().solve();
      assertThat(rows(solved, Use.OUTLIER))
          .as(method.name())
          .containsExactlyInAnyOrderElementsOf(damaged.spoilt());
      assertThat(
              solved.diagnostics().findings().stream()
                  .filter(one -> one.text().contains("outlier"))
                  .flatMap(one -> one.rows().stream()))
          .containsExactlyInAnyOrderElementsOf(damaged.spoilt());
      List<Point> inside =
          experiment.probes().stream()
              .filter(
                  at -> solved.coverage(at.temperature(), at.pressure()) == Liquid.Coverage.INSIDE)
              .toList();
      assertThat(experiment.truth().deviation(solved, Property.DENSITY, inside)).isLessThan(0.01);
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void copiedRowsAreNamedAndCountOnce(Method method) {
    List<DataSet> sets = new ArrayList<>(numbered(Campaign.ALL.get(1).perform(11, false)));
    sets.add(numbered("copy", Quantity.DENSITY, sets.get(DENSITY).points().subList(2, 5)));
    assertThat(inversion(sets).method(method).solve().diagnostics().findings())
        .filteredOn(one -> one.code().equals("copied-rows"))
        .flatExtracting(Finding::rows)
        .containsExactly(new Origin("copy", 2), new Origin("copy", 3), new Origin("copy", 4));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void ofTwoSetsThatDisagreeNeitherIsTrusted(Method method) {
    Campaign.Experiment experiment = Campaign.ALL.get(1).perform(11, true);
    List<DataSet> sets = new ArrayList<>(numbered(experiment));
    sets.add(
        numbered(
            "second",
            Quantity.DENSITY,
            sets.get(DENSITY).points().stream().map(at -> moved(at, 0, 0, 1.004)).toList()));
    Liquid solved = inversion(sets).method(method).solve();
    Finding conflict =
        solved.diagnostics().findings().stream()
            .filter(one -> one.code().equals("two-sets-disagree"))
            .findAny()
            .orElseThrow();
    assertThat(conflict.text()).contains("rho", "second", "Either may be wrong");
    assertThat((double) conflict.values().get("deviation")).isCloseTo(0.004, withinPercentage(5));
    LiquidState state = solved.at(300, 20e6);
    for (double factor : new double[] {1, 1.004}) {
      assertThat(state.density())
          .isCloseTo(
              factor * experiment.truth().at(300, 20e6).density(),
              within(2 * state.uncertainty(Property.DENSITY).total()));
    }
  }

  /**
   * The set that claims the most draws the search to its side, and a third is wrong in any case.
   */
  @ParameterizedTest
  @EnumSource(Method.class)
  void aDriftingSetDoesNotOutvoteThreeSteadyOnes(Method method) {
    Campaign.Experiment experiment = Campaign.ALL.get(1).perform(11, false);
    List<DataSet> sets =
        new ArrayList<>(List.of(experiment.sound().get(0), experiment.start().get(1)));
    DataSet exact =
        experiment
            .truth()
            .start(IntStream.range(0, 9).mapToObj(k -> new Point(270 + 10 * k, 1e5)).toList())
            .get(0);
    Random random = new Random(1);
    // Uncertainty, offset and drift over the range.
    for (double[] errors :
        new double[][] {
          {4e-5, 0, 9e-4}, {1e-4, 0, 0}, {1.2e-4, 0, 0}, {1.5e-4, 0, 0}, {2e-4, -1.5e-3, 0}
        }) {
      List<Measurement> points = new ArrayList<>();
      for (Measurement at : exact.points()) {
        double factor =
            1 + errors[1] + errors[2] * points.size() / 8 + 1e-5 * random.nextGaussian();
        points.add(moved(at, 0, 0, factor).withUncertainty(errors[0] * at.value()));
      }
      sets.add(numbered("set " + (sets.size() - 1), Quantity.DENSITY, points));
    }
    Liquid solved = inversion(sets).method(method).solve();
    assertThat(solved.diagnostics().findings())
        .filteredOn(one -> one.code().equals("set-disagrees"))
        .extracting(one -> one.values().get("set"))
        .containsExactlyInAnyOrder("set 1", "set 5");
    LiquidState state = solved.at(345, 1e6);
    assertThat(state.density())
        .isCloseTo(
            experiment.truth().at(345, 1e6).density(),
            within(2 * state.uncertainty(Property.DENSITY).total()));
  }
}
