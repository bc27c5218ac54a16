/** The command that shows how a file is read. */
@NullMarked
package org.sonotherm.cli.inspect;

import org.jspecify.annotations.NullMarked;
