/** Numerical tools that Sonotherm's modules share. Not part of the public interface. */
@NullMarked
package org.sonotherm.internal.numerics;

import org.jspecify.annotations.NullMarked;
