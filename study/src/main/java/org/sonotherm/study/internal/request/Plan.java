package org.sonotherm.study.internal.request;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.io.InputFile;

/**
 * A request's settings, interpreted and checked as far as is possible without reading its files.
 *
 * @param settings as they were given
 * @param sources where the measurements come from
 * @param solving how they are inverted
 * @param wanted which results are wanted
 * @param reading how the files are read
 * @param compositions what is said of a mixture or a solution; empty for one liquid
 */
public record Plan(
    Settings settings,
    Sources sources,
    Solving solving,
    Wanted wanted,
    ReadingRules reading,
    Optional<Compositions> compositions) {

  /** Interprets the settings. */
  public static Plan of(Settings settings) {
    Optional<Compositions> compositions = Compositions.of(settings);
    Sources sources = Sources.of(settings);
    Solving solving = Solving.of(settings);
    Wanted wanted = Wanted.of(settings);
    return new Plan(
        settings,
        sources,
        solving,
        wanted,
        new ReadingRules(settings, tables(sources, wanted)),
        compositions);
  }

  private static List<InputFile> tables(Sources sources, Wanted wanted) {
    return Stream.of(
            sources.sound(), sources.start(), wanted.compare(), wanted.at().stream().toList())
        .flatMap(List::stream)
        .toList();
  }

  /** The report's heading: the one that is given, or else the name of its subject, if any. */
  public String title(Optional<String> subject) {
    return settings
        .get(Key.TITLE)
        .map(Setting::text)
        .or(() -> subject)
        .orElseGet(
            () ->
                "Properties derived from "
                    + settings
                        .source()
                        .caseFile()
                        .or(() -> sources.sound().stream().findFirst())
                        .map(
                            it ->
                                it.path()
                                    .map(path -> String.valueOf(path.getFileName()))
                                    .orElse(it.name()))
                        .orElse("a reference equation"));
  }

  /** Whether it is on the solutions of a solute. */
  public boolean isSolution() {
    return compositions.filter(Compositions::solution).isPresent();
  }

  /** All that was given, as text. */
  public Map<String, String> asText() {
    return settings.asText();
  }

  /** What was found on reading the case file. */
  public List<Finding> findings() {
    return settings.source().findings();
  }

  /** Every file that the request names. */
  public List<InputFile> files() {
    Stream<InputFile> fluids =
        Stream.of(
                sources.startFrom(),
                sources.fluid(),
                compositions.flatMap(Compositions::solvent),
                sources.sample().map(Sample::fluid),
                wanted.reference())
            .flatMap(Optional::stream)
            .flatMap(name -> name.file().stream());
    return Stream.of(
            settings.source().caseFile().stream(), tables(sources, wanted).stream(), fluids)
        .flatMap(all -> all)
        .toList();
  }

  /** Those of the files that are on the disk. */
  public List<Path> paths() {
    return files().stream().flatMap(file -> file.path().stream()).distinct().toList();
  }

  /** A finding with the option or key that remedies it, where there is one. */
  public Finding advised(Finding finding) {
    return Remedies.added(finding, settings);
  }

  /** The same of many, each once. */
  public List<Finding> advised(List<Finding> findings) {
    return findings.stream().distinct().map(this::advised).toList();
  }

  /** The error for a request on one liquid whose files hold no start values. */
  public static BadDataException noStartValues(Settings settings) {
    return settings.error(
        "no start values are given. Name a file of densities and heat capacities with "
            + settings.name(Key.START)
            + ", a folder of ThermoML files with "
            + settings.name(Key.LITERATURE)
            + ", or a reference fluid with "
            + settings.name(Key.START_FROM)
            + ".");
  }
}
