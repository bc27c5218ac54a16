package org.sonotherm.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonotherm.eos.internal.file.Catalogue;
import org.sonotherm.eos.internal.helmholtz.Isotherm;

/** Seeded sweeps: every state converges, and to the right root. */
class SweepTest {
  private static final int POINTS = Integer.getInteger("sweep.points", 150);

  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void saturationMeetsMaxwellsCriterion(String id) {
    Fluid fluid = Fluids.named(id);
    double[] temperatures = temperatures(fluid, new SplittableRandom(1)).sorted().toArray();
    Saturation previous = null;
    for (double t : temperatures) {
      Saturation line = fluid.saturationAtTemperature(t);
      Isotherm isotherm = fluid.isotherm(t);
      double scale = isotherm.thermalEnergy();
      double liquid = line.liquid().density();
      assertThat(line.liquid().gibbsEnergy())
          .isCloseTo(line.vapour().gibbsEnergy(), within(1e-9 * scale));
      assertThat(isotherm.pressure(liquid))
          .isCloseTo(line.pressure(), within(1e-9 * scale * liquid));
      assertThat(fluid.criticalDensity()).isStrictlyBetween(line.vapour().density(), liquid);
      assertThat(fluid.saturationAtPressure(line.pressure()).temperature())
          .isCloseTo(t, within(1e-7));
      assertThat(fluid.at(t, line.pressure()).density()).isCloseTo(liquid, withinPercentage(1e-6));
      assertThat(fluid.at(t, line.pressure() * (1 - 1e-6), Branch.LIQUID).density())
          .isCloseTo(liquid, withinPercentage(0.05));
      assertThat(fluid.at(t, line.pressure(), Branch.VAPOUR).density())
          .isCloseTo(line.vapour().density(), withinPercentage(1e-6));
      if (previous != null) {
        assertThat(line.pressure()).isGreaterThan(previous.pressure());
        assertThat(line.vapour().density()).isGreaterThan(previous.vapour().density());
      }
      previous = line;
    }
  }

  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void liquidAndVapourLieOnTheirOwnBranches(String id) {
    Fluid fluid = Fluids.named(id);
    SplittableRandom random = new SplittableRandom(2);
    for (double t : temperatures(fluid, random).toArray()) {
      Saturation line = fluid.saturationAtTemperature(t);
      double highest =
          Catalogue.definition(id).melting().stream()
              .filter(branch -> branch.covers(t))
              .mapToDouble(branch -> branch.pressure(t))
              .filter(p -> t > fluid.tripleTemperature() && p > line.pressure())
              .reduce(t > fluid.tripleTemperature() ? fluid.limits().maxPressure() : 0, Math::min);
      double span = Math.max(highest, line.pressure()) - line.pressure();
      for (double share : new double[] {random.nextDouble(), Math.pow(1e-9, random.nextDouble())}) {
        double p = line.pressure() + share * span;
        if (unphysical(id, t, p)) {
          continue;
        }
        FluidState liquid = fluid.at(t, p);
        assertThat(liquid.phase()).isEqualTo(Phase.LIQUID);
        assertConnected(fluid, line.liquid(), liquid);
      }
      FluidState vapour = fluid.at(t, line.pressure() * random.nextDouble(1e-6, 0.9999));
      assertThat(vapour.phase()).isEqualTo(Phase.VAPOUR);
      assertConnected(fluid, line.vapour(), vapour);
    }
  }

  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void supercriticalStatesConverge(String id) {
    Fluid fluid = Fluids.named(id).extrapolated();
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < POINTS; i++) {
      double t =
          random.nextDouble(1.003 * fluid.criticalTemperature(), fluid.limits().maxTemperature());
      double p = fluid.limits().maxPressure() * Math.pow(1e-4, random.nextDouble());
      double density = fluid.at(t, p, Branch.METASTABLE_VAPOUR).density();
      assertThat(fluid.atDensity(t, density, Branch.METASTABLE_VAPOUR).pressure())
          .isCloseTo(p, withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void ancillariesAreGoodEnoughToChooseThePhase(String id) {
    assertThat(AncillaryCheck.fault(Catalogue.definition(id))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.sonotherm.eos.Fluids#ids")
  void besideTheCriticalPointThereIsAnAnswerOrALimit(String id) {
    Fluid fluid = Fluids.named(id);
    for (double offset : new double[] {-1e-3, -1e-6, -1e-9, 1e-9, 1e-6, 1e-3}) {
      double p = fluid.criticalPressure() * (1 + offset);
      try {
        assertThat(fluid.saturationAtPressure(p).pressure()).isCloseTo(p, withinPercentage(1e-8));
      } catch (OutOfRangeException e) {
        assertThat(e).hasMessageContaining("critical point");
        assertThat(offset).isGreaterThan(-1e-3);
      }
    }
  }

  /** The two corners in which a published equation's own c_v can be negative. */
  private static boolean unphysical(String id, double t, double p) {
    return (id.startsWith("methanol") && t < 198 && p > 4.2e8)
        || (id.equals("water-hgk84") && t < 297 && p > 9e8);
  }

  @Test
  void negativeHeatCapacityIsRefused() {
    assertThatThrownBy(() -> Fluids.named("methanol").at(180, 7.5e8))
        .hasMessageContaining("negative cv");
    assertThatThrownBy(() -> Fluids.named("hgk84").at(295.2, 9.15e8))
        .hasMessageContaining("negative cv");
  }

  /** From the triple point to 0.999 T_c, ends included, and a quarter of them above 0.97 T_c. */
  private static DoubleStream temperatures(Fluid fluid, SplittableRandom random) {
    double critical = fluid.criticalTemperature();
    int count = fluid.id().equals("water-hgk84") ? POINTS / 5 : POINTS;
    return Stream.of(
            DoubleStream.of(fluid.tripleTemperature(), 0.999 * critical),
            random.doubles(count * 3L / 4, fluid.tripleTemperature(), 0.97 * critical),
            random.doubles(count / 4, 0.97 * critical, 0.999 * critical))
        .flatMapToDouble(part -> part);
  }

  /** The state has its pressure, and the isotherm rises all the way between it and saturation. */
  private static void assertConnected(Fluid fluid, FluidState saturated, FluidState state) {
    Isotherm isotherm = fluid.isotherm(state.temperature());
    assertThat(isotherm.pressure(state.density()))
        .isCloseTo(state.pressure(), within(1e-9 * isotherm.thermalEnergy() * state.density()));
    for (int i = 0; i <= 40; i++) {
      double density = saturated.density() + (state.density() - saturated.density()) * i / 40;
      assertThat(isotherm.slope(density)).as("%s", state).isPositive();
    }
  }
}
