/** Reference equations of state. Start at {@link org.sonotherm.eos.Fluids}. All is SI per mass. */
@NullMarked
package org.sonotherm.eos;

import org.jspecify.annotations.NullMarked;
