package org.sonotherm.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables computed by CoolProp and, for HGK84, by SUPCRT92. */
class PeerTablesTest {
  /** CoolProp's own files round a constant of these fluids. */
  private static final Map<String, Double> LOOSER =
      Map.of(
          "ethanol-schroeder-2014", 4e-6,
          "propane-lemmon-2009", 6e-7,
          "methane-setzmann-wagner-1991", 3e-7);

  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void agreesWithThePeer(String id) throws IOException {
    boolean byDensity = id.equals("water-hgk84");
    Path table =
        Path.of(System.getProperty("sonotherm.shared", "../shared"), "eos", "check-values")
            .resolve(id + (byDensity ? ".supcrt92.csv" : ".coolprop.csv"));
    assumeTrue(Files.exists(table), "the peer's table is not at hand");
    Fluid fluid = Fluids.named(id).extrapolated();
    List<String> lines = Files.readAllLines(table);
    String[] names = lines.get(0).split(",");
    assertThat(lines).hasSizeGreaterThan(50);
    double worst = 0;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      double t = Double.parseDouble(cells[1]);
      FluidState state =
          cells[0].startsWith("sat")
              ? Properties.saturated(fluid, cells[0], t)
              : byDensity
                  ? fluid.atDensity(t, Double.parseDouble(cells[3]))
                  : fluid.at(t, Double.parseDouble(cells[2]));
      for (int i = 2; i < names.length; i++) {
        double expected = Double.parseDouble(cells[i]);
        double scale =
            switch (names[i]) {
              case "h" -> fluid.gasConstant() * t;
              case "s" -> fluid.gasConstant();
              default -> expected;
            };
        double deviation = Math.abs((Properties.of(fluid, state, names[i]) - expected) / scale);
        assertThat(deviation)
            .as("%s of %s", names[i], line)
            .isLessThan(LOOSER.getOrDefault(id, 1e-7));
        worst = Math.max(worst, deviation);
      }
    }
    System.out.printf(Locale.ROOT, "%s: largest deviation from the peer %.0e%n", id, worst);
  }
}
