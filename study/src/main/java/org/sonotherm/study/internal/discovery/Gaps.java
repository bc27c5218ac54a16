package org.sonotherm.study.internal.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidException;
import org.sonotherm.eos.Fluids;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.internal.numerics.Vectors;
import org.sonotherm.io.model.Contents;
import org.sonotherm.study.FoundSystem;
import org.sonotherm.study.internal.input.Equations;
import org.sonotherm.study.internal.input.InputData;
import org.sonotherm.study.internal.input.Monitor;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.request.Settings;

/**
 * What a system still lacks, and the built-in fluids that could supply it.
 *
 * @param othersUnused whether there are tables that no system takes
 */
public record Gaps(Group group, Settings settings, boolean othersUnused) {
  /**
   * A fluid is offered if its speed of sound is this near to the measured ones. Different liquids
   * seldom are.
   */
  private static final double SAME_SPEED = 0.005;

  private static final int SAMPLE = 12;

  /** Refuses a ternary, and a table that lacks the start values which stand unused beside it. */
  public void requireServed() {
    Optional<String> reason =
        group.kind() == FoundSystem.Kind.TERNARY
            ? Optional.of(
                "It has three or more components in fractions, and is not served. Solve one composition with invert --composition.")
            : group
                .askForName()
                .filter(any -> othersUnused && lacksDensities())
                .map(
                    ask ->
                        "It has no densities, and nothing shows that those of another table are its own. "
                            + ask);
    if (reason.isPresent()) {
      throw new BadDataException(reason.get());
    }
  }

  private boolean lacksDensities() {
    return !group.has(Quantity.DENSITY) && !isSupplied();
  }

  private boolean isSupplied() {
    return Stream.of("start-from", "literature").anyMatch(settings.given()::containsKey)
        && group.kind() == FoundSystem.Kind.PURE;
  }

  /** Those of its measurements, and then whatever stops its files from being read. */
  public List<String> lacks() {
    List<String> lacks = new ArrayList<>();
    boolean heat =
        group.has(Quantity.ISOBARIC_HEAT_CAPACITY)
            || group.has(Quantity.SATURATION_HEAT_CAPACITY)
            || isSupplied();
    try {
      requireServed();
      if (lacksDensities()) {
        lacks.add("It has no densities of its own. Add a table of them.");
      }
      heat |= new InputData(Plan.of(settings), new Monitor((stage, done) -> {})).hasBuiltInLiquid();
    } catch (BadDataException | FluidException e) {
      if (!String.valueOf(e.getMessage()).startsWith("no start values")) {
        lacks.add(0, String.valueOf(e.getMessage()));
      }
    }
    if (!heat && isUnderPressure(Quantity.SOUND_SPEED) && !isUnderPressure(Quantity.DENSITY)) {
      lacks.add(
          "It has no heat capacities, which speeds of sound under pressure need. Add a table of them, or name it if it is built in.");
    }
    return lacks;
  }

  private boolean isUnderPressure(Quantity quantity) {
    return Interval.spanning(group.rows(quantity), Contents.Row::pressure).width() > 1e6;
  }

  /** The built-in fluids that have a pure liquid's speeds of sound, if it lacks anything. */
  public List<String> fluids() {
    List<Contents.Row> rows = Samples.thinned(group.rows(Quantity.SOUND_SPEED), SAMPLE);
    return group.kind() != FoundSystem.Kind.PURE
            || rows.isEmpty()
            || isSupplied()
            || lacks().isEmpty()
        ? List.of()
        : Fluids.ids().stream()
            .filter(
                id ->
                    Vectors.median(
                            rows.stream().mapToDouble(row -> miss(Fluids.named(id), row)).toArray())
                        < SAME_SPEED)
            .toList();
  }

  private static double miss(Fluid fluid, Contents.Row row) {
    return Equations.liquid(fluid, row.temperature(), row.pressure())
        .map(state -> Math.abs(state.soundSpeed() / row.value() - 1))
        .orElse(1.0);
  }
}
