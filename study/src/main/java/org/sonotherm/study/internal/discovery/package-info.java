/** Finds the systems in some files, and the request that derives each. */
@NullMarked
package org.sonotherm.study.internal.discovery;

import org.jspecify.annotations.NullMarked;
