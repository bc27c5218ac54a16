/** Tables of an equation's answers, for eos and virial. */
@NullMarked
package org.sonotherm.cli.eos.table;

import org.jspecify.annotations.NullMarked;
