/**
 * Reads a user's files into measurements and points. {@link org.sonotherm.cli.read.Inputs} is the
 * way in.
 */
@NullMarked
package org.sonotherm.cli.read;

import org.jspecify.annotations.NullMarked;
