package org.sonotherm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.model.Contents;

/**
 * However a table is laid out, the same data are read back. {@code -Dsonotherm.layouts=N} tries N
 * layouts.
 */
class RandomLayoutTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("sonotherm.layouts", 200));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachSystemIsReadBackWholeAndAlone(int seed) {
    RandomLayout layout = new RandomLayout(seed);
    InputFile file = InputFile.of("table", layout.bytes());
    try {
      List<Contents> found = Inputs.contents(file, any -> ReadOptions.NONE);
      assertThat(found).flatMap(it -> it.error().stream().toList()).isEmpty();
      assertThat(found).hasSize(layout.systems);
      for (int system = 0; system < layout.systems; system++) {
        List<String> names = RandomLayout.SYSTEMS.get(system);
        assertThat(found.get(system).name()).isEqualTo(String.join(" + ", names));
        ReadOptions options =
            ReadOptions.NONE
                .withComponents(names)
                .with("molar-masses", system == 0 ? "46.07,18.015" : "92.14,88.11");
        for (String where : found.get(system).where()) {
          options = options.with("where", where);
        }
        assertThat(rows(found.get(system).part().map(file::withPart).orElse(file), options))
            .containsExactlyInAnyOrderElementsOf(RandomLayout.expected(system));
      }
      if (layout.systems > 1) {
        assertThatThrownBy(() -> rows(file, ReadOptions.NONE.with("molar-masses", "50,60")))
            .isInstanceOf(BadDataException.class)
            .hasMessageMatching("(?s).*(different systems|several data sets).*");
      }
    } catch (BadDataException | AssertionError e) {
      throw new AssertionError(layout + ": " + e.getMessage(), e);
    }
  }

  private static List<String> rows(InputFile file, ReadOptions options) {
    return Inputs.binary(List.of(file), List.of(), options).entries().stream()
        .flatMap(
            entry ->
                entry.dataSet().points().stream()
                    .map(
                        row ->
                            RandomLayout.row(
                                entry.dataSet().quantity(),
                                entry.x1(),
                                row.temperature(),
                                row.pressure().orElseThrow() / 1e6,
                                row.value())))
        .toList();
  }
}
