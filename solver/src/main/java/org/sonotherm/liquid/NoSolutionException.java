package org.sonotherm.liquid;

/** The method gives no answer. The message says where it failed and what to try. */
public final class NoSolutionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message is for the user. */
  public NoSolutionException(String message) {
    super(message);
  }
}
