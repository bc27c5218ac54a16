/**
 * What happens to the measurements once, before either method: checks, selection and screening.
 *
 * <p>Sound speeds beyond the shared range are used while w does not fall steeply, and at least five
 * isotherms are taken if there are so many. The reach of each quantity in composition, T and p
 * decides which properties are given where.
 *
 * <p>Suspected outliers come from a robust estimate of the scatter, from a fit by least trimmed
 * squares, and from leaving out whole isotherms, isobars, samples and sets, singly and in pairs. If
 * several proposals are confirmed, the most probable one is taken. Leaving out a group of rows
 * counts for less, the more poorly the other rows predict it. A stated uncertainty of composition
 * counts with that of the value.
 */
@NullMarked
package org.sonotherm.internal.prepare;

import org.jspecify.annotations.NullMarked;
