package org.sonotherm.internal.uncertainty;

import java.util.Optional;
import java.util.function.Function;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.Property;

/** Turns the errors of a solution into the uncertainties of its properties. */
interface Propagation {
  /** The uncertainty of any property of the state at (K, Pa); empty where it cannot be told. */
  Optional<Function<Property, Budget>> at(double temperature, double pressure, BaseState state);
}
