/** The subcommand virial: the steam formulations, and the reduction of measurements. */
@NullMarked
package org.sonotherm.cli.virial;

import org.jspecify.annotations.NullMarked;
