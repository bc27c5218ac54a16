/** The speed targets of docs/performance.md, measured with JMH. */
@NullMarked
package org.sonotherm.benchmarks;

import org.jspecify.annotations.NullMarked;
