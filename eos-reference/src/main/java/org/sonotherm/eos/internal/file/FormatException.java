package org.sonotherm.eos.internal.file;

/** A fault in a fluid file. The message names the line and the cause. */
public final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1;

  FormatException(int line, String cause) {
    super("line " + line + ": " + cause);
  }
}
