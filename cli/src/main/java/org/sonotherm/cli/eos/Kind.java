package org.sonotherm.cli.eos;

import static org.sonotherm.cli.eos.table.Variable.PRESSURE;
import static org.sonotherm.cli.eos.table.Variable.TEMPERATURE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sonotherm.cli.eos.table.PlaceOptions;
import org.sonotherm.cli.eos.table.Variable;
import org.sonotherm.eos.Branch;

/** The tables of {@code eos}, and what each takes. */
enum Kind {
  STATES("states"),
  SATURATION("--saturation"),
  AUXILIARY("--auxiliary"),
  MELTING("--melting"),
  SUBLIMATION("--sublimation"),
  GAS_EQUATION("--gas-equation"),
  SURFACE("a saved surface");

  /** The option that chooses it, or else what messages call it. */
  final String label;

  Kind(String label) {
    this.label = label;
  }

  /** The sets of variables that fix one of its points. */
  List<List<Variable>> ways() {
    return switch (this) {
      case STATES, GAS_EQUATION -> PlaceOptions.STATES;
      case SATURATION -> List.of(List.of(TEMPERATURE), List.of(PRESSURE));
      case AUXILIARY, MELTING, SUBLIMATION -> List.of(List.of(TEMPERATURE));
      case SURFACE -> List.of(List.of(TEMPERATURE, PRESSURE));
    };
  }

  Set<Branch> branches() {
    return switch (this) {
      case STATES -> EnumSet.allOf(Branch.class);
      case SATURATION -> EnumSet.of(Branch.STABLE, Branch.LIQUID, Branch.VAPOUR);
      case GAS_EQUATION -> EnumSet.of(Branch.STABLE, Branch.VAPOUR, Branch.METASTABLE_VAPOUR);
      case SURFACE -> EnumSet.of(Branch.STABLE, Branch.LIQUID);
      case AUXILIARY, MELTING, SUBLIMATION -> EnumSet.of(Branch.STABLE);
    };
  }

  boolean extrapolates() {
    return this == STATES || this == SATURATION;
  }

  /** Whether it shows states, and not just the points of a line. */
  boolean hasStates() {
    return this != AUXILIARY && this != MELTING && this != SUBLIMATION;
  }

  /** Whether its equations are those that come with IAPWS-95. */
  boolean waterOnly() {
    return this == AUXILIARY || this == GAS_EQUATION;
  }
}
