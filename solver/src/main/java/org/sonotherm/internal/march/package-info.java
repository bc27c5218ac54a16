/** Bijedić and Neimarlija's integration in pressure. Not part of the public interface. */
@NullMarked
package org.sonotherm.internal.march;

import org.jspecify.annotations.NullMarked;
