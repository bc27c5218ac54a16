package org.sonotherm.data;

/** The input cannot be used. The message names the place, the cause and the remedy. */
public final class BadDataException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message is for the user. */
  public BadDataException(String message) {
    super(message);
  }

  /** The message is for the user; the cause is for debugging. */
  public BadDataException(String message, Throwable cause) {
    super(message, cause);
  }
}
