package org.sonotherm.mixture;

import java.util.List;

/** The solutions of one solute, at any molality up to the highest, in each measured solvent. */
public interface Solutions extends DerivedSystem<SolutionProperty> {
  /** In kg/mol. */
  double soluteMolarMass();

  /** Whether the apparent properties have a term in √m. */
  boolean isElectrolyte();

  /** The {@link Concentration#cosolvent} of each solvent that was derived, rising. */
  List<Double> cosolvents();
}
