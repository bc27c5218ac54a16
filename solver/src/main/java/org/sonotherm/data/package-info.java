/** What goes into an inversion: measurements, in SI units per mass. */
@NullMarked
package org.sonotherm.data;

import org.jspecify.annotations.NullMarked;
