package org.sonotherm.internal.direct;

import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Diagnosis;
import org.sonotherm.internal.model.ErrorModes;
import org.sonotherm.internal.model.LowerEdge;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.prepare.Screening;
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
  /** Gauss's rule of this order is exact for the polynomial c_p, and all but so for c_p / T. */
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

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
    return (temperature, pressure) -> Optional.of(state(series, temperature, pressure));
  }

  private ErrorModes modes(Section section) {
    double step = SeriesConstants.COEFFICIENT_STEP;
    List<List<Series>> stepped =
        section.units().stream().map(unit -> section.moved(step, unit.change())).toList();
    return (temperature, pressure) -> {
      BaseState centre = state(section.series(), temperature, pressure);
      return Optional.of(
          section.shifts(
              stepped.stream()
                  .map(
                      one ->
                          state(one, temperature, pressure)
                              .plus(-1, centre)
                              .times(1 / step)
                              .fields())
                  .toArray(double[][]::new)));
    };
  }

  private BaseState state(List<Series> series, double temperature, double pressure) {
    double speed = series.get(0).value(temperature, pressure);
    double density = series.get(1).value(temperature, pressure);
    double expansivity = -series.get(1).byTemperature(temperature, pressure) / density;
    if (series.size() < 3) {
      return new BaseState(density, 1, expansivity, speed, 0, 0, 0);
    }
    // h = ∫ c_p dT and s = ∫ c_p dT / T along the isobar, as far as c_p was fitted.
    Series cp = series.get(2);
    double isobar = data.selection().isobar().orElse(pressure);
    Interval fitted = regressions.get(2).form().temperatures();
    Interval range = new Interval(fitted.low(), fitted.clamp(temperature));
    // From there to the state's own pressure, dh = (1 − T α_p) dp / ρ and ds = −α_p dp / ρ.
    double enthalpy = (1 - temperature * expansivity) * (pressure - isobar) / density;
    double entropy = -expansivity * (pressure - isobar) / density;
    for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
      double at = range.at((1 + RULE.getPoint(k)) / 2);
      double part = range.width() / 2 * RULE.getWeight(k) * cp.value(at, isobar);
      enthalpy += part;
      entropy += part / at;
    }
    // A composition without heat capacities may get any value, and must not fail for it.
    double heatCapacity = Math.max(1, cp.value(range.high(), pressure));
    return new BaseState(density, heatCapacity, expansivity, speed, 0, enthalpy, entropy);
  }
}
