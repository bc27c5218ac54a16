/**
 * From a method's solution to properties, uncertainties and flags. Not part of the public
 * interface.
 *
 * <p>Errors are resolved into independent modes, and each is carried linearly. The spread of Monte
 * Carlo trials is shared among the three measured sources as the linear budget shares it, and does
 * not depend on the number of cores. All compositions of a trial have the same errors.
 */
@NullMarked
package org.sonotherm.internal.uncertainty;

import org.jspecify.annotations.NullMarked;
