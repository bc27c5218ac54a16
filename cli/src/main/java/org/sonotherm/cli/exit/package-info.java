/** How the command ends: its error messages and exit statuses. */
@NullMarked
package org.sonotherm.cli.exit;

import org.jspecify.annotations.NullMarked;
