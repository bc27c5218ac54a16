/**
 * What is particular to a binary mixture: its {@link Binary parts and basis}, and its {@link Excess
 * further properties}. Not part of the public interface.
 *
 * <p>A binary may be expanded on a logarithmic scale if one molecule is under half the other's
 * size. A pure liquid gets a warning if it lies five standard deviations and 0.5 % from where the
 * mixtures lead, or more if none is within 0.15 of it. A Redlich–Kister correlation gains terms
 * until what is left over lies within twice its own uncertainty.
 *
 * <p>A solute's basis is its mass fraction z times a series in z or √z. That is a series in m or
 * √m, but one that still converges in a concentrated solution. An electrolyte is told to drop its
 * root only if S_V is also clearly below the limiting law's. A break in the slope must make the
 * data 150 times as probable. A solvent is left out if it lies about eight standard deviations from
 * where ten solutions lead, or more with fewer. Without ions, V_φ gets a warning if it changes by
 * over 0.15 M/ρ within the first 100 g of solute per kilogram of solvent.
 */
@NullMarked
package org.sonotherm.internal.mixture;

import org.jspecify.annotations.NullMarked;
