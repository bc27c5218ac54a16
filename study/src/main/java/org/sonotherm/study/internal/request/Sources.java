package org.sonotherm.study.internal.request;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sonotherm.io.InputFile;

/**
 * Where the measurements come from.
 *
 * @param sound files of sound speeds
 * @param start files of densities and heat capacities
 * @param literature a folder of ThermoML files, for more of those
 * @param compound what to look for there, and among the built-in liquids
 * @param builtIn whether the built-in heat capacities may be used
 * @param startFrom an equation for the start values that are still lacking
 * @param startPressure the isobar on which that equation gives them, in Pa
 * @param sample a grid on which all values come from an equation
 * @param fluid the liquid's name, for its vapour pressure and molar mass
 * @param leaveOut rows that are not to be used
 */
public record Sources(
    List<InputFile> sound,
    List<InputFile> start,
    Optional<Path> literature,
    Optional<String> compound,
    boolean builtIn,
    Optional<FluidName> startFrom,
    OptionalDouble startPressure,
    Optional<Sample> sample,
    Optional<FluidName> fluid,
    List<RowName> leaveOut) {

  private static final List<Key> START_VALUES = List.of(Key.START, Key.START_FROM, Key.LITERATURE);

  static Sources of(Settings settings) {
    Optional<Sample> sample = Sample.of(settings);
    settings.refuseBoth(Key.SAMPLE_FLUID, Key.SOUND);
    START_VALUES.forEach(key -> settings.refuseBoth(Key.SAMPLE_FLUID, key));
    if (sample.isEmpty() && !settings.has(Key.SOUND)) {
      throw settings.error(
          "no sound speeds are given. Name their file with " + settings.name(Key.SOUND) + ".");
    }
    return new Sources(
        distinct(settings, Key.SOUND),
        distinct(settings, Key.START),
        settings.get(Key.LITERATURE).map(settings.storage()::folder),
        settings.get(Key.COMPOUND).map(Setting::text),
        !settings.isOn(Key.NO_BUILT_IN_CP),
        settings.fluid(Key.START_FROM),
        startPressure(settings),
        sample,
        settings.fluid(Key.FLUID),
        settings.get(Key.LEAVE_OUT).stream()
            .flatMap(it -> it.values().stream().map(row -> RowName.parse(it, row)))
            .toList());
  }

  private static OptionalDouble startPressure(Settings settings) {
    Optional<Setting> pressure = settings.get(Key.START_PRESSURE);
    if (pressure.isEmpty()) {
      return OptionalDouble.empty();
    }
    settings.neededBy(Key.START_PRESSURE, Key.START_FROM);
    pressure.get().numbers(1, "one pressure in MPa");
    return OptionalDouble.of(1e6 * pressure.get().positive()[0]);
  }

  /** Data read twice would pass for two independent sets, and shrink the uncertainty. */
  private static List<InputFile> distinct(Settings settings, Key key) {
    Set<List<Object>> seen = new HashSet<>();
    List<InputFile> files = settings.files(key);
    for (InputFile file : files) {
      if (!seen.add(List.of(identity(file), file.part()))) {
        throw settings.get(key).orElseThrow().error(file + " is named twice. Name it once.");
      }
    }
    return files;
  }

  /** What is the same however a file's path is written. */
  static String identity(InputFile file) {
    return file.path()
        .map(path -> path.toAbsolutePath().normalize().toString())
        .orElse(file.name());
  }
}
