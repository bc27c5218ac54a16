package org.sonotherm.study.outcome;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.io.model.Field;
import org.sonotherm.mixture.Concentration;

/** What went into a study. */
public interface Provenance {
  /** What the user calls it. */
  String title();

  /** The settings by their keys, as they were given. */
  Map<String, String> settings();

  /** The files on the disk that the settings name. */
  List<Path> files();

  /** The SHA-256 of each input file, by its name. */
  Map<String, String> checksums();

  /** The sources of the data and of the reference equations. */
  List<String> citations();

  /** The works that a paper with these results should cite. */
  List<String> worksToCite();

  /** The sound speeds, but for those left out by hand. */
  List<DataSet> sound();

  /** The start values, likewise. */
  List<DataSet> start();

  /** Whether the values were taken as exact. */
  boolean exact();

  /** p_σ in Pa at a temperature in K, where a named fluid gives it. */
  OptionalDouble vapourPressure(double temperature);

  /** A short name for a data set: its first author and year where known, or else its own name. */
  String label(String dataSetName);

  /** The liquid's name, where a file or a setting gives it. */
  Optional<String> liquidName();

  /** The mole fraction of one of a mixture's measurements, even if it was left out. */
  OptionalDouble x1(Measurement point);

  /** Its composition, and likewise that of a solution's. */
  Optional<Concentration> concentration(Measurement point);

  /** How the composition of a solution's mixed solvent is stated, if it has one. */
  Optional<Field> cosolvent();
}
