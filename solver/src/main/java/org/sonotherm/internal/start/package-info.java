/** The start line and the values along it. Not part of the public interface. */
@NullMarked
package org.sonotherm.internal.start;

import org.jspecify.annotations.NullMarked;
