/** The file in which a fitted Helmholtz surface is saved. */
@NullMarked
package org.sonotherm.cli.surface;

import org.jspecify.annotations.NullMarked;
