package org.sonotherm.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
