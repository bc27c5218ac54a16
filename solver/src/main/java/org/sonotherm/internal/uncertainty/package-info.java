/**
 * From a method's solution to properties, uncertainties and flags. Not part of the public
 * interface.
 */
@NullMarked
package org.sonotherm.internal.uncertainty;

import org.jspecify.annotations.NullMarked;
