package org.sonotherm.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.io.model.BinaryPoint;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.MixtureState;
import org.sonotherm.mixture.Sample;
import org.sonotherm.report.internal.plot.Pen;
import org.sonotherm.report.internal.plot.Plot;
import org.sonotherm.report.internal.plot.Series.Style;
import org.sonotherm.report.internal.plot.Xy;
import org.sonotherm.report.internal.table.Conditions;
import org.sonotherm.report.internal.table.Conditions.Family;
import org.sonotherm.report.internal.table.Residuals;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.Request;
import org.sonotherm.study.outcome.PropertyTable;
import org.sonotherm.study.outcome.PropertyTable.Row;

/** A mixture's properties against x1, with a curve for each temperature or pressure. */
final class MixtureFigures {
  private static final int STEPS = 40;
  private static final int LEAST_FOR_CURVE = 3;

  private record State(double x1, double temperature, double pressure) implements BinaryPoint {}

  /** A measurement's own value of a property, and by how much that exceeds the curve's. */
  private record Measured(Measurement point, double x1, double value, double residual) {}

  /** A property at one temperature and pressure: the fitted rows, and the measurements. */
  private record Trace(String label, Pen pen, List<Row> rows, List<Measured> measured) {
    List<Xy> points(ToDoubleFunction<Measured> height) {
      return measured.stream().map(it -> new Xy(it.x1, height.applyAsDouble(it))).toList();
    }
  }

  private final Mixture mixture;
  private final Map<Point, List<Row>> curves = new HashMap<>();

  MixtureFigures(Mixture mixture) {
    this.mixture = mixture;
  }

  /** The compositions lie closer together at the ends, where mixtures with water change fastest. */
  List<Row> curve(Point at) {
    List<BinaryPoint> states =
        compositions()
            .<BinaryPoint>mapToObj(x1 -> new State(x1, at.temperature(), at.pressure()))
            .toList();
    return curves.computeIfAbsent(
        at, unused -> PropertyTable.of(mixture, states, done -> {}).rows());
  }

  /** The measured range of composition, or the samples alone if they are too few for a curve. */
  private DoubleStream compositions() {
    double[] own =
        mixture.samples().stream()
            .filter(
                one ->
                    one.dataSet().quantity() == Quantity.SOUND_SPEED
                        || one.dataSet().quantity() == Quantity.DENSITY)
            .mapToDouble(Sample::x1)
            .distinct()
            .sorted()
            .toArray();
    Interval measured = Interval.spanning(own);
    return Arrays.stream(own).filter(x1 -> x1 > 0 && x1 < 1).count() < LEAST_FOR_CURVE
        ? Arrays.stream(own)
        : Arrays.stream(Chebyshev.nodes(measured, STEPS + 1)).map(measured::clamp);
  }

  /** Where each quantity was measured. */
  Figure domain() {
    Plot plot = new Plot(Symbols.MOLE_FRACTION.axis(), Symbols.TEMPERATURE.axis());
    List<Quantity> quantities = List.of(Quantity.values());
    List<Pen> pens = List.of(Pen.of(0), Pen.RING, Pen.of(3), Pen.of(5));
    for (int k = 0; k < pens.size(); k++) {
      Quantity quantity = quantities.get(k);
      List<Xy> places =
          mixture.samples().stream()
              .filter(one -> one.dataSet().quantity() == quantity)
              .flatMap(
                  one ->
                      one.dataSet().points().stream().map(at -> new Xy(one.x1(), at.temperature())))
              .distinct()
              .toList();
      plot.markers(quantity.symbol(), pens.get(k), places);
    }
    return Figure.of("domain", "compositions and temperatures of the measurements", "", plot);
  }

  /**
   * Each excess property and its residuals, and then the curves that have no points of their own.
   */
  List<Figure> excess() {
    List<List<Figure>> groups = new ArrayList<>();
    for (MixtureProperty property : MixtureProperty.values()) {
      for (Family family : Conditions.of(mixture, source(property).orElse(Quantity.DENSITY))) {
        groups.add(figures(property, family));
      }
    }
    // Those with residuals come first, so that each lies beside its own.
    return groups.stream()
        .sorted(Comparator.comparingInt(group -> -group.size()))
        .flatMap(List::stream)
        .toList();
  }

  /** A property's figure if it has a curve, and that of its residuals if it has any. */
  private List<Figure> figures(MixtureProperty property, Family family) {
    List<Trace> traces = new ArrayList<>();
    for (Point at : family.states()) {
      List<Row> rows = curve(at).stream().filter(row -> row.has(property)).toList();
      if (rows.size() >= 2 && rows.stream().anyMatch(row -> x1(row) > 0 && x1(row) < 1)) {
        traces.add(
            new Trace(family.label(at), Pen.of(traces.size()), rows, measured(property, at)));
      }
    }
    Symbol symbol = Symbols.scaled(property);
    String name = symbol.name() + (family.isobaric() ? "" : "-p");
    String title = symbol.words() + " at " + family.shared();
    Plot plot = values(property, traces);
    double reach =
        traces.stream()
            .flatMap(trace -> trace.measured().stream())
            .mapToDouble(one -> Math.abs(one.residual))
            .max()
            .orElse(0);
    String bands = "The bands are ±2u.";
    if (reach > 0) {
      Quantity quantity = source(property).orElseThrow();
      String points = " Each point rests on one measured " + Symbols.of(quantity).words() + ".";
      return List.of(
          Figure.of("mixture-" + name, title, bands + points, plot),
          Figure.of(
              "mixture-residual-" + name,
              "residuals of the " + title,
              "The band is the widest ±2u of the curves, and not the scatter of single points.",
              residuals(property, quantity, traces).aroundZero(reach)));
    }
    return traces.isEmpty() ? List.of() : List.of(Figure.of("mixture-" + name, title, bands, plot));
  }

  private static Plot values(MixtureProperty property, List<Trace> traces) {
    Symbol symbol = Symbols.scaled(property);
    Plot plot = new Plot(Symbols.MOLE_FRACTION.axis(), symbol.axis());
    for (Trace trace : traces) {
      draw(
          plot,
          property,
          trace.rows(),
          trace.measured().isEmpty() ? trace.label() : "",
          trace.pen());
      plot.markers(trace.label(), trace.pen(), trace.points(Measured::value));
    }
    return plot;
  }

  /** Draws a property's curve with its band of ±2u. */
  static void draw(Plot plot, MixtureProperty property, List<Row> rows, String label, Pen pen) {
    Function<Row, Xy> place =
        row -> new Xy(x1(row), Symbols.scaled(property).factor() * row.value(property));
    List<Xy> band = new ArrayList<>();
    for (Row row : rows) {
      Xy centre = place.apply(row);
      band.add(new Xy(centre.x(), centre.y() + halfWidth(row, property)));
      band.add(0, new Xy(centre.x(), centre.y() - halfWidth(row, property)));
    }
    plot.add("", Style.AREA, pen, band);
    new RowCurve(label, rows, place).draw(plot, pen, Style.LINE, true);
  }

  private static Plot residuals(MixtureProperty property, Quantity quantity, List<Trace> traces) {
    String axis = "measured − fitted, " + Symbols.scaled(property).axis();
    Plot plot = new Plot(Symbols.MOLE_FRACTION.axis(), axis);
    SortedMap<Double, Double> widest = new TreeMap<>();
    for (Trace trace : traces) {
      trace.rows().forEach(row -> widest.merge(x1(row), halfWidth(row, property), Math::max));
    }
    plot.add("±2u", Style.AREA, Pen.BAND, Band.outline(widest));
    for (Trace trace : traces) {
      plot.markers(trace.label(), trace.pen(), trace.points(Measured::residual));
      trace.measured().forEach(one -> target(plot, one, quantity, trace.label()));
    }
    return plot;
  }

  private static void target(Plot residuals, Measured one, Quantity quantity, String label) {
    Origin origin = one.point.origin();
    if (!origin.file().isEmpty()) {
      residuals.target(
          new Xy(one.x1, one.residual),
          Request.rowName(origin, quantity),
          () -> origin + ": x1 = " + Numbers.significant(one.x1, 5) + ", " + label);
    }
  }

  static double x1(Row row) {
    return row.x1().orElseThrow();
  }

  /** 2u, in the unit of the figures. */
  static double halfWidth(Row row, MixtureProperty property) {
    return 2 * Symbols.scaled(property).factor() * row.uncertainty(property);
  }

  /** The quantity whose single measurements show in a property. */
  private static Optional<Quantity> source(MixtureProperty property) {
    return switch (property) {
      case EXCESS_VOLUME -> Optional.of(Quantity.DENSITY);
      case EXCESS_HEAT_CAPACITY -> Optional.of(Quantity.ISOBARIC_HEAT_CAPACITY);
      case EXCESS_EXPANSIVITY,
          PARTIAL_MOLAR_VOLUME_1,
          PARTIAL_MOLAR_VOLUME_2,
          EXCESS_PARTIAL_MOLAR_VOLUME_1,
          EXCESS_PARTIAL_MOLAR_VOLUME_2 ->
          Optional.empty();
      default -> Optional.of(Quantity.SOUND_SPEED);
    };
  }

  /**
   * The property with each measurement in the place of its fitted value, and all else as fitted.
   */
  private List<Measured> measured(MixtureProperty property, Point at) {
    double factor = Symbols.scaled(property).factor();
    List<Measured> all = new ArrayList<>();
    for (int k = 0; k < mixture.samples().size(); k++) {
      DataSetFit fit = mixture.fits().get(k);
      double x1 = mixture.samples().get(k).x1();
      if (!source(property).equals(Optional.of(fit.quantity()))) {
        continue;
      }
      for (DataSetFit.Residual one : Residuals.fitted(fit, DataSetFit.Use.USED)) {
        if (Conditions.holds(at, one.point(), mixture.domain())
            && mixture.coverage(x1, at.temperature(), at.pressure()) == Liquid.Coverage.INSIDE) {
          MixtureState state = mixture.at(x1, at.temperature(), at.pressure());
          if (state.has(property)) {
            double residual = factor * change(property, state, 1 + Residuals.relative(one));
            all.add(
                new Measured(one.point(), x1, factor * state.value(property) + residual, residual));
          }
        }
      }
    }
    return all;
  }

  /** How much a property changes when its source quantity is multiplied by a ratio. */
  double change(MixtureProperty property, MixtureState state, double ratio) {
    LiquidState liquid = state.liquid();
    double mass = mixture.molarMass(state.x1());
    return switch (property) {
      case EXCESS_VOLUME -> mass / liquid.density() * (1 / ratio - 1);
      case EXCESS_HEAT_CAPACITY -> mass * liquid.cp() * (ratio - 1);
      case EXCESS_MOLAR_ISENTROPIC_COMPRESSION ->
          mass
              / liquid.density()
              * change(MixtureProperty.EXCESS_ISENTROPIC_COMPRESSIBILITY, state, ratio);
      case EXCESS_SOUND_SPEED -> liquid.soundSpeed() * (ratio - 1);
      default -> liquid.value(Property.ISENTROPIC_COMPRESSIBILITY) * (1 / (ratio * ratio) - 1);
    };
  }

  /**
   * The properties that any liquid has, at the lowest pressure, or under pressure on an isotherm.
   */
  List<Figure> properties() {
    List<Family> families = Conditions.of(mixture, Quantity.SOUND_SPEED);
    Family family = families.get(families.size() - 1);
    Map<String, List<Row>> all = new LinkedHashMap<>();
    family.states().forEach(at -> all.put(family.label(at), curve(at)));
    return PropertyFigures.of(
        all, Symbols.MOLE_FRACTION, MixtureFigures::x1, " at " + family.shared());
  }
}
