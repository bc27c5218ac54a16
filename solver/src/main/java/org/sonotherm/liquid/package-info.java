/** What comes out of an inversion, in SI units per mass. */
@NullMarked
package org.sonotherm.liquid;

import org.jspecify.annotations.NullMarked;
