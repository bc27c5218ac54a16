package org.sonotherm.io.internal.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Role;

/** What the readers know of fields beyond the public ones. */
public final class Fields {
  /** Read in place of the density, whose reciprocal it is, where a table gives no density. */
  public static final Field VOLUME =
      Field.of("v", "specific volume", "m3/kg", "molar volume", "volume", "vsp");

  /** Read in place of a mixture's density, which it gives together with the pure liquids'. */
  public static final Field EXCESS_VOLUME =
      Field.of(
          "V_E",
          "excess molar volume",
          "m3/mol",
          "VmE",
          "VEm",
          "V^E",
          "Vm^E",
          "Vex",
          "excess volume",
          "molar excess volume");

  /** Read in place of a solution's values, which they give together with the solvent's. */
  public static final Field DENSITY_DIFFERENCE =
      Field.of("delta_rho", "density less the solvent's", "kg/m3", "rho-rho0", "rho-rho1", "d-d0");

  public static final Field SOUND_DIFFERENCE =
      Field.of("delta_w", "speed less the solvent's", "m/s", "Δu", "Δc", "w-w0", "u-u0", "c-c0");

  private Fields() {}

  /** Temperature, pressure and the quantities of a role. */
  public static List<Field> of(Role role) {
    return Stream.concat(Stream.of(Field.TEMPERATURE, Field.PRESSURE), measured(role).stream())
        .toList();
  }

  /** The quantities of a role. */
  public static List<Field> measured(Role role) {
    return role.quantities().stream().map(Field::of).toList();
  }

  /** These fields, and the volume if it can stand in for one of them. */
  public static List<Field> withVolume(List<Field> fields) {
    return fields.contains(Field.DENSITY)
            && fields.stream().noneMatch(it -> it.symbol().equals(VOLUME.symbol()))
        ? Stream.concat(fields.stream(), Stream.of(VOLUME)).toList()
        : fields;
  }

  /** Such as "density or isobaric heat capacity". */
  public static String names(List<Field> fields) {
    return fields.stream().map(Field::name).collect(Collectors.joining(" or "));
  }

  /** The field for a solution's difference from its solvent, where there is one. */
  public static Optional<Field> difference(Field field) {
    return Optional.ofNullable(
        Map.of(Field.DENSITY, DENSITY_DIFFERENCE, Field.SOUND_SPEED, SOUND_DIFFERENCE).get(field));
  }
}
