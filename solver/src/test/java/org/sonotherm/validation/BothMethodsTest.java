package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Property;
import org.sonotherm.settings.Method;

/** Both methods with default settings on published measurements. It prints the manual's table. */
class BothMethodsTest {
  /** Each bound is the project's target; for the waters of Baltasar and of Lin, that to 400 MPa. */
  @ParameterizedTest
  @CsvSource({
    "water-benedetto-2005, WaterEOS.rho#1, DENSITY, 275, 353, 90, 200, 0.002",
    "water-baltasar-2011, WaterEOS.rho#1, DENSITY, 275, 353, 999, 200, 0.01",
    "water-lin-trusler-2012, WaterEOS.rho#1, DENSITY, 275, 353, 999, 200, 0.01",
    "toluene-meier-2013, j.jct.2010.08.010, DENSITY, 240, 340, 100, 80, 0.002",
    "didp-peleties-2010, j.jct.2009.12.002#5, DENSITY, 0, 999, 999, 30, 0.006",
    "didp-peleties-2010, j.jct.2009.12.002#3, ISOBARIC_HEAT_CAPACITY, 0, 999, 999, 170, 0.4",
    "butanediol-zorebski-2012, j.jct.2012.03.013#6, DENSITY, 0, 999, 999, 43, 0.002",
    "butanediol-zorebski-2012, j.jct.2012.03.013#4, ISOBARIC_HEAT_CAPACITY, 0, 999, 999, 43, 0.4",
    "propane-meier-2012, j.jct, DENSITY, 240, 290, 999, 25, 0.1"
  })
  void agreeWithOtherMeasurements(
      String name,
      String source,
      Property property,
      double from,
      double to,
      double megapascals,
      int least,
      double percent) {
    MeasuredCase data = MeasuredCase.load(name);
    for (Method method : Method.values()) {
      Liquid liquid = data.inversion().method(method).solve();
      DoubleSummaryStatistics found =
          MeasuredCase.deviations(
              liquid, property, data.checks(source, from, to, 1e6 * megapascals));
      System.out.printf(
          Locale.ROOT,
          "%s, %s, %s: AAD %.2g %% at %d points%n",
          name,
          property,
          method,
          found.getAverage(),
          found.getCount());
      assertThat(found.getCount()).isGreaterThanOrEqualTo(least);
      assertThat(found.getAverage()).isLessThanOrEqualTo(percent);
      assertThat(liquid.diagnostics().warnings())
          .allMatch(warning -> warning.startsWith("Systematic errors"));
    }
  }
}
