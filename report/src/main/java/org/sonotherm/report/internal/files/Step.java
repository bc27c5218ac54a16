package org.sonotherm.report.internal.files;

import java.io.IOException;

/** Some work on files, and its result. */
@FunctionalInterface
interface Step<T> {
  T take() throws IOException;
}
