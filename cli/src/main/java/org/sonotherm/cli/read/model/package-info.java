/**
 * What all file formats share: the reading options, and the table of numbers that a file becomes.
 */
@NullMarked
package org.sonotherm.cli.read.model;

import org.jspecify.annotations.NullMarked;
