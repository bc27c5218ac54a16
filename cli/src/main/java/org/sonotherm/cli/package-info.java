/** The sonotherm command. Its interface is its options and files, not these classes. */
@NullMarked
package org.sonotherm.cli;

import org.jspecify.annotations.NullMarked;
