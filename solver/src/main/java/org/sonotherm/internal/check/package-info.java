/** Checks on the measurements that both methods need. Not part of the public interface. */
@NullMarked
package org.sonotherm.internal.check;

import org.jspecify.annotations.NullMarked;
