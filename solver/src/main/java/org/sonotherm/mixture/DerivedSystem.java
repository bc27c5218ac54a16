package org.sonotherm.mixture;

import java.util.List;
import java.util.Optional;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Diagnostics;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;

/**
 * A result at many compositions: a {@link Mixture} or some {@link Solutions}. It is immutable. Only
 * Sonotherm implements these interfaces, and later releases may add methods.
 *
 * @param <P> the properties that it has beside those of any liquid
 */
public interface DerivedSystem<P extends DerivedSystem.OwnProperty> {
  /** A {@link MixtureProperty} or a {@link SolutionProperty}. */
  interface OwnProperty {}

  /** A composition, a temperature in K and a pressure in Pa. */
  record Place(Concentration concentration, double temperature, double pressure) {}

  /** The system at one place. */
  interface State<P> {
    /** The properties that any liquid has, per mass, with the state's flag. */
    LiquidState liquid();

    /** Whether the data determine a property here. */
    boolean has(P property);

    /** Its value in SI units. Throws {@link IllegalStateException} unless the state has it. */
    double value(P property);

    /** Its standard uncertainty, likewise. Errors that all compositions share cancel in it. */
    Budget uncertainty(P property);
  }

  /** Its own properties. */
  List<P> properties();

  /** The liquid of one composition; empty if that is none of this system's. */
  Optional<Liquid> liquid(Concentration concentration);

  /** The state at a place; empty unless its liquid's coverage there is {@code INSIDE}. */
  Optional<State<P>> at(Place place);

  /** The region that the data support: for a solute, in its first solvent. */
  Domain domain();

  /** How the result was reached, with a fit for each instrument. */
  Diagnostics diagnostics();

  /** What went in. */
  List<Sample> samples();

  /** How well each of the {@link #samples} is represented, in their order. */
  List<DataSetFit> fits();
}
