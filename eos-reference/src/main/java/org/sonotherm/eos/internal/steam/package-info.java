/** The HGK84 equation for water. */
@NullMarked
package org.sonotherm.eos.internal.steam;

import org.jspecify.annotations.NullMarked;
