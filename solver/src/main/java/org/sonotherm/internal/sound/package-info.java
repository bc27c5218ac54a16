/**
 * The speed of sound as a function of temperature and pressure. Not part of the public interface.
 */
@NullMarked
package org.sonotherm.internal.sound;

import org.jspecify.annotations.NullMarked;
