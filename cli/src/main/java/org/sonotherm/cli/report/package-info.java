/**
 * A finished inversion as people and programs read it: the report, its figures and the summaries.
 */
@NullMarked
package org.sonotherm.cli.report;

import org.jspecify.annotations.NullMarked;
