package org.sonotherm.study.internal.input;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.study.internal.text.Message;

/**
 * Tells from a binary's densities whether its molar masses, or its components, are given in the
 * wrong order.
 */
final class ExchangedMasses {
  /**
   * Exchanged masses are suspected only if V^E is over this share of the volume, which few mixtures
   * reach.
   */
  private static final double LARGE = 0.01;

  /** And only if exchanging them makes it so many times smaller. */
  private static final double LEAST_GAIN = 3;

  private ExchangedMasses() {}

  /**
   * Looks at the state that has both pure liquids and the most mixtures. Files that identify their
   * compounds are trusted.
   */
  static Optional<Finding> warning(BinaryData read) {
    Map<List<Double>, NavigableMap<Double, Double>> states = new LinkedHashMap<>();
    for (BinaryData.Entry entry : read.entries()) {
      for (Measurement row :
          entry.dataSet().quantity() == Quantity.DENSITY
              ? entry.dataSet().points()
              : List.<Measurement>of()) {
        states
            .computeIfAbsent(
                List.of(Math.rint(row.temperature()), Math.rint(row.pressure().orElse(0) / 1e6)),
                first -> new TreeMap<>())
            .put(entry.x1(), row.value());
      }
    }
    double first = read.components().get(0).molarMass().orElseThrow();
    double second = read.components().get(1).molarMass().orElseThrow();
    return states.values().stream()
        .filter(
            it ->
                read.components().get(0).formula().isEmpty()
                    && it.containsKey(0.0)
                    && it.containsKey(1.0))
        .max(Comparator.comparingInt(Map::size))
        .filter(
            it ->
                excess(it, first, second) > Math.max(LARGE, LEAST_GAIN * excess(it, second, first)))
        .map(
            it ->
                Message.MASSES_SEEM_EXCHANGED.with(
                    excess(it, first, second),
                    excess(it, first, second) / excess(it, second, first)));
  }

  /** The largest |V^E| / V among densities by x1. */
  private static double excess(
      NavigableMap<Double, Double> densities, double first, double second) {
    return densities.entrySet().stream()
        .mapToDouble(
            row -> {
              double x1 = row.getKey();
              double ideal =
                  x1 * first / densities.lastEntry().getValue()
                      + (1 - x1) * second / densities.firstEntry().getValue();
              return Math.abs(1 - ideal * row.getValue() / (x1 * first + (1 - x1) * second));
            })
        .max()
        .orElseThrow();
  }
}
