package org.sonotherm.io.model;

/**
 * A cell of a table, and what it is taken for.
 *
 * @param column counts from 0
 * @param meaning a quantity's symbol, such as T or rho; or uncertainty, composition, source, header
 *     or title. It is "matrix" in a matrix of an unknown quantity, and empty if the cell is not
 *     read
 */
public record Cell(int line, int column, String text, String meaning) {}
