package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.sonotherm.cli.Main;

/** One run of the command, in this process. */
public record Run(int status, String out, String err, List<Object> args) {
  static final Path ROOT = Path.of(System.getProperty("sonotherm.root"));
  static final Path SOUND = ROOT.resolve("cases/laboratory/sound.csv");
  static final Path START = ROOT.resolve("cases/laboratory/start.csv");
  static final String RHO = "rho/(kg/m3)";
  static final String CP = "cp/(J/(kg K))";

  public static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString().replaceAll("\\s+", " "), List.of(args));
  }

  /** Inverts the laboratory example. */
  public static Run laboratory(Object... more) {
    return of(
        Stream.concat(Stream.of("invert", "--sound", SOUND, "--start", START), Stream.of(more))
            .toArray());
  }

  /** The same run again, with all its notes and tables. */
  public Run verbose() {
    return of(Stream.concat(args.stream(), Stream.of("--verbose")).toArray());
  }

  public Run succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  public void isRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(words).doesNotContain("Exception");
  }

  public List<CSVRecord> rows() {
    return rows(out);
  }

  static List<CSVRecord> rows(Path file) {
    return rows(text(file));
  }

  static List<CSVRecord> rows(String csv) {
    try {
      return CSVFormat.DEFAULT
          .builder()
          .setHeader()
          .get()
          .parse(new StringReader(csv))
          .getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** The average absolute deviation of a property in a run's deviations.csv, in per cent. */
  static double aad(Path folder, String property) {
    return rows(folder.resolve("deviations.csv")).stream()
        .filter(row -> row.get("property").equals(property))
        .mapToDouble(row -> Math.abs(number(row, "deviation/%")))
        .average()
        .orElseThrow();
  }
}
