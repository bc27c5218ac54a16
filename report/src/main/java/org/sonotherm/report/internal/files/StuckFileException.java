package org.sonotherm.report.internal.files;

import java.io.IOException;
import java.nio.file.Path;

/** One file of the results cannot be replaced, as on Windows while another program has it open. */
final class StuckFileException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;

  StuckFileException(Path file, IOException cause) {
    super(cause);
    this.file = file.toString();
  }

  /** The file's path as the user knows it, never a hidden one. */
  String file() {
    return file;
  }
}
