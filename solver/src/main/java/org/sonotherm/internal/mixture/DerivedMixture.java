package org.sonotherm.internal.mixture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sonotherm.data.DataSet;
import org.sonotherm.internal.march.MarchSettings;
import org.sonotherm.internal.model.Cache;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Diagnosis;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.pipeline.Pipeline;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.prepare.Support;
import org.sonotherm.internal.uncertainty.Datum;
import org.sonotherm.internal.uncertainty.MonteCarlo;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Diagnostics;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.MixtureState;
import org.sonotherm.mixture.RedlichKister;
import org.sonotherm.mixture.Sample;
import org.sonotherm.settings.Method;

/**
 * The mixture that a derivation of all compositions together describes, with the surfaces that some
 * compositions have of their own.
 */
public final class DerivedMixture implements Mixture {
  /** Which compositions get a Helmholtz surface of their own. */
  public enum Surfaces {
    NONE,
    WHERE_BETTER,
    ALL
  }

  private final Binary binary;
  private final List<Sample> samples;
  private final Derivation derivation;
  private final Support support;
  private final Cache<Double, Slice> joint;
  private final Map<Double, Slice> separate = new HashMap<>();
  private final Correlations correlations;
  private final Cache<MixtureProperty, Optional<RedlichKister>> overall;
  private final Supplier<Diagnostics> diagnostics = new Once<>(this::diagnose);

  /** Derives the mixture of some samples, with h and s counted from a datum if one is given. */
  public DerivedMixture(
      Binary binary,
      List<Sample> samples,
      Screening data,
      Surfaces surfaces,
      Optional<Point> datum,
      Optional<MonteCarlo> trials) {
    this.binary = binary;
    this.samples = samples;
    this.support = data.support();
    OwnSurfaces own =
        new OwnSurfaces(data, Pipeline.run(data, Method.MARCH, MarchSettings.OF_MIXTURES, true));
    if (surfaces == Surfaces.ALL) {
      own.fitAll();
    } else if (surfaces == Surfaces.WHERE_BETTER) {
      own.fitWhereBetter();
    }
    Derivation all = own.joint();
    this.derivation = all;
    Point origin = Datum.shared(all, support.heatCapacityRange(all.domain()));
    Point zero = datum.orElse(origin);
    int kept =
        Math.min(
            MixtureConstants.MOST_KEPT,
            MixtureConstants.KEPT_TRIALS / trials.map(MonteCarlo::trials).orElse(1));
    // All compositions draw the same errors in a trial, and only the middle one reports progress.
    this.joint =
        new Cache<>(
            kept,
            x1 ->
                new Slice(
                    all, x1, Optional.of(zero), trials.map(it -> x1 == 0.5 ? it : it.quiet(0))));
    own.surfaces(all.diagnosis())
        .forEach(
            (x1, surface) ->
                separate.put(
                    x1,
                    new Slice(
                        surface,
                        1,
                        Optional.of(zero)
                            .filter(
                                at ->
                                    datum.isPresent()
                                        || surface
                                            .domain()
                                            .contains(at.temperature(), at.pressure())),
                        trials.map(it -> it.quiet(1 + Double.hashCode(x1))))));
    this.correlations = new Correlations(binary, all, support, joint::apply, origin);
    this.overall = new Cache<>(MixtureConstants.MOST_KEPT, correlations::overall);
    // A datum that some composition does not reach is refused now, and not at the first state.
    binary.parts().forEach(part -> joint.apply(part.middle()).liquid());
    separate.values().forEach(Slice::liquid);
  }

  private Slice slice(double x1) {
    Slice own = separate.get(x1 + 0.0);
    return own != null ? own : joint.apply(x1 + 0.0);
  }

  @Override
  public Liquid liquid(double x1) {
    if (!(x1 >= 0 && x1 <= 1)) {
      throw SupportMessage.COMPOSITION_OUT_OF_RANGE.refusal(x1);
    }
    return slice(x1).liquid();
  }

  @Override
  public Liquid.Coverage coverage(double x1, double temperature, double pressure) {
    return x1 >= 0 && x1 <= 1
        ? liquid(x1).coverage(temperature, pressure)
        : Liquid.Coverage.OUTSIDE;
  }

  @Override
  public MixtureState at(double x1, double temperature, double pressure) {
    return new Located(x1, liquid(x1).at(temperature, pressure));
  }

  /** The mixture at one place. */
  private final class Located implements MixtureState {
    private final double x1;
    private final LiquidState liquid;
    private final Point place;
    private final Map<MixtureProperty, Optional<Estimate>> estimates = new ConcurrentHashMap<>();

    Located(double x1, LiquidState liquid) {
      this.x1 = x1;
      this.liquid = liquid;
      this.place = new Point(liquid.temperature(), liquid.pressure());
    }

    @Override
    public double x1() {
      return x1;
    }

    @Override
    public LiquidState liquid() {
      return liquid;
    }

    @Override
    public boolean has(MixtureProperty property) {
      return estimates.computeIfAbsent(property, this::find).isPresent();
    }

    @Override
    public double value(MixtureProperty property) {
      return estimate(property).value;
    }

    @Override
    public Budget uncertainty(MixtureProperty property) {
      return property.vanishesWhenPure()
          ? estimate(property).sampledBudget()
          : estimate(property).budget();
    }

    private Estimate estimate(MixtureProperty property) {
      return estimates
          .computeIfAbsent(property, this::find)
          .orElseThrow(
              () -> new IllegalStateException("The data do not determine " + property + " here"));
    }

    /**
     * From the surfaces if the mixture and both pure liquids have one, so that a row agrees with
     * itself.
     */
    private Optional<Estimate> find(MixtureProperty property) {
      boolean mixed = x1 > 0 && x1 < 1;
      if (property.vanishesWhenPure()
          && Stream.of(x1, 1.0, 0.0)
              .allMatch(at -> separate.containsKey(at) && slice(at).serves(place))) {
        return new Estimates(binary, DerivedMixture.this::slice, x1, place)
            .excess(property, slice(x1).known(place));
      }
      if (separate.containsKey(x1) && joint.apply(x1).isDoubted(place)) {
        return Optional.empty();
      }
      Estimates together = new Estimates(binary, joint::apply, x1, place);
      if (!property.vanishesWhenPure()) {
        return support.hasSlopeInComposition()
            ? together.partialVolume(property)
            : Optional.empty();
      }
      // A pure liquid's excess is zero, but is given only where the mixtures' is.
      return together.excess(
          property, joint.apply(mixed ? x1 : support.someMixture()).known(place));
    }
  }

  @Override
  public Optional<RedlichKister> correlation(MixtureProperty property) {
    return overall.apply(property);
  }

  @Override
  public Optional<RedlichKister> correlation(
      MixtureProperty property, double temperature, double pressure) {
    return correlations.at(property, new Point(temperature, pressure));
  }

  @Override
  public double molarMass(double x1) {
    return binary.molarMass(x1);
  }

  @Override
  public Domain domain() {
    return derivation.domain();
  }

  @Override
  public Diagnostics diagnostics() {
    return diagnostics.get();
  }

  private Diagnostics diagnose() {
    Diagnosis middle = (Diagnosis) joint.apply(0.5).liquid().diagnostics();
    return middle.with(correlations.findings(), middle.fits());
  }

  @Override
  public List<Sample> samples() {
    return samples;
  }

  /** The rows' ids count through the samples in their order. */
  @Override
  public List<DataSetFit> fits() {
    List<RowFit> rows =
        derivation.rows().stream().sorted(Comparator.comparingInt(one -> one.row().id())).toList();
    List<DataSetFit> fits = new ArrayList<>();
    int from = 0;
    for (Sample sample : samples) {
      DataSet set = sample.dataSet();
      fits.add(
          RowFit.summary(
              set.name(), set.quantity(), rows.subList(from, from + set.points().size())));
      from += set.points().size();
    }
    return fits;
  }
}
