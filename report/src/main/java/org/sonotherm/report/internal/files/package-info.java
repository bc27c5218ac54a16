/**
 * Writes files without loss: whole or not at all, and never over the user's own.
 *
 * <p>If one file cannot be replaced, the earlier run stays whole. Runs that write to one folder at
 * the same time take turns, and the last one's results stay. If a run is killed while it replaces
 * the files, some may be missing until the next run, which first makes the folder whole again.
 */
@NullMarked
package org.sonotherm.report.internal.files;

import org.jspecify.annotations.NullMarked;
