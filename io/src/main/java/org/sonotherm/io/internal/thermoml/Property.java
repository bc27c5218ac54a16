package org.sonotherm.io.internal.thermoml;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.model.Field;

/**
 * A property that a data set reports.
 *
 * @param node its description
 * @param field empty for another property, a solid or a saturated vapour
 */
record Property(Node node, String number, String label, String phase, Optional<Field> field) {
  private static final Pattern FLUID =
      Pattern.compile("(Metastable l|L)iquid( mixture \\d)?|Solution.*|Fluid.*|");
  private static final Map<String, Field> FIELDS =
      Map.ofEntries(
          Map.entry("Temperature", Field.TEMPERATURE),
          Map.entry("Pressure", Field.PRESSURE),
          Map.entry("Vapor or sublimation pressure", Field.PRESSURE),
          Map.entry("Speed of sound", Field.SOUND_SPEED),
          Map.entry("Mass density", Field.DENSITY),
          Map.entry("Amount density", Field.DENSITY),
          Map.entry("volume", Fields.VOLUME),
          Map.entry("Excess molar volume", Fields.EXCESS_VOLUME),
          Map.entry("heat capacity at constant pressure", Field.ISOBARIC_HEAT_CAPACITY),
          Map.entry("heat capacity at saturation pressure", Field.SATURATION_HEAT_CAPACITY),
          Map.entry("heat capacity at constant volume", Field.ISOCHORIC_HEAT_CAPACITY));

  /** Reads a description. Where the data set has two phases, a gas is the saturated vapour. */
  static Property of(Node node, boolean twoPhases) {
    String label = node.text("ePropName");
    String phase = node.text("ePropPhase");
    String presentation = node.text("ePresentation");
    boolean fluid = FLUID.matcher(phase).matches() || (phase.equals("Gas") && !twoPhases);
    boolean direct = presentation.isEmpty() || presentation.startsWith("Direct value");
    boolean fromSolvent =
        presentation.endsWith("X-X(REF)")
            && node.text("eRefStateType").startsWith("Pure solvent at the same");
    Optional<Field> field = field(label).filter(any -> fluid && (direct || fromSolvent));
    return new Property(
        node,
        node.text("nPropNumber"),
        label,
        phase,
        direct ? field : field.flatMap(Fields::difference));
  }

  /** The field that a label such as "Pressure, kPa" names. */
  static Optional<Field> field(String label) {
    String name = label.contains(",") ? label.substring(0, label.lastIndexOf(',')) : label;
    boolean qualified = name.startsWith("Molar ") || name.startsWith("Specific ");
    return Optional.ofNullable(
        FIELDS.get(qualified ? name.substring(name.indexOf(' ') + 1) : name));
  }

  /** Whether it is read, and is neither T nor p. */
  boolean isMeasured() {
    return field.filter(it -> !it.isState()).isPresent();
  }

  /** Its name, phase and method. */
  String title() {
    String presentation = node.text("ePresentation");
    return label
        + Stream.of(
                phase,
                node.text("eMethodName"),
                node.text("sMethodName"),
                presentation.startsWith("Direct") ? "" : presentation)
            .filter(it -> !it.isEmpty())
            .collect(Collectors.joining("; ", " (", ")"));
  }

  /** What a point gives for it; an empty element if nothing. */
  Node at(Node point) {
    return point.childWith("PropertyValue", "nPropNumber", number);
  }
}
