package org.sonotherm.internal.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Part;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.internal.series.CompositionBasis;
import org.sonotherm.internal.series.LiquidSystem;
import org.sonotherm.internal.series.Transform;

/**
 * A binary mixture, whose composition is the mole fraction x1 of its first component.
 *
 * @param first that component's molar mass, in kg/mol
 * @param second the other's
 */
public record Binary(double first, double second) implements LiquidSystem {
  private static final List<Part> PARTS =
      List.of(
          new Part("the mixtures", new Interval(0, 1), MixtureConstants.LEAST_COMPOSITIONS),
          new Part("the pure first component (x1 = 1)", new Interval(1, 1), 1),
          new Part("the pure second component (x1 = 0)", new Interval(0, 0), 1));

  /** Refuses a molar mass that is not positive. */
  public Binary {
    if (!(first > 0 && second > 0 && Double.isFinite(first + second))) {
      throw SupportMessage.MOLAR_MASSES_IMPOSSIBLE.refusal(first, second);
    }
  }

  double molarMass(double x1) {
    return x1 * first + (1 - x1) * second;
  }

  double massFraction(double x1) {
    return x1 * first / molarMass(x1);
  }

  @Override
  public List<Part> parts() {
    return PARTS;
  }

  /**
   * In the volume fraction; in the mole fraction too, where that differs; and for w and ρ in
   * measures that spread the end of a much smaller molecule, such as water.
   */
  @Override
  public List<CompositionBasis> bases(Source source, Rows all) {
    Rows densities = all.from(Source.DENSITY);
    double ratio =
        first
            / densities.nearest(1).median(Observation::value)
            / (second / densities.nearest(0).median(Observation::value));
    double contrast = Math.max(ratio, 1 / ratio);
    Fraction.Volume volume = new Fraction.Volume(ratio);
    List<Fraction> measures = new ArrayList<>(List.of(volume));
    if (contrast >= MixtureConstants.SAME_VOLUME) {
      measures.add(Fraction.MOLE);
    }
    if (source != Source.HEAT_CAPACITY && contrast >= MixtureConstants.UNLIKE_VOLUMES) {
      for (double spread : MixtureConstants.END_SPREADS) {
        measures.add(new Fraction.Logarithmic(ratio > 1 ? spread : 1 / spread));
      }
    }

    return measures.stream()
        .<CompositionBasis>map(
            measure -> new RedlichKisterBasis(transform(source), this, measure, volume))
        .toList();
  }

  /** The function of a quantity that is most nearly linear in the mass fraction. */
  static Transform transform(Source source) {
    return source == Source.SOUND
        ? Transform.LOGARITHM
        : source == Source.DENSITY ? Transform.RECIPROCAL : Transform.PLAIN;
  }

  @Override
  public List<Interval> gaps(double[] compositions) {
    List<Interval> steps =
        IntStream.range(1, compositions.length)
            .mapToObj(k -> new Interval(compositions[k - 1], compositions[k]))
            .toList();
    ToDoubleFunction<Interval> width =
        step -> Math.min(step.width(), massFraction(step.high()) - massFraction(step.low()));
    double usual = Vectors.median(steps.stream().mapToDouble(width).toArray());
    return steps.stream()
        .filter(
            step -> width.applyAsDouble(step) > Math.max(MixtureConstants.WIDEST_GAP, 2 * usual))
        .toList();
  }
}
