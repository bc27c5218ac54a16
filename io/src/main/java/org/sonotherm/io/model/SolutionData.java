package org.sonotherm.io.model;

import java.util.List;
import java.util.Optional;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.Point;

/** The measurements on one solute, at all molalities and in all compositions of its solvent. */
public interface SolutionData {
  /** Gives the pure solvent's values, where a file has only differences from them. */
  interface Equation {
    /** A quantity at a place, given what the files call the solvent; empty if it is unknown. */
    Optional<Measurement> at(Optional<Compound> solvent, Quantity quantity, Point place);
  }

  /** It has a molar mass. */
  Compound solute();

  /** Whether what identifies the solute shows that it consists of ions. */
  boolean isElectrolyte();

  /** The pure solvent, if the files identify it. */
  Optional<Compound> solvent();

  /** The cosolvent's amount, if the solvent is mixed. Its symbol is m, c, w or x. */
  Optional<Field> cosolvent();

  /** The speeds of sound, densities and heat capacities, those of the solvents included. */
  List<BinaryData.Entry> entries();

  /** Notes and warnings on how the files were read. */
  List<Finding> findings();
}
