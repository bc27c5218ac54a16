/**
 * Derives a liquid's density and heat capacities from its speed of sound. Start at {@link
 * org.sonotherm.Inversion}.
 */
@NullMarked
package org.sonotherm;

import org.jspecify.annotations.NullMarked;
