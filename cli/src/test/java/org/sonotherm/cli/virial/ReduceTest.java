package org.sonotherm.cli.virial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sonotherm.cli.invert.Run.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.cli.invert.Run;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidState;
import org.sonotherm.eos.Fluids;
import org.sonotherm.eos.Saturation;

/** Synthetic measurements from IAPWS-95, in the units that laboratories use. */
class ReduceTest {
  private static final Fluid WATER = Fluids.named("water");
  private static final double CM3_PER_MOL = 18.015268e3;

  @TempDir Path folder;

  private Run reduce(String kind, String table, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("steam.csv"), table);
    return Run.of(
        Stream.concat(
                Stream.of("virial", "reduce", kind, file),
                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray());
  }

  /** Three isotherms of ten pressures, with a column of standard uncertainties. */
  private static String isotherms(
      String headers, ToDoubleFunction<FluidState> value, double noise) {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("t/°C,p/bar," + headers + "\n");
    for (int celsius = 400; celsius <= 600; celsius += 100) {
      for (int bar = 5; bar <= 50; bar += 5) {
        double exact = value.applyAsDouble(WATER.at(celsius + 273.15, bar * 1e5));
        double measured = exact * (1 + noise * random.nextGaussian());
        table.append("%s,%s,%s,%s\n".formatted(celsius, bar, measured, noise * Math.abs(exact)));
      }
    }
    return table.toString();
  }

  private static String densities() {
    return isotherms("rho/(kg/m3),u(rho)/(kg/m3)", FluidState::density, 1e-4);
  }

  /** These are single draws, so three half-widths. The library's tests measure the coverage. */
  private static void assertRecovers(Run run, String symbol) {
    assertThat(run.succeeds().rows()).hasSize(3);
    for (CSVRecord row : run.rows()) {
      var own = WATER.secondVirial(number(row, "T/K"));
      double truth = (symbol.equals("B") ? own.value() : own.throttling()) * CM3_PER_MOL;
      double uncertainty = number(row, "uncertainty_" + symbol + "/(cm3/mol)");
      assertThat(number(row, symbol + "/(cm3/mol)")).isCloseTo(truth, within(3 * uncertainty));
      assertThat(number(row, symbol + "_iapws95/(cm3/mol)")).isCloseTo(truth, within(1e-6));
      assertThat(uncertainty).isLessThan(0.03 * -truth);
    }
  }

  @Test
  void pvtFromDensitiesOrVolumes() throws IOException {
    assertRecovers(reduce("pvt", densities(), ""), "B");
    String volumes = isotherms("v/(cm3/g),u(v)/(cm3/g)", it -> 1e3 / it.density(), 1e-4);
    assertRecovers(reduce("pvt", volumes, ""), "B");
  }

  @Test
  void expansions() throws IOException {
    String throttling =
        isotherms(
            "delta_T/(cm3/mol),u(delta_T)/(cm3/mol)",
            it -> it.isothermalThrottling() * CM3_PER_MOL,
            0.005);
    assertRecovers(reduce("throttling", throttling, ""), "phi0");
    String cooling =
        isotherms("mu_JT/(K/bar),u(mu_JT)/(K/bar)", it -> it.jouleThomson() * 1e5, 0.005);
    assertRecovers(reduce("joule-thomson", cooling, ""), "phi0");
    assertRecovers(reduce("joule-thomson", cooling, "--u-value 0.06"), "phi0");
  }

  @Test
  void calorimetric() throws IOException {
    StringBuilder table = new StringBuilder("T/K,gamma/(kJ/kg)\n");
    for (double temperature : new double[] {373.15, 393.15, 413.15}) {
      Saturation line = WATER.saturationAtTemperature(temperature);
      double gamma = temperature * line.pressureSlope() / line.vapour().density();
      table.append(temperature + "," + gamma / 1e3 + "\n");
    }
    String options = "--u-value 0.02% --u-p 0.02% --u-slope 0.02%";
    Run run = reduce("calorimetric", table.toString(), options).succeeds();
    for (CSVRecord row : run.rows()) {
      assertThat(number(row, "B/(cm3/mol)"))
          .isCloseTo(
              number(row, "B_iapws95/(cm3/mol)"), within(number(row, "u_measurements/(cm3/mol)")));
    }
    // Each of the three moves B by 0.02 % of the vapour's volume, which is 30117 cm³/mol.
    assertThat(number(run.rows().get(0), "u_measurements/(cm3/mol)"))
        .isCloseTo(Math.sqrt(3) * 2e-4 * 30117, withinPercentage(5));
    reduce("calorimetric", table.toString(), "--u-value 0.02%").isRefused("--u-p");
  }

  @Test
  void theTableOfEosCanBeReduced() throws IOException {
    String table = Run.of("eos", "water", "--T", "700:900:100", "--p", "1:12:1").out();
    assertRecovers(reduce("pvt", table, "--u-value 0.05% --u-T 0.01 --u-p 0.01%"), "B");
    assertRecovers(reduce("throttling", table, "--u-value 0.5%"), "phi0");
    assertRecovers(reduce("joule-thomson", table, "--u-value 0.5%"), "phi0");
  }

  @Test
  void saysWhatItAssumedAndLeftOut() throws IOException {
    Run run = reduce("pvt", densities() + "400,250,166.5,0.02\n", "").succeeds();
    assertThat(run.err()).contains("temperature counts as exact", "left out", "32");
    assertThat(run.rows().get(0).get("points_left_out")).isNotEqualTo("0");

    Run understated = reduce("pvt", densities(), "--u-value 0.001%").succeeds();
    assertThat(understated.rows()).extracting(it -> it.get("flag")).containsOnly("inconsistent");
    assertThat(understated.err()).contains("scatter more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pvt | T/K,p/MPa,rho/(kg/m3) 700,1,3.12 | '' | --u-value",
        "pvt | T/K,p/MPa,rho/(kg/m3) 700,1,3.12 | --u-value 0 | above zero",
        "pvt | T/K,p/MPa,rho/(kg/m3) 700,1,3.12 700,20,6.3 | --u-value 1% | line 3",
        "pvt | T/K,p/MPa,rho/(kg/m3) 300,1,997 | --u-value 1% | line 2",
        "pvt | T/K,p/MPa,rho/(kg/m3) 700,1,3.12 | --u-value 1% --gap 0 | --gap",
        "pvt | T/K,p/MPa,rho/(kg/m3) 700,1,3.12 | --u-value 1% --u-slope 1% | does not go with",
        "pvt | T/K,p/MPa,v/(m3/kg) 700,1,0 | --u-value 1% | line 2",
        "pvt | T/K,rho/(kg/m3) 700,3.12 | --u-value 1% | pressure",
        "throttling | T/K,p/MPa,rho/(kg/m3) 700,1,3.12 | --u-value 1% | throttling",
        "throttling | T/K,p/MPa,delta_T/(cm3/mol) 700,1,250 | --u-value 1% | sign",
        "joule-thomson | T/K,p/MPa,mu_JT/(K/MPa) 700,1e12,6.6 | --u-value 1% | line 2",
        "sound | T/K,p/MPa,w/(m/s) 700,1,640 | '' | joule-thomson"
      })
  void refusals(String kind, String lines, String options, String cause) throws IOException {
    reduce(kind, String.join("\n", List.of(lines.split(" "))) + "\n", options).isRefused(cause);
  }
}
