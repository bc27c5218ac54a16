package org.sonotherm.study.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.Fluids;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.io.BuiltInLiquids;
import org.sonotherm.io.Literature;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.Reading;
import org.sonotherm.study.internal.request.FluidName;
import org.sonotherm.study.internal.text.Message;

/** Finds the compound that was measured, and checks that it is the one which the user named. */
final class NamedFluid {
  /** The reference equations give a liquid's speed of sound and density better than this. */
  private static final double MOST_MISS = 0.03;

  private static final double MOST_HEAT_CAPACITY_MISS = 0.1;

  private static final double MOST_MOLAR_MASS_MISS = 0.03;

  private static final int SAMPLE = 30;

  private NamedFluid() {}

  /** Refuses two names for different substances. */
  static void requireSame(FluidName name, Fluid fluid, Fluid other) {
    if (!fluid.casNumber().equals(other.casNumber())) {
      throw name.error(
          "the liquid is named as "
              + fluid.id()
              + ", but the start values are to come from "
              + other.id()
              + ". Name one liquid.");
    }
  }

  /** Refuses a pure liquid whose InChIKey, or else whose molar mass, is not the named fluid's. */
  static void requireCompound(Reading reading, Fluid fluid) {
    Optional<String> key = reading.substance().compound().flatMap(Compound::inchiKey);
    boolean other =
        (key.isPresent() && !fluid.inchiKey().isEmpty())
            ? !key.get().equals(fluid.inchiKey())
            : Math.abs(reading.molarMass().orElse(fluid.molarMass()) / fluid.molarMass() - 1)
                > MOST_MOLAR_MASS_MISS;
    if (other && !reading.substance().isMixture()) {
      throw new BadDataException(
          Message.OTHER_FLUID.with(reading.name(), reading.substance(), fluid.id()));
    }
  }

  /** Whether a file's compound is surely not a built-in liquid. */
  static boolean differ(Compound compound, BuiltInLiquid liquid) {
    return compound.inchiKey().filter(key -> !liquid.compound().isCalled(key)).isPresent()
        || compound.molarMass().stream().anyMatch(mass -> !BuiltInLiquids.hasMass(liquid, mass))
        || BuiltInLiquids.of(compound).filter(own -> !own.equals(liquid)).isPresent();
  }

  /** The built-in fluid that a compound is. Only its surest identifier is asked. */
  static Optional<Fluid> builtIn(Compound compound) {
    return compound
        .inchiKey()
        .or(compound::cas)
        .or(() -> Optional.of(compound.name()))
        .flatMap(Fluids::find);
  }

  /** The compound whose literature is wanted: that of the files, or the one that is named. */
  static Compound toLookFor(
      Literature index, Optional<String> named, List<Reading> readings, Optional<Fluid> fluid) {
    for (Reading reading : readings) {
      if (reading.substance().isMixture()) {
        throw new BadDataException(
            Message.LITERATURE_OF_MIXTURE.with(reading.name(), reading.substance()));
      }
    }
    for (Reading reading : readings) {
      Optional<Compound> own =
          reading.substance().compound().filter(it -> it.inchiKey().isPresent());
      if (own.isPresent()) {
        if (named.isPresent()
            && !own.get().isCalled(named.get())
            && BuiltInLiquids.named(named.get()).isEmpty()
            && !index.compound(named.get()).inchiKey().equals(own.get().inchiKey())) {
          throw new BadDataException(
              Message.COMPOUND_DIFFERS.with(reading.name(), reading.substance(), named.get()));
        }
        return own.get();
      }
    }
    Optional<String> ofFluid = fluid.map(Fluid::inchiKey).filter(key -> !key.isEmpty());
    Optional<Compound> builtIn = named.flatMap(BuiltInLiquids::named).map(BuiltInLiquid::compound);
    Compound found =
        builtIn.isPresent()
            ? builtIn.get()
            : index.compound(
                named
                    .or(() -> ofFluid)
                    .or(
                        () ->
                            readings
                                .get(0)
                                .substance()
                                .compound()
                                .map(it -> it.cas().orElse(it.name())))
                    .orElseThrow(
                        () ->
                            new BadDataException(
                                Message.COMPOUND_UNKNOWN.with(readings.get(0).name()))));
    if (ofFluid.isPresent() && found.inchiKey().isPresent() && !found.inchiKey().equals(ofFluid)) {
      throw new BadDataException(
          Message.COMPOUND_DIFFERS.with(
              readings.get(0).name(), fluid.orElseThrow().id(), found.name()));
    }
    return found;
  }

  /** A warning for the sound speeds, and for each start set, that are mostly not this fluid's. */
  static List<Finding> mismatches(Fluid fluid, List<DataSet> sound, List<DataSet> start) {
    List<Finding> warnings = new ArrayList<>();
    List<Measurement> speeds = sound.stream().flatMap(set -> set.points().stream()).toList();
    miss(fluid, Quantity.SOUND_SPEED, speeds)
        .ifPresent(miss -> warnings.add(Message.SOUND_NOT_OF_FLUID.with(fluid.id(), miss)));
    for (DataSet set : start) {
      if (set.quantity() != Quantity.SATURATION_HEAT_CAPACITY) {
        miss(fluid, set.quantity(), set.points())
            .map(
                it ->
                    Message.START_NOT_OF_FLUID.with(
                        set.name(), set.quantity().symbol(), fluid.id(), it))
            .ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  /** The median relative deviation from the equation, if the equation cannot be that far off. */
  private static Optional<Double> miss(Fluid fluid, Quantity quantity, List<Measurement> points) {
    List<Double> misses = new ArrayList<>();
    for (int i = 0; i < points.size(); i += 1 + points.size() / SAMPLE) {
      Measurement point = points.get(i);
      double temperature = point.temperature();
      (point.pressure().isPresent()
              ? point.pressure()
              : Equations.vapourPressure(fluid, temperature))
          .stream()
              .mapToObj(pressure -> Equations.liquid(fluid, temperature, pressure))
              .flatMap(Optional::stream)
              .forEach(
                  state ->
                      misses.add(Math.abs(point.value() / Equations.value(state, quantity) - 1)));
    }

    boolean caloric = quantity != Quantity.SOUND_SPEED && quantity != Quantity.DENSITY;
    return Optional.of(Vectors.median(misses.stream().mapToDouble(miss -> miss).toArray()))
        .filter(median -> median >= (caloric ? MOST_HEAT_CAPACITY_MISS : MOST_MISS));
  }
}
