package org.sonotherm.mixture;

import java.util.Optional;
import org.sonotherm.data.BadDataException;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.NoSolutionException;

/**
 * The result of a binary mixture's inversion. It is immutable, and answers at any composition and
 * any (T, p) in its domain. Only Sonotherm implements this interface, and later releases may add
 * methods.
 */
public interface Mixture extends DerivedSystem<MixtureProperty> {
  /**
   * The state at a mole fraction, a temperature in K and a pressure in Pa.
   *
   * @throws NoSolutionException unless the {@link #coverage} there is {@code INSIDE}
   */
  MixtureState at(double x1, double temperature, double pressure);

  /** Whether {@link #at} answers. */
  Liquid.Coverage coverage(double x1, double temperature, double pressure);

  /**
   * The liquid of one composition.
   *
   * @throws BadDataException unless the mole fraction is from 0 to 1
   */
  Liquid liquid(double x1);

  /** The molar mass at a mole fraction, in kg/mol. */
  double molarMass(double x1);

  /**
   * The correlation of a property over the whole domain, as far as the data determine the property.
   * Empty if they do so nowhere, and for a partial molar volume.
   */
  Optional<RedlichKister> correlation(MixtureProperty property);

  /** The same at one temperature in K and pressure in Pa, with constant coefficients. */
  Optional<RedlichKister> correlation(
      MixtureProperty property, double temperature, double pressure);
}
