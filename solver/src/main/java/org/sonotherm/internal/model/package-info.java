/** What the march and the fit have in common. Not part of the public interface. */
@NullMarked
package org.sonotherm.internal.model;

import org.jspecify.annotations.NullMarked;
