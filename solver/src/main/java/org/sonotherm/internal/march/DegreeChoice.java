package org.sonotherm.internal.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonotherm.internal.march.Variants.Variant;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.Words;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;

/**
 * The degree of the polynomials that give derivatives in temperature. Too low a degree misses the
 * liquid's shape and too high a degree lets errors grow, so the best is the one at which the result
 * changes least from one degree to the next. Those changes are then the method's error.
 *
 * @param best the degree chosen
 * @param marched a survey march at that degree
 * @param variants the marches at the degrees beside it
 */
record DegreeChoice(int best, Marched marched, List<Variant> variants) {
  private static final int LOWEST = Integer.getInteger("lo", 4);
  private static final int HIGHEST = Integer.getInteger("hi", 11);
  private static final int PROBES = 7;

  /** Tries each degree that so many nodes allow. */
  static DegreeChoice of(int nodes, Domain domain, IntFunction<Marched> march) {
    int highest = Math.min(HIGHEST, nodes - 2);
    List<Marched> marches = IntStream.rangeClosed(LOWEST - 1, highest + 1).mapToObj(march).toList();
    List<Point> probes = probes(domain);
    double[] changes = new double[marches.size() - 1];
    Arrays.setAll(changes, k -> change(marches.get(k), marches.get(k + 1), probes));
    int best = 1;
    for (int k = 2; k < changes.length; k++) {
      if (changes[k - 1] + changes[k] < changes[best - 1] + changes[best]) {
        best = k;
      }
    }
    if (Boolean.getBoolean("dbg")) {
      System.out.println(
          Arrays.stream(changes).map(Math::sqrt).mapToObj(c -> Words.number(c, 2)).toList());
    }
    Marched chosen = marches.get(best);
    List<Marched> beside = List.of(marches.get(best - 1), marches.get(best + 1));
    // A neighbour that breaks down sooner would leave points of this march without an uncertainty.
    double reach = Math.min(chosen.reach(), Math.max(beside.get(0).reach(), beside.get(1).reach()));
    List<Marched> usable = beside.stream().filter(other -> other.reach() >= reach).toList();
    return new DegreeChoice(
        LOWEST - 1 + best,
        chosen,
        usable.stream()
            .map(other -> new Variant(Source.METHOD, other, 1 / Math.sqrt(usable.size())))
            .toList());
  }

  /** The mean square of the relative difference in c_p, where a missing state counts as 100 %. */
  private static double change(Marched one, Marched other, List<Point> probes) {
    double squares = 0;
    for (Point point : probes) {
      Marched.Probe probe = new Marched.Probe(point.temperature(), point.pressure());
      Optional<BaseState> first = probe.read(one);
      Optional<BaseState> second = probe.read(other);
      double difference =
          first.isPresent() && second.isPresent() ? first.get().cp() / second.get().cp() - 1 : 1;
      squares += Math.min(1, difference * difference);
    }
    return squares / probes.size();
  }

  private static List<Point> probes(Domain domain) {
    List<Point> probes = new ArrayList<>();
    for (int i = 0; i < PROBES; i++) {
      double temperature = between(domain.minTemperature(), domain.maxTemperature(), i);
      for (int j = 0; j < PROBES; j++) {
        probes.add(
            new Point(
                temperature,
                between(domain.lowerPressure(temperature), domain.upperPressure(temperature), j)));
      }
    }
    return probes;
  }

  private static double between(double low, double high, int index) {
    return low + (high - low) * (index + 0.1) / (PROBES - 0.8);
  }
}
