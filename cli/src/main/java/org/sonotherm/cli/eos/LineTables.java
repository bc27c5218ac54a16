package org.sonotherm.cli.eos;

import java.util.List;
import java.util.function.DoubleFunction;
import org.sonotherm.cli.eos.table.Entry;
import org.sonotherm.cli.eos.table.Listing;
import org.sonotherm.cli.eos.table.Place;
import org.sonotherm.cli.eos.table.Variable;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.SolidBoundary;
import org.sonotherm.eos.steam.WaterSaturation;

/** The tables of the explicit equations for phase boundaries. */
final class LineTables {
  private record Auxiliary(
      double temperature, double pressure, double slope, double liquid, double vapour) {
    static Auxiliary at(Place place) {
      double temperature = place.temperature();
      return new Auxiliary(
          temperature,
          WaterSaturation.pressure(temperature),
          WaterSaturation.pressureSlope(temperature),
          WaterSaturation.liquidDensity(temperature),
          WaterSaturation.vapourDensity(temperature));
    }
  }

  private LineTables() {}

  static Listing<?> melting(Fluid fluid) {
    return solid(fluid::melting);
  }

  static Listing<?> sublimation(Fluid fluid) {
    return solid(temperature -> List.of(fluid.sublimation(temperature)));
  }

  static Listing<?> auxiliary() {
    return Listing.of(
        List.of(
            Entry.of(Variable.TEMPERATURE, Auxiliary::temperature),
            Entry.of(Variable.PRESSURE, Auxiliary::pressure),
            Entry.number("dp_dT/(MPa/K)", it -> it.slope() / 1e6),
            Entry.number("rho_liquid/(kg/m3)", Auxiliary::liquid),
            Entry.number("rho_vapour/(kg/m3)", Auxiliary::vapour)),
        Auxiliary::at);
  }

  private static Listing<SolidBoundary> solid(DoubleFunction<List<SolidBoundary>> points) {
    return new Listing<>(
        List.of(
            Entry.of(Variable.TEMPERATURE, SolidBoundary::temperature),
            Entry.of(Variable.PRESSURE, SolidBoundary::pressure),
            Entry.text("solid", SolidBoundary::solid),
            Entry.text("source", SolidBoundary::source)),
        place -> points.apply(place.temperature()),
        point -> false);
  }
}
