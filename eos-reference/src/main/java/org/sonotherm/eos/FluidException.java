package org.sonotherm.eos;

/** A reference equation could not give what was asked for. The message is meant for the user. */
public abstract sealed class FluidException extends RuntimeException
    permits BadFluidException, ConvergenceException, OutOfRangeException {
  private static final long serialVersionUID = 1;

  FluidException(String message) {
    super(message);
  }
}
