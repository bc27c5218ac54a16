package org.sonotherm.validation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.Inversion;
import org.sonotherm.data.DataSet;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.settings.Scheme;

/** One of the five cases of Bijedić and Neimarlija, on its exact grid. */
public record PaperCase(Truth truth, List<Point> start, List<Point> rest, Scheme published) {
  public static PaperCase ethaneAbove() {
    return isotherms("ethane", 125, 25, new Scheme.Published(4.5e6, 5e6), 4.5, 5, 6, 7, 8, 9, 10);
  }

  public static PaperCase ethaneBelow() {
    return inclined("ethane", 100, new Scheme.Published(3e6, 4.5e6), 4.5, 4, 3, 2, 1, 0.1);
  }

  public static PaperCase carbonDioxideAbove() {
    return isotherms("co2", 230, 10, new Scheme.Published(7e6, 12e6), 7, 8, 9, 10, 11, 12, 13);
  }

  public static PaperCase carbonDioxideBelow() {
    return inclined("co2", 220, new Scheme.Published(4e6, 7e6), 7, 6, 5, 4, 3, 2, 1);
  }

  public static PaperCase water() {
    Truth water = ReferenceLiquid.of("water");
    double[] temperatures = {372.756, 424.981, 453.028, 485.527, 507.003, 523.504, 537.091};
    return of(
        water,
        Scheme.PUBLISHED,
        7,
        7,
        (i, k) -> new Point(temperatures[i], water.saturationPressure(temperatures[i]) + 5e6 * k));
  }

  /** A grid of paths i and levels k, of which level 0 is the start line. */
  public static PaperCase of(
      Truth truth,
      Scheme published,
      int paths,
      int levels,
      BiFunction<Integer, Integer, Point> point) {
    List<Point> all =
        IntStream.range(0, paths * levels)
            .mapToObj(n -> point.apply(n % paths, n / paths))
            .toList();
    return new PaperCase(truth, all.subList(0, paths), all.subList(paths, all.size()), published);
  }

  /** The sound speeds at every point of the grid. */
  public List<DataSet> sound() {
    return List.of(truth.sound(Stream.concat(start.stream(), rest.stream()).toList()));
  }

  public Inversion inversion() {
    return Inversion.of(sound(), truth.start(start)).exact();
  }

  /** The AAD in per cent which, like the paper's, leaves out the start line. */
  public double deviation(Liquid liquid, Property property) {
    return truth.deviation(liquid, property, rest);
  }

  private static PaperCase isotherms(
      String fluid, double coldest, double step, Scheme published, double... megapascals) {
    return of(
        ReferenceLiquid.of(fluid),
        published,
        7,
        megapascals.length,
        (i, k) -> new Point(coldest + step * i, 1e6 * megapascals[k]));
  }

  private static PaperCase inclined(
      String fluid, double coldest, Scheme published, double... megapascals) {
    ReferenceLiquid truth = ReferenceLiquid.of(fluid);
    return of(
        truth,
        published,
        6,
        megapascals.length,
        (i, k) -> {
          double boiling = truth.fluid().saturationAtPressure(1e6 * megapascals[k]).temperature();
          return new Point(coldest + (i + 1) / 7.0 * (boiling - coldest), 1e6 * megapascals[k]);
        });
  }
}
