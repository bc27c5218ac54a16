package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Property;

/** The march with default settings on published measurements. */
class MeasuredMarchTest {
  @ParameterizedTest
  @CsvSource({
    "water-benedetto-2005, WaterEOS.rho#1, DENSITY, 275, 353, 90, 200, 0.002",
    "toluene-meier-2013, j.jct.2010.08.010, DENSITY, 240, 340, 100, 80, 0.002",
    "didp-peleties-2010, j.jct.2009.12.002#5, DENSITY, 0, 999, 999, 30, 0.006",
    "didp-peleties-2010, j.jct.2009.12.002#3, ISOBARIC_HEAT_CAPACITY, 0, 999, 999, 170, 0.4",
    "butanediol-zorebski-2012, j.jct.2012.03.013#6, DENSITY, 0, 999, 999, 43, 0.002",
    "butanediol-zorebski-2012, j.jct.2012.03.013#4, ISOBARIC_HEAT_CAPACITY, 0, 999, 999, 43, 0.4",
    "propane-meier-2012, j.jct, DENSITY, 240, 290, 999, 25, 0.1"
  })
  void agreesWithOtherMeasurements(
      String name,
      String source,
      Property property,
      double from,
      double to,
      double megapascals,
      int least,
      double percent) {
    MeasuredCase data = MeasuredCase.load(name);
    Liquid liquid = data.inversion().solve();
    DoubleSummaryStatistics found =
        MeasuredCase.deviations(liquid, property, data.checks(source, from, to, 1e6 * megapascals));
    System.out.println(name + " " + property + ", deviations in %: " + found);
    assertThat(found.getCount()).isGreaterThanOrEqualTo(least);
    assertThat(found.getAverage()).isLessThanOrEqualTo(percent);
    assertThat(liquid.diagnostics().warnings()).noneMatch(warning -> warning.contains("outlier"));
  }

  @Test
  void waterTo400MegapascalsIsFlaggedWhereverItIsWrong() {
    Liquid liquid = MeasuredCase.load("water-lin-trusler-2012").inversion().solve();
    Truth water = ReferenceLiquid.of("water");
    List<Boolean> flaggedTo120 = new ArrayList<>();
    DoubleSummaryStatistics density = new DoubleSummaryStatistics();
    DoubleSummaryStatistics cp = new DoubleSummaryStatistics();
    for (int temperature = 275; temperature <= 353; temperature += 2) {
      for (int megapascals = 40; megapascals <= 400; megapascals += 10) {
        LiquidState state = liquid.at(temperature, 1e6 * megapascals);
        Truth.State truth = water.at(temperature, 1e6 * megapascals);
        if (megapascals <= 120) {
          flaggedTo120.add(state.doubt().isPresent());
        }
        if (state.doubt().isEmpty()) {
          density.accept(100 * Math.abs(state.density() / truth.density() - 1));
          cp.accept(100 * Math.abs(state.cp() / truth.cp() - 1));
        }
      }
    }
    System.out.println(
        "Unflagged deviations in %, rho: "
            + density
            + ", cp: "
            + cp
            + "; flagged to 120 MPa: "
            + Collections.frequency(flaggedTo120, true));
    assertThat(density.getMax()).isLessThanOrEqualTo(0.05);
    assertThat(cp.getMax()).isLessThanOrEqualTo(5);
    assertThat(Collections.frequency(flaggedTo120, true))
        .isLessThanOrEqualTo(flaggedTo120.size() / 4);
  }
}
