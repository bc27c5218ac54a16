package org.sonotherm.internal.march;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.check.Isotherms;
import org.sonotherm.internal.model.Problem;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.smooth.Form;
import org.sonotherm.internal.smooth.Reduction;
import org.sonotherm.internal.smooth.Series;
import org.sonotherm.internal.smooth.Smoothed;
import org.sonotherm.internal.smooth.Transform;
import org.sonotherm.internal.sound.SoundCorrelation;
import org.sonotherm.internal.start.Overlap;
import org.sonotherm.internal.start.StartLine;
import org.sonotherm.internal.start.VapourPressure;
import org.sonotherm.liquid.Correlation;
import org.sonotherm.liquid.DataSetFit;

/** The measurements around a range of temperature, smoothed for a march. */
final class SmoothedData {
  private static final double USUAL_DENSITY_SCATTER = 5e-5;
  private static final double USUAL_HEAT_CAPACITY_SCATTER = 3e-3;

  /** One of the functions, where its errors count in the budget, and how it enters the inputs. */
  record Part(Smoothed smoothed, Source source, BiFunction<Inputs, Series, Inputs> replace) {}

  private final Problem problem;
  private final Chebyshev soundRange;
  private final Chebyshev densityRange;
  private final Chebyshev heatRange;
  private final Smoothed sound;
  private final Smoothed density;
  private final Smoothed heatCapacity;
  private final Quantity heatQuantity;
  private final Optional<VapourPressure> saturation;
  private final Inputs inputs;

  SmoothedData(Problem problem, Chebyshev range, StartLine line) {
    this.problem = problem;
    this.soundRange = Overlap.forSound(problem.sound(), range);
    this.densityRange = Overlap.forStart(problem.densities(), range);
    this.heatRange = Overlap.forStart(problem.heatCapacities(), range);
    List<DataSet> speeds = Overlap.within(problem.sound(), soundRange);
    List<DataSet> densities = Overlap.within(problem.densities(), densityRange);
    List<DataSet> heatCapacities = Overlap.within(problem.heatCapacities(), heatRange);
    double cold = line.pressure(range.low());
    double hot = line.pressure(range.high());
    double top =
        Isotherms.pooled(speeds).stream().mapToDouble(Isotherms::pressure).max().orElseThrow();
    this.sound = SoundCorrelation.fit(speeds, problem, cold, hot, top + hot - cold);
    boolean anySaturated =
        heatCapacities.stream()
            .anyMatch(set -> set.quantity() == Quantity.SATURATION_HEAT_CAPACITY);
    boolean anyBare =
        Stream.of(densities, heatCapacities)
            .flatMap(sets -> Isotherms.pooled(sets).stream())
            .anyMatch(row -> row.pressure().isEmpty());
    this.saturation =
        line.saturation()
            .or(
                () ->
                    anySaturated || anyBare
                        ? Optional.of(VapourPressure.of(problem))
                        : Optional.empty());
    this.heatQuantity =
        anySaturated && line.saturation().isPresent()
            ? Quantity.SATURATION_HEAT_CAPACITY
            : Quantity.ISOBARIC_HEAT_CAPACITY;
    Inputs first =
        new Inputs(
            sound.series(),
            curve(densities, USUAL_DENSITY_SCATTER, Reduction.NONE).series(),
            curve(heatCapacities, USUAL_HEAT_CAPACITY_SCATTER, Reduction.NONE).series(),
            line);
    ToStartLine reduction = new ToStartLine(first, range, saturation, heatQuantity);
    this.density = curve(densities, USUAL_DENSITY_SCATTER, reduction);
    this.heatCapacity = curve(heatCapacities, USUAL_HEAT_CAPACITY_SCATTER, reduction);
    this.inputs = new Inputs(sound.series(), density.series(), heatCapacity.series(), line);
  }

  /** The best estimates. */
  Inputs inputs() {
    return inputs;
  }

  /** Whether the heat capacity is c_σ. */
  boolean saturatedHeatCapacity() {
    return heatQuantity == Quantity.SATURATION_HEAT_CAPACITY;
  }

  /** The sound speeds that the correlation rests on. */
  List<Measurement> soundSpeeds() {
    return sound.used();
  }

  /** The temperatures that all three functions span, without their outliers. */
  Chebyshev range() {
    return Overlap.of(sound.used(), density.used(), heatCapacity.used());
  }

  /**
   * The fitted functions. The saturation pressures come with the densities, and count with them.
   */
  List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    parts.add(new Part(sound, Source.SOUND, Inputs::withSound));
    parts.add(new Part(density, Source.DENSITY, Inputs::withDensity));
    parts.add(new Part(heatCapacity, Source.HEAT_CAPACITY, Inputs::withHeatCapacity));
    inputs
        .line()
        .saturation()
        .flatMap(VapourPressure::fitted)
        .ifPresent(fit -> parts.add(new Part(fit, Source.DENSITY, Inputs::withVapourPressure)));
    return parts;
  }

  /** The inputs with each function varied. */
  Inputs varied(Function<Smoothed, Series> variation) {
    Inputs varied = inputs;
    for (Part part : parts()) {
      varied = part.replace().apply(varied, variation.apply(part.smoothed()));
    }
    return varied;
  }

  /** Where the saturation pressure comes from, if it is used. */
  Optional<String> saturationNote() {
    return saturation.map(VapourPressure::note);
  }

  List<String> warnings() {
    return Stream.of(sound, density, heatCapacity).flatMap(fit -> fit.warnings().stream()).toList();
  }

  List<DataSetFit> fits() {
    List<DataSetFit> fits =
        new ArrayList<>(Overlap.withUnused(problem.sound(), soundRange, sound.fits()));
    fits.addAll(Overlap.withUnused(problem.densities(), densityRange, density.fits()));
    fits.addAll(Overlap.withUnused(problem.heatCapacities(), heatRange, heatCapacity.fits()));
    return fits;
  }

  List<Correlation> correlations() {
    List<Correlation> all = new ArrayList<>();
    all.add(sound.series().describe("Speed of sound", "(w/(m/s))³"));
    all.add(density.series().describe("Density on the start line", "ρ/(kg/m³)"));
    all.add(
        heatCapacity
            .series()
            .describe(
                "Heat capacity on the start line",
                (saturatedHeatCapacity() ? "c_σ" : "c_p") + "/(J/(kg K))"));
    inputs
        .line()
        .saturation()
        .flatMap(VapourPressure::fitted)
        .ifPresent(
            fit -> all.add(fit.series().describe("Saturation pressure", "(T/K) ln(p_σ/Pa)")));
    return all;
  }

  private Smoothed curve(List<DataSet> sets, double usualScatter, Reduction reduction) {
    Form form = Form.curve(Transform.PLAIN, Isotherms.range(Isotherms.pooled(sets)));
    return new Smoothed(
        form, sets, usualScatter, problem.stated(), problem.keepOutliers(), reduction);
  }
}
