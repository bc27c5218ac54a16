package org.sonotherm.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Samples and groups of the items in a list. */
public final class Samples {
  private Samples() {}

  /** Groups of items, in rising order of some key, that each span at most a given width of it. */
  public static <T> List<List<T>> clusters(List<T> items, ToDoubleFunction<T> key, double width) {
    // Each key is found once: sorting would ask for it some thirty times.
    record Keyed<V>(double key, V item) {}
    List<Keyed<T>> sorted = new ArrayList<>(items.size());
    items.forEach(item -> sorted.add(new Keyed<>(key.applyAsDouble(item), item)));
    sorted.sort((one, other) -> Double.compare(one.key, other.key));
    List<List<T>> clusters = new ArrayList<>();
    double first = Double.NEGATIVE_INFINITY;
    for (Keyed<T> one : sorted) {
      if (one.key - first > width) {
        first = one.key;
        clusters.add(new ArrayList<>());
      }
      clusters.get(clusters.size() - 1).add(one.item);
    }
    return clusters;
  }

  /** At most so many items, one from each of equal stretches of a list, and the same every time. */
  public static <T> List<T> thinned(List<T> items, int most) {
    if (items.size() <= most) {
      return items;
    }
    // The same place in each stretch could keep step with a grid, and pick one isobar only.
    SplittableRandom random = new SplittableRandom(0);
    double stretch = (double) items.size() / most;
    return IntStream.range(0, most)
        .mapToObj(k -> items.get(random.nextInt((int) (k * stretch), (int) ((k + 1) * stretch))))
        .toList();
  }
}
