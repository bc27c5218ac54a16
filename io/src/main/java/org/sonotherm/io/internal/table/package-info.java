/**
 * Reads tables as people write them: separated or aligned text, LaTeX, sheets and ILThermo. A
 * {@code Grid} gives rows of cells; a {@code HeaderSearch} finds the header among them; its {@code
 * Panel}s say what each column holds; and {@code TableReader} collects the numbers.
 *
 * <p>The {@code Vocabulary} classifies a cell as a heading, and a {@code Caption} parts a title
 * into settings and names. A {@code Header} attaches to each column what stands above it or above
 * and to its left, and {@code Subheadings} attach the titles in force to each panel. A system's
 * name holds until the next title that names one, or a further header under any other words, and
 * what was set for the system ends with it. A table is refused if a title leaves it unclear whether
 * an earlier value still holds.
 *
 * <p>A column is filled downwards only if it begins with a value, never repeats one on the next
 * row, and is empty at least as often as not. A column of pressures must also be the first, or
 * stand beside speeds of sound. A matrix's corner may name both axes, the side first.
 */
@NullMarked
package org.sonotherm.io.internal.table;

import org.jspecify.annotations.NullMarked;
