package org.sonotherm.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonotherm.eos.internal.helmholtz.Derivatives;
import org.sonotherm.eos.internal.helmholtz.Isotherm;
import org.sonotherm.eos.steam.SteamSeries;

/** Every published check value, to 0.6 of its last digit. */
class PrintedValuesTest {
  private static final Set<String> NONE_PUBLISHED =
      Set.of("methanol-de-reuck-craven-1993", "n-hexane-thol-2019");
  private static final Pattern VIRIAL = Pattern.compile("(d2?)?B(p?)(\\d+).*");

  static Stream<String> ids() {
    return Fluids.ids().stream().filter(id -> !NONE_PUBLISHED.contains(id));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void reproducesThePrintedDigits(String id) throws IOException {
    // Some papers print states beyond the range that the catalogue allows.
    Fluid fluid = Fluids.named(id).extrapolated();
    List<String> rows;
    try (InputStream input = getClass().getResourceAsStream("printed/" + id + ".txt")) {
      String text = new String(input.readAllBytes(), StandardCharsets.UTF_8);
      rows = text.lines().filter(line -> !line.startsWith("#")).toList();
    }
    assertThat(rows).isNotEmpty();
    SoftAssertions softly = new SoftAssertions();
    for (String row : rows) {
      String[] cells = row.split(";");
      softly
          .assertThat(compute(fluid, cells[0], Double.parseDouble(cells[1]), cells[2], cells[3]))
          .as(row)
          .isCloseTo(Double.parseDouble(cells[4]), within(0.6 * Double.parseDouble(cells[5])));
    }
    softly.assertAll();
  }

  private static double compute(Fluid fluid, String kind, double t, String given, String property) {
    if (kind.equals("melting")) {
      return fluid.melting(t).stream()
          .filter(point -> point.solid().equals(given))
          .findFirst()
          .orElseThrow()
          .pressure();
    }
    if (kind.equals("virial")) {
      return virial(fluid, t, property);
    }
    double value = given.isEmpty() ? 1 : Double.parseDouble(given);
    double density = kind.equals("T_rho_molar") ? value * fluid.molarMass() : value;
    if (property.startsWith("phi")) {
      return derivative(fluid, t, density, property);
    }
    FluidState state =
        switch (kind) {
          case "T_p" -> fluid.at(t, value);
          case "T_rho", "T_rho_molar" -> fluid.atDensity(t, density);
          case "ideal_gas" -> fluid.idealGas(t, value);
          default -> Properties.saturated(fluid, kind, t);
        };
    return Properties.of(fluid, state, property);
  }

  private static double derivative(Fluid fluid, double t, double density, String property) {
    Isotherm isotherm = fluid.isotherm(t);
    Derivatives phi =
        property.startsWith("phi0") ? isotherm.ideal(density) : isotherm.residual(density);
    double delta = density / fluid.criticalDensity();
    double tau = fluid.criticalTemperature() / t;
    return switch (property.substring(4)) {
      case "" -> phi.value();
      case "_d" -> phi.d() / delta;
      case "_dd" -> phi.dd() / (delta * delta);
      case "_t" -> phi.t() / tau;
      case "_tt" -> phi.tt() / (tau * tau);
      default -> phi.dt() / (delta * tau);
    };
  }

  private static double virial(Fluid fluid, double t, String property) {
    if (fluid.id().equals("water-iapws95")) {
      return property.equals("B2") ? fluid.secondVirial(t).value() : fluid.thirdVirial(t);
    }
    Matcher name = VIRIAL.matcher(property);
    assertThat(name.matches()).isTrue();
    int index = Integer.parseInt(name.group(3)) - 2;
    VirialSeries series = SteamSeries.isotherm(t, 10);
    if (!name.group(2).isEmpty()) {
      return series.pressureCoefficients().get(index);
    }
    VirialCoefficient b = series.coefficients().get(index);
    return name.group(1) == null
        ? b.value()
        : name.group(1).equals("d") ? b.slope() : b.curvature();
  }
}
