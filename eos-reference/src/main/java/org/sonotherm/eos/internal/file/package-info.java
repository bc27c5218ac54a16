/** The fluid file format and the catalogue of built-in files. */
@NullMarked
package org.sonotherm.eos.internal.file;

import org.jspecify.annotations.NullMarked;
