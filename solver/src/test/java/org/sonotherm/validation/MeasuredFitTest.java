package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.Inversion;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.settings.Method;

/** The fit with default settings on published measurements. */
class MeasuredFitTest {
  private static final String SOMMER = "j.jct.2010.08.010";

  /** The bounds are the march's; for the water of Baltasar et al., that of its 400 MPa twin. */
  @ParameterizedTest
  @CsvSource({
    "water-benedetto-2005, WaterEOS.rho#1, 275, 353, 90e6, 200, 0.002",
    "water-baltasar-2011, WaterEOS.rho#1, 275, 353, 1e9, 200, 0.01",
    "toluene-meier-2013, j.jct.2010.08.010, 240, 340, 1e9, 80, 0.002",
    "didp-peleties-2010, j.jct.2009.12.002#5, 0, 999, 1e9, 30, 0.006",
    "butanediol-zorebski-2012, j.jct.2012.03.013#6, 0, 999, 1e9, 43, 0.002",
    "propane-meier-2012, j.jct, 240, 290, 1e9, 25, 0.1"
  })
  void densitiesAgreeWithOtherMeasurements(
      String name, String source, double from, double to, double top, int least, double percent) {
    MeasuredCase data = MeasuredCase.load(name);
    Liquid liquid = data.inversion().method(Method.FIT).solve();
    assertThat(liquid.diagnostics().warnings())
        .allMatch(warning -> warning.startsWith("Systematic errors"));
    DoubleSummaryStatistics density =
        MeasuredCase.deviations(liquid, Property.DENSITY, data.checks(source, from, to, top));
    assertThat(density.getAverage()).isLessThanOrEqualTo(percent);
    assertThat(density.getCount()).isGreaterThanOrEqualTo(least);
  }

  @Test
  void waterTo400MegapascalsFollowsIapws95() {
    Liquid liquid =
        MeasuredCase.load("water-lin-trusler-2012").inversion().method(Method.FIT).solve();
    List<Point> grid = grid(275, 353, 40e6, 400e6);
    assertThat(aad("water", liquid, Property.DENSITY, grid)).isLessThanOrEqualTo(0.01);
    assertThat(aad("water", liquid, Property.ISOBARIC_HEAT_CAPACITY, grid)).isLessThanOrEqualTo(1);
  }

  @Test
  void tolueneNeedsNoHeatCapacity() {
    MeasuredCase data = MeasuredCase.load("toluene-meier-2013");
    List<Measurement> densities =
        Stream.concat(data.start().stream(), data.check().stream())
            .filter(set -> set.name().startsWith(SOMMER))
            .flatMap(set -> set.points().stream())
            .toList();
    Liquid liquid =
        Inversion.of(data.sound(), List.of(new DataSet(SOMMER, Quantity.DENSITY, densities)))
            .method(Method.FIT)
            .solve();
    List<Point> grid = grid(240, 420, 1e6, 100e6);
    assertThat(aad("toluene", liquid, Property.ISOBARIC_HEAT_CAPACITY, grid))
        .isLessThanOrEqualTo(0.5);
    assertThat(grid).allMatch(at -> liquid.at(at.temperature(), at.pressure()).doubt().isEmpty());
  }

  private static double aad(String fluid, Liquid liquid, Property property, List<Point> grid) {
    double aad = ReferenceLiquid.of(fluid).deviation(liquid, property, grid);
    System.out.println("Fit of " + fluid + ", AAD of " + property + " in %: " + aad);
    return aad;
  }

  /** Forty isotherms of 37 points. */
  private static List<Point> grid(double coldest, double hottest, double lowest, double highest) {
    List<Point> grid = new ArrayList<>();
    for (int n = 0; n < 40 * 37; n++) {
      int isotherm = n / 37;
      grid.add(
          new Point(
              coldest + (hottest - coldest) * isotherm / 39,
              lowest + (highest - lowest) * (n % 37) / 36));
    }
    return grid;
  }
}
