package org.sonotherm.io.fuzz;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Measurement;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.Inputs;
import org.sonotherm.io.ReadOptions;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.Reading;
import org.sonotherm.io.model.Role;
import org.sonotherm.io.model.Section;
import org.sonotherm.io.model.SolutionData;

/** Reads bytes in every way. Any failure but a refusal with a message is a fault. */
final class Readers {
  private static final List<ReadOptions> OPTIONS =
      List.of(
          ReadOptions.NONE,
          ReadOptions.NONE.with("molar-mass", "50").with("composition", "0.25"),
          ReadOptions.NONE
              .with("unit", "p=bar")
              .with("unit", "T=K")
              .with("constant", "p=1bar")
              .with("where", "T=300"),
          ReadOptions.NONE
              .with("column", "w=3")
              .with("column", "x1=1")
              .with("unit", "w=m/s")
              .with("matrix", "w/(m/s)")
              .with("decimal-mark", "comma"));

  private Readers() {}

  /** The length chooses the options, so that the bytes stay a file as it is. */
  static void read(byte[] bytes) {
    InputFile file = InputFile.of("fuzz", bytes);
    ReadOptions options = OPTIONS.get(bytes.length % OPTIONS.size());
    try {
      Inputs.contents(file, any -> options);
      Inputs.cells(file, options);
      for (Section section : Inputs.inspect(file, options)) {
        if (!section.tables().isEmpty()) {
          use(file.withPart(String.valueOf(section.number())), options);
        }
      }
    } catch (BadDataException refused) {
      Objects.requireNonNull(refused.getMessage());
    }
  }

  private static void use(InputFile file, ReadOptions options) {
    List<Runnable> uses =
        List.of(
            () -> {
              Reading all = Inputs.measurements(file, Role.SOUND_AND_START, options);
              List<Reading> start =
                  Inputs.allMeasurements(
                      InputFile.of("other", file.bytes()), Role.START, options.matching(all));
              Inputs.requireOneLiquid(
                  Stream.concat(Stream.of(all), start.stream()).toList(), options);
            },
            () -> {
              SolutionData solutions =
                  Inputs.solution(
                      List.of(file),
                      List.of(),
                      any -> options.with("solute-molar-mass", "75.067"),
                      OptionalDouble.of(0.018),
                      (solvent, quantity, at) ->
                          Optional.of(Measurement.at(at.temperature(), at.pressure(), 1000)));
              Inputs.points(file, solutions, List.of(0.0), options, finding -> {});
            },
            () -> {
              BinaryData mixture =
                  Inputs.binary(
                      List.of(file), List.of(), options.with("molar-masses", "32.04,18.02"));
              for (BinaryData.Entry entry : mixture.entries()) {
                if (!(entry.x1() >= 0 && entry.x1() <= 1)) {
                  throw new AssertionError("x1 = " + entry.x1());
                }
              }
            });
    for (Runnable use : uses) {
      try {
        use.run();
      } catch (BadDataException refused) {
        Objects.requireNonNull(refused.getMessage());
      }
    }
  }
}
