package org.sonotherm.io.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.mixture.Concentration;

/** The measurements of a binary mixture at all its compositions, the pure liquids included. */
public interface BinaryData {
  /** The measurements of one quantity at one composition, by one apparatus. */
  interface Entry {
    /** In SI units per mass. Only a point of the saturated liquid has no pressure. */
    DataSet dataSet();

    /** The mole fraction of the first component; 0 or 1 for a pure liquid. */
    double x1();

    /** The same as any system has it. A solution's entry has its molality in the place of x1. */
    default Concentration concentration() {
      return new Concentration(x1(), 0);
    }

    /** The standard uncertainty of x1, where the file states one. */
    OptionalDouble x1Uncertainty();

    /**
     * The table's source or the ThermoML data set that it is part of. Entries of one quantity that
     * share it were measured alike, and share their systematic errors.
     */
    String series();

    /** The work that it comes from, if the file names it. */
    Optional<Citation> citation();
  }

  /** The component that x1 refers to, and then the other. Both have a molar mass. */
  List<Compound> components();

  /** The speeds of sound, densities and heat capacities, in the files' order. */
  List<Entry> entries();

  /** Notes and warnings on how the files were read. */
  List<Finding> findings();
}
