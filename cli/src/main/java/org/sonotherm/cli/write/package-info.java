/** Tables and files that the command writes. */
@NullMarked
package org.sonotherm.cli.write;

import org.jspecify.annotations.NullMarked;
