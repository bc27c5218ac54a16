/**
 * One Helmholtz surface fitted to all measurements at once. Not part of the public interface.
 *
 * <p>The first guess has isotherms that follow dρ = (c_p/c_v) dp / w² through the measured
 * densities. The early steps treat all data as if they scattered by 1 %, and that floor falls as
 * the surface comes near. The surface begins with 14 terms. A set of more than 600 points is first
 * fitted from a sample. Weights that still change after 60 rounds give a warning. Stability is
 * checked at the measurements and on a 25 × 25 grid.
 *
 * <p>Densities under pressure correct the errors that all sound speeds or heat capacities share
 * only if they are steady enough to show five times that uncertainty. The method's own uncertainty
 * comes from a second surface, which may be 30 times as rough.
 */
@NullMarked
package org.sonotherm.internal.helmholtz;

import org.jspecify.annotations.NullMarked;
