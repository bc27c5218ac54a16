package org.sonotherm.study.internal.request;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.InputFile;
import org.sonotherm.liquid.Point;
import org.sonotherm.study.option.OptionValue;
import org.sonotherm.study.outcome.Compared;

/**
 * The results that are asked for.
 *
 * @param at a table of points
 * @param temperatures those of a grid, in K; empty if none is asked for
 * @param pressures its pressures in Pa; empty if it is to lie on the measured isobar
 * @param reference an equation or a surface to compare with
 * @param published the deviations from that reference which a publication reports
 * @param compare measurements to compare with
 * @param molar the setting that asks for columns per mole
 */
public record Wanted(
    Optional<InputFile> at,
    List<Double> temperatures,
    List<Double> pressures,
    Optional<FluidName> reference,
    Map<Quantity, Compared.Published> published,
    List<InputFile> compare,
    Optional<Setting> molar) {

  private record Figures(double aad, double min, double max) implements Compared.Published {}

  static Wanted of(Settings settings) {
    settings.refuseBoth(Key.AT, Key.TEMPERATURES);
    settings.refuseBoth(Key.AT, Key.PRESSURES);
    if (settings.has(Key.PRESSURES)) {
      settings.neededBy(Key.PRESSURES, Key.TEMPERATURES);
    }
    List<Double> temperatures =
        settings.get(Key.TEMPERATURES).stream()
            .flatMapToDouble(it -> Arrays.stream(it.positive()))
            .boxed()
            .toList();
    List<Double> pressures =
        settings.get(Key.PRESSURES).stream()
            .flatMapToDouble(it -> Arrays.stream(it.notNegative()))
            .mapToObj(it -> it * 1e6)
            .toList();
    OptionValue.requireFew(
        "The grid of temperatures and pressures", (double) temperatures.size() * pressures.size());
    Map<Quantity, Compared.Published> published = new EnumMap<>(Quantity.class);
    figures(settings, Key.PAPER_RHO).ifPresent(it -> published.put(Quantity.DENSITY, it));
    figures(settings, Key.PAPER_CP)
        .ifPresent(it -> published.put(Quantity.ISOBARIC_HEAT_CAPACITY, it));
    figures(settings, Key.PAPER_CV)
        .ifPresent(it -> published.put(Quantity.ISOCHORIC_HEAT_CAPACITY, it));
    return new Wanted(
        settings.files(Key.AT).stream().findFirst(),
        temperatures,
        pressures,
        settings.fluid(Key.REFERENCE),
        published,
        settings.files(Key.COMPARE),
        settings.get(Key.MOLAR).filter(given -> settings.isOn(Key.MOLAR)));
  }

  /**
   * The grid, isotherm by isotherm. Each point is made when needed, so that many take no room.
   *
   * @param isobar gives the pressure in Pa, if only temperatures are asked for
   */
  public List<Point> grid(DoubleSupplier isobar) {
    List<Double> levels =
        pressures.isEmpty() && !temperatures.isEmpty() ? List.of(isobar.getAsDouble()) : pressures;
    int columns = levels.size();
    return new AbstractList<>() {
      @Override
      public Point get(int index) {
        return new Point(temperatures.get(index / columns), levels.get(index % columns));
      }

      @Override
      public int size() {
        return temperatures.size() * columns;
      }
    };
  }

  private static Optional<Figures> figures(Settings settings, Key key) {
    return settings
        .get(key)
        .map(it -> it.numbers(3, "the AAD and two extremes in %, such as [0.02, -0.1, 0.01]"))
        .map(
            all ->
                new Figures(
                    all[0] / 100, Math.min(all[1], all[2]) / 100, Math.max(all[1], all[2]) / 100));
  }
}
