/**
 * The parts of the page's server.
 *
 * <p>A request with another Host is refused, and no setting or address can name a file that was not
 * uploaded. Time for which the computer sleeps does not count as idle. A download that cannot be
 * made whole is an error, and nothing is saved.
 */
@NullMarked
package org.sonotherm.page.internal;

import org.jspecify.annotations.NullMarked;
