package org.sonotherm.internal.series;

import java.util.ArrayList;
import java.util.List;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;

/** The form y = Σ c_ij T_i(T) T_j(p) of a Chebyshev series, without its coefficients. */
public final class Form {
  /** How it depends on the pressure. */
  public enum Shape {
    /** Not at all: the rows lie on one line in the (T, p) plane. */
    CURVE,
    /** Linearly, over the narrow range in which the pressures of one isobar wander. */
    ISOBAR,
    /** Freely. */
    SURFACE
  }

  private final Shape shape;
  private final Transform transform;
  private final Interval temperatures;
  private final PressureAxis pressures;
  private final int[] inTemperature;
  private final int[] inPressure;

  private Form(Shape shape, CompositionBasis basis, Interval temperatures, PressureAxis pressures) {
    this.shape = shape;
    this.transform = basis.transform();
    // The margin gives a single isotherm a range.
    this.temperatures = temperatures.widened(StateConstants.SAME_TEMPERATURE);
    this.pressures = pressures;
    int total = basis.varies() ? SeriesConstants.MIXTURE_DEGREE : SeriesConstants.TOTAL_DEGREE;
    int degreeT =
        shape == Shape.SURFACE
            ? Math.min(total, SeriesConstants.SURFACE_DEGREE)
            : SeriesConstants.CURVE_DEGREE;
    List<int[]> terms = new ArrayList<>();
    for (int i = 0; i <= degreeT; i++) {
      int degreeP =
          switch (shape) {
            case CURVE -> 0;
            case ISOBAR -> i <= 1 ? 1 : 0;
            case SURFACE -> Math.min(degreeT, total - i);
          };
      for (int j = 0; j <= degreeP; j++) {
        terms.add(new int[] {i, j});
      }
    }
    this.inTemperature = terms.stream().mapToInt(term -> term[0]).toArray();
    this.inPressure = terms.stream().mapToInt(term -> term[1]).toArray();
  }

  /** A function of temperature alone. */
  public static Form curve(CompositionBasis basis, Interval temperatures) {
    return new Form(Shape.CURVE, basis, temperatures, new PressureAxis(new Interval(0, 1), 1));
  }

  /** A function along an isobar, whose pressures in Pa wander over a narrow range. */
  public static Form isobar(CompositionBasis basis, Interval temperatures, Interval pressures) {
    return new Form(
        Shape.ISOBAR,
        basis,
        temperatures,
        new PressureAxis(pressures, SeriesConstants.TAIT_PRESSURE));
  }

  /** A function of temperature and pressure, for some rows. */
  public static Form surface(CompositionBasis basis, Rows rows, PressureAxis pressures) {
    return new Form(Shape.SURFACE, basis, rows.temperatures(), pressures);
  }

  /** Whether another form has the same terms. */
  boolean sameAs(Form other) {
    return transform == other.transform
        && size() == other.size()
        && temperatures.equals(other.temperatures)
        && pressures.logarithms().equals(other.pressures.logarithms());
  }

  /** What the series is a function for. */
  public Transform transform() {
    return transform;
  }

  /** The range of temperature. */
  public Interval temperatures() {
    return temperatures;
  }

  /** The axis of pressure. */
  public PressureAxis pressures() {
    return pressures;
  }

  /** The number of terms. */
  public int size() {
    return inTemperature.length;
  }

  /** A term's i. */
  public int orderInTemperature(int term) {
    return inTemperature[term];
  }

  /** A term's j. */
  public int orderInPressure(int term) {
    return inPressure[term];
  }

  int degreeInTemperature() {
    return inTemperature[size() - 1];
  }

  int degreeInPressure() {
    return shape == Shape.SURFACE ? degreeInTemperature() : shape == Shape.ISOBAR ? 1 : 0;
  }

  /** How it depends on the pressure. */
  public Shape shape() {
    return shape;
  }

  /** The terms at one place, which serve every series of this form. */
  public static final class Terms {
    final double temperature;
    final double[] values;

    private Terms(double temperature, double[] values) {
      this.temperature = temperature;
      this.values = values;
    }
  }

  /** The terms at (K, Pa). */
  public Terms at(double temperature, double pressure) {
    return new Terms(temperature, terms(temperature, pressure, 0, 0));
  }

  /** Every term's value, or its derivative of the given orders (0 or 1), at (K, Pa). */
  public double[] terms(double temperature, double pressure, int byTemperature, int byPressure) {
    double[] ofT =
        Chebyshev.derivatives(temperatures, temperature, degreeInTemperature(), byTemperature)[
            byTemperature];
    double[] ofP =
        byPressure == 0
            ? pressures.basis(pressure, degreeInPressure())
            : pressures.slopes(pressure, degreeInPressure());
    double[] terms = new double[size()];
    for (int k = 0; k < terms.length; k++) {
      terms[k] = ofT[inTemperature[k]] * ofP[inPressure[k]];
    }
    return terms;
  }
}
