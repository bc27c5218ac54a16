/**
 * The index of a folder of ThermoML files.
 *
 * <p>All XML and JSON files in the folder and below it are read, except hidden ones and a JSON file
 * beside an XML file of the same name. A file is read again if its size or time of change differs.
 * An index that is damaged, or of another version, is made anew. If it cannot be saved, the run
 * goes on with a warning.
 */
@NullMarked
package org.sonotherm.io.internal.literature;

import org.jspecify.annotations.NullMarked;
