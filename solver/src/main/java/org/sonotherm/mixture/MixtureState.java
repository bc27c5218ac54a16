package org.sonotherm.mixture;

import org.sonotherm.liquid.Budget;

/**
 * A binary mixture at one composition, temperature and pressure. Only Sonotherm implements this
 * interface, and later releases may add methods.
 */
public interface MixtureState extends DerivedSystem.State<MixtureProperty> {
  /** The mole fraction of the first component. */
  double x1();

  @Override
  boolean has(MixtureProperty property);

  @Override
  double value(MixtureProperty property);

  /** Errors of the samples' compositions are in the method's line. */
  @Override
  Budget uncertainty(MixtureProperty property);
}
