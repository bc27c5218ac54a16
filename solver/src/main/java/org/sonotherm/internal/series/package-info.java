/**
 * Smooth functions through scattered measurements, with their uncertainty. Not part of the public
 * interface.
 *
 * <p>Each is a basis in composition times a form in T and p, under one prior. A pure liquid's w³ is
 * a series in T and ln(p + shift). The narrower the range, the faster the terms are expected to
 * shrink.
 */
@NullMarked
package org.sonotherm.internal.series;

import org.jspecify.annotations.NullMarked;
