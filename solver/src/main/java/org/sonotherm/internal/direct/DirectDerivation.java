package org.sonotherm.internal.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Diagnosis;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.ErrorModes.Shift;
import org.sonotherm.internal.model.LowerEdge;
import org.sonotherm.internal.model.PerThread;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.series.Form;
import org.sonotherm.internal.series.Regression;
import org.sonotherm.internal.series.Section;
import org.sonotherm.internal.series.Series;
import org.sonotherm.internal.series.SeriesConstants;
import org.sonotherm.liquid.Domain;

/**
 * Reads the states from the regressions of w, ρ and perhaps c_p. What the data do not determine
 * gets a placeholder, which the pipeline withholds from every caller.
 */
public final class DirectDerivation {
  /**
   * The positive nodes of Gauss's rule of eight points on [−1, 1], and their weights. It is exact
   * for the polynomial c_p, and all but so for c_p / T. Computing them would slow every start.
   */
  private static final double[] NODES = {
    0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
  };

  private static final double[] WEIGHTS = {
    0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763
  };

  private static final List<String> NAMES = List.of("Speed of sound", "Density", "Heat capacity");
  private static final List<String> VALUES = List.of("w/(m/s)", "ρ/(kg/m³)", "c_p/(J/(kg K))");

  private final Screening data;
  private final List<Regression> regressions;
  private final Domain domain;

  /** The states that some regressions of the screened data give in a region. */
  public DirectDerivation(Screening data, List<Regression> regressions, Domain domain) {
    this.data = data;
    this.regressions = regressions;
    this.domain = domain;
  }

  /** Derives what the screened data give at once. */
  public static Derivation solve(Screening data) {
    DirectDerivation direct =
        new DirectDerivation(data, data.regressions(), data.support().domain());
    List<Regression> all = direct.regressions;
    return new Derivation(
        direct.domain,
        data.selection().isobar(),
        direct::solution,
        Diagnosis.ofFit(
            all.stream().flatMap(one -> one.findings().stream()).toList(),
            data.system().isPure() ? new Section(all, 1).describe(NAMES, VALUES) : List.of(),
            List.of()),
        all.stream().flatMap(one -> one.fits().stream()).toList(),
        List::of,
        Optional.empty());
  }

  /** The solution at a composition. */
  public Solution solution(double composition) {
    Section section = new Section(regressions, composition);
    StateField field = field(section.series());
    return Solution.of(
        field,
        () -> modes(section),
        random -> field(section.drawn(random)),
        new LowerEdge(domain, field, data.assumptions().vapourPressure())::doubt);
  }

  private StateField field(List<Series> series) {
    return (temperature, pressure) -> Optional.of(new Place(temperature, pressure).state(series));
  }

  private ErrorModes modes(Section section) {
    double step = SeriesConstants.COEFFICIENT_STEP;
    List<List<Series>> stepped =
        section.units().stream().map(unit -> section.moved(step, unit.change())).toList();
    // A mixture's row asks twice running: for the liquid's properties, and for its own.
    record Known(double temperature, double pressure, List<Shift> shifts) {}
    PerThread<Known> latest = new PerThread<>();
    return (temperature, pressure) -> {
      Known known = latest.get();
      if (known == null || known.temperature != temperature || known.pressure != pressure) {
        Place place = new Place(temperature, pressure);
        BaseState centre = place.state(section.series());
        double[][] responses = new double[stepped.size()][];
        for (int k = 0; k < responses.length; k++) {
          responses[k] = place.state(stepped.get(k)).plus(-1, centre).times(1 / step).fields();
        }
        known = new Known(temperature, pressure, section.shifts(responses));
        latest.set(known);
      }
      return Optional.of(known.shifts);
    };
  }

  /** A temperature and pressure, with the terms that a state there needs of any coefficients. */
  private final class Place {
    private final double temperature;

    /** The pressure above the isobar on which c_p is integrated. */
    private final double rise;

    private final List<Form.Terms> terms = new ArrayList<>();
    private final double[] densitySlopes;
    private final List<Node> nodes = new ArrayList<>();

    /** A node of Gauss's rule, with its weight in K. */
    private record Node(double temperature, double weight, Form.Terms terms) {}

    Place(double temperature, double pressure) {
      double isobar = data.selection().isobar().orElse(pressure);
      this.temperature = temperature;
      this.rise = pressure - isobar;
      terms.add(regressions.get(0).form().at(temperature, pressure));
      terms.add(regressions.get(1).form().at(temperature, pressure));
      densitySlopes = regressions.get(1).form().terms(temperature, pressure, 1, 0);
      if (regressions.size() > 2) {
        Form form = regressions.get(2).form();
        Interval fitted = form.temperatures();
        Interval range = new Interval(fitted.low(), fitted.clamp(temperature));
        terms.add(form.at(range.high(), pressure));
        for (int k = 0; k < 2 * NODES.length; k++) {
          double at = range.at((1 + (k % 2 == 0 ? -1 : 1) * NODES[k / 2]) / 2);
          nodes.add(new Node(at, range.width() / 2 * WEIGHTS[k / 2], form.at(at, isobar)));
        }
      }
    }

    BaseState state(List<Series> series) {
      double speed = series.get(0).value(terms.get(0));
      double density = series.get(1).value(terms.get(1));
      double expansivity = -series.get(1).byTemperature(terms.get(1), densitySlopes) / density;
      if (series.size() < 3) {
        return new BaseState(density, 1, expansivity, speed, 0, 0, 0);
      }
      // From the isobar to the state's own pressure, dh = (1 − T α_p) dp / ρ and ds = −α_p dp / ρ.
      double enthalpy = (1 - temperature * expansivity) * rise / density;
      double entropy = -expansivity * rise / density;
      // h = ∫ c_p dT and s = ∫ c_p dT / T along the isobar, as far as c_p was fitted.
      Series cp = series.get(2);
      for (Node node : nodes) {
        double part = node.weight * cp.value(node.terms);
        enthalpy += part;
        entropy += part / node.temperature;
      }
      // A composition without heat capacities may get any value, and must not fail for it.
      double heatCapacity = Math.max(1, cp.value(terms.get(2)));
      return new BaseState(density, heatCapacity, expansivity, speed, 0, enthalpy, entropy);
    }
  }
}
