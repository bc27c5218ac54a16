package org.sonotherm.internal.prepare;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.Hull;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Part;
import org.sonotherm.internal.model.Pressures;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.model.SupportMessage;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.series.LiquidSystem;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;

/** Where the data determine which properties. */
public final class Support {
  /** These hardly depend on c_p, so a march gives them even where that is only assumed. */
  private static final Set<Property> VOLUMETRIC =
      Set.of(
          Property.ISOTHERMAL_COMPRESSIBILITY,
          Property.THERMAL_PRESSURE_COEFFICIENT,
          Property.INTERNAL_PRESSURE,
          Property.NONLINEARITY);

  private final LiquidSystem system;
  private final Selection selection;
  private final Reaches reaches;

  /** How far beyond its rows a quantity is taken to be known, in K. */
  private final double margin;

  private final Interval compositions;
  private final Interval marched;
  private final double central;

  /** Empty for a pure liquid under pressure, whose method finds its own range. */
  private final Optional<Interval> temperatures;

  private final Shortfalls shortfalls;

  /** The support of the rows that the screening left. */
  Support(LiquidSystem system, Selection selection, Rows used) {
    this.system = system;
    this.selection = selection;
    this.reaches = Reaches.of(system, used);
    Interval sound = system.main(reaches.sound().rows()).temperatures();
    this.margin =
        Math.max(
            StateConstants.SAME_TEMPERATURE, SelectionConstants.TEMPERATURE_MARGIN * sound.width());
    this.compositions =
        Interval.spanning(
            reaches.compositions(used.where(at -> at.source() != Source.HEAT_CAPACITY)));
    this.central =
        system
            .main(reaches.sound().rows())
            .nearest(system.parts().get(0).middle())
            .get(0)
            .composition();
    boolean integrates = selection.kind() == Selection.Kind.INTEGRATION;
    double[] own =
        !integrates
            ? new double[0]
            : system.isPure() ? new double[] {1} : reaches.marchedCompositions();
    if (integrates && own.length == 0) {
      throw SupportMessage.MIXTURE_LACKS_START.refusal(
          "too few rows are left without the outliers");
    }
    this.marched = Interval.spanning(own);
    if (integrates) {
      Interval any =
          Arrays.stream(own).mapToObj(reaches::marched).reduce(Interval::with).orElseThrow();
      this.temperatures =
          Optional.of(sound.widened(SelectionConstants.LEAST_MARGIN).within(any.widened(margin)))
              .filter(range -> !system.isPure());
    } else {
      this.temperatures =
          Optional.of(
              sound
                  .with(system.main(reaches.density().rows()).temperatures())
                  .widened(SelectionConstants.LEAST_MARGIN));
    }
    this.shortfalls = new Shortfalls(reaches, selection, temperatures, margin);
  }

  /** What the user is told of the properties that are not determined. */
  public List<Finding> findings() {
    return shortfalls.findings();
  }

  /** Why a composition is in doubt, if it is. */
  public Optional<Finding> doubt(double composition) {
    return shortfalls.doubt(composition).or(() -> system.doubt(composition));
  }

  /** The temperatures of the results; empty if the method is to find its own range. */
  public Optional<Interval> temperatures() {
    return temperatures;
  }

  /** The compositions at which the fitted functions may be evaluated. */
  public Interval compositions() {
    return compositions.widened(SelectionConstants.COMPOSITION_MARGIN);
  }

  /** The composition of the sound speeds that is nearest to the middle of the main part. */
  public double someMixture() {
    return central;
  }

  /** The measured compositions that are marched; empty if there is no march. */
  public Interval marched() {
    return marched;
  }

  /** Whether a composition is among those, or next to them. */
  public boolean marches(double composition) {
    return marched.widened(SelectionConstants.COMPOSITION_MARGIN).contains(composition);
  }

  /** Whether the densities lie at enough compositions to show how the volume varies with that. */
  public boolean hasSlopeInComposition() {
    return reaches.density().interpolates();
  }

  /** The region that the data support without an integration in pressure. */
  public Domain domain() {
    Rows sound = system.main(reaches.sound().rows());
    Interval range = temperatures.orElseThrow();
    if (selection.isobar().isPresent()) {
      Interval strip = Selection.strip(sound).widened(SelectionConstants.SAME_PRESSURE);
      DoubleFunction<List<Point>> edge =
          pressure -> List.of(new Point(range.low(), pressure), new Point(range.high(), pressure));
      return new Domain(edge.apply(Math.max(0, strip.low())), edge.apply(strip.high()));
    }
    Rows both = Rows.joined(List.of(sound, system.main(reaches.density().rows())));
    return Hull.widened(
        both.stream().map(Observation::place).toList(), SelectionConstants.LEAST_MARGIN);
  }

  /** The temperatures in a domain at which all quantities are known, as far as they share any. */
  public Interval heatCapacityRange(Domain domain) {
    Interval range = Hull.temperatures(domain);
    for (Reach reach :
        temperatures.isEmpty()
            ? List.<Reach>of()
            : List.of(reaches.sound(), reaches.heat(), reaches.density())) {
      for (Part part : system.parts()) {
        Interval own =
            reach.rows().in(part).temperatures().widened(StateConstants.SAME_TEMPERATURE);
        range = range.within(own).width() > 0 ? range.within(own) : range;
      }
    }
    return range;
  }

  /** The properties that the data determine at each place of one composition. */
  public Function<Point, Set<Property>> known(double composition) {
    if (temperatures.isEmpty()) {
      return place -> EnumSet.allOf(Property.class);
    }
    Reach.Span sound = reaches.sound().at(composition);
    Reach.Span density = reaches.density().at(composition);
    Reach.Span heat = reaches.heat().at(composition);
    Interval ofMarch =
        (marches(composition) && reaches.lack(composition).isEmpty()
                ? reaches.marched(composition)
                : Reach.Span.NONE.temperatures())
            .widened(margin);
    return place -> {
      double temperature = within(place.temperature());
      boolean speed = holds(sound, temperature, margin) && holds(sound, Source.SOUND, place);
      boolean march = speed && ofMarch.contains(temperature);
      boolean volume =
          march || (holds(density, temperature, margin) && holds(density, Source.DENSITY, place));
      boolean expansivity = volume && density.isotherms() >= StateConstants.LEAST_ISOTHERMS;
      boolean heatCapacity =
          (speed || volume)
              && holds(heat, temperature, march ? margin : StateConstants.SAME_TEMPERATURE)
              && (march || holds(heat, Source.HEAT_CAPACITY, place));
      return properties(speed, volume, expansivity, heatCapacity, march);
    };
  }

  /** A domain has a margin of its own, in which all is known that is known at its edge. */
  private double within(double temperature) {
    return temperatures.orElseThrow().clamp(temperature);
  }

  private static boolean holds(Reach.Span span, double temperature, double margin) {
    return span.temperatures().widened(margin).contains(temperature);
  }

  /** Whether a quantity is known at the pressure of some place. */
  private boolean holds(Reach.Span span, Source source, Point place) {
    if (selection.isobar().isPresent()) {
      return true;
    }
    if (!selection.underPressure(source)) {
      return Pressures.near(place.pressure(), selection.start().orElseThrow());
    }
    Interval own = span.pressures();
    // A march takes the sound speeds down to its start, as it does those of a pure liquid.
    Interval reached =
        span.isUnderPressure() && selection.kind() == Selection.Kind.INTEGRATION
            ? own.with(Interval.spanning(selection.start().orElseThrow()))
            : own;
    return Pressures.near(
        place.pressure(),
        reached.widened(SelectionConstants.PRESSURE_MARGIN * own.width()).clamp(place.pressure()));
  }

  private static Set<Property> properties(
      boolean speed, boolean volume, boolean expansivity, boolean heatCapacity, boolean march) {
    Set<Property> known = EnumSet.noneOf(Property.class);
    for (Property property : Property.values()) {
      boolean follows =
          switch (property) {
            case SOUND_SPEED -> speed;
            case DENSITY -> volume;
            case ISENTROPIC_COMPRESSIBILITY -> speed && volume;
            case EXPANSIVITY -> expansivity;
            case ISOBARIC_HEAT_CAPACITY -> heatCapacity;
            case NONLINEARITY -> march;
            default ->
                (speed && expansivity && heatCapacity) || (march && VOLUMETRIC.contains(property));
          };
      if (follows) {
        known.add(property);
      }
    }
    return known;
  }
}
