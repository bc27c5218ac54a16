/**
 * Water vapour: virial coefficients, series equations, and the reduction of measurements to B. All
 * is SI per mass.
 */
@NullMarked
package org.sonotherm.eos.steam;

import org.jspecify.annotations.NullMarked;
