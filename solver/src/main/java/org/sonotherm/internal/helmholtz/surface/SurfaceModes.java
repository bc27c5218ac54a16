package org.sonotherm.internal.helmholtz.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.PerThread;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.liquid.HelmholtzSurface;

/**
 * The error modes of a stored surface's covariance. All modes are moved at once, as products of
 * matrices: first to series in density at the point's temperature, which the next point may share.
 */
final class SurfaceModes implements ErrorModes {
  /** The highest derivative of a on which a base state depends. */
  private static final int ORDER = Isotherm.ORDER - 1;

  /**
   * Element [m][j] holds, for every mode, the coefficient of T_j(ρ) in its m-th derivative by T.
   */
  private static final class Collapsed {
    private final double temperature;
    private final double[][][] series;

    private Collapsed(double temperature, double[][][] series) {
      this.temperature = temperature;
      this.series = series;
    }
  }

  private final SurfaceField field;
  private final List<Source> sources = new ArrayList<>();

  /** Element [k] holds every mode's change in the k-th coefficient. */
  private final double[][] changes;

  private final PerThread<Collapsed> latest = new PerThread<>();

  SurfaceModes(SurfaceField field, HelmholtzSurface.Covariance covariance) {
    this.field = field;
    List<List<Double>> modes = new ArrayList<>();
    BiConsumer<Source, List<List<Double>>> add =
        (source, own) -> {
          modes.addAll(own);
          sources.addAll(Collections.nCopies(own.size(), source));
        };
    add.accept(Source.SOUND, covariance.sound());
    add.accept(Source.DENSITY, covariance.density());
    add.accept(Source.HEAT_CAPACITY, covariance.heatCapacity());
    add.accept(Source.METHOD, covariance.method());
    changes = new double[field.surface().basis().size()][];
    Arrays.setAll(changes, k -> modes.stream().mapToDouble(mode -> mode.get(k)).toArray());
  }

  @Override
  public Optional<List<Shift>> at(double temperature, double pressure) {
    return field.state(temperature, pressure).map(this::shifts);
  }

  private List<Shift> shifts(Derivatives state) {
    int count = sources.size();
    double[][][] series = collapsed(state.temperature());
    double[][] volumetric = field.surface().basis().volumetric(state.density(), ORDER);
    BaseState base = state.base();
    double[][] fields = new double[BaseState.FIELDS][count];
    double[] derivative = new double[count];
    for (int m = 0; m <= ORDER; m++) {
      for (int n = 0; m + n <= ORDER; n++) {
        Arrays.fill(derivative, 0);
        for (int j = n; j < volumetric[n].length; j++) {
          Vectors.add(derivative, volumetric[n][j], series[m][j]);
        }
        double size = Math.sqrt(Vectors.dot(derivative, derivative));
        double[] response = size > 0 ? state.change(base, m, n, size).fields() : new double[0];
        for (int f = 0; f < response.length; f++) {
          if (response[f] != 0) {
            Vectors.add(fields[f], response[f] / size, derivative);
          }
        }
      }
    }
    List<Shift> shifts = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      shifts.add(new Shift(sources.get(k), BaseState.of(fields, k)));
    }
    return shifts;
  }

  private double[][][] collapsed(double temperature) {
    Collapsed known = latest.get();
    if (known != null && known.temperature == temperature) {
      return known.series;
    }
    Basis basis = field.surface().basis();
    double[][] thermal = basis.thermal(temperature);
    double[][][] series = new double[ORDER + 1][basis.densityDegree() + 1][sources.size()];
    for (int k = 0; k < changes.length; k++) {
      Basis.Degrees term = basis.terms().get(k);
      for (int m = 0; m <= ORDER; m++) {
        Vectors.add(series[m][term.density()], thermal[m][term.temperature()], changes[k]);
      }
    }
    latest.set(new Collapsed(temperature, series));
    return series;
  }
}
