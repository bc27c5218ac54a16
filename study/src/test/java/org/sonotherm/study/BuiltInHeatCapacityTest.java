package org.sonotherm.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sonotherm.study.Synthetic.AMBIENT;
import static org.sonotherm.study.Synthetic.ISOBARS;
import static org.sonotherm.study.Synthetic.ISOTHERMS;
import static org.sonotherm.study.Synthetic.START_TEMPERATURES;
import static org.sonotherm.study.Synthetic.TOLUENE;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Property;
import org.sonotherm.study.outcome.Outcome;

/** When a named liquid takes the built-in heat capacity, and when it must not. */
class BuiltInHeatCapacityTest {
  private static final String USED = "built-in-cp-used";
  private static final String DENSITIES =
      Synthetic.table(TOLUENE, Quantity.DENSITY, START_TEMPERATURES, AMBIENT);

  private static Request request(double[] pressures, String compound, String... start) {
    Map<String, String> tables =
        new HashMap<>(
            Map.of("w.csv", Synthetic.table(TOLUENE, Quantity.SOUND_SPEED, ISOTHERMS, pressures)));
    String[] names =
        IntStream.range(0, start.length).mapToObj(k -> k + ".csv").toArray(String[]::new);
    IntStream.range(0, start.length).forEach(k -> tables.put(names[k], start[k]));
    return Request.inMemory(Synthetic.bytes(tables))
        .with("sound", "w.csv")
        .with("start", names)
        .compound(compound);
  }

  private static double relativeUncertainty(Outcome outcome) {
    LiquidState state = outcome.liquid().at(310, 1e5);
    return state.uncertainty(Property.ISOBARIC_HEAT_CAPACITY).total() / state.cp();
  }

  @Test
  void startsAMarchWithItsUncertaintyAndItsSources() {
    Outcome outcome = request(ISOBARS, "methylbenzene", DENSITIES).run();
    LiquidState state = outcome.liquid().at(325, 50e6);
    assertThat(state.cp())
        .isCloseTo(
            TOLUENE.at(325, 50e6).cp(),
            within(2 * state.uncertainty(Property.ISOBARIC_HEAT_CAPACITY).total()));
    assertThat(relativeUncertainty(outcome)).isBetween(0.005, 0.006);
    assertThat(Synthetic.codes(outcome.notes())).contains(USED);
    assertThat(outcome.provenance().citations())
        .anyMatch(work -> work.contains("ThermoML Archive"));
  }

  @Test
  void servesOneIsobarAndKeepsItsOwnUncertainty() {
    Outcome outcome = request(AMBIENT, "108-88-3", DENSITIES).with("u-cp", "0.01%").run();
    assertThat(relativeUncertainty(outcome)).isBetween(0.005, 0.006);
    assertThat(Synthetic.finding(outcome, "setting-ignored").text()).contains("u-cp");
  }

  @Test
  void canBeTurnedOff() {
    assertThatThrownBy(request(ISOBARS, "toluene", DENSITIES).with("no-built-in-cp", "true")::run)
        .hasMessageContaining("no heat capacities");
  }

  @Test
  void isNotMixedIntoHeatCapacitiesThatFollowFromDensitiesUnderPressure() {
    Request request =
        request(ISOBARS, "toluene", Synthetic.table(TOLUENE, Quantity.DENSITY, ISOTHERMS, ISOBARS));
    Outcome outcome = request.run();
    assertThat(Synthetic.codes(outcome.notes())).doesNotContain(USED);
    assertThat(Synthetic.numbers(outcome))
        .isEqualTo(Synthetic.numbers(request.with("no-built-in-cp", "true").run()));
  }

  @Test
  void stepsInWhereSuchDensitiesDetermineNothing() {
    String one = Synthetic.table(TOLUENE, Quantity.DENSITY, new double[] {310}, new double[] {0.5});
    assertThat(Synthetic.codes(request(ISOBARS, "toluene", DENSITIES, one).run().notes()))
        .contains(USED);
  }

  @Test
  void yieldsToGivenHeatCapacitiesAndWarnsIfTheyAreFarOff() {
    String right =
        Synthetic.table(TOLUENE, Quantity.ISOBARIC_HEAT_CAPACITY, START_TEMPERATURES, AMBIENT);
    assertThat(Synthetic.codes(request(AMBIENT, "toluene", DENSITIES, right).run().findings()))
        .doesNotContain(USED, "cp-far-from-built-in");
    String wrong = "T/K,p/MPa,cp/(J/(kg K))\n290,0.1,1790\n300,0.1,1820\n310,0.1,1855\n";
    assertThat(
            Synthetic.finding(
                    request(AMBIENT, "toluene", DENSITIES, wrong).run(), "cp-far-from-built-in")
                .text())
        .contains("1.csv", "above");
  }

  @Test
  void waterHasThatOfIapws95() {
    String table =
        "T/K,w/(m/s),rho/(kg/m3)\n293.15,1482.35,998.207\n298.15,1496.70,997.048\n303.15,1509.15,995.649\n";
    Outcome outcome =
        Request.inMemory(Synthetic.bytes(Map.of("w.csv", table)))
            .with("sound", "w.csv")
            .compound("water")
            .run();
    assertThat(outcome.liquid().at(298.15, 101_325).cp()).isCloseTo(4181.3, within(0.1));
  }

  @Test
  void anUnknownNameIsSaid() {
    assertThat(
            Synthetic.finding(request(AMBIENT, "olive oil", DENSITIES).run(), "not-built-in")
                .text())
        .contains("olive oil", "fluids --liquids");
  }

  @Test
  void aWrongNameOrMolarMassAndDoubtfulValuesAreWarnedOf() {
    assertThat(Synthetic.codes(request(AMBIENT, "water", DENSITIES).run().warnings()))
        .contains("start-not-of-fluid");
    assertThat(
            Synthetic.codes(
                request(AMBIENT, "toluene", DENSITIES).with("molar-mass", "100").run().warnings()))
        .contains("molar-mass-not-of-liquid");
    assertThat(Synthetic.codes(request(AMBIENT, "pentyl ether", DENSITIES).run().warnings()))
        .contains("built-in-cp-doubtful");
  }
}
