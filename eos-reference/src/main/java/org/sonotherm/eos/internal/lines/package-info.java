/** Explicit correlations for the saturation, melting and sublimation lines. */
@NullMarked
package org.sonotherm.eos.internal.lines;

import org.jspecify.annotations.NullMarked;
