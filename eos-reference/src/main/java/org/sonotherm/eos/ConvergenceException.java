package org.sonotherm.eos;

/** An iteration found no solution for a state inside the equation's range. */
public final class ConvergenceException extends FluidException {
  private static final long serialVersionUID = 1;

  /** An exception whose message names the state. */
  public ConvergenceException(String message) {
    super(message);
  }
}
