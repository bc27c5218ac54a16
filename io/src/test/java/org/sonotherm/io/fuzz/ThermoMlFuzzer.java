package org.sonotherm.io.fuzz;

import java.util.Objects;
import java.util.Optional;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.internal.data.Part;
import org.sonotherm.io.internal.text.TextFile;
import org.sonotherm.io.internal.thermoml.Excerpt;
import org.sonotherm.io.internal.thermoml.ThermoMl;

/** ThermoML as XML and JSON, read directly and through the excerpts of the literature's index. */
public final class ThermoMlFuzzer {
  private ThermoMlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      TextFile text = TextFile.of("fuzz", bytes, Optional.empty());
      if (ThermoMl.mayBe(text)) {
        Readers.read(bytes);
      }
      Excerpt.of(text)
          .excerpts()
          .forEach(excerpt -> excerpt.dataSets("fuzz").values().forEach(Part::title));
    } catch (BadDataException refused) {
      Objects.requireNonNull(refused.getMessage());
    }
  }
}
