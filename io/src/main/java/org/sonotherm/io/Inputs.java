package org.sonotherm.io;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sonotherm.data.Finding;
import org.sonotherm.io.internal.reading.BinaryReader;
import org.sonotherm.io.internal.reading.ContentsReader;
import org.sonotherm.io.internal.reading.Inspection;
import org.sonotherm.io.internal.reading.OneLiquid;
import org.sonotherm.io.internal.reading.Readings;
import org.sonotherm.io.internal.reading.SolutionReader;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.BinaryPoint;
import org.sonotherm.io.model.Cell;
import org.sonotherm.io.model.Contents;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Reading;
import org.sonotherm.io.model.Role;
import org.sonotherm.io.model.Section;
import org.sonotherm.io.model.SolutionData;
import org.sonotherm.io.model.Table;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.DerivedSystem.Place;

/**
 * Reads tables, workbooks, ThermoML and ILThermo files, as docs/input.md describes them. The
 * content tells the format. Where a file is wrong or ambiguous, each method throws a {@link
 * org.sonotherm.data.BadDataException BadDataException} whose finding names the file, the line, the
 * cause and the remedy.
 *
 * <pre>{@code
 * List<DataSet> sound = Inputs.measurements(Path.of("sound.csv"), Role.SOUND).dataSets();
 * }</pre>
 */
public final class Inputs {
  private record State(double x1, double temperature, double pressure) implements BinaryPoint {}

  private Inputs() {}

  /** The measurements in a file that needs no option. */
  public static Reading measurements(Path file, Role role) {
    return measurements(InputFile.of(file), role, ReadOptions.NONE);
  }

  /** The measurements in the part of a file that is named, or else in the only one that fits. */
  public static Reading measurements(InputFile file, Role role, ReadOptions options) {
    return Readings.one(file.source(), role, options.values);
  }

  /**
   * The measurements in the part that is named, or else in each that fits. All are on one liquid:
   * that of {@link ReadOptions#matching}, if it is given.
   */
  public static List<Reading> allMeasurements(InputFile file, Role role, ReadOptions options) {
    return Readings.all(file.source(), role, options.values);
  }

  /**
   * Refuses readings of different compounds or compositions, and an option {@code where} whose
   * column none of them has.
   *
   * @return how far the compositions differ, and what could not be checked
   */
  public static List<Finding> requireOneLiquid(List<Reading> readings, ReadOptions options) {
    return readings.isEmpty() ? List.of() : OneLiquid.require(readings, options.values);
  }

  /** The (T, p) of each row, in order. */
  public static List<Point> points(
      InputFile file, ReadOptions options, Consumer<Finding> findings) {
    return Readings.points(file.source(), options.values, findings);
  }

  /**
   * Those of these fields that the file has, row by row, in whichever phase. Ask {@link Table#has}
   * which were found, and show the user {@link Table#findings}.
   */
  public static Table columns(InputFile file, List<Field> fields, ReadOptions options) {
    return Readings.columns(file.source(), fields, options.values);
  }

  /**
   * The systems in each sheet or data set of a file, or only in the one that is named.
   *
   * @param options those for the file, and for each of its parts
   */
  public static List<Contents> contents(InputFile file, Function<InputFile, ReadOptions> options) {
    return ContentsReader.of(
        file.source(), part -> options.apply(part.map(file::withPart).orElse(file)).values);
  }

  /** The first cells of a table or a sheet, with what each is taken for. ThermoML has none. */
  public static List<Cell> cells(InputFile file, ReadOptions options) {
    return Inspection.cells(file.source(), options.values);
  }

  /** How each sheet or data set of a file is read, or only the one that is named. */
  public static List<Section> inspect(InputFile file, ReadOptions options) {
    return Inspection.of(file.source(), options.values);
  }

  /**
   * All compositions of a binary mixture. The first component is the one whose fraction the first
   * sound file states. A ThermoML file with no part supplies all its sets on the two components,
   * and a sound file always supplies all its speeds on them. Excess molar volumes stand in for
   * densities that the mixtures lack. Rows with no pressure are at ambient pressure, unless the
   * file calls them saturated.
   *
   * @param start the files of densities and heat capacities; if none, the sound files give these
   *     too
   */
  public static BinaryData binary(
      List<InputFile> sound, List<InputFile> start, ReadOptions options) {
    return binary(sound, start, file -> options);
  }

  /** The same with options for each file. The molar masses are those of the first sound file. */
  public static BinaryData binary(
      List<InputFile> sound, List<InputFile> start, Function<InputFile, ReadOptions> options) {
    return BinaryReader.read(inputs(sound, options), inputs(start, options));
  }

  /** The measurements in one more file on a mixture that has been read, to compare with. */
  public static BinaryData binary(InputFile file, BinaryData mixture, ReadOptions options) {
    return BinaryReader.further(input(file, options), mixture.components(), mixture);
  }

  /** The (x1, T, p) of each row, in order. */
  public static List<BinaryPoint> points(
      InputFile file, BinaryData mixture, ReadOptions options, Consumer<Finding> findings) {
    return BinaryReader.points(file.source(), mixture, options.values, findings).stream()
        .<BinaryPoint>map(
            at -> new State(at.concentration().amount(), at.temperature(), at.pressure()))
        .toList();
  }

  /** The place of each row, in order. A table that names no solvent stands for each of some. */
  public static List<Place> points(
      InputFile file,
      SolutionData solutions,
      List<Double> cosolvents,
      ReadOptions options,
      Consumer<Finding> findings) {
    return ((SolutionReader) solutions).points(input(file, options), cosolvents, findings);
  }

  /**
   * All molalities of one solute, in all compositions of its solvent. The files are taken as a
   * {@link #binary}'s are.
   *
   * @param solventMolarMass in kg/mol, where neither the files nor the options give it
   */
  public static SolutionData solution(
      List<InputFile> sound,
      List<InputFile> start,
      Function<InputFile, ReadOptions> options,
      OptionalDouble solventMolarMass,
      SolutionData.Equation equation) {
    return SolutionReader.read(
        inputs(sound, options), inputs(start, options), solventMolarMass, equation);
  }

  /** The measurements in one more file on solutions that have been read, to compare with. */
  public static SolutionData solution(InputFile file, SolutionData solutions, ReadOptions options) {
    return ((SolutionReader) solutions).further(input(file, options));
  }

  private static List<BinaryReader.Input> inputs(
      List<InputFile> files, Function<InputFile, ReadOptions> options) {
    return files.stream().map(file -> input(file, options.apply(file))).toList();
  }

  private static BinaryReader.Input input(InputFile file, ReadOptions options) {
    return new BinaryReader.Input(file.source(), options.values);
  }
}
