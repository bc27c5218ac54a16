/**
 * From a file to its measurements: finds the part and the liquid that are meant, and checks them.
 *
 * <p>Compositions are compared by compound and basis. Mass fractions and molalities become mole
 * fractions where the molar masses are known; otherwise different bases are refused. In a table of
 * several compositions, the groups of a column that is not understood are also compared along each
 * isotherm, and refused if a quarter of their rows differ. Sound speeds with no pressure are
 * refused if they differ by over 1 % at one temperature.
 *
 * <p>Start rows with a density below 25 kg/m³ are left out as vapour, and with them all rows below
 * ten times the highest of these. That needs two thirds of the densities to lie above this limit,
 * and each one below it to be possible for a vapour. Its Z must be 0.2 to 1.5, with any molar mass
 * from 2 to 500 g/mol if none is known. No row of the liquid may be over 1 K hotter at the same or
 * a lower pressure. With no pressure, it must not look like the liquid's density in g/cm³. A file
 * for comparing may hold gas too, so a quantity in it is refused only if all its values are
 * impossible.
 */
@NullMarked
package org.sonotherm.io.internal.reading;

import org.jspecify.annotations.NullMarked;
