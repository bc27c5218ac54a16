/** The choices that an inversion offers. */
@NullMarked
package org.sonotherm.settings;

import org.jspecify.annotations.NullMarked;
