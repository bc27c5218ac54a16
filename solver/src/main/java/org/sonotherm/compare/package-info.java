/** Deviations of a derived liquid from other values. */
@NullMarked
package org.sonotherm.compare;

import org.jspecify.annotations.NullMarked;
