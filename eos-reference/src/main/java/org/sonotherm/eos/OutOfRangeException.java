package org.sonotherm.eos;

/** The state lies beyond the equation's limits, or does not exist on the branch asked for. */
public final class OutOfRangeException extends FluidException {
  private static final long serialVersionUID = 1;

  /** An exception whose message names the limit. */
  public OutOfRangeException(String message) {
    super(message);
  }
}
