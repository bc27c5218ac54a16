package org.sonotherm.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.errors.ErrorConstants;
import org.sonotherm.internal.errors.ObservedSet;
import org.sonotherm.internal.errors.SampleErrors;
import org.sonotherm.internal.estimation.Design;
import org.sonotherm.internal.estimation.Group;
import org.sonotherm.internal.estimation.MixedModel;
import org.sonotherm.internal.estimation.MixedModel.Prior;
import org.sonotherm.internal.estimation.StandardDeviation;
import org.sonotherm.internal.estimation.VarianceComponent;
import org.sonotherm.internal.estimation.VarianceComponent.Parameter;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.LeastSquares;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.internal.numerics.Vectors;

/**
 * An expansion as a mixed model, with a group for each set and each residual as a fraction of the
 * value. That value is taken from a rough, smooth fit. Were it the measured one, a smaller function
 * with larger offsets would scatter less, and seem better (Peelle's puzzle).
 *
 * <p>After the expansion's coefficients may come the error in each sample's composition. Those are
 * coefficients and not random effects, so that all quantities measured on a sample can share one.
 */
final class SeriesDesign {
  final Expansion expansion;
  final List<ObservedSet> sets;
  final Reduction reduction;

  /** An earlier fit's coefficients, whose slope in composition lets those errors be estimated. */
  final Optional<double[]> earlier;

  /** The compositions whose errors are coefficients, rising. */
  final double[] compositions;

  /** The coefficients of the rough fit to ln(value / usual). */
  private final double[] rough;

  private final double usual;
  private final Supplier<MixedModel> model = new Once<>(this::build);

  SeriesDesign(
      Expansion expansion,
      List<ObservedSet> sets,
      Reduction reduction,
      Optional<double[]> earlier) {
    this.expansion = expansion;
    this.sets = sets;
    this.reduction = reduction;
    this.earlier = earlier;
    Rows rows = ObservedSet.pooled(sets);
    this.compositions = earlier.isPresent() ? samples() : new double[0];
    this.usual = rows.median(Observation::value);
    this.rough = rough(new Rows(Samples.thinned(rows, SeriesConstants.ROUGH_SAMPLE)));
  }

  /** Whether a row is of a mixture, and not of a pure liquid. */
  boolean isMixed(Observation at) {
    for (double end : expansion.basis().ends()) {
      if (end == at.composition()) {
        return false;
      }
    }
    return true;
  }

  /** The compositions whose errors can be estimated: none, if there are too many. */
  double[] samples() {
    double[] mixed = ObservedSet.pooled(sets).where(this::isMixed).compositions();
    return mixed.length <= ErrorConstants.MOST_SAMPLES ? mixed : new double[0];
  }

  private double[] rough(Rows rows) {
    int[] low =
        IntStream.range(0, expansion.terms().size())
            .filter(k -> degree(k) + order(k) <= SeriesConstants.ROUGH_DEGREE)
            .toArray();
    Interval plausible = rows.plausibleValues();
    List<double[]> design = new ArrayList<>();
    for (Observation at : rows) {
      double[] row = expansion.row(expansion.basis().weights(at.composition()), terms(at));
      design.add(Arrays.stream(low).mapToDouble(k -> row[k]).toArray());
    }
    double[] solution =
        LeastSquares.ridge(
                design,
                rows.numbers(at -> Math.log(plausible.clamp(at.value()) / usual)),
                Arrays.stream(low)
                    .mapToDouble(k -> SeriesConstants.RIDGE * (1 + degree(k) + order(k)))
                    .toArray())
            .orElseThrow();
    double[] all = new double[expansion.terms().size()];
    for (int k = 0; k < low.length; k++) {
      all[low[k]] = solution[k];
    }
    return all;
  }

  /** A term's degree in T and p together. */
  private int degree(int term) {
    int index = expansion.terms().get(term).index();
    return expansion.form().orderInTemperature(index) + expansion.form().orderInPressure(index);
  }

  /** Its order in composition, with 0 for a pure liquid. */
  private int order(int term) {
    return Math.max(0, expansion.terms().get(term).order() + 1);
  }

  private double[] terms(Observation at) {
    return expansion.form().terms(at.temperature(), at.pressure(), 0, 0);
  }

  private double roughLogarithm(double composition, double[] terms) {
    return Vectors.dot(rough, expansion.row(expansion.basis().weights(composition), terms));
  }

  /**
   * The logarithm of the compressibility, as far as a row's own quantity tells it, less that in the
   * middle of the range at the same composition.
   */
  double softness(Observation at) {
    if (at.quantity() != Quantity.SOUND_SPEED) {
      return 0;
    }
    double[] varying = terms(at);
    varying[0] = 0;
    return -2 * roughLogarithm(at.composition(), varying);
  }

  /** The relative error that the stated uncertainty of a row's composition makes in its value. */
  double ofComposition(Observation at) {
    if (at.compositionUncertainty() == 0 || !isMixed(at)) {
      return 0;
    }
    double step = SeriesConstants.COMPOSITION_STEP;
    double[] terms = terms(at);
    return at.compositionUncertainty()
        * Math.abs(
            roughLogarithm(at.composition() + step, terms)
                - roughLogarithm(at.composition(), terms))
        / step;
  }

  /** The same object each time, so that its groups are condensed once for all who fit it. */
  MixedModel model() {
    return model.get();
  }

  private MixedModel build() {
    List<Prior> prior = new ArrayList<>(Smoothness.of(expansion));
    StandardDeviation unstated =
        StandardDeviation.fixed(SeriesConstants.USUAL_COMPOSITION_ERROR)
            .scaledBy(
                VarianceComponent.of(
                    Parameter.normal(2)
                        .between(
                            Double.NEGATIVE_INFINITY,
                            Math.log(
                                SeriesConstants.MOST_COMPOSITION_ERROR
                                    / SeriesConstants.USUAL_COMPOSITION_ERROR))));
    for (double composition : compositions) {
      Rows sample = ObservedSet.pooled(sets).where(at -> at.composition() == composition);
      double own = Interval.spanning(sample, Observation::compositionUncertainty).high();
      prior.add(new Prior(0, own > 0 ? StandardDeviation.fixed(own) : unstated));
    }
    List<Group> groups =
        sets.stream()
            .map(
                set ->
                    set.group(
                        design(set), List.of(new SampleErrors(set, expansion.basis()::fraction))))
            .toList();
    return new MixedModel(prior, groups, constraint -> true);
  }

  private double[] equation(Observation at) {
    Transform transform = expansion.form().transform();
    double[] terms = terms(at);
    double[] row = expansion.row(at.composition(), terms);
    double sensitivity =
        transform.sensitivity(
            at.temperature(), usual * Math.exp(roughLogarithm(at.composition(), terms)));
    double[] equation = new double[row.length + compositions.length + 1];
    Vectors.add(equation, 1 / sensitivity, row);
    int sample = Arrays.binarySearch(compositions, at.composition());
    if (sample >= 0) {
      double step = SeriesConstants.COMPOSITION_STEP;
      double[] rise = expansion.row(at.composition() + step, terms);
      Vectors.add(rise, -1, row);
      equation[row.length + sample] = Vectors.dot(rise, earlier.orElseThrow()) / step / sensitivity;
    }
    equation[equation.length - 1] =
        transform.forward(at.temperature(), at.value() + reduction.correction(at)) / sensitivity;
    return equation;
  }

  private Design<Observation> design(ObservedSet set) {
    return new Design<>(this::equation, set.apparatus()::weight, this::softness);
  }
}
