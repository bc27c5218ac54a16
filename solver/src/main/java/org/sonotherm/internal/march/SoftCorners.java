package org.sonotherm.internal.march;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Domain;

/**
 * Outliers at the lowest pressure of their isotherm. The liquid is softest there, so the miss may
 * be the correlation's and not the row's, and no other point can tell.
 */
final class SoftCorners {
  /** A larger miss than this is the row's. */
  private static final double MOST_MISS = 0.03;

  private final List<Measurement> used;
  private final List<Measurement> suspects = new ArrayList<>();
  private final double width;
  private final double height;

  SoftCorners(List<DataSetFit> fits, List<Measurement> used, Domain domain) {
    this.used = used;
    this.width = domain.maxTemperature() - domain.minTemperature();
    this.height = domain.maxPressure() - domain.minPressure();
    for (DataSetFit fit : fits) {
      for (DataSetFit.Residual residual : fit.residuals()) {
        Measurement point = residual.point();
        if (fit.quantity() == Quantity.SOUND_SPEED
            && residual.use() == DataSetFit.Use.OUTLIER
            && Math.abs(residual.fitted().orElse(0) / point.value() - 1) < MOST_MISS
            && isFoot(point)) {
          suspects.add(point);
        }
      }
    }
  }

  /** Why the state at (K, Pa) is in doubt: such an outlier is the sound speed nearest to it. */
  Optional<String> doubt(double temperature, double pressure) {
    if (suspects.isEmpty()
        || distance(suspects, temperature, pressure) > distance(used, temperature, pressure)) {
      return Optional.empty();
    }
    return Optional.of(
        "The nearest sound speed is left out as an outlier, at an edge where the correlation may be what is wrong. If the row is right, try the method 'fit'.");
  }

  /** Whether the point's isotherm is used, but only at higher pressures. */
  private boolean isFoot(Measurement point) {
    return used.stream()
            .filter(other -> Math.abs(other.temperature() - point.temperature()) < 0.01 * width)
            .mapToDouble(Isotherms::pressure)
            .min()
            .orElse(0)
        > Isotherms.pressure(point);
  }

  private double distance(List<Measurement> points, double temperature, double pressure) {
    return points.stream()
        .mapToDouble(
            at ->
                Math.hypot(
                    (at.temperature() - temperature) / width,
                    (Isotherms.pressure(at) - pressure) / height))
        .min()
        .orElseThrow();
  }
}
