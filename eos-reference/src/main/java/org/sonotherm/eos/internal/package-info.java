/** What the public packages of this module share. Not for use outside it. */
@NullMarked
package org.sonotherm.eos.internal;

import org.jspecify.annotations.NullMarked;
