/**
 * The stages that every liquid passes through, in their order, and the checks on the result.
 *
 * <p>The last check calls a row missed if the result is off by over four times two things. One is
 * its stated uncertainty, or half of that for a sound speed where nothing is integrated in
 * pressure. The other is the scatter of its neighbours about an unweighted polynomial, across the
 * samples, up the isotherm or through the temperatures. That counts as 0.05 to 0.25 % for w and ρ,
 * and as ten times that for c_p. All states are flagged if the misses exceed the limit even when
 * spread over all rows of the quantity. Several sound speeds that are missed by their scatter alone
 * get a warning and no flag. A row whose repeat is met does not count, and of a set with over 2,000
 * rows a sample is checked.
 */
@NullMarked
package org.sonotherm.internal.pipeline;

import org.jspecify.annotations.NullMarked;
