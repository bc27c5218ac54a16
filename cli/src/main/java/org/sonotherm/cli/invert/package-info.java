/** The subcommands invert and run. */
@NullMarked
package org.sonotherm.cli.invert;

import org.jspecify.annotations.NullMarked;
