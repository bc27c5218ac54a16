/**
 * How laboratories err: each data set's scatter, offset, drift and errors of whole isotherms.
 *
 * <p>A drift's terms in both T and p are the products of those in each. The scatter may grow where
 * the liquid is more compressible. Sets of fewer than four points share one scatter, and one that
 * rests on few points is raised by Student's factor. A mixture's sample may have an error of its
 * own, of up to twice the stated uncertainty or 0.1 %. The lopsided part of an instrument's
 * departure with composition is 0.3 of the symmetric one.
 */
@NullMarked
package org.sonotherm.internal.errors;

import org.jspecify.annotations.NullMarked;
