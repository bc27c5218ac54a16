/** Roots on one isotherm: density from pressure, spinodals and the phase equilibrium. */
@NullMarked
package org.sonotherm.eos.internal.solve;

import org.jspecify.annotations.NullMarked;
