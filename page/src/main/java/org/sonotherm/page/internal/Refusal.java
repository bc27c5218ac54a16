package org.sonotherm.page.internal;

/** A request that is not served, with its HTTP status and the reason for the user. */
final class Refusal extends RuntimeException {
  static final int MALFORMED = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int GONE = 410;
  static final int TOO_LARGE = 413;

  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String reason) {
    super(reason);
    this.status = status;
  }

  static Refusal largerThan(int mostBytes) {
    return new Refusal(TOO_LARGE, "This is larger than the limit of " + mostBytes + " bytes.");
  }

  int status() {
    return status;
  }
}
