package org.sonotherm.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.Fluids;
import org.sonotherm.eos.OutOfRangeException;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;

/** A synthetic experiment whose liquid, ranges, layout and errors are all drawn from a seed. */
public final class Survey {
  /** Where the start values lie. */
  public enum Start {
    /** Densities and c_p on one isobar. */
    ISOBAR,
    /** Densities and c_σ on the saturation line, the second without pressures. */
    SATURATION,
    /** Densities on several isobars, and no heat capacity. */
    DENSITIES_ALONE,
    /** Densities on one isobar, and c_p over only the colder half of it. */
    SHORT_OF_HEAT,
    /** Two laboratories' densities and one's c_p, anywhere. */
    ANYWHERE
  }

  /** Where the sound speeds lie. */
  public enum Sound {
    ISOTHERMS,
    /** Isotherms that each have an error of their own, larger than the scatter within them. */
    SHIFTED_ISOTHERMS,
    SCATTERED
  }

  private static final int PROBES = 30;

  private final SplittableRandom random;
  private final ReferenceLiquid truth;
  private final Start start;
  private final Sound sound;
  private final boolean common;
  private final double coldest;
  private final double hottest;
  private final double highest;
  private final Campaign.Experiment experiment;

  /** Consecutive seeds go through all the built-in fluids. */
  public Survey(int seed) {
    random = new SplittableRandom(seed).split();
    truth = ReferenceLiquid.of(Fluids.ids().get(seed % Fluids.ids().size()));
    start = Start.values()[random.nextInt(Start.values().length)];
    sound = Sound.values()[random.nextInt(Sound.values().length)];
    common = random.nextBoolean();
    Fluid fluid = truth.fluid();
    double critical = fluid.criticalTemperature();
    double frozen = Math.max(fluid.limits().minTemperature(), fluid.tripleTemperature());
    double lowest = Math.max(1.03 * frozen, 0.4 * critical);
    double top = Math.min(0.95 * critical, fluid.limits().maxTemperature() - 1);
    double span = (top - lowest) * random.nextDouble(0.25, 0.9);
    coldest = lowest + (top - lowest - span) * random.nextDouble();
    hottest = coldest + span;
    double pressure = floor(hottest) + 1e7 * Math.pow(20, random.nextDouble());
    while (!liquid(0.995 * coldest, 1.01 * pressure)) {
      pressure *= 0.9;
    }
    highest = pressure;
    experiment =
        new Campaign.Experiment(truth, List.of(speeds()), startValues(), scattered(PROBES, 0.05));
  }

  public Campaign.Experiment experiment() {
    return experiment;
  }

  public Start start() {
    return start;
  }

  public Sound sound() {
    return sound;
  }

  @Override
  public String toString() {
    return "%s, %.1f to %.1f K, to %.0f MPa, %s, %s%s"
        .formatted(
            truth.fluid().id(),
            coldest,
            hottest,
            highest / 1e6,
            sound,
            start,
            common ? ", common errors" : "");
  }

  private DataSet speeds() {
    if (sound == Sound.SCATTERED) {
      return measure(Quantity.SOUND_SPEED, List.of(scattered(random.nextInt(50, 200), 0)), 0);
    }
    List<List<Point>> isotherms = grid(random.nextInt(5, 14), random.nextInt(6, 18), highest);
    return measure(Quantity.SOUND_SPEED, isotherms, sound == Sound.ISOTHERMS ? 0 : 2);
  }

  private List<DataSet> startValues() {
    Quantity cp = Quantity.ISOBARIC_HEAT_CAPACITY;
    double isobar = floor(hottest);
    return switch (start) {
      case ISOBAR -> List.of(line(Quantity.DENSITY, hottest, isobar), line(cp, hottest, isobar));
      case SATURATION ->
          List.of(
              line(Quantity.DENSITY, hottest, 0),
              line(Quantity.SATURATION_HEAT_CAPACITY, hottest, 0));
      case SHORT_OF_HEAT ->
          List.of(
              line(Quantity.DENSITY, hottest, isobar), line(cp, (coldest + hottest) / 2, isobar));
      case DENSITIES_ALONE -> {
        double top = isobar + (highest - isobar) * random.nextDouble(0.3, 1);
        yield List.of(
            measure(Quantity.DENSITY, grid(random.nextInt(6, 12), random.nextInt(3, 9), top), 0));
      }
      case ANYWHERE ->
          List.of(
              measure(Quantity.DENSITY, List.of(scattered(random.nextInt(8, 30), 0)), 0),
              line(Quantity.DENSITY, hottest, isobar),
              measure(cp, List.of(scattered(random.nextInt(8, 20), 0)), 0));
    };
  }

  /** Points on an isobar in Pa, or on the saturation line if that is zero. */
  private DataSet line(Quantity quantity, double warmest, double isobar) {
    int count = random.nextInt(8, 21);
    List<Point> points =
        IntStream.range(0, count)
            .mapToDouble(i -> coldest + (warmest - coldest) * i / (count - 1))
            .mapToObj(at -> new Point(at, isobar > 0 ? isobar : truth.saturationPressure(at)))
            .toList();
    return measure(quantity, List.of(points), 0);
  }

  private List<List<Point>> grid(int isotherms, int pressures, double top) {
    List<List<Point>> grid = new ArrayList<>();
    for (int i = 0; i < isotherms; i++) {
      double nominal = coldest + (hottest - coldest) * i / (isotherms - 1);
      List<Point> run = new ArrayList<>();
      for (int j = 0; j < pressures; j++) {
        double temperature = nominal * (1 + 5e-5 * random.nextGaussian());
        run.add(place(temperature, Math.pow(j / (pressures - 1.0), 1.5), top));
      }
      grid.add(run);
    }
    return grid;
  }

  private List<Point> scattered(int count, double margin) {
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double temperature = coldest + (hottest - coldest) * random.nextDouble(margin, 1 - margin);
      points.add(place(temperature, random.nextDouble(margin, 1 - margin), highest));
    }
    return points;
  }

  private Point place(double temperature, double share, double top) {
    double low = floor(temperature);
    return new Point(temperature, low + share * (top - low));
  }

  /** The values of some runs, each of which is shifted by so many times the scatter. */
  private DataSet measure(Quantity quantity, List<List<Point>> runs, double shift) {
    double least =
        quantity == Quantity.SOUND_SPEED ? 1e-5 : quantity == Quantity.DENSITY ? 3e-6 : 3e-4;
    double scatter = least * Math.pow(30, random.nextDouble());
    double systematic = common ? scatter * random.nextDouble(1, 5) : 0;
    double offset = systematic * random.nextGaussian();
    double total = Math.hypot(scatter * Math.hypot(1, shift), systematic);
    List<Measurement> points = new ArrayList<>();
    for (List<Point> run : runs) {
      double ofRun = offset + shift * scatter * random.nextGaussian();
      for (Point at : run) {
        double value = exact(quantity, at) * (1 + ofRun + scatter * random.nextGaussian());
        points.add(
            new Measurement(
                at.temperature(),
                quantity == Quantity.SATURATION_HEAT_CAPACITY
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(at.pressure()),
                value,
                common ? OptionalDouble.of(value * total) : OptionalDouble.empty(),
                new Origin("synthetic " + quantity.symbol(), points.size() + 1)));
      }
    }
    return new DataSet("synthetic " + quantity.symbol(), quantity, points);
  }

  private double exact(Quantity quantity, Point at) {
    Truth.State state = truth.at(at.temperature(), at.pressure());
    return switch (quantity) {
      case SOUND_SPEED -> state.soundSpeed();
      case DENSITY -> state.density();
      case SATURATION_HEAT_CAPACITY -> alongSaturation(at.temperature());
      default -> state.value(Property.ISOBARIC_HEAT_CAPACITY);
    };
  }

  /** c_σ = T ds/dT along the line. */
  private double alongSaturation(double temperature) {
    double step = 1e-4 * temperature;
    double above = truth.fluid().saturationAtTemperature(temperature + step).liquid().entropy();
    double below = truth.fluid().saturationAtTemperature(temperature - step).liquid().entropy();
    return temperature * (above - below) / (2 * step);
  }

  private double floor(double temperature) {
    return Math.max(1e5, 1.05 * truth.saturationPressure(temperature));
  }

  private boolean liquid(double temperature, double pressure) {
    try {
      return truth.at(temperature, pressure).density() > 0;
    } catch (OutOfRangeException beyond) {
      return false;
    }
  }
}
