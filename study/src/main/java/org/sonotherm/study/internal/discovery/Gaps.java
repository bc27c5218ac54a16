package org.sonotherm.study.internal.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.FluidException;
import org.sonotherm.eos.Fluids;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Samples;
import org.sonotherm.io.model.Contents;
import org.sonotherm.study.internal.input.Equations;
import org.sonotherm.study.internal.input.InputData;
import org.sonotherm.study.internal.input.Monitor;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.request.Settings;

/**
 * What a system still lacks, and the built-in fluids that could supply it.
 *
 * @param othersUnused whether there are start values that no system takes
 */
public record Gaps(Group group, Settings settings, boolean othersUnused) {
  /**
   * A fluid is offered if it is this near to all sampled speeds and densities. Toluene and dodecane
   * are as near in half their speeds.
   */
  private static final double SAME_VALUE = 0.005;

  private static final int SAMPLE = 12;

  /** A setting that may fill a gap, and what it does in words. */
  public record Offer(String key, List<String> values, String words) {}

  /**
   * Refuses a table that cannot be read, a ternary, and a table that lacks the start values which
   * stand unused beside it.
   */
  public void requireServed() {
    group
        .error()
        .ifPresent(
            error -> {
              throw new BadDataException(error);
            });
    Optional<String> reason =
        group.kind() == SystemKind.TERNARY
            ? Optional.of(
                "It has three or more components in fractions, and is not served. Solve one composition with invert --composition.")
            : group
                .askForName()
                .filter(any -> mayOwnUnused())
                .map(
                    ask ->
                        "It has no densities, and nothing shows that those of another table are its own. "
                            + ask);
    if (reason.isPresent()) {
      throw new BadDataException(reason.get());
    }
  }

  private boolean mayOwnUnused() {
    return othersUnused && lacksDensities() && group.askForName().isPresent();
  }

  private boolean lacksDensities() {
    return !group.has(Quantity.DENSITY) && !isSupplied();
  }

  private boolean isSupplied() {
    return Stream.of("start-from", "literature").anyMatch(settings.given()::containsKey)
        && group.kind() == SystemKind.PURE;
  }

  /** Those of its measurements, and then whatever stops its files from being read. */
  public List<String> lacks() {
    List<String> lacks = new ArrayList<>();
    boolean densities = !lacksDensities();
    boolean heat =
        group.has(Quantity.ISOBARIC_HEAT_CAPACITY)
            || group.has(Quantity.SATURATION_HEAT_CAPACITY)
            || isSupplied();
    try {
      requireServed();
      InputData data = new InputData(Plan.of(settings), new Monitor((stage, done) -> {}));
      // A pure liquid's densities may stand among those of a mixture.
      densities |= data.start().stream().anyMatch(set -> set.quantity() == Quantity.DENSITY);
      heat |= data.hasBuiltInLiquid();
    } catch (BadDataException | FluidException e) {
      if (!Objects.equals(e.getMessage(), Plan.noStartValues(settings).getMessage())) {
        lacks.add(String.valueOf(e.getMessage()));
      }
    }
    if (!densities && !mayOwnUnused()) {
      lacks.add("It has no densities. Add a table of them.");
    }
    if (!heat
        && !mayOwnUnused()
        && isUnderPressure(Quantity.SOUND_SPEED)
        && !isUnderPressure(Quantity.DENSITY)) {
      lacks.add(
          "It has no heat capacities, which speeds of sound under pressure need. Add a table of them, or name it if it is built in.");
    }
    return lacks;
  }

  private boolean isUnderPressure(Quantity quantity) {
    return Interval.spanning(group.rows(quantity), Contents.Row::pressure).width() > 1e6;
  }

  /**
   * The built-in fluids that have a pure liquid's values, and the built-in liquids that its file is
   * named after.
   */
  public List<Offer> offers() {
    List<Offer> offers = new ArrayList<>();
    if (group.kind() == SystemKind.PURE
        && !group.rows(Quantity.SOUND_SPEED).isEmpty()
        && !isSupplied()
        && group.error().isEmpty()) {
      for (Fluid fluid :
          Fluids.ids().stream()
              .map(Fluids::named)
              .filter(it -> fits(it, Quantity.SOUND_SPEED) && fits(it, Quantity.DENSITY))
              .toList()) {
        offers.add(
            new Offer(
                "start-from",
                List.of(fluid.id()),
                "If it is "
                    + fluid.name()
                    + ", as its values suggest, take the start values of "
                    + fluid.id()));
      }
    }
    List<String> names = group.namesInFile();
    boolean binary = group.kind() == SystemKind.BINARY;
    if (names.size() == (binary ? 2 : 1)
        && (binary || (group.kind() == SystemKind.PURE && !lacksDensities()))) {
      offers.add(
          new Offer(
              binary ? "components" : "compound",
              names,
              "If it is "
                  + String.join(" + ", names)
                  + ", as its file is called, take the built-in molar masses and heat capacities"));
    }
    return offers;
  }

  private boolean fits(Fluid fluid, Quantity quantity) {
    return Samples.thinned(group.rows(quantity), SAMPLE).stream()
        .allMatch(
            row ->
                Equations.liquid(fluid, row.temperature(), row.pressure())
                    .filter(
                        state ->
                            Math.abs(Equations.value(state, quantity) / row.value() - 1)
                                < SAME_VALUE)
                    .isPresent());
  }
}
