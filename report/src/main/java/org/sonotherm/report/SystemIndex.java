package org.sonotherm.report;

import java.io.Writer;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Quantity;
import org.sonotherm.mixture.Sample;
import org.sonotherm.report.csv.CsvWriter;
import org.sonotherm.report.internal.files.Content;
import org.sonotherm.report.internal.files.OutputFolder;
import org.sonotherm.report.internal.summary.Digest;
import org.sonotherm.report.internal.summary.IndexPage;
import org.sonotherm.report.internal.text.Cells;
import org.sonotherm.study.FoundSystem;
import org.sonotherm.study.outcome.Outcome;

/**
 * A folder with the results of several systems: a folder for each, and an index.html that lists
 * them with their verdicts.
 */
public final class SystemIndex {
  private static final int LONGEST_FOLDER = 60;
  private static final int WIDTH = 100;

  private final Path path;

  private final OutputFolder folder;
  private final List<IndexPage.Line> lines = new ArrayList<>();

  private SystemIndex(Path path) {
    this.path = path;

    this.folder = new OutputFolder(path, List.of());
  }

  /**
   * An empty list. Nothing is written yet.
   *
   * @throws BadDataException if a file of the user's is in the way
   */
  public static SystemIndex at(Path folder) {
    SystemIndex index = new SystemIndex(folder);
    index.folder.check(List.of(IndexPage.NAME));
    return index;
  }

  /** The name of each system's folder. They differ, and any file system takes them. */
  public static List<String> folders(List<FoundSystem> systems) {
    List<String> folders = new ArrayList<>();
    for (FoundSystem system : systems) {
      String plain =
          Normalizer.normalize(system.name(), Normalizer.Form.NFKD)
              .toLowerCase(Locale.ROOT)
              .replaceAll("\\p{M}|\\.(csv|txt|tsv|xlsx|ods|json|xml)\\b", "")
              .replace(" + ", "+")
              .replaceAll("[^a-z\\d+]+", "-");
      String base =
          plain
              .substring(0, Math.min(LONGEST_FOLDER, plain.length()))
              .replaceAll("^-|-$", "")
              .replaceFirst("^(|figures|con|prn|aux|nul|com\\d|lpt\\d)$", "system$0");
      String name = base;
      for (int number = 2; folders.contains(name); number++) {
        name = base + "-" + number;
      }
      folders.add(name);
    }
    return folders;
  }

  /**
   * Writes a system's results, with a case file that repeats them, and lists it.
   *
   * @throws BadDataException if they cannot be written
   */
  public void add(FoundSystem system, String name, Outcome outcome) {
    ResultFolder.at(path.resolve(name), system.request().files())
        .write(Report.of(outcome), system.request().toCaseFile());
    lines.add(
        new IndexPage.Line(
            system.name(),
            kind(system),
            sound(system, outcome),
            outcome.table().rows().size(),
            outcome.unflagged(),
            name,
            outcome.verdict(),
            system.assumptions(),
            Digest.warnings(outcome)));
  }

  /** Lists a system that has no result. */
  public void refuse(FoundSystem system, String reason) {
    lines.add(
        new IndexPage.Line(
            system.name(), kind(system), system.sound(), 0, 0, "", reason, List.of(), List.of()));
  }

  /** Lists a file or a table that no system takes. */
  public void refuse(String file, String reason) {
    lines.add(
        new IndexPage.Line(file, "unused", List.of(), 0, 0, "", reason, List.of(), List.of()));
  }

  private static String kind(FoundSystem system) {
    return system.kind().name().toLowerCase(Locale.ROOT);
  }

  /** Of ThermoML's sets, a mixture has those that went into it, which include its pure liquids'. */
  private static List<String> sound(FoundSystem system, Outcome outcome) {
    List<String> used =
        outcome.system().stream()
            .flatMap(it -> it.samples().stream())
            .map(Sample::dataSet)
            .filter(set -> set.quantity() == Quantity.SOUND_SPEED)
            .map(set -> set.points().get(0).origin().file())
            .filter(it -> it.matches(".*#\\d+, point \\d+"))
            .map(it -> it.replaceFirst(", point \\d+$", ""))
            .toList();
    boolean tables = used.stream().noneMatch(system.sound()::contains);
    return Stream.concat(
            system.sound().stream().filter(it -> tables || used.contains(it)), used.stream())
        .distinct()
        .toList();
  }

  /** Whether any system has a point that can be used. */
  public boolean anyDerived() {
    return lines.stream().anyMatch(IndexPage.Line::isDerived);
  }

  /**
   * Writes index.html, and returns its path.
   *
   * @throws BadDataException if that fails
   */
  public Path write() {
    folder.write(IndexPage.NAME, Content.text(out -> out.write(IndexPage.of(lines))));
    return path.resolve(IndexPage.NAME);
  }

  /** Streams the list as CSV. The writer is neither flushed nor closed. */
  public void writeTable(Writer out) {
    CsvWriter csv =
        new CsvWriter(
            out,
            List.of("system", "kind", "sound", "status", "points", "usable", "folder", "message"));
    for (IndexPage.Line line : lines) {
      csv.text(line.name())
          .text(line.kind())
          .text(String.join(" ", line.sound()))
          .text(line.isDerived() ? "derived" : "refused")
          .number(line.points())
          .number((double) line.usable())
          .text(line.folder().isEmpty() ? "" : path.resolve(line.folder()).toString())
          .text(
              Stream.of(List.of(line.verdict()), line.remarks(), line.warnings())
                  .flatMap(List::stream)
                  .collect(Collectors.joining(" "))
                  .replaceAll("\\s+", " "));
      csv.endRow();
    }
  }

  /** The list for a terminal, without the warnings. */
  public String summary() {
    return lines.stream()
        .map(
            line ->
                String.join(
                        " ",
                        line.name(),
                        "(" + line.kind() + "):",
                        line.verdict(),
                        String.join(" ", line.remarks()))
                    .strip())
        .flatMap(text -> Cells.wrap(text, WIDTH).stream())
        .map(text -> text + System.lineSeparator())
        .collect(Collectors.joining());
  }
}
