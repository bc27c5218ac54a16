/** The reduced Helmholtz energy φ(τ, δ) = a/(R T), its terms and its derivatives. */
@NullMarked
package org.sonotherm.eos.internal.helmholtz;

import org.jspecify.annotations.NullMarked;
