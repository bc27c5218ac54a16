/**
 * Reads NIST's ThermoML, as XML and as the archive's JSON.
 *
 * <p>A DOCTYPE is refused, so no entity is expanded and no other file is opened. A point that gives
 * only a limit is skipped. The composition of a gas, a solid or a second liquid is not taken for
 * the liquid's. Of an asymmetric uncertainty the larger side counts. A level of confidence gives
 * the factor of a normal distribution, with k = 2 for 95 %. A level of 0.95 is read as 95 % with a
 * warning, and any other below 50 % is refused.
 */
@NullMarked
package org.sonotherm.io.internal.thermoml;

import org.jspecify.annotations.NullMarked;
