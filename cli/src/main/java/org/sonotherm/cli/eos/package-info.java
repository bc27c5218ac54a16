/** The subcommands eos and fluids. */
@NullMarked
package org.sonotherm.cli.eos;

import org.jspecify.annotations.NullMarked;
