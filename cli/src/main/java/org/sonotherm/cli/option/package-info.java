/** The values that options and case keys take. */
@NullMarked
package org.sonotherm.cli.option;

import org.jspecify.annotations.NullMarked;
