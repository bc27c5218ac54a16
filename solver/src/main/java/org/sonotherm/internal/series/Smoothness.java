package org.sonotherm.internal.series;

import java.util.List;
import org.sonotherm.internal.estimation.MixedModel.Prior;
import org.sonotherm.internal.estimation.StandardDeviation;
import org.sonotherm.internal.estimation.VarianceComponent;
import org.sonotherm.internal.estimation.VarianceComponent.Parameter;
import org.sonotherm.internal.model.Source;

/**
 * What is expected of an expansion before its data are seen. Terms beyond the linear ones are
 * normal about zero, with standard deviations A r_T^i r_p^j r_x^k that shrink geometrically, as a
 * smooth function's coefficients do. The data choose the amplitude A and the rates r, for the pure
 * liquids and for the departures from them.
 */
final class Smoothness {

  private final Expansion expansion;
  private final Form form;
  private final double inPressure;
  private final double pureRate;
  private final double excessRate;
  private final VarianceComponent ofPure;
  private final VarianceComponent ofExcess;

  private Smoothness(Expansion expansion) {
    this.expansion = expansion;
    this.form = expansion.form();
    double half = form.temperatures().width() / 2;
    inPressure =
        form.shape() != Form.Shape.SURFACE
            ? 0.1
            : Math.min(0.5, form.pressures().logarithms().width() / 3);
    pureRate = Math.min(0.5, half / SeriesConstants.PURE_SCALE);
    excessRate = Math.min(0.5, half / SeriesConstants.EXCESS_SCALE);
    // The searches begin wide, lest they mistake shape for scatter.
    ofPure =
        VarianceComponent.of(
            Parameter.normal(2).startingAt(1),
            rate(pureRate),
            rate(inPressure),
            Parameter.normal(1),
            Parameter.normal(1));
    ofExcess =
        VarianceComponent.of(
            Parameter.normal(2.3),
            rate(
                Math.max(
                    excessRate, SeriesConstants.MOST_RATE / SeriesConstants.MOST_EXCESS_FACTOR)),
            rate(2 * inPressure),
            rate(SeriesConstants.EXCESS_DECAY),
            Parameter.normal(1));
  }

  /** The prior of each term, as a fraction of the function's value. */
  static List<Prior> of(Expansion expansion) {
    return expansion.terms().stream().map(new Smoothness(expansion)::of).toList();
  }

  private Prior of(Expansion.Term term) {
    int i = form.orderInTemperature(term.index());
    int j = form.orderInPressure(term.index());
    if (term.order() >= 0) {
      CompositionBasis basis = expansion.basis();
      return new Prior(
          0, ofDeparture(i, j, basis.departure(term.function() - basis.ends().length)));
    }
    if (i + j == 0 && !expansion.isMeasured(term.function())) {
      return new Prior(
          expansion.usualConstant(term.function()),
          StandardDeviation.fixed(SeriesConstants.UNMEASURED_END));
    }
    if (j > 0 && form.shape() == Form.Shape.ISOBAR) {
      // The rows' pressures hardly differ, so thermodynamics must say what that does to the value.
      PressureSlopes.Slope slope = expansion.pressureSlope(term.function());
      double half = form.pressures().range().width() / 2;
      return new Prior(
          i == 0 ? slope.value() * half : 0, StandardDeviation.fixed(slope.deviation() * half));
    }

    return new Prior(0, ofPureLiquid(i, j, term.function()));
  }

  private StandardDeviation ofPureLiquid(int i, int j, int function) {
    if (i + j < 2) {
      double linear = SeriesConstants.LINEAR_AMPLITUDE * (i > 0 ? pureRate : inPressure);
      return StandardDeviation.fixed(i + j == 0 ? SeriesConstants.FREE : linear);
    }
    int mixed = i * j > 0 ? 1 : 0;
    int shift = form.shape() == Form.Shape.SURFACE ? 1 : 0;
    double amplitude =
        expansion.source() == Source.SOUND
            ? SeriesConstants.SOUND_AMPLITUDE
            : SeriesConstants.PURE_AMPLITUDE;
    double usual =
        Math.pow(pureRate, i)
            * Math.pow(inPressure, j)
            * Math.pow(SeriesConstants.MIXED_TERMS, mixed);
    double contrast = function - (expansion.basis().ends().length - 1) / 2.0;
    return StandardDeviation.fixed(amplitude * usual)
        .scaledBy(ofPure, 1, i - 2 + shift, j - shift, mixed, contrast);
  }

  private StandardDeviation ofDeparture(int i, int j, CompositionBasis.Departure departure) {
    if (i + j == 0 && departure.ofMean() > 0) {
      return StandardDeviation.fixed(departure.ofMean());
    }
    double usual = Math.pow(excessRate, i) * Math.pow(2 * inPressure, j);
    return StandardDeviation.fixed(departure.usual() * usual)
        .scaledBy(ofExcess, 1, i, j, departure.order(), Math.min(1, i + j));
  }

  private static Parameter rate(double usual) {
    return Parameter.normal(SeriesConstants.RATE_SPREAD)
        .between(
            Double.NEGATIVE_INFINITY, Math.max(0, Math.log(SeriesConstants.MOST_RATE / usual)));
  }
}
