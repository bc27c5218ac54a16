package org.sonotherm.internal.mixture;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sonotherm.internal.model.Cache;
import org.sonotherm.internal.model.Diagnosis;
import org.sonotherm.internal.model.Once;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Diagnostics;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.MixtureState;
import org.sonotherm.mixture.RedlichKister;
import org.sonotherm.mixture.Sample;

/**
 * The mixture that a derivation of all compositions together describes, with the surfaces that some
 * compositions have of their own.
 */
public final class DerivedMixture implements Mixture {

  private final Binary binary;
  private final List<Sample> samples;
  private final Slices slices;
  private final Correlations correlations;
  private final Cache<MixtureProperty, Optional<RedlichKister>> overall;
  private final Supplier<Diagnostics> diagnostics = new Once<>(this::diagnose);

  /** Derives the mixture of some samples. */
  public DerivedMixture(Binary binary, List<Sample> samples, Slices.Settings settings) {
    this.binary = binary;
    this.samples = samples;
    samples.stream()
        .filter(one -> !holds(one.concentration()))
        .findFirst()
        .ifPresent(
            one -> {
              throw SupportMessage.COMPOSITION_OUT_OF_RANGE.refusal(one.x1());
            });
    this.slices =
        new Slices(
            new Screening(binary, Rows.ofSamples(samples), settings.assumptions()), settings);
    this.correlations =
        new Correlations(binary, slices.derivation, slices.support, slices::joint, slices.origin);
    this.overall = new Cache<>(MixtureConstants.MOST_KEPT, correlations::overall);
  }

  private static boolean holds(Concentration at) {
    return at.amount() <= 1 && at.cosolvent() == 0;
  }

  @Override
  public List<MixtureProperty> properties() {
    return List.of(MixtureProperty.values());
  }

  @Override
  public Optional<Liquid> liquid(Concentration concentration) {
    return Optional.of(concentration).filter(DerivedMixture::holds).map(at -> liquid(at.amount()));
  }

  @Override
  public Liquid liquid(double x1) {
    if (!(x1 >= 0 && x1 <= 1)) {
      throw SupportMessage.COMPOSITION_OUT_OF_RANGE.refusal(x1);
    }
    return slices.at(x1).liquid();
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

  @Override
  public Optional<State<MixtureProperty>> at(Place at) {
    return liquid(at.concentration())
        .filter(own -> own.coverage(at.temperature(), at.pressure()) == Liquid.Coverage.INSIDE)
        .map(own -> at(at.concentration().amount(), at.temperature(), at.pressure()));
  }

  /** The mixture at one place. */
  private final class Located extends LazyState<MixtureProperty> implements MixtureState {
    private final double x1;

    Located(double x1, LiquidState liquid) {
      super(
          liquid,
          property -> find(property, x1, new Point(liquid.temperature(), liquid.pressure())),
          MixtureProperty::vanishesWhenPure);
      this.x1 = x1;
    }

    @Override
    public double x1() {
      return x1;
    }
  }

  /**
   * From the surfaces if the mixture and both pure liquids have one, so that a row agrees with
   * itself.
   */
  private Optional<Estimate> find(MixtureProperty property, double x1, Point place) {
    boolean mixed = x1 > 0 && x1 < 1;
    if (property.vanishesWhenPure()
        && Stream.of(x1, 1.0, 0.0)
            .allMatch(at -> slices.hasSurface(at) && slices.at(at).serves(place))) {
      return new Estimates(binary, slices::at, x1, place)
          .excess(property, slices.at(x1).known(place));
    }
    if (slices.hasSurface(x1) && slices.joint(x1).isDoubted(place)) {
      return Optional.empty();
    }
    Estimates together = new Estimates(binary, slices::joint, x1, place);
    if (!property.vanishesWhenPure()) {
      return slices.support.hasSlopeInComposition()
          ? together.partialVolume(property)
          : Optional.empty();
    }
    // A pure liquid's excess is zero, but is given only where the mixtures' is.
    return together.excess(
        property, slices.joint(mixed ? x1 : slices.support.someMixture()).known(place));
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
    return slices.derivation.domain();
  }

  @Override
  public Diagnostics diagnostics() {
    return diagnostics.get();
  }

  private Diagnostics diagnose() {
    Diagnosis middle = slices.diagnosis();
    return middle.with(correlations.findings(), middle.fits());
  }

  @Override
  public List<Sample> samples() {
    return samples;
  }

  @Override
  public List<DataSetFit> fits() {
    return Slices.fits(samples, slices.derivation.rows());
  }
}
