package org.sonotherm.study;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.data.StatedUncertainty;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.settings.Method;
import org.sonotherm.study.internal.discovery.Grouping;
import org.sonotherm.study.internal.input.Monitor;
import org.sonotherm.study.internal.job.Job;
import org.sonotherm.study.internal.request.CaseFile;
import org.sonotherm.study.internal.request.CaseFileWriter;
import org.sonotherm.study.internal.request.Key;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.request.RowName;
import org.sonotherm.study.internal.request.Settings;
import org.sonotherm.study.internal.request.Storage;
import org.sonotherm.study.outcome.Outcome;

/**
 * What is to be derived, and from which files. A request is immutable: each setting returns a new
 * one. It does what the command does, with the same defaults, but prints nothing.
 *
 * <pre>{@code
 * Outcome outcome =
 *     Request.create().sound(Path.of("sound.xlsx")).start(Path.of("start.csv")).run();
 * }</pre>
 *
 * <p>The common settings have methods, in SI units. {@link #with} takes any key of a case file.
 */
public final class Request {
  final Settings settings;

  Request(Settings settings) {
    this.settings = settings;
  }

  /** A request with no setting, on files on the disk. */
  public static Request create() {
    return new Request(Settings.empty(Storage.DISK));
  }

  /**
   * A request with no setting, on the contents of files by their names. No setting can then reach
   * the disk, but the folder given to {@link #literature}.
   */
  public static Request inMemory(Map<String, byte[]> files) {
    return new Request(Settings.empty(Storage.inMemory(files)));
  }

  /**
   * The request in a case file. Its paths count from the file's own folder.
   *
   * @throws BadDataException if the file cannot be read, or has an unknown key
   */
  public static Request read(Path caseFile) {
    return new Request(CaseFile.read(caseFile));
  }

  /**
   * The request in the text of a case file, on files {@link #inMemory in memory}.
   *
   * @throws BadDataException if the text is no case file
   */
  public static Request parse(String caseFile, Map<String, byte[]> files) {
    return new Request(CaseFile.parse(caseFile, Storage.inMemory(files)));
  }

  /** Names the files of sound speeds. A name may end in {@code #N}, for a data set or a sheet. */
  public Request sound(Path... files) {
    return with(Key.SOUND, (Object[]) files);
  }

  /** Names the files of densities and heat capacities to start from. */
  public Request start(Path... files) {
    return with(Key.START, (Object[]) files);
  }

  /**
   * Takes the files for all compositions of a binary mixture. Tables need the key {@code
   * molar-masses} too. The result is then {@link Outcome#mixture}.
   */
  public Request mixture() {
    return with(Key.MIXTURE, true);
  }

  /**
   * Takes the files for all molalities of a solute. The result is then {@link Outcome#solutions}.
   */
  public Request solution() {
    return with(Key.SOLUTION, true);
  }

  /** Takes the start values that no file gives from a built-in fluid or a fluid file. */
  public Request startFrom(String fluid) {
    return with(Key.START_FROM, fluid);
  }

  /** Looks for start values, and for data to compare with, in a folder of ThermoML files. */
  public Request literature(Path folder) {
    Request named = with(Key.LITERATURE, folder);
    return new Request(named.settings.on(settings.storage().allowing(folder)));
  }

  /** Says which compound to look for in the literature: a name, a CAS number or an InChIKey. */
  public Request compound(String compound) {
    return with(Key.COMPOUND, compound);
  }

  /** Uses this method alone. By default both are run, and the better one gives the result. */
  public Request method(Method method) {
    return with(Key.METHOD, method.name().toLowerCase(Locale.ROOT));
  }

  /**
   * States the uncertainty of all values of a quantity, in place of the files' own.
   *
   * @throws IllegalArgumentException for c_v, from which no inversion starts
   */
  public Request uncertainty(Quantity quantity, StatedUncertainty uncertainty) {
    Key key =
        switch (quantity) {
          case SOUND_SPEED -> Key.U_W;
          case DENSITY -> Key.U_RHO;
          case ISOBARIC_HEAT_CAPACITY, SATURATION_HEAT_CAPACITY -> Key.U_CP;
          case ISOCHORIC_HEAT_CAPACITY -> throw new IllegalArgumentException("c_v is no input");
        };
    return with(
        key, decimal(uncertainty.absolute(), 0) + "+" + decimal(uncertainty.relative(), 2) + "%");
  }

  /** Asks for results at all pairs of these temperatures in K and pressures in Pa. */
  public Request grid(double[] temperatures, double[] pressures) {
    return with(
            Key.TEMPERATURES, Arrays.stream(temperatures).mapToObj(it -> decimal(it, 0)).toArray())
        .with(Key.PRESSURES, Arrays.stream(pressures).mapToObj(it -> decimal(it, -6)).toArray());
  }

  /** Asks for results at the T and p of a table's rows, and not at the sound speeds' own. */
  public Request at(Path table) {
    return with(Key.AT, table);
  }

  /** Asks for the deviations from a built-in fluid, a fluid file or a saved surface. */
  public Request reference(String reference) {
    return with(Key.REFERENCE, reference);
  }

  /** Asks for the deviations from other measurements. */
  public Request compare(Path... files) {
    return with(Key.COMPARE, (Object[]) files);
  }

  /** Leaves out one more measurement: that of this quantity in this row. */
  public Request leaveOut(Origin row, Quantity quantity) {
    return new Request(settings.adding(Key.LEAVE_OUT, rowName(row, quantity)));
  }

  /** A measurement as the key {@code leave-out} names it, such as {@code start.csv:4:rho}. */
  public static String rowName(Origin row, Quantity quantity) {
    return RowName.of(row, quantity).toString();
  }

  /**
   * Sets a key of the case file, in that key's units: {@code with("u-w", "0.02%")}. It replaces
   * what the key had, and with no values the key is removed.
   *
   * @throws BadDataException if there is no such key
   */
  public Request with(String key, String... values) {
    return new Request(settings.with(key, List.of(values), false));
  }

  /** The same for a command line, so that messages name the key as {@code --key}. */
  public Request withOption(String key, String... values) {
    return new Request(settings.with(key, List.of(values), true));
  }

  /**
   * Says how one file is read: {@code withReading("sound.csv", "unit", "p=bar")}.
   *
   * @throws BadDataException if the key is not one of those that say how files are read
   */
  public Request withReading(String file, String key, String... values) {
    return new Request(settings.withReading(file, key, List.of(values)));
  }

  /**
   * The files on the disk that this request names.
   *
   * @throws BadDataException if the settings are wrong or incomplete
   */
  public List<Path> files() {
    return Plan.of(settings).paths();
  }

  /**
   * A case file that repeats this request. It names files on the disk by their absolute paths, and
   * files in memory as if they lay beside it.
   *
   * @throws BadDataException if the settings are wrong or incomplete
   */
  public String toCaseFile() {
    return CaseFileWriter.write(settings, Plan.of(settings).title(Optional.empty()));
  }

  /**
   * Finds the systems in the files that are given as sound speeds or start values, whatever those
   * hold. Each gets the other settings that suit its kind.
   *
   * @throws BadDataException if the settings are wrong. A file that cannot be read is only listed
   */
  public Discovery discover() {
    Grouping grouping = new Grouping(settings);
    Map<String, String> unused = grouping.unused();
    return new Discovery(
        grouping.groups().stream()
            .map(it -> new FoundSystem(it, new Request(it.settings()), grouping.hasUnusedStart()))
            .toList(),
        unused);
  }

  /** Carries out the request; see {@link #run(Progress)}. */
  public Outcome run() {
    return run(Progress.NONE);
  }

  /**
   * Carries out the request. To cancel it, interrupt the thread that called this.
   *
   * @throws BadDataException if the settings or the measurements cannot be used
   * @throws NoSolutionException if no method finds an answer
   * @throws CancellationException if the thread is interrupted
   */
  public Outcome run(Progress progress) {
    return Job.run(Plan.of(settings), new Monitor(progress::update));
  }

  private Request with(Key key, Object... values) {
    return with(key.text(), Stream.of(values).map(String::valueOf).toArray(String[]::new));
  }

  /** The number times a power of ten, with no rounding error from that product. */
  private static String decimal(double number, int exponent) {
    if (!Double.isFinite(number)) {
      throw new BadDataException("A setting is " + number + ". Give finite numbers.");
    }
    return BigDecimal.valueOf(number).movePointRight(exponent).stripTrailingZeros().toPlainString();
  }
}
