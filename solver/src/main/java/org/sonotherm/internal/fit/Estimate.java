package org.sonotherm.internal.fit;

import java.util.Arrays;
import org.sonotherm.internal.fit.surface.Basis;
import org.sonotherm.internal.fit.surface.Surface;

/** Values of all unknowns: a surface's coefficients, and then the shared errors. */
final class Estimate {
  private final Surface surface;
  private final double[] unknowns;

  private Estimate(Basis basis, double[] unknowns) {
    this.surface = new Surface(basis, unknowns);
    this.unknowns = unknowns;
  }

  /** A surface, with so many shared errors at zero. */
  static Estimate of(Surface surface, int shared) {
    int terms = surface.basis().size();
    double[] unknowns = new double[terms + shared];
    Arrays.setAll(unknowns, k -> k < terms ? surface.coefficient(k) : 0);
    return new Estimate(surface.basis(), unknowns);
  }

  Surface surface() {
    return surface;
  }

  /** The number of coefficients. */
  int terms() {
    return surface.basis().size();
  }

  /** The number of unknowns. */
  int size() {
    return unknowns.length;
  }

  double unknown(int index) {
    return unknowns[index];
  }

  /** The value of the k-th shared error. */
  double shared(int k) {
    return unknowns[terms() + k];
  }

  Estimate plus(double factor, double[] step) {
    double[] moved = new double[unknowns.length];
    Arrays.setAll(moved, k -> unknowns[k] + factor * step[k]);
    return new Estimate(surface.basis(), moved);
  }

  /** The same estimate in a basis that has all its terms. */
  Estimate in(Basis basis) {
    double[] converted = of(surface.in(basis), size() - terms()).unknowns;
    System.arraycopy(unknowns, terms(), converted, basis.size(), size() - terms());
    return new Estimate(basis, converted);
  }
}
