package org.sonotherm.study.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.text.Words;
import org.sonotherm.io.BuiltInLiquids;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.Inputs;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Compound;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.text.Message;

/** The two components of a mixture: what its files and the settings say of them, reconciled. */
final class MixtureComponents {
  /**
   * One component.
   *
   * @param name as the user or the files call it; empty if they do not
   * @param compound with the best identifiers that are known, and a molar mass
   */
  record Component(
      Optional<String> name, Compound compound, Optional<BuiltInLiquid> builtIn, double x1) {}

  private MixtureComponents() {}

  /** Reads a mixture's files. Names give the molar masses that nothing else gives. */
  static BinaryData read(Plan plan, List<String> names) {
    List<InputFile> sound = plan.sources().sound();
    try {
      return Inputs.binary(
          sound, plan.sources().start(), file -> plan.reading().of(file).withComponents(names));
    } catch (BadDataException e) {
      if (names.isEmpty()
          || e.finding().filter(it -> it.code().equals("molar-masses-missing")).isEmpty()) {
        throw e;
      }
      String masses =
          names.stream().map(MixtureComponents::gramsPerMole).collect(Collectors.joining(","));
      return Inputs.binary(
          sound,
          plan.sources().start(),
          file -> plan.reading().of(file).withComponents(names).with("molar-masses", masses));
    }
  }

  private static String gramsPerMole(String name) {
    BuiltInLiquid liquid =
        BuiltInLiquids.named(name)
            .orElseThrow(() -> new BadDataException(Message.COMPONENT_UNKNOWN.with(name)));
    return Double.toString(1000 * liquid.compound().molarMass().orElseThrow());
  }

  /**
   * The components of what was read. Throws if a name is of another liquid, or in the wrong place.
   */
  static List<Component> of(BinaryData read, List<String> names, Consumer<Finding> notes) {
    List<Component> components = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      Compound own = read.components().get(k);
      Optional<String> ownName = own.names().stream().filter(name -> !name.isBlank()).findFirst();
      Optional<String> typed = names.stream().skip(k).findFirst();
      Optional<BuiltInLiquid> named = typed.flatMap(BuiltInLiquids::named);
      if (named.isPresent()
          && (NamedFluid.differ(own, named.get()) || isOther(ownName, named.get()))) {
        throw new BadDataException(
            Message.COMPONENT_DIFFERS.with(
                k + 1,
                typed.orElseThrow(),
                1000 * named.get().compound().molarMass().orElseThrow(),
                ownName.orElse(
                    "a liquid of "
                        + Words.number(1000 * own.molarMass().orElseThrow(), 6)
                        + " g/mol")));
      }
      Optional<BuiltInLiquid> builtIn = named.or(() -> BuiltInLiquids.of(own));
      typed
          .filter(name -> builtIn.isEmpty())
          .ifPresent(name -> notes.accept(Message.NOT_BUILT_IN.with(name)));
      components.add(
          new Component(
              typed.or(() -> ownName),
              builtIn
                  .filter(it -> own.inchiKey().isEmpty())
                  .map(BuiltInLiquid::compound)
                  .orElse(own),
              builtIn,
              1 - k));
    }
    return components;
  }

  /** Whether the name in a table's heading is that of another built-in liquid. */
  private static boolean isOther(Optional<String> heading, BuiltInLiquid liquid) {
    return heading
        .filter(name -> !liquid.compound().isCalled(name))
        .filter(name -> !BuiltInLiquids.called(name).isEmpty())
        .isPresent();
  }
}
