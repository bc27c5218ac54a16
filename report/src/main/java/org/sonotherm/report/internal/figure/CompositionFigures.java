package org.sonotherm.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.numerics.Chebyshev;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.DerivedSystem.OwnProperty;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.Sample;
import org.sonotherm.mixture.SolutionProperty;
import org.sonotherm.mixture.Solutions;
import org.sonotherm.report.internal.plot.Pen;
import org.sonotherm.report.internal.plot.Plot;
import org.sonotherm.report.internal.plot.Series.Style;
import org.sonotherm.report.internal.plot.Xy;
import org.sonotherm.report.internal.table.CompositionRange;
import org.sonotherm.report.internal.table.Conditions;
import org.sonotherm.report.internal.table.Conditions.Family;
import org.sonotherm.report.internal.table.Residuals;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.Request;
import org.sonotherm.study.outcome.PropertyTable.Row;

/**
 * A mixture's or solution's properties against its composition, with a curve for each temperature
 * or pressure.
 */
final class CompositionFigures {
  private static final int STEPS = 40;
  private static final int LEAST_FOR_CURVE = 3;

  private static final List<SolutionProperty> APPARENT =
      List.of(
          SolutionProperty.APPARENT_VOLUME,
          SolutionProperty.APPARENT_ISENTROPIC_COMPRESSION,
          SolutionProperty.APPARENT_EXPANSION,
          SolutionProperty.APPARENT_HEAT_CAPACITY);

  /**
   * A measurement's own value of a property, by how much that exceeds the curve's, and twice its
   * scatter.
   */
  private record Measured(
      Measurement point, double x1, double value, double residual, double bar) {}

  /** A property at one temperature and pressure: the fitted rows, and the measurements. */
  private record Trace(String label, Pen pen, List<Row> rows, List<Measured> measured) {}

  private final CompositionRange range;
  private final boolean ofSolution;

  /** Whether the curves are drawn against the root of the molality. */
  private final boolean root;

  private final Map<Point, List<Row>> curves = new HashMap<>();

  CompositionFigures(CompositionRange range) {
    this.range = range;
    this.ofSolution = range.system() instanceof Solutions;
    this.root = range.system() instanceof Solutions own && own.isElectrolyte();
  }

  /** The compositions lie closer together at the ends, where mixtures with water change fastest. */
  List<Row> curve(Point at) {
    return curves.computeIfAbsent(at, first -> range.rows(compositions(), at));
  }

  /** The measured range of composition, or the samples alone if they are too few for a curve. */
  private DoubleStream compositions() {
    double[] own =
        Stream.concat(range.samples(Quantity.SOUND_SPEED), range.samples(Quantity.DENSITY))
            .mapToDouble(Sample::x1)
            .distinct()
            .sorted()
            .toArray();
    Interval measured = new Interval(ofSolution ? 0 : own[0], own[own.length - 1]);
    return Arrays.stream(own).filter(range::isMixed).count() < LEAST_FOR_CURVE
        ? Arrays.stream(own)
        : Arrays.stream(Chebyshev.nodes(measured, STEPS + 1)).map(measured::clamp);
  }

  /** Where each quantity was measured. */
  Figure domain() {
    Plot plot = new Plot(range.amount().axis(), Symbols.TEMPERATURE.axis());
    List<Quantity> quantities = List.of(Quantity.values());
    List<Pen> pens = List.of(Pen.of(0), Pen.RING, Pen.of(3), Pen.of(5));
    for (int k = 0; k < pens.size(); k++) {
      Quantity quantity = quantities.get(k);
      List<Xy> places =
          range.system().samples().stream()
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
   * Each excess property and its residuals, or each apparent property, and then the curves that
   * have no points of their own.
   */
  List<Figure> excess() {
    List<List<Figure>> groups = new ArrayList<>();
    // Each of several solvents has only the volume and the compression.
    List<? extends OwnProperty> properties =
        ofSolution
            ? APPARENT.subList(0, range.solvent().isPresent() ? 2 : APPARENT.size())
            : range.system().properties();
    for (OwnProperty property : properties) {
      for (Family family : Conditions.of(range, source(property).orElse(Quantity.DENSITY))) {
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
  private List<Figure> figures(OwnProperty property, Family family) {
    List<Trace> traces = new ArrayList<>();
    for (Point at : family.states()) {
      List<Row> rows = curve(at).stream().filter(row -> row.has(property)).toList();
      if (rows.size() >= 2 && rows.stream().anyMatch(row -> range.isMixed(x1(row)))) {
        traces.add(
            new Trace(family.label(at), Pen.of(traces.size()), rows, measured(property, at)));
      }
    }
    Symbol symbol = Symbols.scaled(property);
    String name =
        (ofSolution ? "solution-" : "mixture-")
            + symbol.name()
            + (family.isobaric() ? "" : "-p")
            + range
                .solvent()
                .map(it -> "-" + Numbers.significant(range.cosolvent(), 12))
                .orElse("");
    String title = symbol.words() + " at " + family.shared() + range.words();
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
      return ofSolution
          ? List.of(
              Figure.of(
                  name, title, bands + points + " Its bar is twice the scatter of those.", plot))
          : List.of(
              Figure.of(name, title, bands + points, plot),
              Figure.of(
                  name.replace("mixture-", "mixture-residual-"),
                  "residuals of the " + title,
                  "The band is the widest ±2u of the curves, and not the scatter of single points.",
                  residuals(property, quantity, traces).aroundZero(reach)));
    }
    return traces.isEmpty() ? List.of() : List.of(Figure.of(name, title, bands, plot));
  }

  private Plot values(OwnProperty property, List<Trace> traces) {
    Symbol symbol = Symbols.scaled(property);
    Plot plot = new Plot(root ? "√(*m* / (mol kg⁻¹))" : range.amount().axis(), symbol.axis());
    for (Trace trace : traces) {
      draw(
          plot,
          property,
          trace.rows(),
          trace.measured().isEmpty() ? trace.label() : "",
          trace.pen());
      for (Measured one : ofSolution ? trace.measured() : List.<Measured>of()) {
        plot.addClipped(
            "",
            Style.LINE,
            trace.pen(),
            List.of(place(one.x1, one.value - one.bar), place(one.x1, one.value + one.bar)));
      }
      plot.markers(
          trace.label(),
          trace.pen(),
          trace.measured().stream().map(one -> place(one.x1, one.value)).toList());
    }
    return plot;
  }

  private Xy place(double amount, double height) {
    return new Xy(root ? Math.sqrt(amount) : amount, height);
  }

  /** Draws a property's curve with its band of ±2u. */
  void draw(Plot plot, OwnProperty property, List<Row> rows, String label, Pen pen) {
    Function<Row, Xy> place =
        row -> place(x1(row), Symbols.scaled(property).factor() * row.value(property));
    List<Xy> band = new ArrayList<>();
    for (Row row : rows) {
      Xy centre = place.apply(row);
      band.add(new Xy(centre.x(), centre.y() + halfWidth(row, property)));
      band.add(0, new Xy(centre.x(), centre.y() - halfWidth(row, property)));
    }
    plot.add("", Style.AREA, pen, band);
    new RowCurve(label, rows, place).draw(plot, pen, Style.LINE, true);
  }

  private static Plot residuals(OwnProperty property, Quantity quantity, List<Trace> traces) {
    String axis = "measured − fitted, " + Symbols.scaled(property).axis();
    Plot plot = new Plot(Symbols.MOLE_FRACTION.axis(), axis);
    SortedMap<Double, Double> widest = new TreeMap<>();
    for (Trace trace : traces) {
      trace.rows().forEach(row -> widest.merge(x1(row), halfWidth(row, property), Math::max));
    }
    plot.add("±2u", Style.AREA, Pen.BAND, Band.outline(widest));
    for (Trace trace : traces) {
      plot.markers(
          trace.label(),
          trace.pen(),
          trace.measured().stream().map(one -> new Xy(one.x1, one.residual)).toList());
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
    return row.concentration().orElseThrow().amount();
  }

  /** 2u, in the unit of the figures. */
  static double halfWidth(Row row, OwnProperty property) {
    return 2 * Symbols.scaled(property).factor() * row.uncertainty(property);
  }

  /** The quantity whose single measurements show in a property. */
  private static Optional<Quantity> source(OwnProperty property) {
    return switch (Symbols.of(property).name()) {
      case "V_E", "V_phi" -> Optional.of(Quantity.DENSITY);
      case "cp_E", "cp_phi" -> Optional.of(Quantity.ISOBARIC_HEAT_CAPACITY);
      case "kappa_s_E", "kappa_T_E", "w_E", "delta_kappa_s", "K_S_m_E", "K_phi_s" ->
          Optional.of(Quantity.SOUND_SPEED);
      default -> Optional.empty();
    };
  }

  /**
   * The property with each measurement in the place of its fitted value, and all else as fitted.
   */
  private List<Measured> measured(OwnProperty property, Point at) {
    double factor = Symbols.scaled(property).factor();
    List<Measured> all = new ArrayList<>();
    List<DataSetFit> fits = range.system().fits();

    for (int k = 0; k < fits.size(); k++) {
      Sample sample = range.system().samples().get(k);
      DataSetFit fit = fits.get(k);
      if (!source(property).equals(Optional.of(fit.quantity()))
          || !range.holds(sample)
          || (ofSolution && sample.x1() == 0)) {
        continue;
      }
      for (DataSetFit.Residual one : Residuals.fitted(fit, DataSetFit.Use.USED)) {
        if (Conditions.holds(at, one.point(), range.liquid().domain())) {
          Row row = range.rows(DoubleStream.of(sample.x1()), at).get(0);
          if (row.has(property)) {
            double residual =
                factor
                    * change(
                        property, row, 1 + Residuals.relative(one) - ofSolvent(sample, fits, at));
            double bar = factor * change(property, row, 1 + 2 * fit.scatter());
            all.add(
                new Measured(
                    one.point(),
                    sample.x1(),
                    factor * row.value(property) + residual,
                    residual,
                    bar));
          }
        }
      }
    }
    return all;
  }

  /**
   * As in a spreadsheet, a solution is counted from its own instrument's solvent, on its isotherm.
   */
  private double ofSolvent(Sample solution, List<DataSetFit> fits, Point at) {
    DoubleSummaryStatistics residuals = new DoubleSummaryStatistics();
    for (int k = 0; ofSolution && k < fits.size(); k++) {
      Sample other = range.system().samples().get(k);
      if (other.x1() == 0
          && range.holds(other)
          && other.instrument().equals(solution.instrument())
          && other.dataSet().quantity() == solution.dataSet().quantity()) {
        Residuals.fitted(fits.get(k), DataSetFit.Use.USED).stream()
            .filter(one -> Conditions.holds(at, one.point(), range.liquid().domain()))
            .forEach(one -> residuals.accept(Residuals.relative(one)));
      }
    }
    return residuals.getAverage();
  }

  /** How much a property changes when its source quantity is multiplied by a ratio. */
  double change(OwnProperty property, Row row, double ratio) {
    // The mass of liquid that holds a mole of a mixture, or of a solute.
    double mass =
        range.system() instanceof Solutions own
            ? 1 / x1(row) + own.soluteMolarMass()
            : ((Mixture) range.system()).molarMass(x1(row));
    Quantity quantity = source(property).orElseThrow();
    if (quantity != Quantity.SOUND_SPEED) {
      return quantity == Quantity.DENSITY
          ? mass / row.value(Property.DENSITY) * (1 / ratio - 1)
          : mass * row.value(Property.ISOBARIC_HEAT_CAPACITY) * (ratio - 1);
    }
    double compressibility =
        row.value(Property.ISENTROPIC_COMPRESSIBILITY) * (1 / (ratio * ratio) - 1);
    boolean molar =
        ofSolution || property.equals(MixtureProperty.EXCESS_MOLAR_ISENTROPIC_COMPRESSION);
    return property.equals(MixtureProperty.EXCESS_SOUND_SPEED)
        ? row.value(Property.SOUND_SPEED) * (ratio - 1)
        : compressibility * (molar ? mass / row.value(Property.DENSITY) : 1);
  }

  /**
   * The properties that any liquid has, at the lowest pressure, or under pressure on an isotherm.
   */
  List<Figure> properties() {
    List<Family> families = Conditions.of(range, Quantity.SOUND_SPEED);
    Family family = families.get(families.size() - 1);
    Map<String, List<Row>> all = new LinkedHashMap<>();
    family.states().forEach(at -> all.put(family.label(at), curve(at)));
    return PropertyFigures.of(
        all, range.amount(), CompositionFigures::x1, " at " + family.shared() + range.words());
  }
}
