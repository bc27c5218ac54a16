/** Carries out a request: gathers the measurements, inverts them, and compares the result. */
@NullMarked
package org.sonotherm.cli.job;

import org.jspecify.annotations.NullMarked;
