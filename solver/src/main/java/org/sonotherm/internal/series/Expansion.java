package org.sonotherm.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;

/**
 * One quantity at all compositions, as a sum of the terms c w_k(x) T_i(T) T_j(p): every function of
 * a {@link CompositionBasis} times the terms of a {@link Form}. The coefficients c are fractions of
 * a usual value, so that one prior serves all quantities and liquids.
 */
public final class Expansion {
  /**
   * One coefficient.
   *
   * @param function its number in the basis
   * @param index its number in the form
   * @param order that of a departure, from 0; negative for a pure liquid
   */
  record Term(int function, int index, int order) {}

  private final CompositionBasis basis;
  private final Form form;
  private final List<Term> terms = new ArrayList<>();

  /** For each pure liquid, a row of the middle value among those nearest to it. */
  private final List<Observation> usual;

  private final PressureSlopes slopes;

  /** Each term's function and index again, for the loops that run once for every row. */
  private final int[] functions;

  private final int[] indices;

  private Expansion(
      CompositionBasis basis, Form form, List<Observation> usual, PressureSlopes slopes) {
    this.basis = basis;
    this.form = form;
    this.usual = usual;
    this.slopes = slopes;
    for (int function = 0; function < basis.weights(0).length; function++) {
      int order = function < usual.size() ? -1 : basis.departure(function - usual.size()).order();
      for (int k = 0; k < form.size(); k++) {
        if (order < 0 || isInDeparture(k, order)) {
          terms.add(new Term(function, k, order));
        }
      }
    }
    this.functions = terms.stream().mapToInt(Term::function).toArray();
    this.indices = terms.stream().mapToInt(Term::index).toArray();
  }

  /** Whether a term of the form belongs to the departure of some order. */
  private boolean isInDeparture(int index, int order) {
    int i = form.orderInTemperature(index);
    int j = form.orderInPressure(index);
    int most = SeriesConstants.EXCESS_DEGREE - order;
    return j == 0
        ? i <= Math.max(most, SeriesConstants.LEAST_EXCESS_DEGREE)
        : form.shape() == Form.Shape.SURFACE
            && i + j <= Math.max(most, SeriesConstants.LEAST_EXCESS_DEGREE - 1);
  }

  /** The expansion for one or more rows. */
  public static Expansion of(CompositionBasis basis, Form form, Rows rows, PressureSlopes slopes) {
    List<Observation> usual = new ArrayList<>();
    for (double end : basis.ends()) {
      List<Observation> sorted = new ArrayList<>(rows.nearest(end));
      sorted.sort(Comparator.comparingDouble(Observation::value));
      usual.add(sorted.get(sorted.size() / 2));
    }
    return new Expansion(basis, form, usual, slopes);
  }

  /** This expansion in another form. */
  Expansion with(Form other) {
    return new Expansion(basis, other, usual, slopes);
  }

  /** This expansion in another basis of the same pure liquids. */
  Expansion with(CompositionBasis other) {
    return new Expansion(other, form, usual, slopes);
  }

  /** How the quantity varies with composition. */
  public CompositionBasis basis() {
    return basis;
  }

  /** How it varies with T and p. */
  public Form form() {
    return form;
  }

  Source source() {
    return usual.get(0).source();
  }

  List<Term> terms() {
    return terms;
  }

  /** The constant term of one of the pure liquids, if it were like the rows nearest to it. */
  double usualConstant(int function) {
    Observation row = usual.get(function);
    Transform transform = form.transform();
    return transform.forward(row.temperature(), row.value())
        / transform.scale(row.temperature(), row.value());
  }

  /** Whether one of the pure liquids has rows of its own. */
  boolean isMeasured(int function) {
    return usual.get(function).composition() == basis.ends()[function];
  }

  /** The relative slope in pressure that is expected of one of the pure liquids. */
  PressureSlopes.Slope pressureSlope(int function) {
    return slopes.at(usual.get(function));
  }

  /** The change in y that is a relative change of one in a usual value at a composition. */
  double scale(double composition) {
    return Arrays.stream(weights(composition), 0, usual.size()).sum();
  }

  /** Each coefficient's factor in y. */
  double[] row(double composition, double[] ofForm) {
    return row(weights(composition), ofForm);
  }

  /** The product of a function's weight and a value of the form, for each term. */
  double[] row(double[] weights, double[] ofForm) {
    double[] row = new double[terms.size()];
    for (int k = 0; k < row.length; k++) {
      row[k] = weights[functions[k]] * ofForm[indices[k]];
    }
    return row;
  }

  /** Turns the coefficients of all compositions into those of the form at one. */
  UnaryOperator<double[]> at(double composition) {
    double[] weights = weights(composition);
    return coefficients -> {
      double[] own = new double[form.size()];
      for (int k = 0; k < indices.length; k++) {
        own[indices[k]] += weights[functions[k]] * coefficients[k];
      }
      return own;
    };
  }

  /** The basis's weights, each times the scale of its function. */
  private double[] weights(double composition) {
    double[] weights = basis.weights(composition);
    double scale = 0;
    for (int k = 0; k < weights.length; k++) {
      if (k < usual.size()) {
        weights[k] *= form.transform().scale(usual.get(k).temperature(), usual.get(k).value());
        scale += weights[k];
      } else {
        weights[k] *= scale;
      }
    }
    return weights;
  }
}
