package org.sonotherm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.model.BuiltInLiquid;

/** The table of liquids whose heat capacities are built in. */
class BuiltInLiquidsTest {
  /** Recommended values at 298.15 K in J/(mol K), from the CRC Handbook. */
  @ParameterizedTest
  @CsvSource({
    "Toluene, 157.3",
    "n-heptane, 224.7",
    "64-17-5, 112.3",
    "InChIKey=OKKJLVBELUTLKV-UHFFFAOYSA-N, 81.1"
  })
  void isFoundByNameNumberOrKey(String identifier, double molar) {
    BuiltInLiquid liquid = BuiltInLiquids.named(identifier).orElseThrow();
    assertThat(liquid.heatCapacity(298.15) * liquid.compound().molarMass().orElseThrow())
        .isCloseTo(molar, within(2 * liquid.uncertainty() * molar));
  }

  @Test
  void everyLiquidHasAPlausibleCurveAndItsSources() {
    assertThat(BuiltInLiquids.all())
        .hasSize(1042)
        .allSatisfy(
            liquid -> {
              assertThat(liquid.heatCapacity(liquid.minTemperature())).isBetween(100.0, 6000.0);
              assertThat(liquid.heatCapacity(liquid.maxTemperature())).isBetween(100.0, 6000.0);
              assertThat(liquid.uncertainty()).isGreaterThanOrEqualTo(0.005);
              assertThat(liquid.citations()).isNotEmpty();
              assertThat(BuiltInLiquids.of(liquid.compound())).contains(liquid);
            });
  }

  @Test
  void eachLiquidIsFoundByEveryNameAndIdentifier() {
    for (var liquid : BuiltInLiquids.all()) {
      Stream.of(
              liquid.compound().names().stream(),
              liquid.compound().cas().stream(),
              liquid.compound().inchiKey().stream().map(key -> key.toLowerCase(Locale.ROOT)))
          .flatMap(names -> names)
          .forEach(name -> assertThat(BuiltInLiquids.called(name)).as(name).contains(liquid));
    }
    assertThat(BuiltInLiquids.called("phenylmethylamine")).hasSize(2);
    assertThat(BuiltInLiquids.called("")).isEmpty();
  }

  @Test
  void aNameOfTwoIsomersIsRefusedAndAnUnknownOneIsNotFound() {

    assertThatThrownBy(() -> BuiltInLiquids.named("phenylmethylamine"))
        .isInstanceOf(BadDataException.class)
        .hasMessageContaining("InChIKey");
    assertThat(BuiltInLiquids.named("olive oil")).isEmpty();
  }
}
